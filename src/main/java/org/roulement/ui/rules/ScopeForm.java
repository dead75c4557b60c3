package org.roulement.ui.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import org.roulement.model.BadInput;
import org.roulement.model.Cycle;
import org.roulement.model.Message;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
import org.roulement.model.Scope;
import org.roulement.model.Unit;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.Form;
import org.roulement.ui.kit.Ticks;

/** Whom a rule is about. */
final class ScopeForm {
    private ScopeForm() {}

    static void open(Desk desk, Scope old, Consumer<Scope> then) {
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
