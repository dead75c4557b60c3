package org.roulement.staffing.ui;

import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.StaffingEdits;
import org.roulement.staffing.paper.DesignPages;
import org.roulement.staffing.workload.PastCounts;
import org.roulement.staffing.workload.Timetable;
import org.roulement.staffing.workload.Workload;
import org.roulement.staffing.workload.Workloads;

/** The people needed through each day: drawn on a chart, or worked out from past counts and from activities. */
public final class WorkloadStep implements Screen {
    private final UiContext desk;
    private final WeekChart chart;
    private final ActivityChart activities;
    private final SkillChoice skill;
    private final ComboBox<Integer> step;
    private final Label total = Controls.named("workload-total", Controls.heading(""));
    private final Button counts;
    private final MenuItem fromNeeds;
    private final MenuItem clear;
    private final Label hint = Controls.hint("");
    private final Button next;
    private final Node root;
    private Workload shown = Workload.NONE;

    public WorkloadStep(UiContext desk, Runnable design) {
        this.desk = desk;
        chart = new WeekChart(desk, this::refresh);
        chart.large.editable(this::drawn);
        skill = new SkillChoice(desk, this::refresh);
        activities = new ActivityChart(desk, skill::skill);
        step = Controls.choice("step", Workload.STEPS, shown.step(), minutes -> desk.say("workload.step", minutes));
        step.setMinWidth(Region.USE_PREF_SIZE);
        step.valueProperty().addListener((property, old, minutes) -> {
            if (minutes != shown.step()) {
                store(floor().inStepsOf(minutes));
            }
        });
        counts = Controls.styled(
                Controls.button("counts-summary", "", Feather.EDIT_2, () -> CountsForm.open(desk, skill.skill())),
                Styles.SMALL);
        fromNeeds = Controls.item("from-needs", desk.say("workload.fromNeeds"), this::fromNeeds);
        clear = Controls.item(
                "clear-workload", desk.say("workload.clear"), () -> edit(all -> all.without(skill.skill())));
        next = Controls.primary("design-shifts", desk.say("workload.design"), Feather.ARROW_RIGHT, design);
        ScrollPane scrolling = Controls.scrolling(Controls.styled(
                new VBox(
                        10,
                        toolbar(),
                        Controls.growing(chart),
                        activities,
                        Controls.row(total, Controls.spring(), counts),
                        hint),
                "screen"));
        scrolling.setFitToHeight(true);
        root = scrolling;
    }

    private Node toolbar() {
        MenuButton sources = Controls.named(
                "workload-sources",
                new MenuButton(
                        desk.say("workload.sources"),
                        new FontIcon(Feather.PLUS),
                        fromNeeds,
                        Controls.item(
                                "past-counts", desk.say("counts.open"), () -> CountsForm.open(desk, skill.skill())),
                        Controls.item(
                                "new-activity",
                                desk.say("activity.open"),
                                () -> ActivityForm.open(desk, null, skill.skill())),
                        new SeparatorMenuItem(),
                        Controls.item("new-skill", desk.say("workload.addSkill"), this::addSkill),
                        clear));
        MenuButton copy = Controls.named(
                "copy-day",
                new MenuButton(
                        desk.say("workload.copy"),
                        new FontIcon(Feather.COPY),
                        Controls.item("to-weekdays", desk.say("workload.weekdays"), () -> copy(0, 4)),
                        Controls.item("to-weekend", desk.say("workload.weekend"), () -> copy(5, 6)),
                        Controls.item("to-week", desk.say("workload.week"), () -> copy(0, 6))));
        Button paste = Controls.button(
                "paste-workload",
                desk.say("workload.paste"),
                Feather.CLIPBOARD,
                () -> WorkloadForm.open(desk, skill.skill(), DayOfWeek.of(chart.day() + 1)));
        return Controls.row(skill, paste, sources, copy, step, Controls.spring(), next);
    }

    private Workloads workloads() {
        return Staffing.of(desk.unit()).workloads();
    }

    private Workload floor() {
        return workloads().drawn(skill.skill());
    }

    /** Only the steps that the stroke changed are kept, since the others may come from counts or activities. */
    private void drawn(List<Integer> needs) {
        Workload floor = floor();
        store(Workload.of(shown.step(), (day, minute) -> {
            int need = needs.get(minute / shown.step());
            return day == chart.day() && need != shown.at(day, minute) ? need : floor.at(day, minute);
        }));
    }

    private void copy(int first, int last) {
        Workload old = floor();
        store(Workload.of(
                old.step(), (day, minute) -> old.at(day >= first && day <= last ? chart.day() : day, minute)));
    }

    private void fromNeeds() {
        edit(all -> new Workloads(
                StaffingEdits.workloadsOfNeeds(desk.unit(), desk.today()), all.counts(), all.activities()));
    }

    private void addSkill() {
        ComboBox<String> field = SkillChoice.field(desk, "");
        new Form(desk, desk.say("workload.skillTitle"))
                .field(desk.say("needs.skill"), field)
                .wide(Controls.hint(desk.say("workload.skillHint")))
                .open(desk.say("form.add"), () -> {
                    String name = SkillChoice.typed(field);
                    if (name.isEmpty()) {
                        throw new BadInput(Message.of("workload.noSkill"));
                    }
                    desk.edit(Staffing.editing(all -> all.withDrawn(name, all.drawn(name))));
                    refresh();
                    skill.setValue(name);
                });
    }

    private void store(Workload workload) {
        edit(all -> all.withDrawn(skill.skill(), workload));
    }

    private void edit(UnaryOperator<Workloads> change) {
        desk.tryEdit(Staffing.editing(change));
        refresh();
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Workloads workloads = workloads();
        Map<String, Workload> needed = workloads.needed();
        skill.offer(Stream.concat(Stream.of(""), workloads.skills().stream())
                .distinct()
                .toList());
        Optional<PastCounts> past = workloads.counts(skill.skill());
        boolean derived = past.isPresent()
                || workloads.activities().stream()
                        .anyMatch(activity -> activity.skill().equals(skill.skill()));
        shown = needed.getOrDefault(skill.skill(), floor());
        chart.show(shown, new int[0]);
        step.setValue(shown.step());
        Controls.showIf(step, !derived);
        activities.show(Timetable.of(workloads.activities()).placed());
        Duration all = needed.values().stream().map(Workload::total).reduce(Duration.ZERO, Duration::plus);
        total.setText(desk.say("workload.total", shown.total())
                + (all.equals(shown.total()) ? "" : " · " + desk.say("workload.allSkills", all)));
        past.ifPresent(
                each -> counts.setText(desk.say("counts.summary", each.days().size(), each.chance())));
        Controls.showIf(counts, past.isPresent());
        hint.setText(desk.say(derived ? "workload.floorHint" : "workload.hint"));
        next.setDisable(needed.isEmpty());
        fromNeeds.setDisable(desk.unit().usualNeeds().isEmpty());
        clear.setDisable(!workloads.skills().contains(skill.skill()));
    }

    @Override
    public boolean print() {
        if (!workloads().needed().isEmpty()) {
            PrintPreview.open(desk, new DesignPages(workloads(), null, List.of()));
        }
        return !workloads().needed().isEmpty();
    }
}
