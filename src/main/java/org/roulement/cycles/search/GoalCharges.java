package org.roulement.cycles.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.rules.ProRata;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.engine.Charge;

/** The goals that depend on one cycle's cells alone, as charges. */
final class GoalCharges {
    private static final int SHORT_WEEK = 4;

    private final CycleSpec spec;
    private final Unit unit;
    private final Cycle cycle;
    private final Ring ring;
    private final Alphabet alphabet;
    private final int longestShift;
    private final List<List<Charge>> goals = new ArrayList<>();

    GoalCharges(CycleSpec spec) {
        this.spec = spec;
        unit = spec.request.unit();
        cycle = spec.cycle;
        ring = spec.lowered.timeline();
        alphabet = spec.alphabet;
        longestShift = Course.usualShifts(unit, cycle).getMax();
    }

    List<List<Charge>> all() {
        Course drawn = spec.courses.get(0);
        QualityCharges.of(ring, spec.request.taste).forEach(advice -> add(drawn, advice));
        add(
                drawn,
                ring.weekendsOff().stream()
                        .map(off -> Objective.WEEKENDS.charge(Tally.oneOf(List.of(off)), 1))
                        .toList());
        if (spec.request.objectives.contains(Objective.FATIGUE)) {
            add(drawn, FatigueCharges.of(ring, Arrays.stream(spec.domains()).reduce(0, (a, b) -> a | b)));
        }
        spec.old()
                .ifPresent(old ->
                        goals.add(List.of(Objective.CHANGES.charge(spec.distance(old, 0, Bounds.atMost(0)), 1))));
        Lists.minus(spec.lowered.members(), OwnDays.takers(unit, cycle)).stream()
                .mapToDouble(person -> OwnDays.due(unit, person))
                .average()
                .ifPresent(week -> hours(drawn, week));
        for (Course course : spec.courses) {
            Person person = course.person;
            if (person != null) {
                hours(course, OwnDays.due(unit, person));
                QualityCharges.ofOwnDays(ring).forEach(advice -> add(course, advice));
                ProRata.of(unit, cycle, person).forEach(share -> proRata(course, share));
                spec.old().ifPresent(old -> goals.add(changedOwnDays(course, person)));
            }
        }
        return goals;
    }

    private void add(Course course, List<Charge> onWeeks) {
        goals.add(spec.lowered.turns().stream()
                .flatMap(turn -> onWeeks.stream()
                        .map(charge -> new Charge(
                                course.onCells(charge.primitive(), turn), charge.account(), charge.weight())))
                .toList());
    }

    private void hours(Course course, double week) {
        int days = course.person == null ? cycle.length() : ring.size();
        double due = week * days / 7;
        double turns = (double) days / ring.size();
        goals.add(List.of(
                Objective.HOURS.charge(minutes(course, days, due, longestShift / 2.0 * days / cycle.length()), 1)));
        // A cycle in days is held to it over the weeks that it takes to come round, as its people's alerts are.
        goals.add(List.of(Objective.CONTRACTS.charge(
                minutes(course, days, due, Course.leeway(unit, cycle) * Math.max(turns, 0.5)), 1)));
        // An ordinary week falls no more than a day short of the contract, since others would have to make up for it.
        Bounds enough = Bounds.atLeast(Math.max(0, (int) Math.ceil(week / longestShift) - 1));
        int[][] worked = Collections.nCopies(7, alphabet.ones(alphabet.work())).toArray(int[][]::new);
        goals.add(IntStream.range(0, cycle.isWeekly() ? cycle.weeks() : 0)
                .filter(each -> !cycle.loads().containsKey(each))
                .mapToObj(each -> Objective.QUALITY.charge(
                        course.onCells(
                                new Sum(IntStream.range(7 * each, 7 * each + 7).toArray(), worked, enough), 0),
                        SHORT_WEEK))
                .toList());
    }

    private Primitive minutes(Course course, int days, double due, double leeway) {
        return course.onCells(
                new Sum(
                        IntStream.range(0, days).toArray(),
                        Collections.nCopies(days, ring.minutes(0)).toArray(int[][]::new),
                        Bounds.between((int) Math.max(0, Math.ceil(due - leeway)), (int) (due + leeway))),
                0);
    }

    /**
     * A sum has no negative weight, so it counts their days, and their percent of each day on which the cycle has none.
     */
    private void proRata(Course course, ProRata share) {
        int[] days = share.days(ring.size()).toArray();
        int[] own = Arrays.stream(alphabet.ones(share.codes()))
                .map(one -> 100 * one)
                .toArray();
        int[] drawn = Arrays.stream(alphabet.ones(~share.codes()))
                .map(one -> share.percent() * one)
                .toArray();
        int even = share.percent() * days.length;
        goals.add(List.of(Objective.CONTRACTS.charge(
                new Sum(
                        IntStream.concat(
                                        Arrays.stream(days).map(day -> course.cell(day, day)),
                                        Arrays.stream(days).map(day -> day % cycle.length()))
                                .toArray(),
                        Stream.concat(
                                        Collections.nCopies(days.length, own).stream(),
                                        Collections.nCopies(days.length, drawn).stream())
                                .toArray(int[][]::new),
                        Bounds.between(Math.max(0, even - 100 * share.leeway() + 1), even + 100 * share.leeway() - 1)),
                1)));
    }

    private List<Charge> changedOwnDays(Course course, Person person) {
        return IntStream.range(0, cycle.length())
                .mapToObj(day -> Objective.CHANGES.charge(
                        new Ban(Pattern.of(day, alphabet.work())
                                .and(
                                        course.offset + day,
                                        person.ownDays().contains(day)
                                                ? alphabet.work()
                                                : Alphabet.only(alphabet.rest()))),
                        1))
                .toList();
    }
}
