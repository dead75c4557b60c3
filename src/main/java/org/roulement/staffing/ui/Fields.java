package org.roulement.staffing.ui;

import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.Region;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.io.text.Durations;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.Waiting;
import org.roulement.staffing.workload.Series;

/** What the forms of these steps share. */
final class Fields {
    private Fields() {}

    /** With none given, every day is ticked. */
    static Ticks<DayOfWeek> weekdays(UiContext desk, String id, List<DayOfWeek> days) {
        return new Ticks<>(
                id,
                List.of(DayOfWeek.values()),
                day -> days.isEmpty() || days.contains(day),
                day -> desk.words().capitalised(desk.words().dates().shortWeekday(day)));
    }

    static List<DayOfWeek> atLeastOne(Ticks<DayOfWeek> days) {
        if (days.ticked().isEmpty()) {
            throw new BadInput(Message.of("workload.noDay"));
        }
        return days.ticked();
    }

    /** Adds a button that fills a text area from a spreadsheet. */
    static void offerFile(UiContext desk, Form form, TextArea table) {
        form.aside(
                "workload-file",
                desk.say("workload.file"),
                () -> desk.files()
                        .toOpen(desk.say("workload.title"), desk.say("workload.title"), Spreadsheet.EXTENSIONS)
                        .ifPresent(file ->
                                new Waiting(desk, file).run(() -> Series.text(Spreadsheet.of(file)), table::setText)));
    }

    static TextField hours(String id, int minutes) {
        return Typed.field(id, Durations.clock(Duration.ofMinutes(minutes)));
    }

    static Label label(String text) {
        Label label = new Label(text);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    static List<Label> paragraphs(List<String> sentences) {
        return sentences.stream().map(Controls::paragraph).toList();
    }

    /** Folded until it is asked for. */
    static TitledPane folded(String id, String title, Node content) {
        TitledPane pane = Controls.named(id, Controls.styled(new TitledPane(title, content), Styles.DENSE));
        pane.setExpanded(false);
        pane.setAnimated(false);
        return pane;
    }
}
