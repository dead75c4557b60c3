package org.roulement.staffing.team;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.cycles.search.CycleGenerator;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.CycleRequest;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/**
 * Decides whether a team of some size has a cycle of some length.
 *
 * <p>Wherever n people sit on a cycle of L weeks, a weekday's mean cover is n/L of the shifts in its column. So the
 * cycle would also suit one person on each line, with needs scaled by L/n and rounded up: a question with no seats to
 * choose. It is put to the sums, then to the flow model, and only then is the full problem searched.
 */
final class TeamFeasibility {
    private static final int SEATINGS = 500;

    /** Sampling gives up after so many flows in a row that gave no lawful cycle. */
    private static final int MISSES = 3;

    final LoneWorker alone;
    private final Random random = new Random(1);

    private final AnonymousUnit anonymous;
    private final CycleFlows flows;
    private final CycleFlows neededFlows;
    private final Map<Size, Double> loads = new HashMap<>();

    /** What the flow model has said, since several sizes often round to the same needs. */
    private final Map<Columns, Outcome<Cycle>> drawn = new HashMap<>();

    private record Columns(Size lines, List<Need> needs) {}

    TeamFeasibility(AnonymousUnit anonymous) {
        this.anonymous = anonymous;
        Unit one = anonymous.team(1, 1);
        long all = new Alphabet(one).work();
        long needed = Places.covers(one).stream()
                .filter(cover -> cover.least() > 0)
                .flatMap(cover -> cover.shifts().stream())
                .mapToLong(Cover.Starts::codes)
                .reduce(0, (some, more) -> some | more);
        flows = new CycleFlows(anonymous, all);
        neededFlows = needed == all ? flows : new CycleFlows(anonymous, needed);
        alone = new LoneWorker(anonymous);
    }

    /** The highest share of any of its capacities that a team would use. Above 1, there is no cycle. */
    double load(Size size) {
        return loads.computeIfAbsent(size, first -> {
            List<Need> needs = scaled(size);
            if (needs.stream().anyMatch(TeamFeasibility::contradicts)) {
                return Double.POSITIVE_INFINITY;
            }
            Unit scaled = anonymous.team(1, 1).edit().demand(needs).build();
            Places places = new Places(scaled);
            return Stream.concat(
                            anonymous.capacities().keySet().stream(),
                            Arrays.stream(DayOfWeek.values())
                                    .map(day -> Capacity.oneShiftOn(
                                            List.of(day), scaled.shifts().size())))
                    .mapToDouble(capacity -> (double) places.least(capacity::weight) / (capacity.most() * size.weeks()))
                    .max()
                    .orElseThrow();
        });
    }

    /** Nameless people on their cycle. */
    Outcome<Unit> decide(Size size, Search search, Duration slice) {
        if (alone.cannotKeepRules(size.weeks(), search) || alone.cannotWorkSomeNeed(size.weeks(), search)) {
            return new Outcome.Impossible<>(Explanation.NONE);
        }
        Unit team = anonymous.team(size.people(), size.weeks());
        Columns columns = new Columns(new Size(Math.min(size.people(), size.weeks()), size.weeks()), scaled(size));
        Outcome<Cycle> even = drawn.compute(
                columns,
                (key, known) -> known == null || known instanceof Outcome.NoAnswer
                        ? flows.solve(key.lines, key.needs, search, slice.multipliedBy(2))
                        : known);
        if (even instanceof Outcome.Impossible) {
            return new Outcome.Impossible<>(Explanation.NONE);
        }

        return even.proposal()
                .flatMap(cycle -> seated(team, cycle))
                .or(() -> sampled(team, columns, search.part(slice.multipliedBy(2))))
                .<Outcome<Unit>>map(Outcome.Best::new)
                .orElseGet(() -> first(team, search, slice));
    }

    /** A flow can be read as many cycles. One may keep the rules that the flows leave out, and suit uneven lines. */
    private Optional<Unit> sampled(Unit team, Columns columns, Search time) {
        Optional<Unit> found = Optional.empty();
        for (int misses = 0; found.isEmpty() && misses < MISSES && !time.isOver(); ) {
            Outcome<Cycle> drawing = neededFlows.solve(
                    columns.lines,
                    columns.needs,
                    new Search(time.remaining(), random.nextInt(1_000_000)),
                    time.remaining());

            found = drawing.proposal().flatMap(cycle -> seated(team, cycle));
            misses = drawing instanceof Outcome.Impossible
                    ? MISSES
                    : drawing instanceof Outcome.NoAnswer ? misses + 1 : 0;
        }
        return found;
    }

    /** With the people who are left over on lines drawn at random, until the needs are met in every week. */
    private Optional<Unit> seated(Unit team, Cycle cycle) {
        int weeks = cycle.weeks();
        byte[] row = new Alphabet(team).row(cycle.days());
        List<Cover> covers = Places.covers(team);
        List<Integer> order = new ArrayList<>(IntStream.range(0, weeks).boxed().toList());
        for (int draw = 0; draw < (team.people().size() % weeks == 0 ? 1 : SEATINGS); draw++) {
            int[] lines = IntStream.range(0, team.people().size())
                    .map(person -> order.get(person % weeks))
                    .toArray();
            if (covers.stream()
                    .allMatch(cover -> IntStream.range(0, weeks).allMatch(week -> isMet(cover, row, lines, week)))) {
                PrimitiveIterator.OfInt line = Arrays.stream(lines).iterator();
                return Optional.of(team.with(cycle)
                                .withPeople(person -> person.withSeat(new Seat(cycle.name(), line.nextInt() + 1))))
                        .filter(unit -> CycleCheck.of(unit).findings().stream()
                                .noneMatch(finding -> finding.isBinding() || finding.severity() == Severity.GAP));
            }
            Collections.shuffle(order, random);
        }
        return Optional.empty();
    }

    private static boolean isMet(Cover cover, byte[] row, int[] lines, int week) {
        int present = 0;
        for (Cover.Starts starts : cover.shifts()) {
            int day = cover.day() + Math.floorMod(starts.cell() - cover.day() + 1, 7) - 1;
            for (int line : lines) {
                present += Alphabet.contains(starts.codes(), row[Math.floorMod(7 * (line + week) + day, row.length)])
                        ? 1
                        : 0;
            }
        }
        return present >= cover.least() && present <= cover.most();
    }

    /** The paid time that the needs ask of all the weeks of the cycle. */
    Duration hours(Size size) {
        return new Places(anonymous.team(1, 1).edit().demand(scaled(size)).build()).hours();
    }

    private static boolean contradicts(Need need) {
        return Arrays.stream(DayOfWeek.values()).anyMatch(day -> need.least(day) > need.most(day));
    }

    /**
     * Seeks any cycle: with the CP-SAT model, which is quicker to prove that there is none, then with the generator,
     * which is quicker to find one.
     */
    private static Outcome<Unit> first(Unit unit, Search search, Duration slice) {
        Outcome<CycleProposal> plain = CycleGenerator.plain(unit, search.part(slice));
        return plain instanceof Outcome.NoAnswer ? generated(unit, search.part(slice)) : plain.map(CycleProposal::unit);
    }

    /** The generator's first cycles. */
    static Outcome<Unit> generated(Unit unit, Search time) {
        return CycleGenerator.solve(CycleRequest.design(unit), time, found -> time.stop())
                .map(CycleProposal::unit);
    }

    private List<Need> scaled(Size size) {
        return anonymous.team(1, 1).demand().stream()
                .map(need -> new Need(
                        need.subject(),
                        Week.of(day -> -Math.floorDiv(-need.least(day) * size.weeks(), size.people())),
                        List.of(),
                        Week.of(day -> need.most(day) == Need.NO_LIMIT
                                ? Need.NO_LIMIT
                                : Math.min(Need.NO_LIMIT, need.most(day) * size.weeks() / size.people())),
                        null))
                .toList();
    }
}
