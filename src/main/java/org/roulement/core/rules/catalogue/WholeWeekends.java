package org.roulement.core.rules.catalogue;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.rules.time.Timeline;

/**
 * A weekend is worked whole or not at all. Beside annual leave, only the day that touches the leave may be off alone,
 * and between two weeks of it the weekend is off. Any other absence waives the rule.
 */
final class WholeWeekends implements RuleKind {

    @Override
    public String name() {
        return "whole-weekends";
    }

    @Override
    public List<Slot> slots() {
        return List.of();
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Timeline timeline = out.timeline();
        Alphabet alphabet = out.alphabet();
        long present = alphabet.present();
        long leave = Alphabet.only(alphabet.leave());
        long rest = Alphabet.only(alphabet.rest());
        out.windowsFrom(List.of(DayOfWeek.FRIDAY), 4).forEach(friday -> {
            Clause.Describer split = row -> Breach.of("splitWeekend", friday + 1, friday + 2);
            out.ban(timeline.sequence(friday, present | leave, alphabet.work(), rest, present), split);
            out.ban(timeline.sequence(friday, present, rest, alphabet.work(), present | leave), split);
            if (timeline instanceof Stretch) {
                Clause.Describer between = row -> Breach.of("weekendInLeave", friday + 1, friday + 2);
                out.ban(timeline.sequence(friday, leave, alphabet.work(), present, leave), between);
                out.ban(timeline.sequence(friday, leave, rest, alphabet.work(), leave), between);
            }
            if (out.unit().fridayNightInWeekend()) {
                out.ban(
                        timeline.sequence(friday, alphabet.nights(), rest, rest, present),
                        row -> Breach.of("splitWeekend", friday, friday + 2));
            }
        });
    }

    @Override
    public List<Rule> examples(Samples samples) {
        return List.of(blank());
    }
}
