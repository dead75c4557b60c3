package org.roulement.staffing.team;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.check.CycleCheck;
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
    final LoneWorker alone;

    private final AnonymousUnit anonymous;
    private final CycleFlows flows;
    private final Map<Size, Double> loads = new HashMap<>();

    /** What the flow model has said, since several sizes often round to the same needs. */
    private final Map<Columns, Outcome<Cycle>> drawn = new HashMap<>();

    private record Columns(Size lines, List<Need> needs) {}

    TeamFeasibility(AnonymousUnit anonymous) {
        this.anonymous = anonymous;
        flows = new CycleFlows(anonymous);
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
                .map(cycle -> CycleEdits.seatEveryone(team.with(cycle)))
                .filter(seated -> CycleCheck.of(seated).findings().stream()
                        .noneMatch(finding -> finding.isBinding() || finding.severity() == Severity.GAP))
                .<Outcome<Unit>>map(Outcome.Best::new)
                .orElseGet(() -> first(team, search, slice));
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
