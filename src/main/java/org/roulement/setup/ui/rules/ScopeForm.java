package org.roulement.setup.ui.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.UiContext;

/** Whom a rule is about. */
final class ScopeForm {
    private ScopeForm() {}

    static void open(UiContext desk, Scope old, Consumer<Scope> then) {
        Unit unit = desk.unit();
        List<PersonId> everyone = unit.people().stream().map(Person::id).toList();
        boolean wasNamed = old.who() != null;
        ComboBox<Boolean> named = Controls.choice(
                "named",
                List.of(false, true),
                wasNamed,
                only -> desk.say(only ? "rules.onlyTicked" : "rules.allButTicked"));
        Ticks<PersonId> ticks = new Ticks<>(
                        "scope",
                        everyone,
                        id -> wasNamed
                                ? requireNonNull(old.who()).contains(id)
                                        && !old.except().contains(id)
                                : old.except().contains(id),
                        unit::nameOf)
                .inColumns(160);

        ComboBox<Optional<String>> cycle = Controls.optional(
                "scope-cycle",
                unit.cycles().stream().map(Cycle::name).toList(),
                old.cycle(),
                desk.say("rules.anyCycle"),
                name -> name);
        ComboBox<Optional<String>> skill =
                Controls.optional("scope-skill", unit.skills(), old.skill(), desk.say("rules.anySkill"), name -> name);
        new Form(desk, desk.say("rules.who"))
                .width(860)
                .field(desk.say("cycles.members"), named)
                .field("", ticks)
                .field(desk.say("team.cycle"), cycle)
                .field(desk.say("needs.skill"), skill)
                .open(desk.say("form.apply"), () -> {
                    if (named.getValue() && ticks.ticked().isEmpty()) {
                        throw new BadInput(Message.of("input.nobodyTicked"));
                    }
                    then.accept(new Scope(
                            named.getValue() ? ticks.ticked() : null,
                            skill.getValue().orElse(null),
                            cycle.getValue().orElse(null),
                            named.getValue() ? List.of() : ticks.ticked()));
                });
    }
}
