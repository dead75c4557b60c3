package org.roulement.planning.ui;

import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.core.entry.OutsideHelp;
import org.roulement.planning.advice.AdviceWords;
import org.roulement.planning.advice.OutsideBookings;
import org.roulement.planning.advice.Vacancy;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** Asks for someone from a pool or an agency, and later confirms or cancels them. */
public final class OutsideHelpForm {
    private OutsideHelpForm() {}

    /** For one of the shifts that would fill a gap. It offers whoever was asked last. */
    static void ask(UiContext desk, List<Vacancy> shifts, @Nullable String role) {
        List<OutsideHelp> before = desk.unit().outsideHelp();
        Vacancy first = shifts.get(0);
        open(
                desk,
                shifts,
                null,
                new OutsideHelp(
                        first.date(),
                        first.shift(),
                        first.skill(),
                        role,
                        before.isEmpty()
                                ? OutsideHelp.Origin.POOL
                                : before.get(before.size() - 1).origin(),
                        "",
                        false));
    }

    public static void change(UiContext desk, OutsideHelp old) {
        open(desk, List.of(new Vacancy(old.date(), old.shift(), old.skill())), old, old);
    }

    private static void open(UiContext desk, List<Vacancy> shifts, @Nullable OutsideHelp old, OutsideHelp shown) {
        ComboBox<Vacancy> shift = Controls.choice(
                "help-shift", shifts, shifts.get(0), new AdviceWords(desk.words(), desk.unit())::vacancy);
        ComboBox<OutsideHelp.Origin> origin = Controls.choice(
                "origin", List.of(OutsideHelp.Origin.values()), shown.origin(), each -> desk.say("origin." + each));
        TextField name = Controls.named("name", new TextField(shown.name()));
        name.setPromptText(desk.say("outside.nameless"));
        CheckBox confirmed = Controls.check("confirmed", desk.say("outside.confirmed"), shown.confirmed());
        Form form = new Form(desk, desk.say("outside.ask"))
                .field(desk.say("replace.shift"), shift)
                .field(desk.say("outside.origin"), origin)
                .field(desk.say("form.name"), name)
                .field("", confirmed)
                .note(desk.say("outside.note"))
                .focusing(name);
        if (old != null) {
            form.ending(
                    "remove-help",
                    desk.say("table.remove"),
                    () -> desk.edit(unit -> OutsideBookings.put(unit, old, null)));
        }
        form.open(
                desk.say(old == null ? "form.add" : "form.apply"),
                () -> desk.edit(unit -> OutsideBookings.put(
                        unit,
                        old,
                        new OutsideHelp(
                                shift.getValue().date(),
                                shift.getValue().shift(),
                                shown.skill(),
                                shown.role(),
                                origin.getValue(),
                                name.getText().strip(),
                                confirmed.isSelected()))));
    }
}
