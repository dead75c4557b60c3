package org.roulement.planning.ui;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.roulement.core.base.DateRange;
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
        ComboBox<Exports.Format> format = Controls.choice(
                "format",
                List.of(Exports.Format.values()),
                Exports.Format.WORKBOOK,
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
                    desk.saveAs(
                            desk.say("export.title"),
                            WhoAndWhen.name(job),
                            chosen.extension,
                            file -> out -> out.write(chosen.of(job, spreadsheetLocale(desk))));
                });
    }

    /** Excel follows the system's region, whatever the language of this window. */
    private static Locale spreadsheetLocale(UiContext desk) {
        String country = System.getProperty("user.country.format", System.getProperty("user.country", ""));
        return country.isEmpty()
                ? desk.words().locale()
                : new Locale(System.getProperty("user.language.format", System.getProperty("user.language")), country);
    }
}
