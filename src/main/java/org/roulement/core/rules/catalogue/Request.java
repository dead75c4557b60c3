package org.roulement.core.rules.catalogue;

import java.util.ArrayList;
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
import org.roulement.core.team.Person;

/** What someone does, or does not do, on one date. */
final class Request implements RuleKind {
    private static final Slot DATE = Slot.required("date", Slot.Type.DATE);
    private static final Slot OF = Slot.required("of", Slot.Type.CODES);

    @Override
    public String name() {
        return "request";
    }

    @Override
    public List<Slot> slots() {
        return List.of(DATE, OF);
    }

    @Override
    public List<Force> forces() {
        return Force.ALL;
    }

    @Override
    public boolean suitsCycles(Rule rule) {
        return false;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        if (out.stretch().period().contains(DATE.date(rule))) {
            ask(rule, out, out.stretch().dates().indexOf(DATE.date(rule)), out.codes(OF));
        }
    }

    static void ask(Rule rule, Lowering out, int day, long codes) {
        out.ban(
                Pattern.of(day, out.contraryTo(codes)),
                row -> Breach.of(rule.force().isAgainst() ? "unwanted" : "notAsAsked", day, day)
                        .naming(out.held(row, day)));
    }

    /** For each wish of a person's on these days, the pattern that refuses it. */
    static List<Pattern> refusals(Lowering out, Person person, int first, int last) {
        List<Pattern> refusals = new ArrayList<>();
        for (Rule rule : out.unit().rules()) {
            if (Catalogue.kindOf(rule) instanceof Request
                    && rule.enabled()
                    && !rule.force().binds()
                    && rule.concerns(person)) {
                int day = out.stretch().dates().indexOf(DATE.date(rule));
                if (day >= first && day <= last && rule.dates().contains(DATE.date(rule))) {
                    Lowering wish = new Lowering(out.unit(), rule, out.timeline(), List.of());
                    refusals.add(Pattern.of(day, wish.contraryTo(wish.codes(OF))));
                }
            }
        }
        return refusals;
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank().withScope(samples.someone())
                .withForce(Force.IF_POSSIBLE)
                .with("date", new Term.Day(samples.soon()))
                .withCodes("of", Term.Codes.OFF));
    }
}
