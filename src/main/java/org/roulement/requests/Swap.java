package org.roulement.requests;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.Change;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.entry.StaffRequest;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;

/**
 * What it would do for two people to exchange one or two days.
 *
 * @param broken the binding rules that hold now and would not
 * @param gaps how many more places would be empty
 */
public record Swap(List<Change> changes, List<Finding> broken, int gaps) {
    /** Throws {@link BadInput} if the days cannot be exchanged at all. */
    public static Swap checked(Unit unit, StaffRequest request) {
        List<LocalDate> days = request.days();
        DateRange months = Limits.checked(DateRange.of(YearMonth.from(days.get(0)))
                .spanning(DateRange.of(YearMonth.from(days.get(days.size() - 1)))));
        PlanningCheck check = new PlanningCheck(new LoweredPlanning(unit, months));
        PlanningReport before = check.check(unit);
        PlanningReport after = check.check(Edits.accepted(unit, made(unit, request)));
        return new Swap(
                changes(unit, request),
                Lists.without(
                        after.findings(),
                        finding -> !finding.isBinding() || before.findings().contains(finding)),
                IntStream.range(0, months.length())
                        .map(day -> Math.max(0, missing(after, day) - missing(before, day)))
                        .sum());
    }

    private static int missing(PlanningReport report, int day) {
        return report.headcounts().get(day).stream()
                .mapToInt(Headcount::missing)
                .sum();
    }

    public boolean isHarmless() {
        return broken.isEmpty() && gaps == 0;
    }

    /** On-call stays with whoever has it. */
    public static Unit made(Unit unit, StaffRequest request) {
        Map<PersonDay, Code> cells = changes(unit, request).stream()
                .collect(Collectors.toMap(change -> new PersonDay(change.person(), change.date()), Change::to));
        Unit written = PlanningEdits.write(unit, cells);
        return written.edit()
                .deviations(written.deviations().stream()
                        .map(each -> cells.containsKey(new PersonDay(each.person(), each.date()))
                                ? new Deviation(
                                        each.person(), each.date(), each.code(), Deviation.Author.SWAP, each.pinned())
                                : each)
                        .toList())
                .build();
    }

    private static List<Change> changes(Unit unit, StaffRequest request) {
        PersonId one = request.person();
        PersonId other = requireNonNull(request.with());
        if (one.equals(other)) {
            throw new BadInput(Message.of("swap.samePerson"));
        }
        List<Change> changes = new ArrayList<>();
        for (LocalDate date : request.days()) {
            Day first = open(unit, one, date);
            Day second = open(unit, other, date);
            if (!first.code().equals(second.code()) && !(unit.isRest(first.code()) && unit.isRest(second.code()))) {
                changes.add(new Change(one, date, first.code(), taken(unit, first, second)));
                changes.add(new Change(other, date, second.code(), taken(unit, second, first)));
            }
        }
        if (changes.isEmpty()) {
            throw new BadInput(Message.of("swap.nothing"));
        }
        return changes;
    }

    /** A kind of rest, such as a part-timer's day, is not handed over. */
    private static Code taken(Unit unit, Day own, Day given) {
        return !unit.isRest(given.code())
                ? given.code()
                : unit.isRest(own.cycleCode()) ? own.cycleCode() : unit.usualRest();
    }

    private static Day open(Unit unit, PersonId person, LocalDate date) {
        Day day = Planning.dayOf(unit, person, date);
        String obstacle = !day.employed()
                ? "input.outsideContract"
                : day.absent()
                        ? "input.awayThatDay"
                        : day.hasOwnTimes() ? "swap.ownTimes" : day.unplanned() ? "swap.unplanned" : "";
        if (!obstacle.isEmpty()) {
            throw new BadInput(Message.of(obstacle, unit.nameOf(person), date));
        }
        return day;
    }
}
