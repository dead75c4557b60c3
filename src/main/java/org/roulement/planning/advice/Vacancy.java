package org.roulement.planning.advice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;

/**
 * A shift or an on-call on a date that someone is sought for.
 *
 * @param skill null where anyone will do
 */
public record Vacancy(LocalDate date, Code shift, @Nullable String skill) {

    /**
     * The shifts and the on-call that an absence leaves, each with the skill of that person's that it then lacks, if
     * any.
     */
    public static List<Vacancy> of(Unit unit, Absence absence) {
        Person person = unit.person(absence.person()).orElseThrow();
        Planning planning = Planning.of(unit, person, absence.dates());
        Planning present = Planning.of(AbsenceImpact.lifted(unit, absence), person, absence.dates());
        List<List<Headcount>> counts = PlanningCheck.of(unit, absence.dates()).headcounts();
        List<Vacancy> left = new ArrayList<>();
        for (int day = 0; day < counts.size(); day++) {
            LocalDate date = absence.dates().date(day);
            Day held = planning.day(0, day);
            boolean leavesShift = (held.absent() || !held.away().isEmpty())
                    && unit.shift(held.planned()).filter(Shift::covers).isPresent();
            List<Need.Subject> lacking = counts.get(day).stream()
                    .filter(count -> count.missing() > 0)
                    .map(count -> count.cover().need().subject())
                    .toList();
            Stream.concat(
                            leavesShift ? Stream.of(held.planned()) : Stream.empty(),
                            Stream.ofNullable(
                                    held.absent() ? present.day(0, day).codes().onCall() : null))
                    .forEach(code -> left.add(new Vacancy(
                            date,
                            code,
                            lacking.stream()
                                    .filter(place -> place.shift() == null
                                            ? code.equals(held.planned())
                                            : code.equals(place.shift()))
                                    .flatMap(place -> Stream.ofNullable(place.skill()))
                                    .filter(skill -> unit.qualifies(person, skill, date))
                                    .findFirst()
                                    .orElse(null))));
        }
        return left;
    }
}
