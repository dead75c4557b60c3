package org.roulement.cycles.ui;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.team.Person;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.WeekLoad;
import org.roulement.cycles.CycleWords;
import org.roulement.io.text.Durations;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.Faces;
import org.roulement.shell.ui.grid.Marks;
import org.roulement.shell.ui.grid.Sheet;
import org.roulement.shell.ui.kit.UiContext;

/** A cycle as a sheet: a row for each line, with its hours and who is on it, and the cover of each day below. */
final class CycleSheet {
    private final Words words;
    private final CyclesModel.View view;
    private final Cycle cycle;
    private final Cycle stored;
    private final Folding folding;
    private final Faces faces;
    private final Map<At, Severity> alerts;
    private final CycleFigures figures;
    private final @Nullable Person person;
    /** Their own days, as the unit has them. */
    private final List<Integer> storedDays;

    CycleSheet(UiContext desk, CyclesModel model, CycleFigures figures) {
        words = desk.words();
        person = model.person().orElse(null);
        storedDays = model.person()
                .flatMap(shown -> desk.unit().person(shown.id()))
                .map(Person::ownDays)
                .orElse(List.of());
        this.figures = figures;
        view = model.view();
        cycle = view.cycle();
        stored = model.stored();
        folding = view.folding();
        faces = new Faces(view.unit());
        alerts = Marks.alerts(
                Lists.without(
                        view.alerts().findings(),
                        finding -> person != null
                                && !finding.people().isEmpty()
                                && !finding.people().contains(person.id())),
                view.alerts()::cellsOf);
    }

    Sheet sheet() {
        List<Sheet.Counter> counters = List.of(
                new Sheet.Counter(
                        words.say("print.hours"),
                        words.say(cycle.isWeekly() ? "cycles.hoursTip" : "cycles.averageTip"),
                        62,
                        true),
                new Sheet.Counter(
                        cycle.isWeekly() ? words.say("cycles.who", folding.monday()) : words.say("cycles.members"),
                        words.say("cycles.whoTip"),
                        260,
                        false));
        return new Sheet(
                "",
                cycle.options().crews().isEmpty() ? 128 : 168,
                96,
                IntStream.range(0, folding.columns()).mapToObj(this::column).toList(),
                counters,
                IntStream.range(0, folding.rows()).mapToObj(this::row).toList(),
                view.unit().isRetired(cycle) || view.unit().isDraft(cycle) ? List.of() : totals());
    }

    private Sheet.Column column(int column) {
        DayOfWeek day = DayOfWeek.MONDAY.plus(column);
        return cycle.isWeekly()
                ? new Sheet.Column("", words.capitalised(words.dates().shortWeekday(day)), Sheet.Shade.of(day), false)
                : new Sheet.Column(words.say("cycles.day"), String.valueOf(column + 1), Sheet.Shade.NONE, false);
    }

    private Sheet.Row row(int row) {
        List<String> who = folding.on(view.unit(), row).stream()
                .map(each -> CycleWords.named(words, each))
                .toList();
        return new Sheet.Row(
                head(row),
                false,
                IntStream.range(0, folding.columns())
                        .mapToObj(column -> cell(new At(row, column)))
                        .toList(),
                List.of(
                        Durations.clock(cycle.isWeekly() ? figures.hoursByWeek().get(row) : figures.averageWeek()),
                        String.join(", ", who)),
                who);
    }

    private String head(int row) {
        Optional<String> crew = Optional.ofNullable(cycle.options().crews().get(folding.lineOf(row)));
        return cycle.isWeekly()
                ? week(row) + crew.map(name -> " · " + name).orElse("")
                : crew.map(name -> words.say("crews.one", name)).orElse(words.say("cycles.team", row + 1));
    }

    private String week(int row) {
        WeekLoad load = cycle.loads().get(row);
        return load == null
                ? words.capitalised(words.say("spot.week", row + 1))
                : words.say(load.high() ? "weeks.highHead" : "weeks.lowHead", row + 1, load.hours());
    }

    private Sheet.Cell cell(At at) {
        int day = folding.day(at);
        if (person != null) {
            return faces.of(folding.codeOf(view.unit(), person, at))
                    .marked(
                            person.ownDays().contains(day) && !view.unit().isRest(cycle.codeAt(day)),
                            person.ownDays().contains(day) != storedDays.contains(day),
                            folding.isDayOff(person, at),
                            alerts.get(at),
                            Set.of());
        }
        boolean pinned = cycle.pins().containsKey(day);
        Code code = CycleEdits.shown(cycle, day);
        return (cycle.isDesigned() || pinned ? faces.of(code) : Sheet.Cell.BLANK)
                .marked(false, !pinned && !code.equals(stored.codeAt(day)), pinned, alerts.get(at), Set.of());
    }

    private List<Sheet.Total> totals() {
        return view.report().worstDays(folding.columns()).stream()
                .filter(days -> view.alerts().concerns(days.get(0).cover().need()))
                .map(days -> new Sheet.Total(
                        Marks.head(
                                words, view.unit(), days.get(0).cover().need().subject()),
                        IntStream.range(0, folding.columns())
                                .mapToObj(day ->
                                        day < days.size() ? Marks.figure(words, days.get(day)) : Sheet.Figure.NONE)
                                .toList()))
                .toList();
    }
}
