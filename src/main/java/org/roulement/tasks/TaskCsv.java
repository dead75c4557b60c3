package org.roulement.tasks;

import java.util.List;
import java.util.stream.Stream;
import org.roulement.io.sheets.PlanningCsv;

/** Who has which task, for scripts: UTF-8 and commas, a row for each task, with ids and ISO times. */
public final class TaskCsv {
    private TaskCsv() {}

    public static byte[] write(List<Task> tasks) {
        return PlanningCsv.bytes(Stream.concat(
                Stream.of(List.of("task", "start", "end", "person")),
                tasks.stream()
                        .map(task -> List.of(
                                task.id(),
                                task.span().start().toString(),
                                task.span().end().toString(),
                                task.person() == null ? "" : task.person().value()))));
    }
}
