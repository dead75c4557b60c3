package org.roulement.core.rules;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.rules.time.Timeline;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;

/** Lowers a unit's needs to covers. */
public final class Covers {
    private static final int DAY = 24 * 60;

    private final Unit unit;
    private final Timeline timeline;
    private final boolean hasDatedSkills;
    private final Map<Need.Subject, List<List<Long>>> moments = new HashMap<>();
    private final Map<List<String>, List<Integer>> counted = new HashMap<>();

    Covers(Unit unit, Timeline timeline) {
        this.unit = unit;
        this.timeline = timeline;
        hasDatedSkills =
                unit.people().stream().anyMatch(person -> !person.skillsFrom().isEmpty());
    }

    /** Whether someone could help to meet a need, on a cycle. */
    public static boolean canMeet(Unit unit, Person person, Need need) {
        return unit.qualifies(person, need.subject().skill(), null)
                && shiftsOf(unit, need.subject()).stream().anyMatch(person::mayWork);
    }

    /** The shifts that count for a need at some moment. */
    public static List<Code> shiftsOf(Unit unit, Need.Subject subject) {
        Alphabet alphabet = new Alphabet(unit);
        long all = moments(alphabet, subject).stream().flatMap(List::stream).reduce(0L, (a, b) -> a | b);
        return IntStream.range(0, alphabet.shifts())
                .filter(shift -> Alphabet.contains(all, shift))
                .mapToObj(alphabet::code)
                .toList();
    }

    /** The covers of one day, whose needs are read in one weekday's column. The date is null on a cycle. */
    List<Cover> on(int day, List<Need> needs, DayOfWeek column, @Nullable LocalDate date) {
        return needs.stream()
                .flatMap(need -> of(need, needs, day, column, date).stream())
                .toList();
    }

    /** Through a time of day, the least is due when the fewest shifts are on, and the most when the most are. */
    private List<Cover> of(Need need, List<Need> needs, int day, DayOfWeek column, @Nullable LocalDate date) {
        Need higher = higherGrade(need, needs);
        List<Cover> above = higher == null ? List.of() : of(higher, needs, day, column, date);
        List<Integer> people = counted(
                need.subject().skill(), higher == null ? null : higher.subject().skill(), date);
        List<List<Long>> sets =
                moments.computeIfAbsent(need.subject(), subject -> moments(timeline.alphabet(), subject));
        List<Cover> covers = new ArrayList<>();
        for (List<Long> set : sets) {
            boolean thinnest = sets.stream().noneMatch(other -> !other.equals(set) && includes(set, other));
            boolean fullest = sets.stream().noneMatch(other -> !other.equals(set) && includes(other, set));
            List<Cover.Starts> shifts = IntStream.range(0, 3)
                    .filter(i -> set.get(i) != 0)
                    .mapToObj(i -> new Cover.Starts(timeline.cell(day + i - 1), set.get(i)))
                    .toList();
            covers.add(new Cover(
                    need,
                    day,
                    shifts,
                    people,
                    thinnest ? need.least(column) : 0,
                    thinnest ? need.wanted(column) : 0,
                    fullest ? need.most(column) : Need.NO_LIMIT,
                    above.isEmpty() ? null : above.get(covers.size())));
        }
        return covers;
    }

    private static boolean includes(List<Long> set, List<Long> part) {
        return IntStream.range(0, 3).allMatch(i -> (part.get(i) & ~set.get(i)) == 0);
    }

    /** The need for the nearest higher grade, on the same shift or at the same time. */
    private @Nullable Need higherGrade(Need need, List<Need> needs) {
        String skill = need.subject().skill();
        for (int grade = skill == null ? -1 : unit.grades().indexOf(skill) - 1; grade >= 0; grade--) {
            Need.Subject higher = need.subject().withSkill(unit.grades().get(grade));
            Optional<Need> found = needs.stream()
                    .filter(other -> other.subject().equals(higher))
                    .findFirst();
            if (found.isPresent()) {
                return found.get();
            }
        }
        return null;
    }

    private List<Integer> counted(@Nullable String skill, @Nullable String higher, @Nullable LocalDate date) {
        return counted.computeIfAbsent(
                List.of(
                        Objects.toString(skill, ""),
                        Objects.toString(higher, ""),
                        hasDatedSkills ? String.valueOf(date) : ""),
                key -> IntStream.range(0, unit.people().size())
                        .filter(rank -> {
                            Person person = unit.people().get(rank);
                            return unit.qualifies(person, skill, date)
                                    && (higher == null || !unit.qualifies(person, higher, date));
                        })
                        .boxed()
                        .toList());
    }

    /**
     * The different sets of shifts that are on during a need, each as those that start the day before, that day and the
     * day after. A day's times run from its earliest shift, so the small hours belong to the night that began on it.
     */
    private static List<List<Long>> moments(Alphabet alphabet, Need.Subject subject) {
        TimeSlot time = subject.time();
        if (time == null) {
            return List.of(List.of(0L, Alphabet.only(alphabet.number(requireNonNull(subject.shift()))), 0L));
        }
        Ring clock = new Ring(alphabet, 1);
        List<Integer> covering = IntStream.range(0, alphabet.shifts())
                .filter(shift -> alphabet.shift(shift).covers())
                .boxed()
                .toList();
        int dawn =
                covering.stream().mapToInt(shift -> clock.start(0, shift)).min().orElse(0);
        int from = dawn + Math.floorMod(time.start().toSecondOfDay() / 60 - dawn, DAY);
        int to = from + Math.floorMod(time.end().toSecondOfDay() / 60 - from - 1, DAY) + 1;
        Stream<Integer> changes = covering.stream()
                .flatMap(shift -> IntStream.rangeClosed(-1, 2)
                        .boxed()
                        .flatMap(day -> Stream.of(clock.start(day, shift), clock.end(day, shift))));
        return Stream.concat(Stream.of(from), changes.filter(minute -> minute > from && minute < to))
                .sorted()
                .map(minute -> IntStream.rangeClosed(-1, 1)
                        .mapToObj(day -> alphabet.shiftsWhere(shift -> covering.contains(shift)
                                && clock.start(day, shift) <= minute
                                && minute < clock.end(day, shift)))
                        .toList())
                .distinct()
                .toList();
    }
}
