package org.roulement.planning.ui;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.Change;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.WallWords;
import org.roulement.planning.PlanningFeature;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.PeriodFields;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;

/** Publishing a period, and seeing what has changed since. */
final class Publishing {
    private Publishing() {}

    static void open(UiContext desk, DateRange likely) {
        PeriodFields period = new PeriodFields(desk.words(), likely);
        VBox remarks = Controls.named("remarks", new VBox(6));
        Runnable review = () -> remarks.getChildren()
                .setAll(period.picked()
                        .filter(dates -> dates.length() <= 366)
                        .map(dates -> remarks(desk, dates))
                        .orElse(List.of()));
        period.onChange(review);
        review.run();
        int version = desk.unit().publications().size() + 1;
        new Form(desk, desk.say("publish.title", version))
                .width(600)
                .wide(Controls.hint(desk.say("publish.text")))
                .field(desk.say("form.from"), period)
                .wide(remarks)
                .open(desk.say("publish.button"), () -> {
                    desk.edit(unit -> EntryEdits.publish(unit, Limits.checked(period.period()), desk.today()));
                    desk.dialogs().tell(desk.say("publish.done", version));
                });
    }

    private static List<Label> remarks(UiContext desk, DateRange period) {
        Unit unit = desk.unit();
        PlanningReport report = PlanningCheck.whole(unit, period);
        List<Change> changes = new Published(unit, period).changes(Planning.of(unit, period));
        List<Label> remarks = new ArrayList<>();
        BiConsumer<Boolean, String> warn = (holds, text) -> {
            if (holds) {
                remarks.add(Controls.styled(Controls.paragraph(text), "tip"));
                remarks.get(remarks.size() - 1).pseudoClassStateChanged(Styles.STATE_WARNING, true);
            }
        };
        warn.accept(report.broken() > 0, desk.say("publish.broken", report.broken()));
        warn.accept(report.uncovered() > 0, desk.say("publish.uncovered", report.uncovered()));
        warn.accept(EntryEdits.isLate(unit, period, desk.today()), desk.say("publish.late", EntryEdits.NOTICE_DAYS));
        warn.accept(
                !changes.isEmpty(),
                desk.say(
                        "publish.tellFirst",
                        changes.size(),
                        changes.stream().map(Change::person).distinct().count()));
        return remarks;
    }

    static void changes(UiContext desk, DateRange period) {
        Unit unit = desk.unit();
        Planning planning = Planning.of(unit, period);
        WallWords said = new WallWords(desk.words(), unit);
        Map<PersonId, String> byPerson = new Published(unit, period)
                .changes(planning).stream()
                        .collect(Collectors.groupingBy(
                                Change::person, LinkedHashMap::new, Collectors.mapping(said::change, joining("\n"))));
        List<PersonId> people = List.copyOf(byPerson.keySet());
        Form form = new Form(desk, desk.say("document.CHANGES"))
                .width(700)
                .wide(Controls.hint(
                        desk.words().capitalised(desk.words().dates().range(period)) + " · " + said.version(planning)));
        if (people.isEmpty()) {
            form.wide(Controls.paragraph(desk.say("print.noChange"))).inform();
            return;
        }
        form.wide(Controls.cards(
                "changes",
                people,
                Math.min(
                        430.0,
                        14
                                + byPerson.values().stream()
                                        .mapToDouble(
                                                text -> 30 + 17.0 * text.lines().count())
                                        .sum()),
                person -> Controls.row(
                        Controls.growing(Controls.entry(unit.nameOf(person), requireNonNull(byPerson.get(person)))),
                        Controls.button("tell-" + people.indexOf(person), desk.say("gaps.copy"), Feather.COPY, () -> {
                            Clipboard.getSystemClipboard()
                                    .setContent(Map.of(
                                            DataFormat.PLAIN_TEXT,
                                            desk.say("publish.message", unit.nameOf(person)) + "\n"
                                                    + byPerson.get(person)));
                            desk.dialogs().tell(desk.say("publish.copied"));
                        }))));
        form.ending(
                "print-changes",
                desk.say("preview.print"),
                () -> PrintPreview.open(desk, PlanningFeature.CHANGES, period, unit.ranksByTeam()));
        form.inform();
    }
}
