package org.roulement.cycles.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;

/**
 * Designs several cycles on the same goals, one for each {@link Taste}. Each differs from every other on at least a
 * quarter of its days, under any rotation.
 */
public final class Alternatives {
    private Alternatives() {}

    /** Designs the unit's blank cycles, of which the named one is to differ. The listener gets the choices so far. */
    public static Outcome<List<Choice>> of(Unit unit, String cycle, Search search, Consumer<List<Choice>> listener) {
        boolean oneShift = unit.shifts().stream()
                        .filter(shift -> shift.covers()
                                && unit.membersOf(unit.cycle(cycle).orElseThrow()).stream()
                                        .allMatch(person -> person.mayWork(shift.code())))
                        .count()
                < 2;
        List<Taste> tastes = Lists.without(List.of(Taste.values()), taste -> oneShift && taste == Taste.STEADY_SHIFTS);
        List<Choice> choices = new ArrayList<>();
        for (int turn = 0; turn < tastes.size() && !search.isOver(); turn++) {
            Message label = Message.of("taste." + tastes.get(turn));
            List<Cycle> earlier = choices.stream()
                    .map(choice -> choice.proposal().unit().cycle(cycle).orElseThrow())
                    .toList();
            Outcome<CycleProposal> outcome = CycleGenerator.solve(
                    CycleRequest.design(unit).unlike(earlier, tastes.get(turn)),
                    search.part(search.remaining().dividedBy(tastes.size() - turn)),
                    proposal -> listener.accept(Lists.plus(choices, new Choice(label, proposal))));
            if (outcome instanceof Outcome.Impossible) {
                return choices.isEmpty()
                        ? CycleGenerator.explained(new Outcome.Impossible<>(Explanation.NONE), unit, search)
                        : new Outcome.Best<>(List.copyOf(choices));
            }
            outcome.proposal().ifPresent(proposal -> choices.add(new Choice(label, proposal)));
        }
        return choices.isEmpty() ? new Outcome.NoAnswer<>() : new Outcome.Found<>(List.copyOf(choices));
    }
}
