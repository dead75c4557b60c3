package org.roulement.shell.ui;

import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.HolidayChange;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Dialogs;
import org.roulement.shell.ui.kit.Form;

/** A year's public holidays, to untick, and a line to add one. */
final class HolidaysForm {
    private final Words words;
    private final Unit unit;
    private final List<HolidayChange> changes;
    private final Label title = Controls.heading("");
    private final FlowPane days = Controls.named("holidays", new FlowPane(10, 7));
    private final CheckBox yearly;
    private int year;

    private HolidaysForm(Words words, Unit unit) {
        this.words = words;
        this.unit = unit;
        changes = new ArrayList<>(unit.holidayChanges());
        yearly = Controls.check("yearly", words.say("holidays.yearly"), true);
        year = Math.max(unit.start().getYear(), Year.now(unit.zone()).getValue());
    }

    static void open(Words words, Dialogs dialogs, Unit unit, Consumer<List<HolidayChange>> then) {
        new HolidaysForm(words, unit).show(dialogs, then);
    }

    private void show(Dialogs dialogs, Consumer<List<HolidayChange>> then) {
        DateField date = new DateField(words, "holiday-date", words.say("accounts.date"), null);
        TextField name = Controls.named("holiday-name", new TextField());
        name.setPromptText(words.say("form.name"));
        Runnable add = () -> {
            LocalDate day = date.date();
            set(day, true, name.getText().strip());
            date.setValue(null);
            date.getEditor().clear();
            name.clear();
            turnTo(day.getYear());
        };
        Form form = new Form(words, dialogs, words.say("unit.holidays"))
                .width(780)
                .wide(Controls.row(
                        Controls.icon(
                                "year-before", words.say("leave.before"), Feather.CHEVRON_LEFT, () -> turnTo(year - 1)),
                        title,
                        Controls.icon(
                                "year-after", words.say("leave.after"), Feather.CHEVRON_RIGHT, () -> turnTo(year + 1))))
                .wide(days)
                .field(words.say("holidays.another"), Controls.row(date, Controls.growing(name)))
                .wide(yearly);
        form.aside("add-holiday", words.say("holidays.add"), add);
        turnTo(year);
        form.open(words.say("form.apply"), () -> {
            if (!date.isBlank()) {
                add.run();
            }
            then.accept(List.copyOf(changes));
        });
    }

    private PublicHolidays with(List<HolidayChange> some) {
        return PublicHolidays.of(unit.edit().holidayChanges(some).build());
    }

    private void turnTo(int wanted) {
        year = Math.max(Limits.FIRST_YEAR, Math.min(Limits.LAST_YEAR, wanted));
        title.setText(String.valueOf(year));
        PublicHolidays now = with(changes);
        PublicHolidays ever = with(Lists.without(changes, HolidayChange::removed));
        days.getChildren().clear();
        for (LocalDate date : Ledger.yearOf(LocalDate.of(year, 1, 1)).dates()) {
            ever.on(date).map(words.dates()::holiday).ifPresent(name -> {
                CheckBox box =
                        Controls.check("holiday-" + date, words.dates().brief(date) + " · " + name, now.contains(date));
                box.setPrefWidth(345);
                box.setOnAction(event -> set(date, box.isSelected(), name));
                days.getChildren().add(box);
            });
        }
    }

    /** A change made on that very date is taken back, rather than answered by another. */
    private void set(LocalDate date, boolean holiday, String name) {
        changes.removeIf(change -> change.date().equals(date));
        if (with(changes).contains(date) != holiday) {
            // A day that moves from year to year cannot be given back by its date.
            boolean ownDate = !holiday || !with(List.of()).contains(date);
            changes.add(new HolidayChange(date, yearly.isSelected() && ownDate, !holiday, holiday ? name : ""));
        }
    }
}
