package org.roulement.core.rules.catalogue;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.time.Timeline;

/** What always, or never, comes so many days after some codes. */
final class Succession implements RuleKind {
    private static final Slot FIRST = Slot.required("first", Slot.Type.CODES);
    private static final Slot ON = Slot.optional("on", Slot.Type.WEEKDAY);
    private static final Slot THEN = Slot.required("then", Slot.Type.CODES);
    private static final Slot DAYS = Slot.required("days", Slot.Type.LENGTH);

    @Override
    public String name() {
        return "succession";
    }

    @Override
    public List<Slot> slots() {
        return List.of(FIRST, ON, THEN, DAYS);
    }

    @Override
    public List<Force> forces() {
        return Force.ALL;
    }

    @Override
    public int reach(Rule rule) {
        return DAYS.value(rule) + 1;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        int days = DAYS.value(rule);
        out.windowsFrom(ON.weekdays(rule), days + 1)
                .forEach(day -> out.ban(
                        Pattern.of(timeline.cell(day), out.codes(FIRST))
                                .and(timeline.cell(day + days), out.contraryTo(out.codes(THEN))),
                        row -> Breach.of(rule.force().isAgainst() ? "sequence" : "notFollowed", day, day + days)
                                .naming(out.held(row, day, day + days))));
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withCodes("first", samples.evening())
                .with("on", Term.Weekdays.of(DayOfWeek.FRIDAY))
                .withCodes("then", samples.morning())
                .with("days", 3));
    }
}
