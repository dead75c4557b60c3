package org.roulement.cycles.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredCycle;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.engine.Assignable;
import org.roulement.engine.Charge;
import org.roulement.engine.sat.RowVariables;

/** One cycle to design, and what is asked of it beyond the unit's rules. Its cells are its own days, from 0. */
final class CycleSpec {
    /** Two cycles are really different when this share of their days differ, however one is turned round. */
    private static final double REALLY_DIFFERENT = 0.25;

    final Cycle cycle;
    final LoweredCycle lowered;
    final Alphabet alphabet;
    final LineQuotas quotas;
    private final CycleRequest request;
    private @Nullable List<List<Charge>> goals;

    CycleSpec(CycleRequest request, Cycle cycle) {
        this.request = request;
        this.cycle = cycle;
        lowered = LoweredCycle.of(request.unit(), cycle);
        alphabet = lowered.timeline().alphabet();
        quotas = new LineQuotas(request.unit(), lowered);
    }

    /**
     * Maps a primitive from the weeks that the cycle takes to come round onto the cycle's own cells, rotated by
     * {@code turn} days.
     */
    Primitive onCells(Primitive primitive, int turn) {
        return turn == 0 && cycle.length() % 7 == 0
                ? primitive
                : primitive.mapped(day -> (day + turn) % cycle.length());
    }

    long[] domains() {
        return domains(Lists.without(lowered.rules(), rule -> !rule.isBinding()));
    }

    /**
     * The codes that each cell may hold under some binding rules. Work that covers no need stays where a mended cycle
     * had it.
     */
    long[] domains(List<Lowered> binding) {
        long assignable = Assignable.codes(request.unit(), alphabet);
        long[] domains = new long[cycle.length()];
        Arrays.fill(domains, assignable);
        named(request.near)
                .forEach(old ->
                        Arrays.setAll(domains, day -> assignable | Alphabet.only(alphabet.number(old.codeAt(day)))));
        cycle.pins().forEach((day, code) -> domains[day] = Alphabet.only(alphabet.number(code)));
        if (lowered.turns().size() == 1) {
            binding.stream()
                    .flatMap(rule -> rule.clauses().stream())
                    .filter(clause -> clause.phase().modulus() == 1 && clause.firstCell() == clause.lastCell())
                    .forEach(clause -> RowVariables.narrow(domains, onCells(clause.primitive(), 0)));
        }
        return domains;
    }

    /** The cycle that it mends, if it does. */
    Optional<byte[]> mended() {
        return named(request.near).findFirst().map(old -> alphabet.row(old.days()));
    }

    private Stream<Cycle> named(List<Cycle> cycles) {
        return cycles.stream().filter(other -> other.name().equals(cycle.name()));
    }

    /** Binding charges that keep it away from the cycles that it must be unlike. */
    List<Charge> differences() {
        Bounds enough = Bounds.atLeast((int) Math.ceil(REALLY_DIFFERENT * cycle.length()));
        return named(request.unlike)
                .flatMap(other -> IntStream.iterate(
                                0, turn -> turn < cycle.length(), turn -> turn + (cycle.isWeekly() ? 7 : 1))
                        .mapToObj(turn -> Objective.BINDING.charge(distance(other, turn, enough), RuleKind.ONE_TIME)))
                .toList();
    }

    private Sum distance(Cycle other, int turn, Bounds bounds) {
        int[] cells = IntStream.range(0, cycle.length()).toArray();
        return new Sum(
                cells,
                Arrays.stream(cells)
                        .mapToObj(cell ->
                                alphabet.ones(~Alphabet.only(alphabet.number(other.codeAt((long) cell + turn)))))
                        .toArray(int[][]::new),
                bounds);
    }

    /**
     * The charges of the goals that depend on its days alone, in one list for each goal or piece of ergonomic advice.
     */
    List<List<Charge>> goals() {
        if (goals == null) {
            Ring ring = lowered.timeline();
            List<List<Charge>> onWeeks = Lists.plus(
                    QualityCharges.of(ring, request.taste),
                    ring.weekendsOff().stream()
                            .map(off -> Objective.WEEKENDS.charge(Tally.oneOf(List.of(off)), 1))
                            .toList());
            goals = new ArrayList<>();
            for (List<Charge> advice : onWeeks) {
                goals.add(lowered.turns().stream()
                        .flatMap(turn -> advice.stream()
                                .map(charge -> new Charge(
                                        onCells(charge.primitive(), turn), charge.account(), charge.weight())))
                        .toList());
            }
            goals.add(named(request.near)
                    .map(old -> Objective.CHANGES.charge(distance(old, 0, Bounds.atMost(0)), 1))
                    .toList());
            goals.add(hours());
            goals.add(evenWeeks());
        }
        return goals;
    }

    /** The minutes by which it is more than half a shift from its people's contracts. */
    private List<Charge> hours() {
        int[] minutes = lowered.timeline().minutes(0);
        int leeway = Arrays.stream(minutes).max().orElseThrow() / 2;
        return contractWeek().stream()
                .mapToInt(weekly -> (int) Math.round(weekly * cycle.length() / 7))
                .mapToObj(due -> Objective.HOURS.charge(
                        new Sum(
                                IntStream.range(0, cycle.length()).toArray(),
                                Collections.nCopies(cycle.length(), minutes).toArray(int[][]::new),
                                Bounds.between(Math.max(0, due - leeway), due + leeway)),
                        1))
                .toList();
    }

    private OptionalDouble contractWeek() {
        return lowered.members().stream()
                .mapToDouble(person ->
                        person.contract().latest().weeklyMinutes(request.unit().accounting()))
                .average();
    }

    /**
     * The days by which an ordinary week falls more than a day short of the contracts, since others then make up for
     * it.
     */
    private List<Charge> evenWeeks() {
        int longest =
                Math.max(1, Arrays.stream(lowered.timeline().minutes(0)).max().orElseThrow());
        Bounds enough =
                Bounds.atLeast(Math.max(0, (int) Math.ceil(contractWeek().orElse(0) / longest) - 1));
        int[][] worked = Collections.nCopies(7, alphabet.ones(alphabet.work())).toArray(int[][]::new);
        return IntStream.range(0, cycle.isWeekly() ? cycle.weeks() : 0)
                .filter(week -> !cycle.loads().containsKey(week))
                .mapToObj(week -> Objective.QUALITY.charge(
                        new Sum(IntStream.range(7 * week, 7 * week + 7).toArray(), worked, enough), 4))
                .toList();
    }

    /** The unit with this cycle's days, and these of its people's lines. */
    Unit applied(Unit unit, byte[] cells, Map<PersonId, Integer> lines) {
        return unit.with(cycle.withDays(IntStream.range(0, cells.length)
                        .mapToObj(cell -> spelt(cell, cells[cell]))
                        .toList()))
                .withPeople(person -> person.follows(cycle)
                        ? person.withSeat(new Seat(cycle.name(), lines.get(person.id())))
                        : person);
    }

    /** A day that stays as it was pinned or drawn keeps its kind of rest and its on-call. */
    private Code spelt(int cell, byte number) {
        return Stream.concat(
                        Stream.ofNullable(cycle.pins().get(cell)),
                        named(request.near).map(old -> old.codeAt(cell)))
                .filter(code -> alphabet.number(code) == number)
                .findFirst()
                .orElseGet(() -> number == alphabet.rest() ? request.unit().usualRest() : alphabet.code(number));
    }
}
