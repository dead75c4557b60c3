package org.roulement.cycles;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.RestKind;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.io.text.Words;

/** The kinds of rest that people's own days show as. A unit gets each when it first needs it. */
public final class OwnRests {
    private OwnRests() {}

    /**
     * Adds those that someone's own days call for, unless the code is taken. A closed month's days off must go on
     * reading as they did.
     */
    public static Unit added(Unit unit, Words words) {
        Set<Boolean> partTime = unit.people().stream()
                .flatMap(person ->
                        person.seats().all().anyMatch(seat -> !seat.ownDays().isEmpty())
                                ? person.contract()
                                        .time()
                                        .values()
                                        .filter(time -> time.fraction().compareTo(BigDecimal.ONE) < 0)
                                        .findFirst()
                                        .map(time -> Stream.of(true))
                                        .orElse(Stream.of(false))
                                : Stream.empty())
                .collect(Collectors.toSet());
        Unit result = unit;
        for (RestKind kind : List.of(
                new RestKind(RestKind.PART_TIME, words.say("own.partTime")),
                new RestKind(RestKind.RTT_DAY, words.say("own.rtt")))) {
            boolean isPartTime = kind.code().equals(RestKind.PART_TIME);
            boolean inClosedMonths = unit.closedUntil() != null
                    && unit.people().stream()
                            .anyMatch(person -> person.contract()
                                    .time()
                                    .values()
                                    .anyMatch(time ->
                                            isPartTime && !time.daysOff().isEmpty()));
            if (partTime.contains(isPartTime)
                    && !inClosedMonths
                    && !unit.codes().contains(kind.code())
                    && unit.groups().stream()
                            .noneMatch(group -> group.name().equals(kind.code().value()))) {
                result = ShiftEdits.put(result, null, kind);
            }
        }
        return result;
    }

    public static CycleProposal added(CycleProposal proposal, Words words) {
        return new CycleProposal(
                added(proposal.unit(), words), proposal.designed(), proposal.report(), proposal.proved());
    }
}
