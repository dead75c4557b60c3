package org.roulement.cycles.search;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.rules.CycleNeeds;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Source;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/**
 * Explains a unit that has no cycle. A deletion filter finds a minimal set of demands that conflict (an irreducible
 * infeasible subset), and {@link Remedies} are tried until some are shown to give a cycle.
 */
final class InfeasibilityExplainer {
    /** An explanation takes this long at most, or a third of the time left if that is more. */
    private static final Duration USUAL_TIME = Duration.ofSeconds(10);

    private static final int MOST_REMEDIES = 4;
    private static final List<List<DayOfWeek>> PARTS_OF_A_WEEK = List.of(
            List.copyOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)),
            List.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));

    private final Unit unit;
    private final Search search;
    private final Duration oneQuestion;
    private boolean smallest = true;

    InfeasibilityExplainer(Unit unit, Search search) {
        this.unit = unit;
        Duration time = Collections.max(List.of(USUAL_TIME, search.remaining().dividedBy(3)));
        this.search = search.part(time);
        oneQuestion = time.dividedBy(6);
    }

    /** The conflict and the remedies are sought side by side, on a core each. */
    Explanation explain(List<Message> sums) {
        CompletableFuture<List<Explanation.Remedy>> remedies = CompletableFuture.supplyAsync(this::remedies, task -> {
            Thread thread = new Thread(task, "remedies");
            thread.setDaemon(true);
            thread.start();
        });
        List<Explanation.Demand> conflict = sums.isEmpty() ? shrink(demands()) : List.of();
        return new Explanation(sums, conflict, sums.isEmpty() && smallest, remedies.join());
    }

    /**
     * The law first, so that of two demands that say the same it is the one that the manager can change that is named.
     */
    private List<Explanation.Demand> demands() {
        List<Explanation.Demand> demands = new ArrayList<>();
        Provision.onCycles(unit).stream()
                .filter(Provision::isBinding)
                .forEach(provision -> demands.add(new Explanation.Ruled(provision)));
        Lists.without(unit.liveCycles(), Cycle::isDesigned)
                .forEach(cycle -> unit.membersOf(cycle)
                        .forEach(person -> Course.limit(unit, cycle, person)
                                .ifPresent(limit -> demands.add(new Explanation.Ruled(limit)))));
        for (Need need : Lists.minus(unit.usualNeeds(), new CycleNeeds(unit).leftToPlanning())) {
            for (List<DayOfWeek> days : PARTS_OF_A_WEEK) {
                if (days.stream().anyMatch(day -> need.most(day) < Need.NO_LIMIT)) {
                    demands.add(new Explanation.Needed(need, false, days));
                }
                if (days.stream().anyMatch(day -> need.least(day) > 0)) {
                    demands.add(new Explanation.Needed(need, true, days));
                }
            }
        }
        unit.liveCycles().stream()
                .filter(cycle -> !cycle.isDesigned() && !cycle.pins().isEmpty())
                .forEach(cycle -> demands.add(new Explanation.Pinned(cycle)));
        return demands;
    }

    /**
     * Drops each demand without which there is still no cycle, a few at a time while that goes well. One that cannot be
     * decided in time stays, so the set is always a proved conflict, if not always a smallest one.
     */
    private List<Explanation.Demand> shrink(List<Explanation.Demand> all) {
        List<Explanation.Demand> kept = new ArrayList<>(all);
        int next = 0;
        int batch = 1;
        while (next < kept.size()) {
            List<Explanation.Demand> rest = new ArrayList<>(kept);
            rest.subList(next, Math.min(rest.size(), next + batch)).clear();
            Outcome<Unit> outcome = decide(keeping(rest), provision -> rest.contains(new Explanation.Ruled(provision)));
            if (outcome instanceof Outcome.Impossible) {
                kept = rest;
                batch = kept.size() - next > 12 ? 2 * batch : 1;
            } else if (batch > 1) {
                batch = 1;
            } else {
                smallest &= outcome.proposal().isPresent();
                next++;
            }
        }
        return kept;
    }

    /** The unit with only some of its pins and needs. */
    private Unit keeping(List<Explanation.Demand> kept) {
        return unit.edit()
                .cycles(unit.cycles().stream()
                        .map(cycle -> kept.contains(new Explanation.Pinned(cycle)) ? cycle : cycle.withPins(Map.of()))
                        .toList())
                .demand(unit.usualNeeds().stream()
                        .map(need -> {
                            BiPredicate<Boolean, DayOfWeek> holds = (least, day) -> kept.stream()
                                    .anyMatch(demand -> demand instanceof Explanation.Needed bound
                                            && bound.need().equals(need)
                                            && bound.least() == least
                                            && bound.days().contains(day));
                            return new Need(
                                    need.subject(),
                                    Remedies.week(day -> holds.test(true, day) ? need.least(day) : 0),
                                    List.of(),
                                    Remedies.week(day -> holds.test(false, day) ? need.most(day) : Need.NO_LIMIT),
                                    null);
                        })
                        .toList())
                .build();
    }

    /**
     * Of each ladder of changes, the first that is shown to work. The ladders take turns, so that none uses up the
     * time.
     */
    private List<Explanation.Remedy> remedies() {
        Remedies candidates = new Remedies(unit);
        List<Explanation.Remedy> wishes = new ArrayList<>();
        List<List<Explanation.Remedy>> ladders = new ArrayList<>(candidates.unpinned());
        ladders.addAll(candidates.leftToOthers());
        for (Source.Own own : candidates.bindingRules()) {
            // If doing without a rule is not enough, neither is easing it.
            Explanation.Remedy wish = candidates.asWish(own);
            if (works(wish)) {
                wishes.add(wish);
                ladders.addAll(candidates.loosenings(own));
            }
        }
        ladders.addAll(candidates.morePeople());
        ladders.addAll(candidates.others(demands()));
        List<Explanation.Remedy> remedies = new ArrayList<>();
        Deque<List<Explanation.Remedy>> turns = new ArrayDeque<>(Lists.without(ladders, List::isEmpty));
        // How many people it takes is always worth knowing, however many other ways there are.
        Predicate<Explanation.Remedy> recruits =
                remedy -> remedy.unit().people().size() > unit.people().size();
        while (!turns.isEmpty() && !search.isOver()) {
            List<Explanation.Remedy> ladder = turns.remove().stream()
                    .dropWhile(
                            remedy -> !CapacityChecks.objections(remedy.unit()).isEmpty())
                    .toList();
            if (ladder.isEmpty()
                    || (remedies.size() >= MOST_REMEDIES
                            && (!recruits.test(ladder.get(0))
                                    || remedies.stream().anyMatch(recruits)))) {
                continue;
            }
            if (works(ladder.get(0))) {
                remedies.add(ladder.get(0));
            } else {
                turns.add(ladder.subList(1, ladder.size()));
            }
        }
        return Stream.concat(remedies.stream(), wishes.stream().limit(2)).toList();
    }

    private boolean works(Explanation.Remedy remedy) {
        Unit changed = remedy.unit();
        return CapacityChecks.objections(changed).isEmpty()
                && decide(changed, Provision::isBinding)
                        .proposal()
                        .map(designed -> CycleProposal.checked(changed, designed))
                        .isPresent();
    }

    private Outcome<Unit> decide(Unit asked, Predicate<Provision> heeded) {
        if (search.isOver()) {
            return new Outcome.NoAnswer<>();
        }
        return new CycleModel(new CycleProblem(CycleRequest.design(asked)), heeded).decide(search.part(oneQuestion));
    }
}
