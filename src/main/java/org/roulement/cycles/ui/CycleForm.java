package org.roulement.cycles.ui;

import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** A cycle's name, length and people. */
final class CycleForm {
    private CycleForm() {}

    /** For a new cycle, or to change an old one. Tells the name that was given. */
    static void open(UiContext desk, @Nullable Cycle old, Consumer<String> onDone) {
        Unit unit = desk.unit();
        Predicate<Person> follows = person -> old == null ? person.seat() == null : person.follows(old);
        TextField name = Controls.named(
                "name",
                new TextField(
                        old == null
                                ? desk.say("cycles.defaultName", unit.cycles().size() + 1)
                                : old.name()));
        Cycle shape = old != null
                ? old
                : Cycle.toDesign(
                        "",
                        CycleEdits.suggestedWeeks(
                                unit.people().stream().filter(follows).count()));
        LengthFields length = new LengthFields(desk, shape);
        MemberFields members = new MemberFields(desk, follows);
        Form form = new Form(desk, desk.say(old == null ? "cycles.new" : "cycles.change"))
                .width(700)
                .field(desk.say("form.name"), name)
                .field(desk.say("cycles.length"), length);
        members.addTo(form, old == null).open(desk.say(old == null ? "form.create" : "form.apply"), () -> {
            Cycle like = length.cycle(name.getText().strip());
            desk.edit(current -> old == null
                    ? CycleEdits.add(current, like, members.ids(), members.from())
                    : CycleEdits.change(current, old, like, members.ids()));
            onDone.accept(like.name());
        });
    }
}
