package org.roulement.staffing.ui;

import static java.util.Objects.requireNonNullElse;
import static org.roulement.core.base.TimeSlot.DAY;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.workload.Activity;

/** One of the day's activities: how long it takes how many, when it may be done, and what comes before it. */
final class ActivityForm {
    private ActivityForm() {}

    static void open(UiContext desk, @Nullable Activity old, String shownSkill) {
        Activity start = requireNonNullElse(
                old,
                new Activity(
                        "",
                        shownSkill,
                        1,
                        60,
                        new TimeSlot(LocalTime.of(7, 0), LocalTime.of(12, 0)),
                        List.of(),
                        List.of()));
        List<String> others = Lists.without(
                Staffing.of(desk.unit()).workloads().activities().stream()
                        .map(Activity::name)
                        .toList(),
                start.name()::equals);
        TextField name = Controls.named("name", new TextField(start.name()));
        name.setPromptText(desk.say("activity.example"));
        TextField people = Typed.field("people", String.valueOf(start.people()));
        ComboBox<String> skill = SkillChoice.field(desk, start.skill());
        TextField length = Fields.hours("length", start.minutes());
        TextField from = Typed.field("from", start.window().start().toString());
        TextField until = Typed.field("until", start.window().end().toString());
        Ticks<String> after = new Ticks<>("after", others, start.after()::contains, each -> each);
        Ticks<DayOfWeek> days = Fields.weekdays(desk, "days", start.days());
        Form form = new Form(desk, desk.say(old == null ? "activity.add" : "activity.change"))
                .width(700)
                .field(desk.say("form.name"), name)
                .field(desk.say("activity.takes"), Controls.row(people, skill))
                .field(desk.say("design.length"), Controls.row(length, Fields.label("h")))
                .field(desk.say("activity.between"), Controls.row(from, Fields.label(desk.say("activity.and")), until))
                .note(desk.say("activity.note"));
        if (!others.isEmpty()) {
            form.field(desk.say("activity.after"), after);
        }
        form.field(desk.say("workload.days"), days);
        if (old != null) {
            form.ending("remove", desk.say("table.remove"), () -> desk.edit(Staffing.editing(all -> all.without(old))));
        }
        form.open(desk.say(old == null ? "form.add" : "form.apply"), () -> {
            Activity activity = new Activity(
                    name.getText().strip(),
                    SkillChoice.typed(skill),
                    Typed.whole(desk.say("activity.takes"), people.getText(), 1, 99),
                    Typed.minutes(desk.say("design.length"), length.getText(), 1, DAY),
                    new TimeSlot(
                            Typed.time(desk.say("activity.between"), from.getText()),
                            Typed.time(desk.say("activity.between"), until.getText())),
                    after.ticked(),
                    Fields.atLeastOne(days));
            desk.edit(Staffing.editing(all -> all.put(old, activity)));
        });
    }
}
