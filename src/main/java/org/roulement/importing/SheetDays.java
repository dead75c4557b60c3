package org.roulement.importing;

import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.PersonDay;
import org.roulement.importing.layout.DayLine;
import org.roulement.importing.layout.DayTable;
import org.roulement.importing.layout.Titles;
import org.roulement.importing.sheet.Cell;

/** Who does what on which date, gathered from all the tables of a sheet. */
final class SheetDays {
    private static final String READ = "read";

    final Map<PersonDay, List<Cell>> days = new LinkedHashMap<>();

    /** The days on which a table of posts does not name one of its people. */
    final Set<PersonDay> unnamed = new LinkedHashSet<>();

    final Map<PersonDay, String> comments = new LinkedHashMap<>();

    private final Reading reading;
    private final Dialogue dialogue;
    private final FoundTables tables;

    /** Gives a table its dates, and adds to the doubts about it. */
    interface Calendar {
        Optional<NavigableMap<Integer, LocalDate>> of(DayTable table, List<Message> doubts);
    }

    SheetDays(Reading reading, FoundTables tables, Calendar calendar) {
        this.reading = reading;
        this.tables = tables;
        dialogue = reading.dialogue;
        tables.all.forEach(
                table -> table.headings().forEach(cell -> dialogue.take(tables.asWritten(cell), Import.Role.DAY)));
        Optional<Message> leftOut = TableChecks.ofLeftOut(tables, dialogue.taken);
        for (DayTable table : tables.filled) {
            List<Message> doubts = new ArrayList<>(table.doubts());
            leftOut.ifPresent(doubts::add);
            leftOut = Optional.empty();
            Optional<Message> unlike = table.equals(tables.filled.get(0))
                    ? Optional.empty()
                    : TableChecks.ofLikeness(table, tables.filled.get(0));
            unlike.ifPresent(doubts::add);
            Cell first = table.line().firstCell();
            boolean skipped = dialogue.given(Question.Topic.TABLE.key(first.address()))
                    .filter(Dialogue.SKIP::equalsIgnoreCase)
                    .isPresent();
            Optional<NavigableMap<Integer, LocalDate>> dates = skipped ? Optional.empty() : calendar.of(table, doubts);
            dates.flatMap(found -> reading.checks.ofOverlap(table, found)).ifPresent(doubts::add);
            boolean open = (skipped || !doubts.isEmpty())
                    && dialogue.choose(new Question(
                                    Question.Topic.TABLE,
                                    first.address(),
                                    first.place(),
                                    Message.of(
                                            "ask.table",
                                            doubts.stream()
                                                    .map(reading.words::say)
                                                    .collect(joining(" "))),
                                    List.of(
                                            Dialogue.choice(READ, "ask.readTable"),
                                            Dialogue.choice(Dialogue.SKIP, "ask.skipTable"))))
                            .isEmpty();
            // Its codes and names would raise many questions, which she may never need to answer.
            if (open && unlike.isPresent()) {
                continue;
            }
            if (!skipped && (dates.isPresent() || !dialogue.isSettled())) {
                table.people().stream()
                        .filter(who -> !who.name().isEmpty())
                        .flatMap(who -> who.cells().stream())
                        .forEach(cell -> dialogue.take(tables.asWritten(cell), Import.Role.NAME));
                table.entries()
                        .forEach(entry -> entry.cells()
                                .forEach(cell -> dialogue.roles.putIfAbsent(
                                        dialogue.take(tables.asWritten(cell)), Import.Role.VALUE)));
            }
            if (!skipped
                    && (table.form() == DayTable.Form.UNCLEAR
                            || dialogue.given(Question.Topic.CELLS.key("")).isPresent())) {
                Cell cell = table.entries().get(0).cells().stream()
                        .findFirst()
                        .filter(any -> table.form() != DayTable.Form.UNCLEAR)
                        .orElse(table.entries().get(0).who().cell());
                if (dialogue.choose(new Question(
                                Question.Topic.CELLS,
                                "",
                                cell.place(),
                                Message.of("ask.cells", cell.text()),
                                List.of(
                                        Dialogue.choice("names", "ask.namesInCells"),
                                        Dialogue.choice("shifts", "ask.shiftsInCells"))))
                        .isEmpty()) {
                    continue;
                }
            }
            dates.ifPresent(found -> gather(table, found));
        }
    }

    private void gather(DayTable table, NavigableMap<Integer, LocalDate> dates) {
        Map<DayTable.Who, Optional<PersonId>> people = people(table);
        boolean byWeekday = table.entries().stream().anyMatch(entry -> entry.later() != 0);
        int lasts = byWeekday ? 1 : lasts(table, dates);
        Set<PersonId> posted = new LinkedHashSet<>();
        Set<LocalDate> covered = new LinkedHashSet<>();
        for (DayTable.Entry entry : table.entries()) {
            LocalDate heading = dates.get(entry.column());
            PersonId person = people.getOrDefault(entry.who(), Optional.empty()).orElse(null);
            if (heading == null || person == null) {
                continue;
            }
            int length = byWeekday ? 1 : Math.max(lasts, table.line().length(entry.column(), heading));
            for (int later = 0; later < length; later++) {
                PersonDay day = new PersonDay(person, heading.plusDays((long) entry.later() + later));
                List<Cell> what =
                        entry.what().isEmpty() ? List.of(entry.who().cell().saying(duty())) : entry.what();
                days.merge(
                        day,
                        what,
                        (earlier, now) -> entry.isBlank()
                                ? earlier
                                : entry.who().ownRow()
                                        ? now
                                        : Stream.concat(earlier.stream(), now.stream())
                                                .toList());
                Stream.concat(
                                entry.who().ownRow()
                                        ? what.stream()
                                        : Stream.of(entry.who().cell()),
                                entry.who().ownRow() || table.form() == DayTable.Form.LIST
                                        ? entry.cells().stream()
                                        : Stream.empty())
                        .map(tables.sheet::comment)
                        .filter(comment -> !comment.isEmpty())
                        .findFirst()
                        .ifPresent(comment -> comments.put(day, comment));
                if (table.form() == DayTable.Form.POSTS) {
                    posted.add(person);
                    covered.add(day.date());
                }
            }
        }
        posted.forEach(person -> covered.forEach(date -> unnamed.add(new PersonDay(person, date))));
    }

    /** For a table that only says who. */
    private String duty() {
        return reading.words.say("import.duty");
    }

    /** A date on every Monday may stand for its week. */
    private int lasts(DayTable table, NavigableMap<Integer, LocalDate> dates) {
        DayLine line = table.line();
        Cell corner = line.cell(line.firstColumn() - 1);
        if (!line.isWeekly()
                || line.isOfPeriods()
                || (dates.firstEntry().getValue().getDayOfWeek() != DayOfWeek.MONDAY && !Titles.saysWeek(corner))) {
            return 1;
        }
        return dialogue.choose(new Question(
                        Question.Topic.LASTS,
                        "",
                        line.firstCell().place(),
                        Message.of("ask.lasts"),
                        IntStream.of(7, 5, 1)
                                .mapToObj(count ->
                                        new Question.Choice(String.valueOf(count), Message.of("ask.lastsDays", count)))
                                .toList()))
                .map(Integer::parseInt)
                .orElse(1);
    }

    /** Each row of a grid is someone else. In the cells of a table, one name is one person throughout. */
    private Map<DayTable.Who, Optional<PersonId>> people(DayTable table) {
        Map<DayTable.Who, People.Row> rows = new LinkedHashMap<>();
        Map<List<String>, People.Row> alike = new HashMap<>();
        Function<DayTable.Who, People.Row> row = who -> reading.people.ofDays(
                who.cell(),
                who.name(),
                new RowNumbers(who.id(), who.staffNumber(), !who.id().isEmpty()));
        table.people()
                .forEach(who -> rows.put(
                        who,
                        who.ownRow()
                                ? row.apply(who)
                                : alike.computeIfAbsent(
                                        List.of(People.key(who.name()), who.id(), who.staffNumber()),
                                        first -> row.apply(who))));
        reading.people.newTable(rows.values().stream().distinct().toList());
        Map<People.Row, Optional<PersonId>> found = new HashMap<>();
        Map<DayTable.Who, Optional<PersonId>> people = new HashMap<>();
        rows.forEach((who, named) -> people.put(who, found.computeIfAbsent(named, first -> {
            if (who.name().isEmpty()) {
                return reading.people.owner(
                        who.cell(),
                        tables.sheet.name(),
                        Stream.concat(
                                        Stream.of(tables.sheet.name(), reading.fileName),
                                        tables.sheet
                                                .filled()
                                                .filter(cell -> !tables.used.contains(cell))
                                                .limit(20)
                                                .map(Cell::text))
                                .toList());
            }
            if (!who.ownRow()) {
                reading.people.newTable(List.of(named));
            }
            return reading.people.ofRow(named);
        })));
        IdentityHashMap<DayTable.Who, Optional<PersonId>> quick = new IdentityHashMap<>();
        table.entries().forEach(entry -> quick.computeIfAbsent(entry.who(), people::get));
        return quick;
    }
}
