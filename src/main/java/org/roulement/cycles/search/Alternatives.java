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
 * quarter of its days, under any rotation, for as long as such cycles are found; then on a tenth, and at last on any
 * day.
 */
public final class Alternatives {
    private static final List<Double> DIFFERENCES = List.of(0.25, 0.1, 0.0);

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
        int lowered = 0;
        while (choices.size() < tastes.size() && !search.isOver()) {
            Message label = Message.of("taste." + tastes.get(choices.size()));
            List<Cycle> earlier = choices.stream()
                    .map(choice -> choice.proposal().unit().cycle(cycle).orElseThrow())
                    .toList();
            Outcome<CycleProposal> outcome = CycleGenerator.solve(
                    CycleRequest.design(unit).unlike(earlier, DIFFERENCES.get(lowered), tastes.get(choices.size())),
                    search.part(search.remaining().dividedBy(tastes.size() - choices.size())),
                    proposal -> listener.accept(Lists.plus(choices, new Choice(label, proposal))));
            boolean impossible = outcome instanceof Outcome.Impossible;
            if (outcome.proposal().isPresent()) {
                // What is proved of one that had to differ from the others is not proved of all cycles.
                choices.add(new Choice(
                        label,
                        choices.isEmpty()
                                ? outcome.proposal().get()
                                : outcome.proposal().get().provedOn(List.of())));
            } else if (choices.isEmpty() && impossible) {
                return CycleGenerator.explained(new Outcome.Impossible<>(Explanation.NONE), unit, search);
            } else if (!choices.isEmpty() && lowered + 1 < DIFFERENCES.size()) {
                lowered++;
            } else if (impossible) {
                return new Outcome.Best<>(List.copyOf(choices));
            }
        }
        return choices.isEmpty() ? new Outcome.NoAnswer<>() : new Outcome.Found<>(List.copyOf(choices));
    }
}
