package org.roulement.core.rules.catalogue;

import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.kind.TeamClause;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Joint;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.time.Timeline;

/**
 * How many shifts some people share with a colleague in each fixed span. There is no minimum when either is away in it.
 */
final class PairCount implements RuleKind {
    private static final Slot WITH = Slot.required("with", Slot.Type.PERSON);
    private static final Slot MIN = Slot.optional("min", Slot.Type.COUNT);
    private static final Slot MAX = Slot.optional("max", Slot.Type.COUNT);

    @Override
    public String name() {
        return "pair-count";
    }

    @Override
    public List<Slot> slots() {
        return List.of(WITH, MIN, MAX, Totals.WEEKS);
    }

    @Override
    public Reads reads() {
        return Reads.TEAM;
    }

    @Override
    public boolean suitsCycles(Rule rule) {
        return Totals.WEEKS.isFilled(rule);
    }

    @Override
    public int reach(Rule rule) {
        return Totals.spanLength(rule);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        int min = MIN.valueOr(rule, 0);
        int max = MAX.valueOr(rule, Bounds.UNLIMITED);
        Pair.eachPair(
                rule,
                out,
                WITH,
                (person, colleague) -> Totals.eachSpan(rule, out, (first, length) -> {
                    Pattern present =
                            timeline.throughout(first, length, out.alphabet().present());
                    Joint shared = new Joint(
                            IntStream.range(first, first + length)
                                    .boxed()
                                    .flatMap(day -> Pair.events(
                                            out.alphabet(), person, colleague, timeline.cell(day), shift -> shift)
                                            .stream())
                                    .toList(),
                            min,
                            max,
                            List.of(new Joint.Part(person, present), new Joint.Part(colleague, present)));
                    out.requireOfTeam(
                            shared,
                            rows -> List.of(new TeamClause.Blame(
                                    List.of(person, colleague),
                                    Totals.describe(
                                            shared.total(rows),
                                            min,
                                            max,
                                            Breach.Measure.NUMBER,
                                            first,
                                            first + length - 1))));
                }));
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return samples.someoneElse().stream()
                .map(other -> blank().withScope(samples.someone())
                        .with("with", other)
                        .with("min", 3)
                        .with("weeks", 4))
                .toList();
    }
}
