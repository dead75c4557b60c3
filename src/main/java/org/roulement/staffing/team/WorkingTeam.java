package org.roulement.staffing.team;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.search.CycleGenerator;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.CycleRequest;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/**
 * Finds lawful cycles for each job's posts, on which nobody works more than their contract. Where the needs have no
 * room for them all, some stay beside the cycle; where the rules ask for more than the sums knew, posts are added.
 */
public final class WorkingTeam {
    private static final Duration FIRST_TRY = Duration.ofMillis(1500);
    private static final Duration POLISH = Duration.ofSeconds(2);

    /** The most people who are tried beyond the sums, in per cent. */
    private static final int MARGIN = 25;

    /** Long enough to give freedom, and short enough to be found quickly. */
    private static final int HANDY_WEEKS = 7;

    /** Up to so many, days of people's own are quick to find. */
    private static final int SMALL_TEAM = 6;

    /** What a failed try, or one person more or fewer, adds to a shape's rank. */
    private static final int RETRY = 5;

    private final Posts posts;
    private final Search search;
    private final AnonymousUnit anonymous;
    private final TeamFeasibility feasibility;
    private final Seating seating;
    private final int longest;
    private final Map<Shape, Integer> tries = new HashMap<>();

    /**
     * So many people, on one cycle of so many weeks or else on cycles by contract.
     *
     * @param rank the lowest is tried first
     */
    private record Shape(int people, int weeks, int rank) {
        static final int BY_CONTRACT = 0;
    }

    private WorkingTeam(Posts posts, Search search) {
        this.posts = posts;
        this.search = search;
        anonymous = new AnonymousUnit(posts.job().part());
        feasibility = new TeamFeasibility(anonymous);
        seating = new Seating(anonymous, posts.job().shifts());
        longest = Math.min(Size.USUAL_WEEKS, anonymous.longestCycle().orElse(Size.USUAL_WEEKS));
    }

    /** With cycles that are designed for the unit's goals. Tells the listener as each job gets its own. */
    public static Outcome<Team> design(Team counted, Search search, Consumer<Team> listener) {
        Team team = any(counted, search, listener).proposal().orElseThrow();
        for (int index = 0; index < team.parts().size(); index++) {
            Team.Part part = team.parts().get(index);
            Search time = search.part(search.remaining().dividedBy(team.parts().size() - index));
            team = new Team(Lists.with(
                    team.parts(),
                    index,
                    part.seated()
                            .map(found -> new Team.Part(part.posts(), new Outcome.Best<>(atContracts(found, time))))
                            .orElse(part)));
        }
        return ended(team);
    }

    /** With the first cycles that keep the rules. A job that has none says so itself, so there is always a proposal. */
    public static Outcome<Team> any(Team counted, Search search, Consumer<Team> listener) {
        Team team = counted;
        for (int index = 0; index < team.parts().size(); index++) {
            Search time = search.part(search.remaining().dividedBy(team.parts().size() - index));
            team = new Team(Lists.with(
                    team.parts(), index, new WorkingTeam(team.parts().get(index).posts(), time).run()));
            listener.accept(team);
        }
        return ended(team);
    }

    private static Outcome<Team> ended(Team team) {
        return team.parts().stream().anyMatch(part -> part.cycle() instanceof Outcome.NoAnswer)
                ? new Outcome.Found<>(team)
                : new Outcome.Best<>(team);
    }

    /** Gives everyone their hours if the needs and the rules have room for them, and otherwise as many as it can. */
    private static Unit atContracts(Unit found, Search search) {
        return redesigned(Seating.withLeastHours(found), search.part(POLISH))
                .or(() -> redesigned(found, search.part(POLISH)))
                .orElse(found);
    }

    /** Cycles for the unit's goals, in place of some that only keep the rules. */
    static Optional<Unit> redesigned(Unit found, Search search) {
        Unit blank = found;
        for (Cycle cycle : found.cycles()) {
            blank = CycleEdits.cleared(blank, cycle);
        }
        return CycleGenerator.solve(CycleRequest.design(blank), search, proposal -> {})
                .proposal()
                .map(CycleProposal::unit);
    }

    private Team.Part run() {
        int most = Math.min(
                Math.min(Limits.PEOPLE, anonymous.overstaffed() - 1),
                posts.people() + 2 + posts.people() * MARGIN / 100);
        List<Shape> open = IntStream.rangeClosed(posts.bounds().least(), most)
                .boxed()
                .flatMap(people -> IntStream.rangeClosed(Shape.BY_CONTRACT, longest)
                        .mapToObj(weeks -> shape(people, weeks, Math.min(most, posts.people()))))
                .collect(Collectors.toCollection(ArrayList::new));
        while (!open.isEmpty() && !search.isOver()) {
            Shape shape = Collections.min(
                    open,
                    Comparator.comparingInt((Shape each) -> each.rank + RETRY * tries.getOrDefault(each, 0))
                            .thenComparingInt(each -> Math.abs(each.weeks - HANDY_WEEKS)));
            Outcome<Unit> outcome = seated(shape)
                    .map(team -> TeamFeasibility.generated(
                            team,
                            search.part(FIRST_TRY.multipliedBy(
                                    1L << Math.min(20, tries.merge(shape, 1, Integer::sum) - 1)))))
                    .orElse(new Outcome.Impossible<>(Explanation.NONE));

            if (outcome.proposal().isPresent()) {
                return new Team.Part(posts.withPeople(Math.max(posts.people(), shape.people)), outcome);
            }
            if (outcome instanceof Outcome.Impossible) {
                open.remove(shape);
            }
        }
        return new Team.Part(
                posts, open.isEmpty() ? new Outcome.Impossible<>(Explanation.NONE) : new Outcome.NoAnswer<>());
    }

    /** One cycle for all is the simplest to live with, and comes first unless many have days of their own to find. */
    private Shape shape(int people, int weeks, int wanted) {
        boolean mixed = posts.mix().values().stream().filter(share -> share > 0).count() > 1 && people > SMALL_TEAM;
        int unease = weeks == Shape.BY_CONTRACT
                ? (mixed ? 0 : 3)
                : (people % weeks == 0 ? 0 : 2) + 2 * new Size(people, weeks).awkwardness() + (mixed ? 2 * RETRY : 0);
        return new Shape(people, weeks, unease + RETRY * Math.abs(people - wanted));
    }

    /** None if counting shows that it can have no cycle. */
    private Optional<Unit> seated(Shape shape) {
        List<Integer> contracts = posts.withPeople(shape.people).contracts();
        if (shape.weeks == Shape.BY_CONTRACT) {
            List<Integer> lengths = IntStream.rangeClosed(1, longest)
                    .filter(weeks -> !feasibility.alone.cannotKeepRules(weeks, search))
                    .boxed()
                    .toList();
            return lengths.stream().allMatch(weeks -> feasibility.alone.cannotWorkSomeNeed(weeks, search))
                    ? Optional.empty()
                    : Optional.of(seating.byContract(contracts, lengths));
        }
        Size size = new Size(shape.people, shape.weeks);
        return Optional.of(size)
                .filter(counted -> feasibility.load(size) <= 1)
                .map(counted -> seating.shared(contracts, shape.weeks))
                .filter(team -> feasibility.hours(size).toMinutes()
                        <= shape.weeks * seating.longestWeek(team, team.cycles().get(0)))
                .filter(team -> !feasibility.alone.cannotKeepRules(shape.weeks, search)
                        && !feasibility.alone.cannotWorkSomeNeed(shape.weeks, search));
    }
}
