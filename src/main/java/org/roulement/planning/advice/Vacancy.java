package org.roulement.planning.advice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;

/**
 * A shift on a date that someone is sought for.
 *
 * @param skill null where anyone will do
 */
public record Vacancy(LocalDate date, Code shift, @Nullable String skill) {

    /** The shifts that an absence leaves, each with the skill of that person's that it then lacks, if any. */
    public static List<Vacancy> of(Unit unit, Absence absence) {
        Person person = unit.person(absence.person()).orElseThrow();
        Planning planning = Planning.of(unit, person, absence.dates());
        List<List<Headcount>> counts = PlanningCheck.of(unit, absence.dates()).headcounts();
        List<Vacancy> left = new ArrayList<>();
        for (int day = 0; day < counts.size(); day++) {
            LocalDate date = absence.dates().date(day);
            Code shift = planning.day(0, day).planned();
            if (unit.shift(shift).filter(Shift::covers).isPresent()) {
                left.add(new Vacancy(
                        date,
                        shift,
                        counts.get(day).stream()
                                .filter(count -> count.missing() > 0)
                                .map(count -> count.cover().need().subject())
                                .filter(place -> place.shift() == null || shift.equals(place.shift()))
                                .flatMap(place -> Stream.ofNullable(place.skill()))
                                .filter(skill -> unit.qualifies(person, skill, date))
                                .findFirst()
                                .orElse(null)));
            }
        }
        return left;
    }
}
