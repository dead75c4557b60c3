package org.roulement.leave.search;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.engine.sat.Formula;
import org.roulement.engine.sat.Linear;
import org.roulement.engine.sat.Lit;
import org.roulement.engine.sat.Solution;
import org.roulement.leave.Wish;
import org.roulement.planning.search.Capacity;

/**
 * Who gets which choice, as a CP-SAT model: a literal for each request, held by some {@link Limit}s. It knows no
 * planning.
 */
final class ChoiceModel {
    final Formula formula = new Formula();

    private final ChoiceGoals goals;
    private final Map<LeaveRequest, Lit> lits = new LinkedHashMap<>();
    private final Map<Capacity.Slot, Linear> gaps = new LinkedHashMap<>();

    ChoiceModel(ChoiceGoals goals, Map<Wish, Optional<LeaveRequest>> pins, List<Limit> limits, Standing standing) {
        this.goals = goals;
        for (Wish wish : goals.wishes) {
            Linear granted = new Linear();
            for (LeaveRequest choice : wish.choices()) {
                lits.put(
                        choice,
                        pins.containsKey(wish) ? Lit.of(pins.get(wish).equals(Optional.of(choice))) : formula.newLit());
                granted.add(lit(choice), 1);
            }
            formula.requireAtMost(granted, 1);
        }
        limits.forEach(limit -> require(limit, standing));
        Linear all = new Linear();
        gaps.values().forEach(gap -> all.add(gap, 1));
        formula.requireAtMost(all, standing.spareGaps());
    }

    private void require(Limit limit, Standing standing) {
        Linear load = new Linear();
        lits.forEach((request, lit) -> load.add(lit, limit.weight(request.absence())));
        int room = limit.room(standing);
        if (formula.highest(load) > room) {
            limit.slots.forEach(slot -> load.add(
                    gaps.computeIfAbsent(slot, first -> formula.newInteger(0, standing.spareGaps())), -limit.perGap));
            formula.requireAtMost(load, room);
        }
    }

    Lit lit(LeaveRequest request) {
        return requireNonNull(lits.get(request));
    }

    /** The same costs as {@link ChoiceGoals#of}. */
    List<Linear> costs() {
        return goals.aims.stream()
                .map(aim -> {
                    Linear total = new Linear();
                    for (List<Wish> group : goals.groups(aim)) {
                        List<Linear> negated = group.stream()
                                .map(wish -> new Linear().add(cost(aim, wish), -1))
                                .toList();
                        total.add(negated.size() == 1 ? negated.get(0) : formula.greatest(negated), -1);
                    }
                    return total;
                })
                .toList();
    }

    private Linear cost(ChoiceGoals.Aim aim, Wish wish) {
        int unserved = aim.cost().of(wish, null);
        Linear cost = Linear.of(unserved);
        wish.choices().forEach(choice -> cost.add(lit(choice), (long) aim.cost().of(wish, choice) - unserved));
        return cost;
    }

    /** The places that the requests would empty in a planning left as it is, each of which takes a change at least. */
    Linear placesToRefill(LoweredPlanning planning) {
        byte[][] rows = planning.rows();
        Map<PersonId, Integer> ranks = planning.unit().ranks();
        Linear total = new Linear();
        for (Cover cover : planning.covers()) {
            Linear lost = new Linear();
            lits.forEach((request, lit) -> {
                int person = requireNonNull(ranks.get(request.person()));
                if (cover.shifts().stream()
                                .anyMatch(starts -> Alphabet.contains(starts.codes(), rows[person][starts.cell()])
                                        && request.absence()
                                                .dates()
                                                .contains(planning.timeline()
                                                        .dates()
                                                        .date(starts.cell())))
                        && cover.people().contains(person)) {
                    lost.add(lit, 1);
                }
            });
            total.add(formula.over(lost, Math.max(0, cover.present(rows) - cover.least()), Lit.TRUE), 1);
        }
        return total;
    }

    void hint(Set<LeaveRequest> granted) {
        lits.forEach((request, lit) -> {
            if (!lit.equals(Lit.TRUE) && !lit.equals(Lit.FALSE)) {
                formula.hint(lit, granted.contains(request));
            }
        });
    }

    Set<LeaveRequest> read(Solution solution) {
        return lits.keySet().stream()
                .filter(request -> solution.holds(lit(request)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
