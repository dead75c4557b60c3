package org.roulement.core.day;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Deviation;
import org.roulement.core.unit.Unit;

/** Whose days differ between two states of a unit. It lets a screen work out again only what an edit touched. */
public final class Touched {
    private Touched() {}

    /** Nothing if more differs than people's days, notes, requests and publications. */
    public static Optional<Set<PersonId>> people(Unit before, Unit after) {
        if (!bare(before).equals(bare(after))) {
            return Optional.empty();
        }

        return Optional.of(ofEntries(before, after));
    }

    /** Those for whose days something else was entered. */
    public static Set<PersonId> ofEntries(Unit before, Unit after) {
        Set<PersonId> people = new HashSet<>();
        Lists.differing(before.deviations(), after.deviations()).forEach(deviation -> people.add(deviation.person()));
        Lists.differing(before.absences(), after.absences()).forEach(absence -> people.add(absence.person()));
        Lists.differing(before.realTimes(), after.realTimes()).forEach(time -> people.add(time.person()));
        Lists.differing(before.onCall(), after.onCall()).forEach(onCall -> people.add(onCall.person()));
        Lists.differing(before.corrections(), after.corrections())
                .forEach(correction -> people.add(correction.person()));
        return people;
    }

    private static Unit bare(Unit unit) {
        return unit.edit()
                .deviations(List.of())
                .absences(List.of())
                .realTimes(List.of())
                .onCall(List.of())
                .corrections(List.of())
                .holdings(Lists.without(unit.holdings(), holding -> holding.author() == Deviation.Author.SOLVER))
                .notes(List.of())
                .leaveRequests(List.of())
                .campaigns(List.of())
                .staffRequests(List.of())
                .contacts(List.of())
                .publications(List.of())
                .build();
    }
}
