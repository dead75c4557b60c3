package org.roulement.planning.advice;

import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.planning.search.PlanningProposal;

/**
 * What a proposal does to the team, in the figures that proposals are compared on.
 *
 * @param people how many have a change
 * @param lostRests days of rest in the cycle that are worked
 * @param lostWeekends weekends that are free in the cycle, and are worked
 * @param fewestWeekends the whole weekends off of whoever has fewest
 * @param mostNights of whoever works most
 */
public record Impact(
        int uncovered,
        int changes,
        int people,
        int mostForOne,
        int lostRests,
        int lostWeekends,
        int fewestWeekends,
        int mostNights,
        int wishes,
        int broken) {
    public static Impact of(PlanningProposal proposal) {
        Unit unit = proposal.unit();
        DateRange period = proposal.period();
        Planning planning = Planning.of(unit, period);
        Predicate<Code> works = code -> unit.shift(code).isPresent();
        IntSummaryStatistics changes = new IntSummaryStatistics();
        int rests = 0;
        int weekends = 0;
        int mostNights = 0;
        for (int person = 0; person < unit.people().size(); person++) {
            int rank = person;
            List<Day> row = IntStream.range(0, period.length())
                    .mapToObj(day -> planning.day(rank, day))
                    .toList();
            mostNights = Math.max(mostNights, (int) row.stream()
                    .filter(cell -> cell.work() != null && cell.work().isNight())
                    .count());
            int changed = (int) IntStream.range(0, row.size())
                    .filter(day -> planning.isImposed(rank, day))
                    .count();
            if (changed > 0) {
                changes.accept(changed);
                rests += (int) IntStream.range(0, row.size())
                        .filter(day -> planning.isImposed(rank, day))
                        .mapToObj(row::get)
                        .filter(cell -> unit.isRest(cell.cycleCode()) && works.test(cell.code()))
                        .count();
                for (int day = period.indexOf(period.first().with(DayOfWeek.SATURDAY));
                        day + 1 < row.size();
                        day += 7) {
                    List<Day> weekend = row.subList(Math.max(0, day), day + 2);
                    weekends += weekend.stream().allMatch(cell -> unit.isRest(cell.cycleCode()))
                                    && planning.isSeated(rank, day + 1)
                                    && weekend.stream().map(Day::code).anyMatch(works)
                            ? 1
                            : 0;
                }
            }
        }
        PlanningReport report = proposal.report();
        return new Impact(
                report.uncovered(),
                (int) changes.getSum(),
                (int) changes.getCount(),
                Math.max(0, changes.getMax()),
                rests,
                weekends,
                report.weekendsOff().stream().min(Comparator.naturalOrder()).orElse(0),
                mostNights,
                (int) report.findings().stream()
                        .filter(finding ->
                                finding.severity() == Severity.WISH && !(finding.source() instanceof Source.Demand))
                        .count(),
                report.broken());
    }
}
