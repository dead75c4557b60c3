package org.roulement.setup.ui.guide;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.io.text.CodeWords;
import org.roulement.setup.team.FirstCycles;
import org.roulement.setup.team.TeamCells;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** The fewest people of each job on each shift, beside the hours that the job has. */
final class CoverStep implements Guide.Step {
    private final UiContext desk;
    private final GridPane table = new GridPane(14, 6);
    private final CheckBox dayTeam;
    private final List<Supplier<List<Need>>> jobs = new ArrayList<>();

    CoverStep(UiContext desk) {
        this.desk = desk;
        dayTeam = Controls.check("day-team", desk.say("guide.dayTeam"), true);
        Controls.showIf(dayTeam, FirstCycles.hasUnsaidDayTeam(new TeamCells(desk.words(), desk.unit())));
        Unit unit = staffed(desk.unit());
        table.addRow(
                0,
                new Label(),
                new Label(),
                Controls.hint(desk.say("guide.weekdays")),
                Controls.hint(desk.say("guide.weekends")));
        FirstCycles.jobs(unit).forEach(job -> addJob(unit, job));
    }

    private Unit staffed(Unit unit) {
        return dayTeam.isSelected() ? FirstCycles.withDayTeams(new TeamCells(desk.words(), unit)) : unit;
    }

    private void addJob(Unit unit, String job) {
        int top = table.getRowCount();
        Label verdict = Controls.named("hours-" + jobs.size(), Controls.paragraph(""));
        verdict.setMaxWidth(260);
        List<Supplier<Need>> typed = new ArrayList<>();
        Supplier<List<Need>> needs = () -> typed.stream().map(Supplier::get).toList();
        Runnable weigh = () -> weigh(verdict, unit, job, needs);
        boolean known = unit.usualNeeds().stream()
                .anyMatch(need -> job.equals(requireNonNullElse(need.subject().skill(), "")));
        for (Need likely : FirstCycles.likelyNeeds(unit, job)) {
            Code code = requireNonNull(likely.subject().shift());
            Need shown = unit.usualNeeds().stream()
                    .filter(need -> need.subject().equals(likely.subject()))
                    .findFirst()
                    .orElse(known ? FirstCycles.need(job, code, 0, 0) : likely);
            String label = (job + " " + code).strip();
            TextField week = Typed.field(
                    "week-" + jobs.size() + "-" + typed.size(), String.valueOf(shown.least(DayOfWeek.MONDAY)));
            TextField weekend = Typed.field(
                    "weekend-" + jobs.size() + "-" + typed.size(), String.valueOf(shown.least(DayOfWeek.SUNDAY)));
            Stream.of(week, weekend)
                    .forEach(field -> field.textProperty().addListener((property, old, text) -> weigh.run()));
            table.addRow(
                    top + typed.size(),
                    Controls.heading(typed.isEmpty() ? job : ""),
                    new Label(CodeWords.described(desk.words(), unit, code)),
                    week,
                    weekend);
            typed.add(() -> {
                Need need = FirstCycles.need(job, code, count(label, week), count(label, weekend));
                // One that was refined in Needs stays as it is, unless it is changed here.
                return need.least(DayOfWeek.MONDAY) == shown.least(DayOfWeek.MONDAY)
                                && need.least(DayOfWeek.SUNDAY) == shown.least(DayOfWeek.SUNDAY)
                        ? shown
                        : need;
            });
        }
        table.add(verdict, 4, top, 1, Math.max(1, typed.size()));
        table.add(new Region(), 0, table.getRowCount());
        weigh.run();
        jobs.add(needs);
    }

    private static int count(String label, TextField field) {
        return field.getText().isBlank() ? 0 : Typed.whole(label, field.getText(), 0, Limits.PEOPLE);
    }

    private void weigh(Label verdict, Unit unit, String job, Supplier<List<Need>> needs) {
        verdict.getStyleClass().removeAll(Styles.DANGER, Styles.TEXT_MUTED);
        try {
            double demand = FirstCycles.demand(unit, needs.get());
            double supply = FirstCycles.supply(unit, FirstCycles.people(unit, job));
            verdict.setText(desk.say(
                    demand > supply ? "guide.tooMuch" : "guide.hours",
                    Duration.ofMinutes(Math.round(demand)),
                    Duration.ofMinutes(Math.round(supply))));
            verdict.getStyleClass().add(demand > supply ? Styles.DANGER : Styles.TEXT_MUTED);
        } catch (BadInput bad) {
            verdict.setText(Form.sentence(desk.words(), bad));
            verdict.getStyleClass().add(Styles.DANGER);
        }
    }

    @Override
    public String family() {
        return "needs";
    }

    @Override
    public void addTo(Form form) {
        form.wide(table).wide(dayTeam).focusing(table.lookup("#week-0-0"));
    }

    @Override
    public List<Need> entered() {
        return jobs.stream().flatMap(job -> job.get().stream()).toList();
    }

    @Override
    public void store() {
        List<Need> typed = entered();
        desk.edit(unit -> {
            Unit changed = staffed(unit);
            for (Need need : typed) {
                changed = Arrays.stream(DayOfWeek.values()).anyMatch(day -> need.wanted(day) > 0)
                        ? ShiftEdits.putNeed(changed, null, need)
                        : changed.edit()
                                .demand(Lists.without(
                                        changed.demand(),
                                        old -> old.dates() == null
                                                && old.subject().equals(need.subject())))
                                .build();
            }
            return changed;
        });
    }

    @Override
    public void check() {
        if (desk.unit().usualNeeds().isEmpty()) {
            throw new BadInput(Message.of("guide.noNeed"));
        }
    }
}
