package org.roulement.ui.cycles;

import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.app.CycleEdits;
import org.roulement.model.Cycle;
import org.roulement.model.Person;
import org.roulement.model.Unit;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.Form;

/** A cycle's name, length and people. */
final class CycleForm {
    private CycleForm() {}

    /** For a new cycle, or to change an old one. Tells the name that was given. */
    static void open(Desk desk, @Nullable Cycle old, Consumer<String> onDone) {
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
