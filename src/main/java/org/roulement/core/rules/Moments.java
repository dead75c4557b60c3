package org.roulement.core.rules;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Interval;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Day;
import org.roulement.core.day.PartAway;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.work.Need;
import org.roulement.core.work.ShiftTimes;

/** Cuts a need of one day into the moments at which different people are there. */
final class Moments {
    /**
     * Who is there at one moment.
     *
     * @param shifts the sets of codes that count, on the day before, the day itself and the day after
     * @param corrections by person: 1 if their own times put them there and their code does not, and -1 the other way
     *     round
     * @param ownPresent those who are there on a day with its own times
     */
    record Moment(List<Long> shifts, Map<Integer, Integer> corrections, List<Integer> ownPresent) {
        int offset(List<Integer> people) {
            return corrections.isEmpty()
                    ? 0
                    : people.stream()
                            .mapToInt(person -> corrections.getOrDefault(person, 0))
                            .sum();
        }

        /** Whether it has at least as many of these people as another, whatever the rows. */
        boolean includes(Moment other, List<Integer> people) {
            return IntStream.range(0, 3).allMatch(i -> (other.shifts.get(i) & ~shifts.get(i)) == 0)
                    && countOwn(people) >= other.countOwn(people);
        }

        private long countOwn(List<Integer> people) {
            return ownPresent.stream().filter(people::contains).count();
        }
    }

    /**
     * Someone's day that has its own times.
     *
     * @param offset -1 for the day before the need's, and 1 for the day after
     */
    record OwnDay(int person, int offset, Day day) {}

    private final Alphabet alphabet;
    private final @Nullable LocalDate date;

    /** With no date, as on a cycle, shifts have their latest times. */
    Moments(Alphabet alphabet, @Nullable LocalDate date) {
        this.alphabet = alphabet;
        this.date = date;
    }

    List<Moment> of(Need.Subject subject, List<OwnDay> own) {
        TimeSlot time = subject.time();
        return time == null ? List.of(ofShift(requireNonNull(subject.shift()), own)) : through(time, own);
    }

    /** Someone who is away for half of a shift or more does not fill a place on it. */
    private Moment ofShift(Code shift, List<OwnDay> own) {
        return new Moment(
                List.of(0L, Alphabet.only(alphabet.number(shift)), 0L),
                own.stream()
                        .filter(each -> each.offset == 0
                                && each.day.code().equals(shift)
                                && each.day.away().stream()
                                                .mapToDouble(PartAway::share)
                                                .sum()
                                        >= 0.5)
                        .collect(Collectors.toMap(OwnDay::person, each -> -1)),
                List.of());
    }

    /** A day's times run from its earliest shift, so the small hours belong to the night that began on it. */
    private List<Moment> through(TimeSlot time, List<OwnDay> own) {
        List<Integer> covering = Alphabet.each(
                        alphabet.shiftsWhere(shift -> alphabet.shift(shift).covers()))
                .boxed()
                .toList();
        Interval need = Interval.of(
                time,
                covering.stream()
                        .mapToInt(shift -> parts(0, shift).get(0).start())
                        .min()
                        .orElse(0));
        Stream<Interval> all = Stream.concat(
                covering.stream()
                        .flatMap(shift ->
                                IntStream.rangeClosed(-1, 2).boxed().flatMap(day -> parts(day, shift).stream())),
                own.stream().flatMap(each -> presence(each).stream()));
        return Stream.concat(
                        Stream.of(need.start()),
                        all.flatMap(part -> Stream.of(part.start(), part.end())).filter(need::contains))
                .sorted()
                .distinct()
                .map(minute -> at(minute, own))
                .distinct()
                .toList();
    }

    private Moment at(int minute, List<OwnDay> own) {
        List<Long> shifts = IntStream.rangeClosed(-1, 1)
                .mapToObj(day -> alphabet.shiftsWhere(
                        shift -> alphabet.shift(shift).covers() && holds(parts(day, shift), minute)))
                .toList();
        Map<Integer, Integer> corrections = new HashMap<>();
        for (OwnDay each : own) {
            int correction = (holds(presence(each), minute) ? 1 : 0)
                    - (Alphabet.contains(shifts.get(each.offset + 1), alphabet.number(each.day)) ? 1 : 0);
            corrections.merge(each.person, correction, Integer::sum);
        }
        corrections.values().removeIf(correction -> correction == 0);
        return new Moment(
                shifts,
                corrections,
                own.stream()
                        .filter(each -> holds(presence(each), minute))
                        .map(OwnDay::person)
                        .toList());
    }

    /** Real times on a day of rest count. Tasks, calls and work that covers no need do not. */
    private List<Interval> presence(OwnDay own) {
        int code = alphabet.number(own.day);
        ShiftTimes work = own.day.work();
        boolean covers =
                alphabet.isShift(code) ? alphabet.shift(code).covers() : own.day.source() == Day.Source.REAL_TIMES;
        return work == null || !covers ? List.of() : moved(work, own.offset);
    }

    private List<Interval> parts(int day, int shift) {
        Dated<ShiftTimes> times = alphabet.shift(shift).times();
        return moved(date == null ? times.last() : times.on(date.plusDays(day)), day);
    }

    private static List<Interval> moved(ShiftTimes times, int days) {
        return times.parts().stream()
                .map(part -> part.plus(days * TimeSlot.DAY))
                .toList();
    }

    private static boolean holds(List<Interval> parts, int minute) {
        return parts.stream().anyMatch(part -> part.contains(minute));
    }
}
