package org.roulement.core.rules.catalogue;

import java.time.LocalDate;
import java.util.List;
import org.roulement.core.base.Code;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/**
 * Permission to move the times of some shifts by a few hours, which adapting uses to cover a peak. It forbids nothing.
 */
public final class MovableTimes implements RuleKind {
    public static final int MOST_HOURS = 6;
    private static final Slot OF = Slot.required("of", Slot.Type.CODES).taking(Term.Codes.WORK);
    private static final Slot HOURS = Slot.required("hours", Slot.Type.HOURS).upTo(MOST_HOURS);

    MovableTimes() {}

    /** By how many minutes someone's shift may move on a date. */
    public static int leeway(Unit unit, Person person, LocalDate date, Code shift) {
        Alphabet alphabet = new Alphabet(unit);
        return unit.rules().stream()
                .filter(rule -> rule.enabled()
                        && Catalogue.kindOf(rule) instanceof MovableTimes
                        && rule.dates().contains(date)
                        && rule.scope().includes(person, date)
                        && Alphabet.contains(alphabet.named(OF.names(rule)), alphabet.number(shift)))
                .mapToInt(HOURS::value)
                .max()
                .orElse(0);
    }

    @Override
    public String name() {
        return "movable-times";
    }

    @Override
    public List<Slot> slots() {
        return List.of(OF, HOURS);
    }

    @Override
    public List<Force> forces() {
        return List.of(Force.ALWAYS);
    }

    @Override
    public boolean suitsCycles(Rule rule) {
        return false;
    }

    @Override
    public void lower(Rule rule, Lowering out) {}

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withCodes("of", samples.morning()).with("hours", 2));
    }
}
