package org.roulement.leave.ui;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.entry.Campaign;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.leave.Campaigns;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.PeriodFields;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** A campaign's period and terms. Who has priority is ticked in its list. */
final class TermsForm {
    private static final int FEWEST_HOLIDAYS = 2;

    private TermsForm() {}

    static void open(UiContext desk, @Nullable Campaign old, Consumer<Campaign> then) {
        Unit unit = desk.unit();
        Campaign shown = old == null ? Campaigns.next(unit, desk.today()) : old;
        PeriodFields period = new PeriodFields(desk.words(), shown.period());
        TextField weeks = Typed.field("weeks", Objects.toString(shown.weeks(), ""));
        TextField gaps = Typed.field("gaps-allowed", String.valueOf(shown.gaps()));
        Map<String, TextField> away = new LinkedHashMap<>();
        FlowPane byJob = new FlowPane(16, 6);
        Stream.concat(unit.people().stream().map(Person::job), shown.mostAway().keySet().stream())
                .distinct()
                .forEach(job -> {
                    TextField most = Typed.field(
                            "most-away-" + away.size(),
                            Objects.toString(shown.mostAway().get(job), ""));
                    away.put(job, most);
                    byJob.getChildren()
                            .add(Controls.row(
                                    most,
                                    new Label(
                                            !job.isEmpty()
                                                    ? job
                                                    : unit.jobs().isEmpty() ? "" : desk.say("campaign.noJob"))));
                });
        List<PeriodFields> holidays = IntStream.range(
                        0, Math.max(FEWEST_HOLIDAYS, shown.schoolHolidays().size() + 1))
                .mapToObj(index -> Controls.named(
                        "school-" + index,
                        new PeriodFields(
                                desk.words(),
                                index < shown.schoolHolidays().size()
                                        ? shown.schoolHolidays().get(index)
                                        : null)))
                .toList();
        Form form = new Form(desk, desk.say(old == null ? "campaign.open" : "campaign.terms"))
                .width(700)
                .field(desk.say("form.from"), period)
                .field(desk.say("campaign.weeks"), Controls.row(weeks, Controls.hint(desk.say("campaign.blank"))))
                .field(desk.say("campaign.mostAway"), byJob)
                .field(desk.say("campaign.gaps"), Controls.row(gaps, Controls.hint(desk.say("campaign.gapsNote"))))
                .field(desk.say("campaign.school"), new VBox(6, holidays.toArray(Node[]::new)))
                .note(desk.say("campaign.schoolNote"));
        if (old != null) {
            form.ending(
                    "remove-campaign",
                    desk.say("table.remove"),
                    () -> desk.edit(current -> Campaigns.remove(current, old)));
        }
        form.open(desk.say(old == null ? "campaign.openButton" : "form.apply"), () -> {
            DateRange dates = Limits.checked(period.period());
            Map<String, Integer> mostAway = new HashMap<>();
            away.forEach((job, field) -> {
                if (!field.getText().isBlank()) {
                    mostAway.put(job, Typed.whole(desk.say("campaign.mostAway"), field.getText(), 0, Limits.PEOPLE));
                }
            });
            Campaign typed = new Campaign(
                    dates,
                    weeks.getText().isBlank()
                            ? null
                            : Typed.whole(desk.say("campaign.weeks"), weeks.getText(), 1, Campaign.MOST_WEEKS),
                    mostAway,
                    gaps.getText().isBlank()
                            ? 0
                            : Typed.whole(desk.say("campaign.gaps"), gaps.getText(), 0, Need.NO_LIMIT),
                    shown.parents(),
                    holidays.stream()
                            .flatMap(fields -> Stream.ofNullable(fields.periodOrNull()))
                            .toList(),
                    old == null ? Campaigns.gaveWay(unit, dates) : old.gaveWay());
            desk.edit(current -> Campaigns.put(current, old, typed));
            then.accept(typed);
        });
    }
}
