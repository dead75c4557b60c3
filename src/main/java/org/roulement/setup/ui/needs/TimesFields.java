package org.roulement.setup.ui.needs;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.work.ShiftTimes;
import org.roulement.io.text.Words;
import org.roulement.setup.ui.Links;
import org.roulement.setup.ui.Periods;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** A shift's times: a start and an end, or several on a split day, and its break. */
final class TimesFields implements Periods.Fields<ShiftTimes> {
    /** Only a shift that starts before this is offered as the night of the day before. */
    private static final LocalTime SMALL_HOURS_END = LocalTime.of(6, 0);

    private final UiContext desk;
    private final List<SlotFields> parts = new ArrayList<>();
    private final VBox rows = new VBox(6);
    private final CheckBox nextDay;
    private final TextField pause = Typed.field("break", "0");

    TimesFields(UiContext desk) {
        this.desk = desk;
        nextDay = Controls.check("next-day", desk.say("shifts.ofDayBefore"), false);
        addPart(null);
        offerNextDay();
    }

    void addTo(Form form) {
        form.field(desk.say("shifts.times"), new VBox(8, rows, Controls.hint(desk.say("shifts.endNote")), nextDay))
                .field(desk.say("shifts.break"), Controls.row(pause, new Label(desk.say("shifts.minutes"))));
    }

    private SlotFields addPart(@Nullable TimeSlot time) {
        boolean first = parts.isEmpty();
        String suffix = first ? "" : "-" + parts.size();
        SlotFields part = new SlotFields(desk, suffix, time);
        HBox row = Controls.row(part);
        if (first) {
            part.prompt("07:00", "14:30");
            part.onStartChanged(this::offerNextDay);
            row.getChildren()
                    .add(Links.of(
                            "split",
                            desk.say("shifts.split"),
                            () -> addPart(null).requestFocus()));
        } else {
            row.getChildren().add(Links.of("remove-part" + suffix, desk.say("table.remove"), () -> {
                parts.remove(part);
                rows.getChildren().remove(row);
            }));
        }
        parts.add(part);
        rows.getChildren().add(row);
        return part;
    }

    private void offerNextDay() {
        Controls.showIf(
                nextDay,
                nextDay.isSelected()
                        || parts.get(0).start().filter(SMALL_HOURS_END::isAfter).isPresent());
    }

    @Override
    public void show(ShiftTimes times) {
        parts.clear();
        rows.getChildren().clear();
        times.slots().forEach(this::addPart);
        nextDay.setSelected(times.startsNextDay());
        pause.setText(String.valueOf(times.breakMinutes()));
        offerNextDay();
    }

    @Override
    public ShiftTimes read() {
        return ShiftTimes.of(
                Stream.concat(parts.stream().limit(1), parts.stream().skip(1).filter(part -> !part.isBlank()))
                        .map(SlotFields::slot)
                        .toList(),
                nextDay.isSelected(),
                pause.getText().isBlank()
                        ? 0
                        : Typed.whole(desk.say("shifts.break"), pause.getText(), 0, TimeSlot.DAY));
    }

    /** "08:00–12:00, 15:00–18:00", or "00:00–08:00, the next day". */
    static String brief(Words words, ShiftTimes times) {
        return times.startsNextDay() ? words.say("shifts.nextDay", times) : times.toString();
    }

    static String withBreak(Words words, ShiftTimes times) {
        return brief(words, times)
                + (times.breakMinutes() == 0 ? "" : ", " + words.say("shifts.afterBreak", times.breakMinutes()));
    }
}
