package org.roulement.core.entry;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.team.Person;

/** A period as the team was given it. Its version is its rank in the unit, from 1. */
public record Publication(LocalDate published, DateRange period, Map<PersonId, List<Code>> rows) {
    public Publication {
        rows = Map.copyOf(rows);
    }

    public static Publication of(Planning planning, LocalDate today) {
        List<Person> people = planning.unit().people();
        return new Publication(
                today,
                planning.period(),
                IntStream.range(0, people.size())
                        .boxed()
                        .collect(Collectors.toMap(
                                person -> people.get(person).id(),
                                person -> IntStream.range(0, planning.period().length())
                                        .mapToObj(day ->
                                                planning.cell(person, day).code())
                                        .toList())));
    }

    /** Someone who has joined since had no work in it. */
    public Code code(PersonId person, LocalDate date) {
        List<Code> row = rows.get(person);
        return row == null ? Code.REST : row.get(period.indexOf(date));
    }

    public boolean uses(Code code) {
        return rows.values().stream().anyMatch(row -> row.contains(code));
    }

    public Publication recoded(Code from, Code to) {
        return new Publication(
                published,
                period,
                rows.entrySet().stream()
                        .collect(
                                Collectors.toMap(Map.Entry::getKey, row -> Lists.replacing(row.getValue(), from, to))));
    }

    public Publication without(PersonId person) {
        Map<PersonId, List<Code>> others = new HashMap<>(rows);
        others.remove(person);
        return new Publication(published, period, others);
    }
}
