package org.roulement.importing;

import java.util.List;
import java.util.Optional;
import org.roulement.core.base.Message;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.PersonDay;
import org.roulement.importing.layout.DayTable;
import org.roulement.importing.sheet.Title;

/**
 * The tables of days on a sheet. What differs from the unit's planning becomes edits by hand, and absences.
 *
 * @param absencesOnly whether it is a calendar of leave, whose other cells say nothing
 */
record PlanningReader(FoundTables tables, boolean absencesOnly) implements Table {
    static Optional<PlanningReader> find(FoundTables tables, boolean absencesOnly) {
        return tables.all.isEmpty() ? Optional.empty() : Optional.of(new PlanningReader(tables, absencesOnly));
    }

    @Override
    public void read(Reading reading) {
        if (tables.filled.isEmpty()) {
            tables.all.forEach(table -> table.headings().forEach(cell -> reading.dialogue.take(cell, Import.Role.DAY)));
            throw tables.all.get(0).line().firstCell().refusal("import.noNames");
        }
        tables.weekWithoutYear.ifPresent(week -> reading.dialogue
                .ask(new Question(
                        Question.Topic.MONTH,
                        "",
                        week.place(),
                        Message.of("ask.yearOfWeek", week.text()),
                        List.of(new Question.Choice(
                                String.valueOf(reading.unit.start().getYear()), Message.of("ask.typeMonth"), true))))
                .filter(answer -> Title.of(answer).years().isEmpty())
                .ifPresent(answer -> {
                    throw week.refusal("input.notMonth", answer);
                }));
        SheetDays sheet = new SheetDays(
                reading, tables, (table, doubts) -> reading.dates.of(table, tables.titles(table), doubts));
        if (!sheet.days.isEmpty()) {
            // The planning CSV says everything of a day, so what it leaves unsaid is not there.
            boolean complete = tables.filled.get(0).line().firstCell().row() == 0
                    && tables.sheet.text(0, 0).equals("person")
                    && tables.filled.get(0).form() == DayTable.Form.GRID;
            new PlanningBlock(reading, absencesOnly, complete).write(sheet.days, sheet.unnamed);
            sheet.comments.forEach((day, comment) -> note(reading, day, comment));
        }
    }

    /** A note that the day has already is kept. */
    private static void note(Reading reading, PersonDay day, String comment) {
        String old = reading.unit.note(day.person(), day.date());
        if (!old.contains(comment)) {
            reading.unit = EntryEdits.note(reading.unit, day.person(), day.date(), old + " " + comment);
            reading.dialogue.note("import.comments");
        }
    }
}
