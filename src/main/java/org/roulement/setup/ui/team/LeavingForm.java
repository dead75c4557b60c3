package org.roulement.setup.ui.team;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.scene.layout.VBox;
import org.roulement.core.base.Validity;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** Someone's last day and, behind it, the way to erase them. */
final class LeavingForm {
    private LeavingForm() {}

    static void open(UiContext desk, Person person) {
        Validity dates = person.contract().dates();
        DateField last = new DateField(desk.words(), "last-day", desk.say("team.lastDay"), dates.to());
        Form form = new Form(desk, desk.say("team.leaving", person.name()))
                .width(600)
                .field(desk.say("team.lastDay"), last)
                .note(desk.say("team.lastDayNote"));
        form.aside("erase", desk.say("team.erase"), () -> {
                    form.close();
                    erase(desk, person);
                })
                .getStyleClass()
                .addAll(Styles.FLAT, Styles.DANGER);
        if (dates.to() != null) {
            form.ending(
                    "stays",
                    desk.say("team.stays"),
                    () -> desk.edit(unit -> TeamEdits.replace(
                            unit, person.withContract(person.contract().withDates(new Validity(dates.from(), null))))));
        }
        form.open(desk.say("form.apply"), () -> {
            LocalDate day = last.date();
            desk.edit(unit -> TeamEdits.leave(unit, person.id(), day));
        });
    }

    /** Enter only closes it: erasing takes a press on its own button. */
    private static void erase(UiContext desk, Person person) {
        Unit unit = desk.unit();
        Unit erased = TeamEdits.erase(unit, person.id());
        VBox losses = Controls.named("losses", new VBox(4, Controls.paragraph("• " + desk.say("erase.days"))));
        BiConsumer<String, Function<Unit, List<?>>> count = (key, entries) -> {
            int gone = entries.apply(unit).size() - entries.apply(erased).size();
            if (gone > 0) {
                losses.getChildren().add(Controls.paragraph("• " + desk.say(key, gone)));
            }
        };
        count.accept("erase.absences", Unit::absences);
        count.accept("erase.requests", Unit::leaveRequests);
        count.accept("erase.deviations", Unit::deviations);
        count.accept("erase.realTimes", Unit::realTimes);
        count.accept("erase.onCall", Unit::onCall);
        count.accept("erase.notes", Unit::notes);
        count.accept("erase.rules", Unit::rules);
        if (!unit.publications().equals(erased.publications())) {
            losses.getChildren().add(Controls.paragraph("• " + desk.say("erase.published")));
        }
        if (!unit.featureData().equals(erased.featureData())) {
            losses.getChildren().add(Controls.paragraph("• " + desk.say("erase.features")));
        }
        Form form = new Form(desk, desk.say("erase.title", person.name()))
                .width(600)
                .wide(Controls.paragraph(desk.say("erase.text")))
                .wide(losses)
                .wide(Controls.hint(desk.say("erase.undo")));
        form.ending(
                        "erase-all",
                        desk.say("erase.confirm"),
                        () -> desk.edit(current -> TeamEdits.erase(current, person.id())))
                .getStyleClass()
                .add(Styles.DANGER);
        form.inform();
    }
}
