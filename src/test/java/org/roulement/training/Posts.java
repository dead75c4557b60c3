package org.roulement.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.training.check.TrainingCheck;
import org.roulement.training.search.TrainingSolver;

/** Small units with posts, for tests. */
public final class Posts {
    private Posts() {}

    /** A post that one person holds, with one trainee and stays of 1 to 99 days, but for the keys given. */
    public static String post(String code, String keys) {
        return "{'code': '" + code + "'"
                + Stream.of("'need': 1", "'trainees': 1", "'minDays': 1", "'maxDays': 99")
                        .filter(usual -> !keys.contains(usual.substring(0, usual.indexOf(':'))))
                        .map(usual -> ", " + usual)
                        .collect(Collectors.joining())
                + (keys.isEmpty() ? "" : ", " + keys) + "}";
    }

    /** People a, b, c… Each is given by the posts that they can hold, a letter each. */
    public static Unit unit(String people, String... posts) {
        Unit unit = Units.with(Unit.empty("Laboratory", Units.START), "'posts': [" + String.join(", ", posts) + "]");
        List<Person> team = new ArrayList<>();
        TrainingBook book = TrainingBook.of(unit);
        for (String known : people.split(" ", -1)) {
            String id = Character.toString('a' + team.size());
            team.add(Person.named(new PersonId(id), id.toUpperCase(Locale.ROOT)));
            book = book.withStanding(
                    new PersonId(id),
                    none -> new Training(
                            known.chars()
                                    .filter(Character::isLetter)
                                    .mapToObj(Character::toString)
                                    .collect(Collectors.toMap(code -> code, code -> 3)),
                            null,
                            Priorities.NONE,
                            Map.of()));
        }
        return unit.edit().people(team).build().with(book);
    }

    public static DateRange days(int first, int last) {
        return new DateRange(Units.START.plusDays(first), Units.START.plusDays(last));
    }

    /**
     * A row for each person, and a letter a day: a post, in lower case if it is pinned; a dot for none; a tilde for
     * leave.
     */
    public static Unit planned(Unit unit, String... rows) {
        TrainingPlan plan = TrainingPlan.of(unit).withPeriod(days(0, rows[0].length() - 1));
        Unit next = unit;
        for (int person = 0; person < rows.length; person++) {
            PersonId id = unit.people().get(person).id();
            for (int day = 0; day < rows[person].length(); day++) {
                char letter = rows[person].charAt(day);
                next = letter == '~' ? Units.away(next, new Absence(id, days(day, day), Absence.ANNUAL_LEAVE)) : next;
                plan = Character.isLetter(letter)
                        ? plan.with(new Posting(
                                id,
                                Character.toString(Character.toUpperCase(letter)),
                                days(day, day),
                                Character.isLowerCase(letter)))
                        : plan;
            }
        }
        return plan.in(next);
    }

    public static String row(TrainingCheck check, int person) {
        return IntStream.range(0, check.period().length())
                .mapToObj(day -> check.code(person, day))
                .collect(Collectors.joining(" "));
    }

    public static List<String> said(Unit unit) {
        TrainingCheck check = TrainingCheck.of(unit);
        TrainingWords words = new TrainingWords(Units.ENGLISH, check);
        return check.troubles().stream()
                .map(trouble -> words.where(trouble) + ": " + words.what(trouble))
                .toList();
    }

    public static PersonId id(String letter) {
        return new PersonId(letter);
    }

    /** Someone's last day is so many days after the unit's start. */
    public static Unit leaving(Unit unit, String person, int lastDay) {
        return TeamEdits.leave(unit, id(person), Units.START.plusDays(lastDay));
    }

    public static Unit changing(Unit unit, String person, UnaryOperator<Person> change) {
        return unit.withPeople(each -> each.id().equals(id(person)) ? change.apply(each) : each);
    }

    public static Unit withLastWeeks(Unit unit, int weeks) {
        return new TrainingSettings(Scale.USUAL, Weights.USUAL, weeks).in(unit);
    }

    public static TrainingCheck solved(Unit unit, int lastDay) {
        return TrainingSolver.plan(unit, days(0, lastDay), 1, Units.search()).check();
    }

    public static List<String> risks(TrainingCheck check) {
        return new Warnings(Units.ENGLISH, check)
                .risks(0).stream().map(Warnings.Warning::line).toList();
    }

    public static Unit reread(Unit unit) {
        return Units.JSON.read(Units.JSON.write(unit));
    }
}
