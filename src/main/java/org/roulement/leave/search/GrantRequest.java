package org.roulement.leave.search;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Campaign;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.unit.Unit;
import org.roulement.leave.Campaigns;
import org.roulement.leave.Leave;
import org.roulement.leave.Wish;
import org.roulement.planning.search.GoalRanks;
import org.roulement.planning.search.RelaxRequest;

/**
 * What to decide, and on what terms.
 *
 * @param today no day of the planning before it changes
 * @param pins the wishes that the manager has decided: the choice to grant, or none
 */
public record GrantRequest(Unit unit, Campaign terms, LocalDate today, Map<Wish, Optional<LeaveRequest>> pins) {
    public GrantRequest {
        pins = Map.copyOf(pins);
    }

    /** All that waits in a period, on the terms of its campaign if it has one. */
    public static GrantRequest of(Unit unit, DateRange period) {
        return new GrantRequest(unit, Campaigns.termsOf(unit, period), period.first(), Map.of());
    }

    public DateRange period() {
        return terms.period();
    }

    /** Refuses a period that is over, and a pin on leave that cannot be taken. */
    public void requireDecidable() {
        adapting(List.of());
        pins.values().stream()
                .flatMap(Optional::stream)
                .map(LeaveRequest::absence)
                .filter(absence -> TermLimits.isUnavailable(unit, absence))
                .findFirst()
                .ifPresent(absence -> {
                    throw new BadInput(Message.of("campaign.badPin", unit.nameOf(absence.person()), absence.dates()));
                });
    }

    /** Adapts the period to some more absences. */
    RelaxRequest adapting(Collection<Absence> granted) {
        return adapting(Leave.plus(unit, granted));
    }

    /** The cover comes first whatever the unit's goals, since it is what decides. */
    RelaxRequest adapting(Unit changed) {
        return new RelaxRequest(changed, period())
                .ranked(GoalRanks.of(Stream.concat(Stream.of(PlanningGoal.COVER), unit.planningGoals().stream())
                        .distinct()
                        .toList()))
                .notBefore(today);
    }
}
