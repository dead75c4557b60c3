package org.roulement.io.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.entry.Note;
import org.roulement.core.entry.Publication;
import org.roulement.core.entry.RealTime;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;
import org.roulement.core.unit.UnitBuilder;

/** Notes, real times, publications and counters in the tables, both ways. */
final class DeskRows {
    private DeskRows() {}

    static void write(Rows rows, Unit unit) {
        rows.add(
                Table.NOTE,
                unit.notes(),
                note -> new Row()
                        .put("person", note.person())
                        .put("day", note.date())
                        .put("text", note.text()));
        rows.add(
                Table.REAL_TIME,
                unit.realTimes(),
                real -> new Row()
                        .put("person", real.person())
                        .put("day", real.date())
                        .put("start_time", real.time().start())
                        .put("end_time", real.time().end()));
        rows.add(
                Table.COUNTER,
                unit.counters(),
                counter -> new Row()
                        .put("kind", counter.kind())
                        .put("code", counter.code())
                        .put("least", counter.min())
                        .put("most", counter.max()));
        rows.add(Table.PUBLICATION, unit.publications(), publication -> {
            int position = rows.of(Table.PUBLICATION).size();
            publication
                    .rows()
                    .forEach((person, codes) -> rows.of(Table.PUBLICATION_ROW)
                            .add(new Row()
                                    .put("publication", position)
                                    .put("person", person)
                                    .put("codes", codes)));
            return new Row().put("published", publication.published()).putDates(publication.period());
        });
    }

    static UnitBuilder read(Rows rows, UnitBuilder into) {
        Function<String, List<Row>> published = rows.children(Table.PUBLICATION_ROW, "publication");
        return into.notes(rows.list(
                        Table.NOTE,
                        row -> new Note(row.orNull("person", PersonId::new), row.date("day"), row.text("text"))))
                .realTimes(rows.list(
                        Table.REAL_TIME,
                        row -> new RealTime(
                                row.personId("person"),
                                row.date("day"),
                                new TimeSlot(row.time("start_time"), row.time("end_time")))))
                .counters(rows.list(
                        Table.COUNTER,
                        row -> new Counter(
                                Counter.Kind.valueOf(row.text("kind")),
                                row.orNull("code", Code::new),
                                row.orNull("least", BigDecimal::new),
                                row.orNull("most", BigDecimal::new))))
                .publications(rows.list(
                        Table.PUBLICATION,
                        row -> new Publication(
                                row.date("published"),
                                row.dates(),
                                published.apply(row.text("position")).stream()
                                        .collect(Collectors.toMap(
                                                each -> each.personId("person"),
                                                each -> each.list("codes", Code::new))))));
    }
}
