package org.roulement.ui.cycles;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.roulement.model.Code;
import org.roulement.model.Cycle;
import org.roulement.model.Person;
import org.roulement.model.Unit;
import org.roulement.print.CodeColours;
import org.roulement.rules.Severity;
import org.roulement.rules.check.CycleFigures;
import org.roulement.rules.check.CycleReport;
import org.roulement.text.CodeWords;
import org.roulement.text.Durations;
import org.roulement.text.Words;
import org.roulement.ui.grid.At;
import org.roulement.ui.grid.Marks;
import org.roulement.ui.grid.Sheet;
import org.roulement.ui.kit.Desk;

/** A cycle as a sheet: a row for each week, with its hours and who starts on it, and the cover of each weekday below. */
final class CycleSheet {
    private CycleSheet() {}

    static Sheet of(Desk desk, CyclesModel model, CycleReport report) {
        Words words = desk.words();
        Unit unit = model.shown();
        Cycle cycle = model.cycle();
        boolean proposed = model.run()
                .best()
                .filter(proposal -> proposal.designed().contains(cycle.name()))
                .isPresent();
        Cycle current = desk.unit().cycle(cycle.name()).orElse(cycle);
        CodeColours colours = new CodeColours(unit);
        Map<At, Severity> alerts = Marks.alerts(model.findings(report), model::cellsOf);
        List<Duration> hours = CycleFigures.of(unit, cycle).hoursByWeek();
        List<Sheet.Row> rows = new ArrayList<>();
        for (int week = 0; week < cycle.weeks(); week++) {
            List<Sheet.Cell> cells = new ArrayList<>();
            for (int weekday = 0; weekday < 7; weekday++) {
                Code code = cycle.codeAt(7L * week + weekday);
                cells.add(new Sheet.Cell(
                        cycle.isDesigned() ? CodeWords.symbol(code) : "",
                        colours.of(code).orElse(null),
                        false,
                        proposed && !code.equals(current.codeAt(7L * week + weekday)),
                        alerts.get(new At(week, weekday))));
            }
            int line = week + 1;
            String who = unit.membersOf(cycle).stream()
                    .filter(person -> Objects.equals(person.line(), line))
                    .map(Person::name)
                    .collect(joining(", "));
            rows.add(new Sheet.Row(
                    words.capitalised(words.say("spot.week", line)),
                    false,
                    cells,
                    List.of(Durations.clock(hours.get(week)), who)));
        }
        List<Sheet.Column> columns = Arrays.stream(DayOfWeek.values())
                .map(day -> new Sheet.Column(
                        "", words.capitalised(words.dates().shortWeekday(day)), Sheet.Shade.of(day), false))
                .toList();
        List<Sheet.Counter> counters = List.of(
                new Sheet.Counter(words.say("print.hours"), words.say("cycles.hoursTip"), 62, true),
                new Sheet.Counter(words.say("cycles.who", unit.start()), words.say("cycles.whoTip"), 270, false));
        List<Sheet.Total> totals = report.worstDays().stream()
                .filter(week -> model.concerns(week.get(0).cover().need()))
                .map(week -> new Sheet.Total(
                        Marks.head(words, unit, week.get(0).cover().need().subject()),
                        week.stream()
                                .map(count -> Marks.figure(words, count, true))
                                .toList()))
                .toList();
        return new Sheet("", 112, 96, columns, counters, rows, totals);
    }
}
