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
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.Holding;
import org.roulement.core.entry.OutsideHelp;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Timeline;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;

/** Lowers a unit's needs to covers. */
public final class Covers {

    private final Unit unit;
    private final Timeline timeline;
    private final boolean hasDatedSkills;
    private final Map<LocalDate, List<Holding>> byHand;
    private final Map<LocalDate, List<OutsideHelp>> help;
    private final Map<Need.Subject, List<Moments.Moment>> moments = new HashMap<>();
    private final boolean hasDatedTimes;
    private final Map<List<String>, List<Integer>> counted = new HashMap<>();

    Covers(Unit unit, Timeline timeline) {
        this.unit = unit;
        this.timeline = timeline;
        byHand = unit.holdings().stream()
                .filter(holding -> holding.author() == Deviation.Author.HAND)
                .collect(Collectors.groupingBy(Holding::date));
        help = unit.outsideHelp().stream()
                .filter(OutsideHelp::confirmed)
                .collect(Collectors.groupingBy(OutsideHelp::date));
        hasDatedSkills = unit.people().stream().anyMatch(Person::hasDatedSkills);
        hasDatedTimes = unit.shifts().stream().anyMatch(shift -> shift.times().since() != null);
    }

    /** Whether someone could help to meet a need, on a cycle. */
    public static boolean canMeet(Unit unit, Person person, Need need) {
        return unit.qualifies(person, need.subject().skill(), null)
                && shiftsOf(unit, need.subject()).stream().anyMatch(person::mayWork);
    }

    /** The shifts that count for a need at some moment. */
    public static List<Code> shiftsOf(Unit unit, Need.Subject subject) {
        Alphabet alphabet = new Alphabet(unit);
        long all = new Moments(alphabet, null)
                .of(subject, List.of()).stream()
                        .flatMap(moment -> moment.shifts().stream())
                        .reduce(0L, (a, b) -> a | b);
        return IntStream.range(0, alphabet.shifts())
                .filter(shift -> Alphabet.contains(all, shift))
                .mapToObj(alphabet::code)
                .toList();
    }

    /**
     * The covers of one day, whose needs are read in one weekday's column.
     *
     * @param date null on a cycle
     * @param own the days with their own times, from the day before to the day after
     */
    List<Cover> on(int day, List<Need> needs, DayOfWeek column, @Nullable LocalDate date, List<Moments.OwnDay> own) {
        Map<Need, Cover> roles = new HashMap<>();
        needs.stream()
                .filter(Need::isRole)
                .collect(Collectors.groupingBy(
                        need -> requireNonNull(need.subject().shift())))
                .forEach((shift, alike) -> roles(shift, alike, day, column, requireNonNull(date), own)
                        .forEach(cover -> roles.put(cover.need(), cover)));
        return needs.stream()
                .flatMap(need -> need.isRole()
                        ? Stream.of(requireNonNull(roles.get(need)))
                        : of(need, needs, day, column, date, own).stream())
                .toList();
    }

    /**
     * Someone who is away for half of the shift holds no role in it, and someone who was given one by hand holds no
     * other.
     */
    private List<Cover> roles(
            Code shift, List<Need> needs, int day, DayOfWeek column, LocalDate date, List<Moments.OwnDay> own) {
        Set<Integer> away = new Moments(timeline.alphabet(), date)
                .of(Need.Subject.of(shift), own)
                .get(0)
                .corrections()
                .keySet();
        Map<PersonId, String> given = new HashMap<>();
        byHand.getOrDefault(date, List.of()).stream()
                .filter(holding -> needs.stream()
                        .anyMatch(need -> holding.role().equals(need.subject().role())
                                && need.wanted(column) + need.least(column) > 0
                                && unit.qualifies(
                                        unit.person(holding.person()).orElseThrow(),
                                        need.subject().skill(),
                                        date)))
                .forEach(holding -> given.put(holding.person(), holding.role()));
        Cover.Starts starts = new Cover.Starts(
                timeline.cell(day), Alphabet.only(timeline.alphabet().number(shift)));
        Roles roles = new Roles(
                starts,
                needs.stream()
                        .map(need -> {
                            List<Integer> able = counted(need.subject().skill(), null, date);
                            String role = requireNonNull(need.subject().role());
                            int helped = (int) help.getOrDefault(date, List.of()).stream()
                                    .filter(each -> each.shift().equals(shift) && role.equals(each.role()))
                                    .count();
                            return new Roles.Role(
                                    away.isEmpty() && given.isEmpty()
                                            ? able
                                            : Lists.without(
                                                    able,
                                                    rank -> away.contains(rank)
                                                            || !given.getOrDefault(
                                                                            unit.people()
                                                                                    .get(rank)
                                                                                    .id(),
                                                                            role)
                                                                    .equals(role)),
                                    Math.max(0, need.least(column) - helped),
                                    Math.max(0, Math.max(need.least(column), need.wanted(column)) - helped));
                        })
                        .toList());
        return IntStream.range(0, needs.size())
                .mapToObj(index -> {
                    Roles.Role role = roles.all().get(index);
                    return new Cover(
                            needs.get(index),
                            day,
                            List.of(starts),
                            role.people(),
                            role.least(),
                            role.wanted(),
                            Need.NO_LIMIT,
                            null,
                            0,
                            new Roles.Place(roles, index));
                })
                .toList();
    }

    /** Through a time of day, the least is due when the fewest are there, and the most when the most are. */
    private List<Cover> of(
            Need need,
            List<Need> needs,
            int day,
            DayOfWeek column,
            @Nullable LocalDate date,
            List<Moments.OwnDay> own) {
        Need higher = higherGrade(need, needs);
        List<Cover> above = higher == null ? List.of() : of(higher, needs, day, column, date, own);
        List<Integer> people = counted(
                need.subject().skill(), higher == null ? null : higher.subject().skill(), date);
        List<Moments.Moment> all =
                own.isEmpty() && !(hasDatedTimes && need.subject().time() != null)
                        ? moments.computeIfAbsent(
                                need.subject(), first -> new Moments(timeline.alphabet(), date).of(need.subject(), own))
                        : new Moments(timeline.alphabet(), date).of(need.subject(), own);
        List<Cover> covers = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            Moments.Moment moment = all.get(index);
            List<Cover.Starts> shifts = IntStream.range(0, 3)
                    .filter(i -> moment.shifts().get(i) != 0)
                    .mapToObj(i -> new Cover.Starts(
                            timeline.cell(day + i - 1), moment.shifts().get(i)))
                    .toList();
            boolean thinnest = isExtreme(all, index, (other, held) -> held.includes(other, people));
            boolean fullest = isExtreme(all, index, (other, held) -> other.includes(held, people));
            covers.add(new Cover(
                    need,
                    day,
                    shifts,
                    people,
                    thinnest ? need.least(column) : 0,
                    thinnest ? need.wanted(column) : 0,
                    fullest ? need.most(column) : Need.NO_LIMIT,
                    above.isEmpty() ? null : above.get(index),
                    moment.offset(people) + helping(moment, date, need, higher)));
        }
        return covers;
    }

    /** The people from outside who are there at a moment, and count in their own right. */
    private int helping(Moments.Moment moment, @Nullable LocalDate date, Need need, @Nullable Need higher) {
        if (date == null || help.isEmpty()) {
            return 0;
        }
        return (int) IntStream.rangeClosed(-1, 1)
                .boxed()
                .flatMap(offset -> help.getOrDefault(date.plusDays(offset), List.of()).stream()
                        .filter(each -> Alphabet.contains(
                                moment.shifts().get(offset + 1),
                                timeline.alphabet().number(each.shift()))))
                .filter(each -> qualifies(each, need) && (higher == null || !qualifies(each, higher)))
                .count();
    }

    private boolean qualifies(OutsideHelp helper, Need need) {
        Person standIn = Person.named(new PersonId(""), "")
                .withSkills(Stream.ofNullable(helper.skill()).toList());
        return unit.qualifies(standIn, need.subject().skill(), null);
    }

    /** Whether no other moment goes as far. Of several that are level, the first is kept. */
    private static boolean isExtreme(
            List<Moments.Moment> all, int index, BiPredicate<Moments.Moment, Moments.Moment> goesAsFar) {
        return all.size() == 1
                || IntStream.range(0, all.size())
                        .noneMatch(other -> other != index
                                && goesAsFar.test(all.get(other), all.get(index))
                                && (other < index || !goesAsFar.test(all.get(index), all.get(other))));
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
}
