package org.roulement.io.json;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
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

/** Notes, real times, publications and counters in JSON, both ways. */
final class EntryJson {
    private EntryJson() {}

    static UnitBuilder read(Node unit, UnitBuilder into) {
        return into.notes(unit.get("notes").list(EntryJson::note))
                .realTimes(unit.get("realTimes").list(EntryJson::realTime))
                .publications(unit.get("publications").list(EntryJson::publication))
                .counters(unit.get("counters").or(Counter.USUAL, all -> all.list(EntryJson::counter)));
    }

    private static Note note(Node node) {
        node.only("person", "date", "text");
        return new Note(
                node.get("person").orNull(Node::personId),
                node.get("date").date(),
                node.get("text").text());
    }

    private static RealTime realTime(Node node) {
        node.only("person", "date", "start", "end");
        return new RealTime(
                node.get("person").personId(),
                node.get("date").date(),
                new TimeSlot(node.get("start").time(), node.get("end").time()));
    }

    private static Publication publication(Node node) {
        node.only("published", "from", "to", "rows");
        return new Publication(
                node.get("published").date(),
                node.dates(),
                node
                        .get("rows")
                        .map(row -> Arrays.stream(row.text().strip().split(" +", -1))
                                .map(Code::new)
                                .toList())
                        .entrySet()
                        .stream()
                        .collect(Collectors.toMap(row -> new PersonId(row.getKey()), Map.Entry::getValue)));
    }

    private static Counter counter(Node node) {
        node.only("count", "code", "min", "max");
        return new Counter(
                node.get("count").word(Counter.Kind.values()),
                node.get("code").orNull(Node::code),
                node.get("min").orNull(Node::number),
                node.get("max").orNull(Node::number));
    }

    static Fields write(Unit unit, Fields into) {
        return into.put(
                        "notes",
                        unit.notes().stream()
                                .map(note -> new Fields()
                                        .put("person", note.person())
                                        .put("date", note.date())
                                        .put("text", note.text()))
                                .toList())
                .put(
                        "realTimes",
                        unit.realTimes().stream()
                                .map(real -> new Fields()
                                        .put("person", real.person())
                                        .put("date", real.date())
                                        .put("start", real.time().start())
                                        .put("end", real.time().end()))
                                .toList())
                .put(
                        "publications",
                        unit.publications().stream().map(EntryJson::write).toList())
                .putEvenIfEmpty(
                        "counters",
                        unit.counters().equals(Counter.USUAL)
                                ? null
                                : unit.counters().stream()
                                        .map(counter -> new Fields()
                                                .put("count", counter.kind())
                                                .put("code", counter.code())
                                                .put("min", counter.min())
                                                .put("max", counter.max()))
                                        .toList());
    }

    private static Fields write(Publication publication) {
        Fields rows = new Fields();
        publication.rows().entrySet().stream()
                .sorted(Comparator.comparing(row -> row.getKey().value()))
                .forEach(row -> rows.put(
                        row.getKey().value(),
                        row.getValue().stream().map(Code::value).collect(joining(" "))));
        return new Fields()
                .put("published", publication.published())
                .putDates(publication.period())
                .put("rows", rows);
    }
}
