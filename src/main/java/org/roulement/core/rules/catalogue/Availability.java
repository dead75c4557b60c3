package org.roulement.core.rules.catalogue;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;

/** What someone always, or never, does on some weekdays. */
final class Availability implements RuleKind {
    private static final Slot OF = Slot.required("of", Slot.Type.CODES);
    private static final Slot WEEKDAYS = Slot.optional("weekdays", Slot.Type.WEEKDAYS);

    @Override
    public String name() {
        return "availability";
    }

    @Override
    public List<Slot> slots() {
        return List.of(OF, WEEKDAYS);
    }

    @Override
    public List<Force> forces() {
        return Force.ALL;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        out.windowsFrom(WEEKDAYS.weekdays(rule), 1).forEach(day -> Request.ask(rule, out, day, out.codes(OF)));
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withScope(samples.someone())
                .withForce(Force.NEVER)
                .withCodes("of", Term.Codes.WORK)
                .with("weekdays", Term.Weekdays.of(DayOfWeek.WEDNESDAY)));
    }
}
