package org.roulement.planning.advice;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.Change;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.ShiftTimes;
import org.roulement.planning.advice.Replacements.Obstacle;

/**
 * On-call is not in the rows that the rest of the advice reads, so who can take it, and what a proposal does with it,
 * is read from the days.
 */
public final class OnCallAdvice {
    private OnCallAdvice() {}

    /** The days whose on-call a proposal changes, in order of date. Both sides of each have the proposal's shift. */
    public static List<Change> changes(Planning before, Planning after) {
        List<Change> changes = new ArrayList<>();
        List<Person> people = after.unit().people();
        for (int day = 0;
                day < after.period().length() && !after.unit().onCallKinds().isEmpty();
                day++) {
            for (int person = 0; person < people.size(); person++) {
                Code was = before.day(person, day).codes().onCall();
                Day now = after.day(person, day);
                if (!now.absent() && !Objects.equals(was, now.codes().onCall())) {
                    changes.add(change(
                            people.get(person).id(),
                            after.period().date(day),
                            now,
                            was,
                            now.codes().onCall()));
                }
            }
        }
        return changes;
    }

    private static Change change(PersonId person, LocalDate date, Day day, @Nullable Code from, @Nullable Code to) {
        List<Code> parts =
                day.unplanned() ? List.of(CellCode.AS_PLANNED) : day.codes().parts();
        return new Change(person, date, new CellCode(parts, from).joined(), new CellCode(parts, to).joined());
    }

    /** The on-call that one of those changes gives; none if it takes one away. */
    public static Optional<Code> given(Unit unit, Change change) {
        return Optional.ofNullable(new CodeBook(unit).split(change.to()).onCall());
    }

    /** What stops someone who is employed that day. The planning has to hold the next day too. */
    static Optional<Obstacle> obstacle(Planning planning, int person, Vacancy vacancy) {
        Unit unit = planning.unit();
        Person who = unit.people().get(person);
        OnCallKind kind = unit.onCallKind(vacancy.shift()).orElseThrow();
        int index = planning.period().indexOf(vacancy.date());
        Day day = planning.day(person, index);
        if (!unit.qualifies(who, vacancy.skill(), vacancy.date())) {
            return Optional.of(Obstacle.UNSKILLED);
        }
        if (day.absent() || !day.away().isEmpty()) {
            return Optional.of(Obstacle.AWAY);
        }
        if (day.onCall() != null) {
            return Optional.of(Obstacle.ON_CALL);
        }
        if (who.contract().on(vacancy.date()).daysOff().contains(vacancy.date().getDayOfWeek())) {
            return Optional.of(Obstacle.DAY_OFF);
        }
        return kind.allows(
                        kind.overlap(day.work(), planning.day(person, index + 1).work()))
                ? Optional.empty()
                : Optional.of(Obstacle.AT_WORK);
    }

    /** Those who have had the fewest turns this year come first. */
    static Replacements.Answer takers(Unit unit, Vacancy vacancy) {
        LocalDate date = vacancy.date();
        LocalDate since = Collections.min(List.of(date, Collections.max(List.of(unit.start(), date.withDayOfYear(1)))));
        LocalDate until =
                Collections.max(List.of(date.plusDays(1), YearMonth.from(date).atEndOfMonth()));
        Planning planning = Planning.of(unit, new DateRange(since, until));
        List<Replacements.Option> options = new ArrayList<>();
        List<Replacements.Refusal> refusals = new ArrayList<>();
        IntStream.range(0, unit.people().size()).forEach(person -> {
            Day day = planning.day(person, planning.period().indexOf(date));
            PersonId id = unit.people().get(person).id();
            if (day.employed()) {
                obstacle(planning, person, vacancy)
                        .ifPresentOrElse(
                                obstacle -> refusals.add(new Replacements.Refusal(id, obstacle, null)),
                                () -> options.add(new Replacements.Option(
                                        id,
                                        List.of(change(id, date, day, null, vacancy.shift())),
                                        (int) IntStream.range(
                                                        0, planning.period().length())
                                                .filter(each -> planning.day(person, each)
                                                                .onCall()
                                                        != null)
                                                .count(),
                                        () -> EntryEdits.onCall(unit, id, date, vacancy.shift(), List.of()))));
            }
        });
        options.sort(Comparator.comparingInt(Replacements.Option::changesSoFar));
        refusals.sort(Comparator.comparing(Replacements.Refusal::obstacle));
        return new Replacements.Answer(options, refusals);
    }

    /** It has no length, since waiting is no agency work. */
    static Gap gap(Planning planning, Headcount count) {
        Need.Subject place = count.cover().need().subject();
        int day = count.cover().day();
        Vacancy vacancy = new Vacancy(planning.period().date(day), requireNonNull(place.shift()), place.skill());
        List<Optional<Obstacle>> all = IntStream.range(
                        0, planning.unit().people().size())
                .filter(person -> planning.day(person, day).employed())
                .mapToObj(person -> obstacle(planning, person, vacancy))
                .toList();
        ToIntFunction<Obstacle> stopped = obstacle -> Collections.frequency(all, Optional.of(obstacle));
        return new Gap(
                vacancy.date(),
                place,
                count.missing(),
                Duration.ZERO,
                List.of(vacancy),
                stopped.applyAsInt(Obstacle.AWAY),
                stopped.applyAsInt(Obstacle.AT_WORK) + stopped.applyAsInt(Obstacle.ON_CALL),
                Collections.nCopies(stopped.applyAsInt(Obstacle.DAY_OFF), new Source.Team()),
                Collections.frequency(all, Optional.empty()));
    }

    /** Whether a shift would take most of the on-call that someone has on its day or on the eve. */
    static boolean isInTheWay(Planning planning, int person, int day, ShiftTimes shift) {
        Function<Day, Optional<OnCallKind>> kindOf = held -> Optional.ofNullable(held.onCall())
                .flatMap(wait -> planning.unit().onCallKind(wait.code()));
        Day eve = planning.day(person, day - 1);
        return kindOf.apply(planning.day(person, day))
                        .filter(kind -> !kind.allows(kind.overlap(
                                shift, planning.day(person, day + 1).work())))
                        .isPresent()
                || kindOf.apply(eve)
                        .filter(kind -> !kind.allows(kind.overlap(eve.work(), shift)))
                        .isPresent();
    }
}
