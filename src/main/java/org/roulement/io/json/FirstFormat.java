package org.roulement.io.json;

import java.util.Set;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.CycleOptions;
import org.roulement.core.work.Shift;

/** What format 1 can say. */
final class FirstFormat {
    private FirstFormat() {}

    /** Whether a unit uses nothing that format 2 added. Its bookkeeping is not counted: like its history, that then stays behind. */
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
                && unit.lawValues().stream().noneMatch(value -> value.article().equals("split-day"));
    }

    private static boolean holds(Person person) {
        return (person.staffNumber() + person.job() + person.phone()).isEmpty()
                && person.formerSkills().isEmpty()
                && person.seats().all().allMatch(seat -> seat.ownDays().isEmpty())
                && person.contract().time().since() == null
                && person.contract().latest().daysOff().isEmpty();
    }
}
