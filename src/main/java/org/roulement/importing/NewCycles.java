package org.roulement.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.work.Cycle;
import org.roulement.importing.sheet.Cell;

/** The cycles of one table, with their people. */
final class NewCycles {
    private final Reading reading;
    private final String sheet;
    private final int origin;
    private final Map<List<Code>, Map<PersonId, Integer>> cycles = new LinkedHashMap<>();

    record Line(Map<PersonId, Integer> seats, int number) {
        void seat(PersonId person) {
            seats.put(person, number);
        }
    }

    /** @param origin the weekday on which the codes start, from 0 for Monday */
    NewCycles(Reading reading, String sheet, int origin) {
        this.reading = reading;
        this.sheet = sheet;
        this.origin = origin;
    }

    Line line(List<Code> cycle, int number) {
        return new Line(cycles.computeIfAbsent(cycle, first -> new LinkedHashMap<>()), number);
    }

    /** For a row that holds a whole cycle, which may be an earlier row's from another week. */
    Line lineOf(List<Code> row) {
        List<Code> cycle = cycles.keySet().stream()
                .filter(each -> turnOf(each, row).isPresent())
                .findFirst()
                .orElse(row);
        return line(cycle, 1 + turnOf(cycle, row).orElseThrow());
    }

    /** By how many weeks a row is further on in a cycle. */
    static OptionalInt turnOf(List<Code> cycle, List<Code> row) {
        return IntStream.range(0, cycle.size() / 7)
                .filter(weeks -> IntStream.range(0, row.size())
                        .allMatch(day -> row.get(day).equals(cycle.get((day + 7 * weeks) % cycle.size()))))
                .findFirst();
    }

    void add(Cell first) {
        cycles.forEach((codes, lines) -> {
            List<Code> fromMonday = new ArrayList<>(codes);
            Collections.rotate(fromMonday, -((7 - origin) % 7));
            String name = sheet.matches("(?i)(feuil(le)?|sheet|tabelle|hoja|foglio|blad) ?\\d*|\\s*")
                    ? reading.words.say(
                            "cycles.defaultName", reading.unit.cycles().size() + 1)
                    : sheet;
            Cycle cycle = Cycle.of(CycleEdits.freeName(reading.unit, name), fromMonday);
            long moved = reading.unit.people().stream()
                    .filter(person -> person.cycle() != null && lines.containsKey(person.id()))
                    .count();
            reading.change(first, unit -> CycleEdits.seat(CycleEdits.add(unit, cycle, List.of()), cycle, lines));
            reading.dialogue.note("import.cycle", cycle.name(), cycle.weeks(), lines.size());
            if (!lines.isEmpty()) {
                reading.dialogue.note("import.linesOn", reading.unit.start());
            }
            if (moved > 0) {
                reading.dialogue.note("import.moved", moved);
            }
        });
    }
}
