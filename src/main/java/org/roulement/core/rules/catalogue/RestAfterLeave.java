package org.roulement.core.rules.catalogue;

import java.util.List;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Lowering;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.rules.kind.Subject;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.time.Alphabet;

/** If the cycle gives rest on the day after annual leave, that rest is kept. */
final class RestAfterLeave implements RuleKind {
    @Override
    public String name() {
        return "rest-after-leave";
    }

    @Override
    public List<Slot> slots() {
        return List.of();
    }

    @Override
    public Reads reads() {
        return Reads.OWN_ROW;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Subject subject = out.subject();
        Alphabet alphabet = out.alphabet();
        out.timeline()
                .windows(1)
                .filter(day -> subject.reference(day) == alphabet.rest())
                .forEach(day -> {
                    // Leave that is known counts even where sickness has taken its last day; other leave may yet be
                    // placed.
                    Pattern afterLeave = subject.endsAnnualLeave(day - 1)
                            ? Pattern.ANY
                            : Pattern.of(day - 1, Alphabet.only(alphabet.leave()));
                    out.ban(afterLeave.and(day, alphabet.work()), row -> Breach.of("restAfterLeave", day, day));
                });
    }
}
