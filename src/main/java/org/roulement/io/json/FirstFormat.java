package org.roulement.io.json;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.CycleOptions;
import org.roulement.core.work.Shift;

/** What format 1 can say. */
final class FirstFormat {
    private static final Set<String> ARTICLES = Set.of(
            "daily-rest",
            "48-hours",
            "weekly-rest",
            "fortnight",
            "cycle-length",
            "cycle-week",
            "cycle-average",
            "overtime",
            "shift-length",
            "derogation",
            "after-leave",
            "long-leave",
            "notice",
            "six-days",
            "daily-hours",
            "week-hours",
            "average-hours");

    private static final Set<String> NEW_RULES =
            Set.of("sequence-count", "weekend-run", "blocks", "start-moves", "wished-hours", "movable-times");

    private FirstFormat() {}

    /**
     * Whether a unit uses nothing that format 2 added. Its bookkeeping is not counted: like its history, that then
     * stays behind.
     */
    static boolean holds(Unit unit) {
        Set<Code> codes = Set.copyOf(unit.codes());
        return unit.rests().isEmpty()
                && unit.onCallKinds().isEmpty()
                && unit.onCall().isEmpty()
                && unit.closedUntil() == null
                && unit.shifts().stream()
                        .map(Shift::times)
                        .allMatch(times -> times.since() == null
                                && !times.first().isSplit()
                                && !times.first().startsNextDay())
                && unit.cycles().stream()
                        .allMatch(cycle -> cycle.patterns().since() == null
                                && cycle.pattern().restartWeek() == null
                                && cycle.options().equals(CycleOptions.USUAL))
                && CycleGoal.sought(unit.cycleGoals()).stream().allMatch(goal -> goal.compareTo(CycleGoal.QUALITY) <= 0)
                && unit.people().stream().allMatch(FirstFormat::holds)
                && Stream.concat(
                                unit.absences().stream(),
                                unit.leaveRequests().stream().map(LeaveRequest::absence))
                        .allMatch(Absence::isWhole)
                && unit.realTimes().stream().allMatch(real -> real.parts().size() == 1)
                && unit.publications().stream()
                        .allMatch(publication -> publication.formerTimes().isEmpty()
                                && publication.codes().allMatch(codes::contains))
                && holdsSettings(unit)
                && holdsRequests(unit)
                && unit.corrections().isEmpty()
                && unit.paid().isEmpty()
                && !unit.hasRoles()
                && unit.holdings().isEmpty()
                && unit.steadyRoles().isEmpty()
                && unit.rules().stream().allMatch(FirstFormat::holds)
                && unit.featureData().values().stream().allMatch(FeatureData::fitsFirstFormat);
    }

    private static boolean holdsRequests(Unit unit) {
        return Stream.of(unit.campaigns(), unit.staffRequests(), unit.contacts(), unit.outsideHelp())
                        .allMatch(List::isEmpty)
                && unit.leaveRequests().stream()
                        .allMatch(request -> request.equals(new LeaveRequest(request.absence(), request.refused())))
                && unit.deviations().stream().noneMatch(deviation -> deviation.author() == Deviation.Author.SWAP);
    }

    private static boolean holds(Rule rule) {
        return !NEW_RULES.contains(rule.kind())
                && !(Set.of("fairness", "movable-leave").contains(rule.kind())
                        && (rule.terms().containsKey("weekdays") || rule.terms().containsKey("blocks")));
    }

    private static boolean holdsSettings(Unit unit) {
        Accounting accounts = unit.accounting();
        String holidays = unit.holidays();
        return unit.agreement() == null
                && unit.holidayChanges().isEmpty()
                && (holidays == null || !PublicHolidays.isAdded(holidays))
                && unit.lawValues().stream()
                        .allMatch(value -> ARTICLES.contains(value.article())
                                && !value.isSwitch()
                                && !(value.article().equals("weekly-rest")
                                        && value.slot().equals("weeks")))
                && !accounts.inHours(Account.LEAVE)
                && accounts.equals(Accounting.USUAL
                        .withWeeklyHours(accounts.weeklyHours())
                        .withLeaveDays(accounts.leaveDays())
                        .withLeaveCounting(accounts.leaveCounting())
                        .withRttDays(accounts.rttDays())
                        .withAbsenceWorth(accounts.absenceWorth()))
                && unit.absenceKinds().stream()
                        .allMatch(kind -> !kind.unused()
                                && (kind.account() == null || Account.OF_DAYS.contains(kind.account()))
                                && kind.cause()
                                        == (kind.code().equals(Absence.SICKNESS) ? AbsenceKind.Cause.HEALTH : null));
    }

    private static boolean holds(Person person) {
        return (person.staffNumber() + person.job() + person.phone()).isEmpty()
                && person.formerSkills().isEmpty()
                && person.firstYear() == null
                && !person.opening().containsKey(Account.OVERTIME)
                && !person.opening().containsKey(Account.SAVINGS)
                && person.seats().all().allMatch(seat -> seat.ownDays().isEmpty())
                && person.contract().time().since() == null
                && person.contract().latest().daysOff().isEmpty();
    }
}
