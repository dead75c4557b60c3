package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;

/** A kind of article that no row can break. It only holds figures, which the accounts, an alert or a reminder read. */
record Figures(String name, List<Slot> slots) implements RuleKind {
    static final List<RuleKind> ALL = List.of(
            of("notice", hours("hours", 24 * 60)),
            of("on-call", count("days", 5), hours("hours", 14 * 24)),
            of("extra-leave", count("first", 366), count("second", 366), count("periods", 52), count("length", 366)),
            of(
                    "leave-lapses",
                    count("days", 366),
                    Slot.required("months", Slot.Type.LENGTH).upTo(60)),
            of(
                    "leave-kept",
                    count("weeks", 52),
                    count("after", 52),
                    Slot.required("months", Slot.Type.LENGTH).upTo(60)),
            of("holiday-on-rest", count("sundays", 52)),
            of("sundays", count("count", 366), count("days", 366)),
            of("rtt-sickness", Slot.required("days", Slot.Type.LENGTH).upTo(366)),
            of("overtime-year", hours("max", 2_000)),
            of("overtime-night", hours("start", 24), hours("end", 24)),
            of("on-call-share", count("percent", 100)),
            of("time-savings", count("taken", 366), count("max", 366)));

    private static RuleKind of(String name, Slot... slots) {
        return new Figures(name, List.of(slots));
    }

    private static Slot count(String name, int most) {
        return Slot.required(name, Slot.Type.COUNT).upTo(most);
    }

    private static Slot hours(String name, int most) {
        return Slot.required(name, Slot.Type.HOURS).upTo(most);
    }

    /** On-call is limited by the month. */
    @Override
    public int reach(Rule rule) {
        return name.equals("on-call") ? 31 : 0;
    }

    @Override
    public boolean suitsCycles(Rule rule) {
        return false;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        // A row holds neither on-call, nor accounts, nor when it was written.
    }
}
