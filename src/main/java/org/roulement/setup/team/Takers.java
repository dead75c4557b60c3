package org.roulement.setup.team;

import java.util.function.Predicate;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;

/** Which of those who work only certain shifts may also work a new one. */
public enum Takers {
    /** Those who work days, or for a night those who work nights. Anyone, for work that covers no need. */
    ALIKE,
    EVERYONE,
    NONE;

    public Predicate<Person> of(Unit unit, Shift added) {
        return switch (this) {
            case ALIKE ->
                person -> !added.covers()
                        || unit.shifts().stream()
                                .anyMatch(shift -> shift.covers()
                                        && shift.isNight() == added.isNight()
                                        && person.mayWork(shift.code()));
            case EVERYONE -> person -> true;
            case NONE -> person -> false;
        };
    }
}
