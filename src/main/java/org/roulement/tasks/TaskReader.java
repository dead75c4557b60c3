package org.roulement.tasks;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;
import org.roulement.importing.DateReader;
import org.roulement.importing.Listing;
import org.roulement.importing.Reading;
import org.roulement.importing.Table;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Values;

/**
 * A list of tasks. One that the unit already has, with the same name and times, is not added again. One that is named
 * as an act, and lists no skill, takes the act's.
 */
public record TaskReader(Listing list) implements Table {
    public static Optional<TaskReader> find(Grid grid) {
        return Listing.find(
                        grid,
                        List.of(
                                Column.TASK,
                                Column.DATE,
                                Column.START,
                                Column.END,
                                Column.SKILLS,
                                Column.TRADE,
                                Column.PROJECT,
                                Column.NAME),
                        Column.TASK,
                        Column.DATE,
                        Column.START,
                        Column.END)
                .map(TaskReader::new);
    }

    @Override
    public void read(Reading reading) {
        List<Integer> rows = list.rows(reading.dialogue);
        DateReader dates = new DateReader(
                reading.dialogue,
                rows.stream().map(row -> list.cell(row, Column.DATE)).toList());
        Iterator<String> ids = TaskBook.of(reading.unit).newIds();
        Function<Task, List<?>> identity =
                task -> List.of(task.kind(), task.span(), Optional.ofNullable(task.project()));
        List<List<?>> known = TaskBook.of(reading.unit).tasks().stream()
                .map(identity)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Task> tasks = new ArrayList<>();
        for (int row : rows) {
            Task task = task(reading, row, dates, ids.next());
            list.cells(row).forEach(reading.dialogue::take);
            if (!known.remove(identity.apply(task))) {
                tasks.add(task);
            }
        }
        reading.unit = TaskEdits.put(reading.unit, tasks);
        reading.dialogue.note("tasks.imported", tasks.size(), rows.size() - tasks.size());
    }

    private Task task(Reading reading, int row, DateReader dates, String id) {
        Cell name = list.cell(row, Column.TASK);
        Cell project = list.cell(row, Column.PROJECT);
        Cell who = list.cell(row, Column.NAME);
        if (name.isBlank()) {
            throw name.refusal("input.blank");
        }
        LocalDate date = dates.date(list.cell(row, Column.DATE));
        TimeSlot time = new TimeSlot(time(list.cell(row, Column.START)), time(list.cell(row, Column.END)));
        Task.Kind written = new Task.Kind(
                name.text(),
                skills(reading, list.cell(row, Column.SKILLS)),
                skill(reading, list.cell(row, Column.TRADE)));
        Task task = Task.open(
                id,
                TaskBook.of(reading.unit)
                        .act(name.text())
                        .map(Act::kind)
                        .filter(act -> written.equals(Task.Kind.named(act.name())))
                        .orElse(written),
                at(list.cell(row, Column.END), () -> Span.written(date, time)),
                project.isBlank() ? null : project.text());
        return who.isBlank()
                ? task
                : task.givenTo(reading.people.mentioned(who, who.text()).orElse(null), true);
    }

    private static LocalTime time(Cell cell) {
        return Values.time(cell.text())
                .orElseThrow(() ->
                        cell.isBlank() ? cell.refusal("input.missing") : cell.refusal("curve.notTime", cell.text()));
    }

    /** A skill whose own name has a comma or a slash is not cut. */
    private static List<String> skills(Reading reading, Cell cell) {
        boolean one = reading.unit.skills().stream().anyMatch(cell.text()::equalsIgnoreCase);
        return (one ? Stream.of(cell.text()) : Arrays.stream(cell.text().split("[,;+/&]", -1)))
                .map(String::strip)
                .filter(skill -> !skill.isEmpty())
                .map(skill -> at(cell, () -> TaskEdits.knownSkill(reading.unit, skill)))
                .toList();
    }

    private static @Nullable String skill(Reading reading, Cell cell) {
        return cell.isBlank() ? null : at(cell, () -> TaskEdits.knownSkill(reading.unit, cell.text()));
    }

    private static <T> T at(Cell cell, Supplier<T> read) {
        try {
            return read.get();
        } catch (BadInput bad) {
            throw bad.within(cell.place()).within(Message.of("curve.row", cell.row() + 1));
        }
    }
}
