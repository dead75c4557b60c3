package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.time.Timeline;

/** What the days after a run always, or never, hold: rest after nights, or no night after leave. */
final class Recovery implements RuleKind {
    private static final Slot AFTER =
            Slot.required("after", Slot.Type.CODES).taking(Term.Codes.WORK, Term.Codes.OFF, Term.Codes.LEAVE);
    private static final Slot LENGTH = Slot.optional("length", Slot.Type.LENGTH).upTo(60);
    private static final Slot OF = Slot.required("of", Slot.Type.CODES);
    private static final Slot DAYS = Slot.required("days", Slot.Type.LENGTH).upTo(60);

    @Override
    public String name() {
        return "recovery";
    }

    @Override
    public List<Slot> slots() {
        return List.of(AFTER, LENGTH, OF, DAYS);
    }

    @Override
    public List<Force> forces() {
        return Force.ALL;
    }

    @Override
    public int reach(Rule rule) {
        return LENGTH.valueOr(rule, 1) + DAYS.value(rule);
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        long after = out.codes(AFTER);
        long contrary = out.contraryTo(out.codes(OF));
        int length = LENGTH.valueOr(rule, 1);
        int days = DAYS.value(rule);
        for (int count = 0; count < days; count++) {
            int kept = count;
            // The first day that goes against the rule, so that one lapse is one finding.
            timeline.windows(length + kept + 1)
                    .forEach(start -> out.ban(
                            timeline.throughout(start, length, after)
                                    .and(timeline.throughout(
                                            start + length, kept, out.alphabet().all() & ~contrary))
                                    .and(
                                            timeline.cell(start + length),
                                            out.alphabet().all() & ~after)
                                    .and(timeline.cell(start + length + kept), contrary),
                            row -> Breach.of("tooSoonAfter", start + length - 1, start + length + kept)
                                    .number(kept, days)
                                    .naming(out.held(row, start + length + kept))));
        }
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(
                blank().withCodes("after", samples.night())
                        .with("length", 3)
                        .withCodes("of", Term.Codes.OFF)
                        .with("days", 3),
                blank().withForce(Force.NEVER)
                        .withCodes("after", Term.Codes.LEAVE)
                        .withCodes("of", samples.night())
                        .with("days", 2));
    }
}
