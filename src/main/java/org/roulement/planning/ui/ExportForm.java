package org.roulement.planning.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;
import org.roulement.planning.paper.Exports;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.WhoAndWhen;

/** Asks which file to make of the planning. */
public final class ExportForm {
    private ExportForm() {}

    public static void open(UiContext desk, DateRange period, List<Integer> people) {
        open(desk, period, people, Exports.Format.WORKBOOK);
    }

    static void open(UiContext desk, DateRange period, List<Integer> people, Exports.Format first) {
        ComboBox<Exports.Format> format = Controls.choice(
                "format",
                Lists.without(
                        List.of(Exports.Format.values()),
                        each -> each == Exports.Format.DIFFERENCES
                                && desk.unit().paid().isEmpty()),
                first,
                each -> desk.say("format." + each));
        WhoAndWhen about = new WhoAndWhen(desk, period, people);
        Label text = Controls.hint("");
        text.textProperty().bind(format.valueProperty().map(each -> desk.say("formatText." + each)));
        new Form(desk, desk.say("export.title"))
                .width(600)
                .field(desk.say("export.format"), format)
                .field("", text)
                .field(desk.say("form.from"), about.period)
                .field(desk.say("export.who"), about.people)
                .open(desk.say("export.button"), () -> {
                    PrintJob job = about.job(Paper.A4);
                    Exports.Format chosen = format.getValue();
                    desk.saveAs(desk.say("export.title"), WhoAndWhen.name(job), chosen.extension, file -> out -> {
                        List<Message> notes = new ArrayList<>();
                        chosen.of(job, spreadsheetLocale(desk), file, notes::add)
                                .writeTo(out);
                        if (!notes.isEmpty()) {
                            Platform.runLater(() -> tell(desk, notes));
                        }
                    });
                });
    }

    /** A list of names takes longer to read than a passing notice stays. */
    private static void tell(UiContext desk, List<Message> notes) {
        Form form = new Form(desk, desk.say("export.notes"));
        notes.forEach(note -> form.wide(Controls.paragraph(desk.words().say(note))));
        form.inform();
    }

    /** Excel follows the system's region, whatever the language of this window. */
    private static Locale spreadsheetLocale(UiContext desk) {
        String country = System.getProperty("user.country.format", System.getProperty("user.country", ""));
        return country.isEmpty()
                ? desk.words().locale()
                : new Locale(System.getProperty("user.language.format", System.getProperty("user.language")), country);
    }
}
