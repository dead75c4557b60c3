package org.roulement.rules.catalogue;

import java.util.List;
import org.roulement.model.Rule;
import org.roulement.rules.kind.Breach;
import org.roulement.rules.kind.Lowering;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.kind.Slot;
import org.roulement.rules.kind.Subject;
import org.roulement.rules.primitive.Pattern;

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
    public boolean isPersonal() {
        return true;
    }

    @Override
    public void lower(Rule rule, Lowering out) {
        Subject subject = out.subject();
        out.timeline()
                .windows(1)
                .filter(day -> subject.endsAnnualLeave(day - 1)
                        && subject.reference(day) == out.alphabet().rest())
                .forEach(day ->
                        out.ban(Pattern.of(day, out.alphabet().work()), row -> Breach.of("restAfterLeave", day, day)));
    }
}
