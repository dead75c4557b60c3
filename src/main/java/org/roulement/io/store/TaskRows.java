package org.roulement.io.store;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.tasks.Meeting;
import org.roulement.tasks.Project;
import org.roulement.tasks.Protocol;
import org.roulement.tasks.Span;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskTerm;

/** A task book in the tables, both ways. */
final class TaskRows {
    private TaskRows() {}

    static void write(Rows rows, TaskBook book) {
        rows.add(
                Table.PROJECT,
                book.projects(),
                project -> new Row().put("name", project.name()).put("colour", project.colour()));
        rows.add(
                Table.TASK,
                book.tasks(),
                task -> put(task.span(), row(task.kind()))
                        .put("id", task.id())
                        .put("project", task.project())
                        .put("series", task.series())
                        .put("person", task.person())
                        .put("pinned", task.pinned()));
        rows.add(Table.PROTOCOL, book.protocols(), protocol -> {
            rows.add(
                    Table.PROTOCOL_STEP,
                    protocol.steps(),
                    step -> row(step.kind())
                            .put("protocol", protocol.name())
                            .put("day", step.day())
                            .put("start_time", step.time().start())
                            .put("end_time", step.time().end()));
            return new Row().put("name", protocol.name()).put("project", protocol.project());
        });
        rows.add(
                Table.MEETING,
                book.meetings(),
                meeting -> put(meeting.span(), new Row())
                        .put("name", meeting.name())
                        .put("person", meeting.person()));
        DialRows.write(rows, "task", book.terms());
        book.ownTerms()
                .forEach((person, terms) -> DialRows.write(rows, Table.PERSON_TERM, "person", person.value(), terms));
    }

    private static Row row(Task.Kind kind) {
        return new Row().put("name", kind.name()).put("skill", kind.skill()).put("trade", kind.trade());
    }

    private static Row put(Span span, Row row) {
        return row.put("starts", span.start()).put("ends", span.end());
    }

    static TaskBook read(Rows rows) {
        Function<String, List<Row>> steps = rows.children(Table.PROTOCOL_STEP, "protocol");
        Function<String, List<Row>> terms = rows.children(Table.PERSON_TERM, "person");
        return new TaskBook(
                rows.list(
                        Table.TASK,
                        row -> new Task(
                                row.text("id"),
                                kind(row),
                                span(row),
                                row.textOrNull("project"),
                                row.textOrNull("series"),
                                row.orNull("person", PersonId::new),
                                row.flag("pinned"))),
                rows.list(Table.PROJECT, row -> new Project(row.text("name"), row.text("colour"))),
                rows.list(
                        Table.PROTOCOL,
                        row -> new Protocol(
                                row.text("name"),
                                row.textOrNull("project"),
                                steps.apply(row.text("name")).stream()
                                        .map(TaskRows::step)
                                        .toList())),
                rows.list(Table.MEETING, row -> new Meeting(row.text("name"), span(row), row.personId("person"))),
                DialRows.read(rows, "task", TaskTerm::valueOf),
                rows.of(Table.PERSON_TERM).stream()
                        .map(row -> row.text("person"))
                        .distinct()
                        .collect(Collectors.toMap(
                                PersonId::new, id -> DialRows.read(terms.apply(id), TaskTerm::valueOf))));
    }

    private static Protocol.Step step(Row row) {
        return new Protocol.Step(
                row.whole("day"), kind(row), new TimeSlot(row.time("start_time"), row.time("end_time")));
    }

    private static Task.Kind kind(Row row) {
        return new Task.Kind(row.text("name"), row.textOrNull("skill"), row.textOrNull("trade"));
    }

    private static Span span(Row row) {
        return new Span(LocalDateTime.parse(row.text("starts")), LocalDateTime.parse(row.text("ends")));
    }
}
