package org.roulement.importing;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.importing.layout.Clues;
import org.roulement.importing.layout.DayTable;
import org.roulement.importing.layout.Pointing;
import org.roulement.importing.layout.Tables;
import org.roulement.importing.layout.Titles;
import org.roulement.importing.layout.WeekNumbers;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Title;

/** The tables of days on one sheet, as far as the unit and her answers help to find them. */
final class FoundTables {
    final Grid sheet;
    final Pointing pointing;

    /** With the rows of headings that have nothing under them. */
    final List<DayTable> all;

    final List<DayTable> filled;

    /** The cells that the tables account for, as the sheet has them. */
    final Set<Cell> used = new HashSet<>();

    /** The first of the week numbers that stand for its dates, if no title gives their year. */
    final Optional<Cell> weekWithoutYear;

    private final String fileName;
    private final IdentityHashMap<DayTable, Titles> titles = new IdentityHashMap<>();

    FoundTables(Grid sheet, Reading reading) {
        this.sheet = sheet;
        fileName = reading.fileName;
        Dialogue dialogue = reading.dialogue;
        pointing = new Pointing(
                dialogue.areas(Question.Topic.DAYS, sheet),
                dialogue.areas(Question.Topic.NAMES, sheet),
                dialogue.areas(Question.Topic.SHIFTS, sheet));
        Clues clues = new Clues(
                text -> reading.codes.knows(text)
                        || dialogue.given(Question.Topic.CODE.key(text)).isPresent(),
                reading.codes::isAbsence,
                reading.people::knows,
                pointing,
                dialogue.given(Question.Topic.CELLS.key("")).map("names"::equalsIgnoreCase));
        List<DayTable> plain = Tables.of(sheet, clues);
        Optional<WeekNumbers> weeks =
                plain.stream().anyMatch(table -> table.line().isNumbered())
                                || dialogue.given(Question.Topic.AS.key(""))
                                        .filter(Kind.CYCLE.word()::equalsIgnoreCase)
                                        .isPresent()
                        ? Optional.empty()
                        : WeekNumbers.in(sheet);
        Optional<Integer> year = weeks.flatMap(found -> year(found, dialogue));
        weekWithoutYear = weeks.map(WeekNumbers::first)
                .filter(cell -> year.isEmpty()
                        || dialogue.given(Question.Topic.MONTH.key("")).isPresent());
        all = weeks.map(found ->
                        Tables.of(found.dated(year.orElse(reading.unit.start().getYear())), clues))
                .filter(tables -> !tables.isEmpty())
                .orElse(plain);
        filled = Lists.without(all, table -> table.entries().isEmpty());
        all.stream().flatMap(DayTable::cells).map(this::asWritten).forEach(used::add);
    }

    /** Her answer, or else a title's. A whole date is more often the day of printing. */
    private Optional<Integer> year(WeekNumbers weeks, Dialogue dialogue) {
        return Stream.concat(
                        dialogue.given(Question.Topic.MONTH.key("")).stream(),
                        sheet.filled()
                                .takeWhile(cell -> cell.row() < weeks.first().row())
                                .map(Cell::text))
                .map(Title::of)
                .filter(title -> title.date().isEmpty())
                .flatMap(title -> title.years().stream())
                .filter(year -> year > Limits.FIRST_YEAR && year < Limits.LAST_YEAR)
                .findFirst();
    }

    Cell asWritten(Cell cell) {
        return sheet.cell(cell.row(), cell.column());
    }

    Titles titles(DayTable table) {
        return titles.computeIfAbsent(table, first -> Titles.of(table, used, fileName));
    }

    UnaryOperator<Cell> colours() {
        return all.isEmpty() ? UnaryOperator.identity() : all.get(0).colours();
    }

    /** Every text that the tables give a day. */
    Set<String> codes() {
        return filled.stream()
                .flatMap(table -> table.entries().stream())
                .flatMap(entry -> entry.what().stream())
                .map(Cell::text)
                .collect(Collectors.toSet());
    }
}
