package org.roulement.cycles.search;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.team.Person;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.CycleOptions;
import org.roulement.core.work.Need;
import org.roulement.engine.Charge;

/**
 * Where the people beyond those wanted should be, as charges on the cells of all the cycles to design. They read each
 * weekday's mean over the weeks, which does not depend on who takes which line.
 */
final class SpareCharges {
    private static final List<DayOfWeek> WEEKDAYS = List.copyOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));

    private final CycleProblem problem;
    private final Alphabet alphabet;
    private final int weeks;
    private final List<Charge> charges = new ArrayList<>();

    /** The spare people of one weekday, added up over the weeks: a constant, and what each code adds in each cell. */
    private static final class Spare {
        final Map<Integer, int[]> weights = new TreeMap<>();
        long constant;

        Spare add(Spare other, int sign) {
            constant += sign * other.constant;
            other.weights.forEach((cell, theirs) -> {
                int[] own = weights.computeIfAbsent(cell, first -> new int[theirs.length]);
                Arrays.setAll(own, code -> own[code] + sign * theirs[code]);
            });
            return this;
        }
    }

    private SpareCharges(CycleProblem problem) {
        this.problem = problem;
        alphabet = problem.lived.timeline().alphabet();
        weeks = problem.lived.timeline().weeks();
    }

    static List<DayOfWeek> daysOf(Cycle cycle) {
        return cycle.options().spareDays().isEmpty()
                ? WEEKDAYS
                : cycle.options().spareDays();
    }

    static List<Charge> of(CycleProblem problem) {
        SpareCharges spare = new SpareCharges(problem);
        Set<Need> done = new HashSet<>();
        for (CycleSpec spec : Lists.without(
                problem.specs, each -> each.cycle.options().spareAnywhere() || each.cycle.length() % 7 != 0)) {
            spare.place(
                    spec,
                    problem.needs.of(spec.cycle).stream().filter(done::add).toList());
        }
        return spare.charges;
    }

    private void place(CycleSpec spec, List<Need> needs) {
        CycleOptions options = spec.cycle.options();
        Code reserve = options.reserve();
        List<DayOfWeek> days = daysOf(spec.cycle);
        Map<Optional<String>, List<List<Spare>>> bySkill = new LinkedHashMap<>();
        for (Need need : needs) {
            List<Spare> week = week(problem.covers.stream()
                    .filter(cover -> cover.need().equals(need))
                    .collect(Collectors.toMap(
                            Cover::day, cover -> cover, BinaryOperator.maxBy(Comparator.comparingInt(Cover::wanted))))
                    .values());
            // A day that its maximum holds to the wanted number says nothing of the others.
            spread(
                    week,
                    reserve == null ? Lists.without(days, day -> need.most(day) <= need.wanted(day)) : List.of(),
                    reserve != null || !options.spareDays().isEmpty());
            if (need.subject().shift() != null && days.stream().allMatch(day -> need.most(day) > need.wanted(day))) {
                bySkill.computeIfAbsent(Optional.ofNullable(need.subject().skill()), first -> new ArrayList<>())
                        .add(week);
            }
        }
        long kept = reserve == null ? 0 : Alphabet.only(alphabet.number(reserve));
        long needed = alphabet.named(problem.unit.usualNeeds().stream()
                .flatMap(need -> problem.needs.shiftsOf(need).stream())
                .map(Code::value)
                .toList());
        long unneeded = Arrays.stream(spec.domains()).reduce(0, (a, b) -> a | b)
                & alphabet.shiftsWhere(shift -> alphabet.shift(shift).covers())
                & ~needed
                & ~kept;
        if (unneeded != 0) {
            List<Spare> week = week(spec, unneeded);
            spread(
                    week,
                    reserve == null ? days : List.of(),
                    reserve != null || !options.spareDays().isEmpty());
            bySkill.values().stream().limit(1).forEach(group -> group.add(week));
        }
        bySkill.values().stream()
                .filter(group -> reserve == null && group.size() > 1)
                .forEach(group -> spread(
                        IntStream.range(0, 7)
                                .mapToObj(day -> group.stream()
                                        .map(week -> week.get(day))
                                        .reduce(new Spare(), (sum, one) -> sum.add(one, 1)))
                                .toList(),
                        days,
                        false));
        if (reserve != null) {
            spread(week(spec, kept), days, true);
        }
    }

    /** Whoever works a shift that no need calls for is spare. */
    private List<Spare> week(CycleSpec spec, long shifts) {
        List<Spare> week = Stream.generate(Spare::new).limit(7).toList();
        List<Integer> members = spec.lowered.members().stream()
                .map(Person::id)
                .map(problem.unit.ranks()::get)
                .toList();
        IntStream.range(0, 7 * weeks).forEach(day -> count(week.get(day % 7), members, new Cover.Starts(day, shifts)));
        return week;
    }

    private void count(Spare spare, List<Integer> people, Cover.Starts starts) {
        int[] ones = alphabet.ones(starts.codes());
        for (int person : Lists.without(people, rank -> !problem.followsNewCycle(rank))) {
            int[] own = spare.weights.computeIfAbsent(
                    problem.cell(person, 1, starts.cell()), first -> new int[ones.length]);
            Arrays.setAll(own, code -> own[code] + ones[code]);
        }
    }

    private List<Spare> week(Collection<Cover> covers) {
        List<Spare> week = Stream.generate(Spare::new).limit(7).toList();
        for (Cover cover : covers) {
            Spare spare = week.get(cover.day() % 7);
            spare.constant += cover.own(problem.existing) - cover.wanted();
            cover.shifts().forEach(starts -> count(spare, cover.people(), starts));
        }
        return week;
    }

    /** No two of some days differ by more than one person, and the other days may be asked to have nobody spare. */
    private void spread(List<Spare> week, List<DayOfWeek> days, boolean onlyThere) {
        for (DayOfWeek day : DayOfWeek.values()) {
            Spare spare = week.get(day.getValue() - 1);
            if (days.contains(day)) {
                days.stream()
                        .filter(other -> other.compareTo(day) > 0)
                        .forEach(other -> bound(
                                new Spare().add(spare, 1).add(week.get(other.getValue() - 1), -1), -weeks, weeks));
            } else if (onlyThere) {
                bound(spare, Integer.MIN_VALUE, 0);
            }
        }
    }

    /** A sum has no negative weight, so each cell's least is taken out of it and into the bounds. */
    private void bound(Spare spare, long least, long most) {
        long constant = spare.constant
                + spare.weights.values().stream()
                        .mapToLong(weights -> Arrays.stream(weights).min().orElseThrow())
                        .sum();
        int[][] raised = spare.weights.values().stream()
                .map(weights -> {
                    int lowest = Arrays.stream(weights).min().orElseThrow();
                    return Arrays.stream(weights).map(weight -> weight - lowest).toArray();
                })
                .toArray(int[][]::new);
        charges.add(Objective.SPARE.charge(
                new Sum(
                        spare.weights.keySet().stream().mapToInt(cell -> cell).toArray(),
                        raised,
                        Bounds.between((int) Math.max(0, least - constant), (int) Math.max(0, most - constant))),
                1));
    }
}
