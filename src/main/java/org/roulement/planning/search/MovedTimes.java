package org.roulement.planning.search;

import java.time.LocalDate;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.RealTime;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.catalogue.MovableTimes;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;
import org.roulement.engine.Search;

/**
 * Moves the times of a shift, where a rule allows it, to cover a need at a time of day. It tries the smallest moves
 * first, and keeps one if the checker finds fewer places empty and no rule worse off.
 */
final class MovedTimes {
    private static final int STEP = 30;

    private final RelaxRequest request;
    private final PlanningCheck checker;
    private Unit unit;
    private PlanningReport report;

    private MovedTimes(RelaxRequest request, PlanningCheck checker, Unit unit) {
        this.request = request;
        this.checker = checker;
        this.unit = unit;
        report = checker.check(unit);
    }

    static boolean areAllowed(Unit unit) {
        return unit.rules().stream().anyMatch(rule -> rule.enabled() && Catalogue.kindOf(rule) instanceof MovableTimes);
    }

    static Unit of(RelaxRequest request, PlanningCheck checker, Unit proposed, Search search) {
        MovedTimes moved = new MovedTimes(request, checker, proposed);
        request.days().datesIn(request.period()).forEach(date -> moved.cover(date, search));
        return moved.unit;
    }

    private boolean isShort(LocalDate date) {
        return report.headcounts().get(request.period().indexOf(date)).stream()
                .anyMatch(count ->
                        count.missing() > 0 && count.cover().need().subject().time() != null);
    }

    private void cover(LocalDate date, Search search) {
        for (int minutes = STEP; minutes <= MovableTimes.MOST_HOURS * 60 && isShort(date); minutes += STEP) {
            Planning planning = Planning.of(unit, DateRange.of(date));
            for (int rank = 0; rank < unit.people().size() && isShort(date) && !search.isOver(); rank++) {
                Person person = unit.people().get(rank);
                Day day = planning.day(rank, 0);
                ShiftTimes times = day.work();
                if (times != null
                        && !day.hasOwnTimes()
                        && !day.pinned()
                        && request.mayChange(person)
                        && MovableTimes.leeway(unit, person, date, day.code()) >= minutes
                        && !tries(person, date, times, -minutes)) {
                    tries(person, date, times, minutes);
                }
            }
        }
    }

    private boolean tries(Person person, LocalDate date, ShiftTimes times, int minutes) {
        int start = times.span().start() + minutes;
        if (Math.floorDiv(start, TimeSlot.DAY) != times.span().start() / TimeSlot.DAY) {
            return false;
        }
        Unit tried = unit.edit()
                .realTimes(Lists.plus(
                        unit.realTimes(),
                        new RealTime(
                                person.id(),
                                date,
                                times.slots().stream()
                                        .map(slot -> new TimeSlot(
                                                slot.start().plusMinutes(minutes),
                                                slot.end().plusMinutes(minutes)))
                                        .toList())))
                .build();
        PlanningReport after = checker.check(tried);
        boolean better = after.uncovered() < report.uncovered()
                && after.broken() <= report.broken()
                && after.cost().breach() <= report.cost().breach();
        if (better) {
            unit = tried;
            report = after;
        }
        return better;
    }
}
