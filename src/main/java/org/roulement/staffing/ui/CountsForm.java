package org.roulement.staffing.ui;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import org.roulement.core.base.BadInput;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.StaffingValidator;
import org.roulement.staffing.workload.CountsTable;
import org.roulement.staffing.workload.PastCounts;
import org.roulement.staffing.workload.Workloads;

/** Takes past counts from a table, and the chance with which the need that they show should be met. */
final class CountsForm {
    /** With fewer days of a weekday than this, a chance says little. */
    private static final int ENOUGH_ALIKE = 8;

    private final UiContext desk;
    private final String skill;
    private final Optional<PastCounts> stored;
    private final TextArea table = Controls.named("table", new TextArea());
    private final TextField ratio;
    private final TextField chance;
    private final Label preview = Controls.named("counts-preview", Controls.paragraph(""));

    private CountsForm(UiContext desk, String skill) {
        this.desk = desk;
        this.skill = skill;
        stored = Staffing.of(desk.unit()).workloads().counts(skill);
        ratio = Typed.field(
                desk.words(), "ratio", stored.map(PastCounts::perPerson).orElse(BigDecimal.ONE));
        chance = Typed.field(
                "chance",
                stored.map(PastCounts::chance).orElse(PastCounts.USUAL_CHANCE).toString());
    }

    static void open(UiContext desk, String skill) {
        new CountsForm(desk, skill).show();
    }

    private void show() {
        table.setPrefRowCount(7);
        Stream.of(table, ratio, chance).forEach(field -> field.textProperty().addListener(changed -> review()));
        review();
        Form form = new Form(desk, desk.say("counts.title") + (skill.isEmpty() ? "" : " · " + skill))
                .width(720)
                .wide(Controls.hint(
                        desk.say("counts.format") + (stored.isPresent() ? " " + desk.say("counts.adds") : "")))
                .wide(table)
                .field(desk.say("workload.ratio"), ratio)
                .field(desk.say("counts.chance"), Controls.row(chance, Fields.label("%")))
                .wide(preview)
                .focusing(table);
        Fields.offerFile(desk, form, table);
        if (stored.isPresent()) {
            form.ending(
                    "remove",
                    desk.say("table.remove"),
                    () -> desk.edit(Staffing.editing(all -> all.withCounts(skill, null))));
        }
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(Staffing.editing(all -> all.withCounts(skill, counts(typed())))));
    }

    private CountsTable typed() {
        return table.getText().isBlank() && stored.isPresent()
                ? new CountsTable(Map.of(), 0)
                : CountsTable.of(Spreadsheet.of("", table.getText()));
    }

    private PastCounts counts(CountsTable typed) {
        PastCounts counts = new PastCounts(
                        skill,
                        Typed.whole(desk.say("counts.chance"), chance.getText(), PastCounts.LEAST_CHANCE, 100),
                        WorkloadForm.positive(desk.say("workload.ratio"), ratio),
                        stored.map(PastCounts::days).orElse(Map.of()))
                .plus(typed.days());
        StaffingValidator.validate(Staffing.NONE.withWorkloads(Workloads.NONE.withCounts(skill, counts)));
        return counts;
    }

    private void review() {
        try {
            preview.setText(table.getText().isBlank() && stored.isEmpty() ? "" : said(typed()));
        } catch (BadInput bad) {
            preview.setText(Form.sentence(desk.words(), bad));
        }
    }

    private String said(CountsTable typed) {
        PastCounts counts = counts(typed);
        return desk.say(
                        "counts.preview",
                        counts.days().size(),
                        counts.workload().total(),
                        counts.withChance(50).workload().total(),
                        counts.withChance(100).workload().total())
                + (typed.incomplete() == 0 ? "" : " " + desk.say("counts.incomplete", typed.incomplete()))
                + (counts.fewestAlike() >= ENOUGH_ALIKE ? "" : " " + desk.say("counts.few", ENOUGH_ALIKE));
    }
}
