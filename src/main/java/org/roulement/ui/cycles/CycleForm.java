package org.roulement.ui.cycles;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.app.CycleEdits;
import org.roulement.model.Cycle;
import org.roulement.model.Limits;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
import org.roulement.model.Unit;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.Form;
import org.roulement.ui.kit.Ticks;
import org.roulement.ui.kit.Typed;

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
        TextField weeks = Typed.field(
                "weeks",
                String.valueOf(
                        old == null
                                ? suggestedWeeks(
                                        unit.people().stream().filter(follows).count())
                                : old.weeks()));
        Ticks<Person> members = new Ticks<>("members", unit.people(), follows, Person::name).inColumns(160);
        Form form = new Form(desk, desk.say(old == null ? "cycles.new" : "cycles.change"))
                .width(680)
                .field(desk.say("form.name"), name)
                .field(desk.say("cycles.weeks"), weeks)
                .note(desk.say("cycles.weeksNote"));
        if (!unit.people().isEmpty()) {
            form.field(
                            desk.say("cycles.members"),
                            Controls.row(
                                    Controls.styled(
                                            Controls.button(
                                                    "all", desk.say("form.all"), null, () -> members.tickAll(true)),
                                            Styles.SMALL),
                                    Controls.styled(
                                            Controls.button(
                                                    "none", desk.say("form.none"), null, () -> members.tickAll(false)),
                                            Styles.SMALL)))
                    .field("", members);
        }
        form.open(desk.say(old == null ? "form.create" : "form.apply"), () -> {
            String newName = name.getText().strip();
            int length = Typed.whole(desk.say("cycles.weeks"), weeks.getText(), 1, Limits.CYCLE_WEEKS);
            List<PersonId> ids = members.ticked().stream().map(Person::id).toList();
            desk.edit(current -> old == null
                    ? CycleEdits.add(current, newName, length, ids)
                    : CycleEdits.change(current, old, newName, length, ids));
            onDone.accept(newName);
        });
    }

    /** The longest cycle of up to twelve weeks that has as many people on every line, if that is not too short. */
    private static int suggestedWeeks(long people) {
        return people == 0
                ? 4
                : IntStream.rangeClosed(2, 12).filter(weeks -> people % weeks == 0).max().stream()
                        .filter(weeks -> weeks >= 4 || weeks == people)
                        .findFirst()
                        .orElse(people == 1 ? 2 : 12);
    }
}
