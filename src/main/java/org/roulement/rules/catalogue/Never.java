package org.roulement.rules.catalogue;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.model.Rule;
import org.roulement.model.Term;
import org.roulement.model.Unit;
import org.roulement.rules.kind.Breach;
import org.roulement.rules.kind.Lowering;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.kind.Slot;
import org.roulement.rules.time.Timeline;

/** A banned sequence of days, perhaps only when it starts on one weekday. */
final class Never implements RuleKind {
    private static final Slot SEQUENCE = Slot.required("sequence", Slot.Type.SEQUENCE);
    private static final Slot ON = Slot.optional("on", Slot.Type.WEEKDAY);

    @Override
    public String name() {
        return "never";
    }

    @Override
    public List<Slot> slots() {
        return List.of(SEQUENCE, ON);
    }

    @Override
    public int reach(Rule rule) {
        return SEQUENCE.names(rule).size();
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        long[] steps =
                SEQUENCE.names(rule).stream().mapToLong(out.alphabet()::named).toArray();
        List<DayOfWeek> on = ON.weekdays(rule);
        timeline.windows(steps.length)
                .filter(day -> on.contains(timeline.weekday(day)))
                .forEach(day -> {
                    int last = day + steps.length - 1;
                    out.ban(
                            timeline.sequence(day, steps),
                            row -> Breach.of("sequence", day, last).naming(out.codes(row, day, last)));
                });
    }

    @Override
    public List<Rule> examples(Unit unit) {
        Rule onSaturday = Rule.of(name()).with("on", Term.Weekdays.of(DayOfWeek.SATURDAY));
        return List.of(
                onSaturday.with("sequence", Term.Codes.of(Term.Codes.WORK, Term.Codes.OFF)),
                onSaturday.with("sequence", Term.Codes.of(Term.Codes.OFF, Term.Codes.WORK)));
    }
}
