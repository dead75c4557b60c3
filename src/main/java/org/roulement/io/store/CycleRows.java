package org.roulement.io.store;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.WeekLoad;

/** A unit's cycles in the tables, both ways. */
final class CycleRows {
    private CycleRows() {}

    static void write(Rows rows, List<Cycle> cycles) {
        rows.add(Table.CYCLE, cycles, cycle -> {
            rows.add(
                    Table.CYCLE_DAY,
                    cycle.days(),
                    code -> new Row().put("cycle", cycle.name()).put("code", code));
            cycle.pins()
                    .forEach((day, code) -> rows.of(Table.CYCLE_PIN)
                            .add(new Row()
                                    .put("cycle", cycle.name())
                                    .put("day", day)
                                    .put("code", code)));
            cycle.loads()
                    .forEach((week, load) -> rows.of(Table.CYCLE_LOAD)
                            .add(new Row()
                                    .put("cycle", cycle.name())
                                    .put("week", week)
                                    .put("high", load.high())
                                    .put("hours", load.hours())));
            return new Row()
                    .put("name", cycle.name())
                    .put("days", cycle.length())
                    .put("apart", cycle.apart());
        });
    }

    static List<Cycle> read(Rows rows) {
        Function<String, List<Row>> days = rows.children(Table.CYCLE_DAY, "cycle");
        Function<String, List<Row>> pins = rows.children(Table.CYCLE_PIN, "cycle");
        Function<String, List<Row>> loads = rows.children(Table.CYCLE_LOAD, "cycle");
        return rows.list(Table.CYCLE, row -> {
            String name = row.text("name");
            return new Cycle(
                    name,
                    row.whole("days"),
                    row.whole("apart"),
                    days.apply(name).stream().map(day -> day.code("code")).toList(),
                    pins.apply(name).stream()
                            .collect(Collectors.toMap(pin -> pin.whole("day"), pin -> pin.code("code"))),
                    loads.apply(name).stream()
                            .collect(Collectors.toMap(
                                    load -> load.whole("week"),
                                    load -> new WeekLoad(load.flag("high"), load.amount("hours")))));
        });
    }
}
