package org.roulement.leave.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Covers;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;

/** Who can meet each of a period's needs, and so who can stand in for whom. */
final class Teams {
    private final Map<Need.Subject, Set<PersonId>> able = new LinkedHashMap<>();
    private final List<Set<PersonId>> ofShifts = new ArrayList<>();

    Teams(Unit unit, List<Need.Subject> subjects) {
        for (Need.Subject subject : subjects) {
            boolean onCall =
                    unit.onCallKinds().stream().anyMatch(kind -> kind.code().equals(subject.shift()));
            List<Code> shifts = onCall ? List.of() : Covers.shiftsOf(unit, subject);
            able.put(
                    subject,
                    unit.people().stream()
                            .filter(person -> unit.qualifies(person, subject.skill(), null)
                                    && (onCall || shifts.stream().anyMatch(person::mayWork)))
                            .map(Person::id)
                            .collect(Collectors.toSet()));
            if (!onCall) {
                ofShifts.add(able(subject));
            }
        }
    }

    Set<PersonId> able(Need.Subject subject) {
        return requireNonNull(able.get(subject));
    }

    /** The needs that nobody but these people can meet. */
    List<Need.Subject> leftTo(Set<PersonId> people) {
        return able.keySet().stream()
                .filter(subject -> people.containsAll(able(subject)))
                .toList();
    }

    /** Some people, with all whom a chain of shared shifts links to them. */
    Set<PersonId> around(Set<PersonId> people) {
        Set<PersonId> linked = new HashSet<>(people);
        ofShifts.stream().filter(team -> !Collections.disjoint(team, people)).forEach(linked::addAll);
        return linked.equals(people) ? linked : around(linked);
    }
}
