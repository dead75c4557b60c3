package org.roulement.staffing.team;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.search.CycleGenerator;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.CycleRequest;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/**
 * Finds the smallest team for which the generator can design a cycle, of any length that the rules allow.
 *
 * <p>Bisection would be wrong: when needs have a maximum and people have hours to make, a larger team may have no cycle
 * where a smaller has one. So each size and length is tried separately, the likeliest first. Those that stay undecided
 * below the best are tried again with twice the time.
 */
public final class TeamSizer {
    private static final Duration FIRST_TRY = Duration.ofMillis(600);
    private static final Duration POLISH = Duration.ofMillis(1500);

    private final AnonymousUnit anonymous;
    private final Search search;
    private final Consumer<Sizing> listener;
    private final OptionalInt longestCycle;
    private final int least;
    private final Set<Size> ruledOut = new HashSet<>();
    private final Map<Size, Integer> tries = new HashMap<>();
    private final TeamFeasibility feasibility;
    private final OptionalInt mostWeeks;
    private @Nullable Unit best;

    private TeamSizer(Unit unit, OptionalInt mostWeeks, Search search, Consumer<Sizing> listener) {
        anonymous = new AnonymousUnit(unit);
        feasibility = new TeamFeasibility(anonymous);
        this.mostWeeks = mostWeeks;
        this.search = search;
        this.listener = listener;
        longestCycle = anonymous.longestCycle();
        least = TeamBounds.of(unit).least();
    }

    /** Tells the listener of smaller and smaller teams. If none will do, it says why. */
    public static Outcome<Sizing> size(Unit unit, Search search, Consumer<Sizing> listener) {
        return size(unit, OptionalInt.empty(), search, listener);
    }

    static Outcome<Sizing> size(Unit unit, OptionalInt mostWeeks, Search search, Consumer<Sizing> listener) {
        TeamSizer sizer = new TeamSizer(unit, mostWeeks, search, listener);
        if (sizer.least == 0) {
            throw new BadInput(Message.of("size.noNeeds"));
        }
        return sizer.run();
    }

    private Outcome<Sizing> run() {
        int most = Math.min(Limits.PEOPLE, Math.min(anonymous.overstaffed() - 1, 4 * least + Size.USUAL_WEEKS));
        Search trying = search.part(search.remaining().multipliedBy(9).dividedBy(10));
        for (Optional<Size> next = next(most); next.isPresent() && !trying.isOver(); next = next(most)) {
            attempt(next.get(), trying);
        }
        if (best == null) {
            return open(most).isEmpty() ? new Outcome.Impossible<>(whyNone(most)) : new Outcome.NoAnswer<>();
        }
        Sizing sizing = sizing(WorkingTeam.redesigned(best, search.part(POLISH)).orElse(best));
        return sizing.undecided().isEmpty() ? new Outcome.Best<>(sizing) : new Outcome.Found<>(sizing);
    }

    /** The sizes below the best that are not ruled out. */
    private List<Integer> open(int most) {
        return IntStream.rangeClosed(least, best == null ? most : best.people().size() - 1)
                .filter(people -> !lengths(people).isEmpty())
                .boxed()
                .toList();
    }

    private int longest(int people) {
        return IntStream.concat(mostWeeks.stream(), longestCycle.stream())
                .min()
                .orElse(Math.min(Limits.CYCLE_WEEKS, Math.max(Size.USUAL_WEEKS, people)));
    }

    private List<Size> lengths(int people) {
        return IntStream.rangeClosed(1, longest(people))
                .mapToObj(weeks -> new Size(people, weeks))
                .filter(size -> !ruledOut.contains(size))
                .toList();
    }

    /**
     * The next size and length to try. Sizes go upwards until a team is found, and put off those within 15% above an
     * undecided one. Then they go downwards.
     */
    private Optional<Size> next(int most) {
        Set<Integer> resisted = tries.keySet().stream()
                .filter(size -> best == null && !ruledOut.contains(size))
                .map(Size::people)
                .collect(Collectors.toSet());
        return open(most).stream()
                .flatMap(people -> lengths(people).stream())
                .min(Comparator.comparingInt((Size size) -> tries.getOrDefault(size, 0)
                                + size.awkwardness()
                                + (resisted.stream()
                                                .anyMatch(people ->
                                                        people <= size.people() && size.people() < 1.15 * people)
                                        ? 1
                                        : 0))
                        .thenComparingInt(size -> best == null ? size.people() : -size.people())
                        .thenComparingInt(
                                size -> Math.abs(size.weeks() - Math.min(size.people(), 2 * Size.USUAL_WEEKS))));
    }

    private void attempt(Size size, Search trying) {
        if (feasibility.load(size) > 1) {
            ruledOut.add(size);
            return;
        }
        int turn = tries.merge(size, 1, Integer::sum);

        Outcome<Unit> outcome = feasibility.decide(size, trying, FIRST_TRY.multipliedBy(1L << Math.min(20, turn - 1)));

        if (outcome instanceof Outcome.Impossible) {
            ruledOut.add(size);
        }

        outcome.proposal().ifPresent(found -> {
            best = found;
            open(found.people().size()).stream()
                    .flatMap(people -> lengths(people).stream())
                    .filter(smaller -> !trying.isOver() && feasibility.load(smaller) > 1)
                    .toList()
                    .forEach(ruledOut::add);
            listener.accept(sizing(found));
        });
    }

    private Sizing sizing(Unit found) {
        return new Sizing(
                found, open(found.people().size()), longest(found.people().size() - 1), anonymous.rulesLeftOut());
    }

    /** What was ruled out, then the reasons for the likeliest size and length. */
    private Explanation whyNone(int most) {
        int weeks = Math.min(Size.USUAL_WEEKS, longest(least));
        boolean nobody = IntStream.rangeClosed(1, longest(most))
                .allMatch(each -> feasibility.alone.cannotKeepRules(each, search));
        List<Message> sums = new ArrayList<>();
        if (nobody || least <= most) {
            sums.add(
                    nobody
                            ? Message.of("size.nobody", longest(most))
                            : Message.of("size.noneBetween", least, most, longest(most)));
        }
        if (!nobody && most >= Math.min(Limits.PEOPLE, anonymous.overstaffed() - 1)) {
            sums.add(
                    most == Limits.PEOPLE
                            ? Message.of("size.beyondLimit", most)
                            : Message.of("size.overstaffed", most + 1));
        }
        Unit likeliest = nobody
                ? anonymous.team(1, weeks).edit().demand(List.of()).build()
                : anonymous.team(Math.max(1, most / weeks) * weeks, weeks);
        return new Explanation(
                sums,
                least <= most
                                && CycleGenerator.generate(
                                                CycleRequest.design(likeliest),
                                                search.part(POLISH.multipliedBy(2)),
                                                proposal -> {})
                                        instanceof Outcome.Impossible<CycleProposal> impossible
                        ? impossible.why().conflict()
                        : List.of(),
                false,
                List.of());
    }
}
