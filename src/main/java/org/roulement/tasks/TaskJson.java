package org.roulement.tasks;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.io.json.Fields;
import org.roulement.io.json.Node;
import org.roulement.io.json.SettingsJson;

/** Tasks, projects, protocols, meetings and their terms in JSON, both ways. */
public final class TaskJson {
    public static final List<String> KEYS =
            List.of("tasks", "projects", "protocols", "meetings", "taskTerms", "ownTaskTerms");

    private TaskJson() {}

    public static TaskBook read(Node unit) {
        return new TaskBook(
                unit.get("tasks").list(TaskJson::task),
                unit.get("projects")
                        .list(node -> new Project(
                                node.only("name", "colour").get("name").text(),
                                node.get("colour").text())),
                unit.get("protocols")
                        .list(node -> new Protocol(
                                node.only("name", "project", "steps")
                                        .get("name")
                                        .text(),
                                node.get("project").orNull(Node::text),
                                node.get("steps").list(TaskJson::step))),
                unit.get("meetings")
                        .list(node -> new Meeting(
                                node.only("name", "start", "end", "person")
                                        .get("name")
                                        .text(),
                                span(node),
                                node.get("person").personId())),
                SettingsJson.read(unit.get("taskTerms"), TaskTerm.values()),
                unit.get("ownTaskTerms").map(node -> SettingsJson.read(node, TaskTerm.values())).entrySet().stream()
                        .collect(Collectors.toMap(own -> new PersonId(own.getKey()), Map.Entry::getValue)));
    }

    private static Task task(Node node) {
        node.only("id", "name", "start", "end", "skill", "trade", "project", "series", "person", "pinned");
        return new Task(
                node.get("id").text(),
                kind(node),
                span(node),
                node.get("project").orNull(Node::text),
                node.get("series").orNull(Node::text),
                node.get("person").orNull(Node::personId),
                node.get("pinned").or(false, Node::flag));
    }

    private static Protocol.Step step(Node node) {
        node.only("day", "name", "start", "end", "skill", "trade");
        return new Protocol.Step(
                node.get("day").whole(),
                kind(node),
                new TimeSlot(node.get("start").time(), node.get("end").time()));
    }

    private static Task.Kind kind(Node node) {
        return new Task.Kind(
                node.get("name").text(),
                node.get("skill").orNull(Node::text),
                node.get("trade").orNull(Node::text));
    }

    private static Span span(Node node) {
        LocalDateTime start = node.get("start").moment();
        return node.here(node.get("end").moment(), end -> new Span(start, end));
    }

    public static Fields write(TaskBook book, Fields into) {
        Fields own = new Fields();
        book.ownTerms().forEach((person, terms) -> own.put(person.value(), SettingsJson.write(terms, new Fields())));
        return into.put("taskTerms", SettingsJson.write(book.terms(), new Fields()))
                .put("ownTaskTerms", own)
                .put(
                        "projects",
                        book.projects().stream()
                                .map(project ->
                                        new Fields().put("name", project.name()).put("colour", project.colour()))
                                .toList())
                .put("protocols", book.protocols().stream().map(TaskJson::write).toList())
                .put(
                        "meetings",
                        book.meetings().stream()
                                .map(meeting -> put(meeting.span(), new Fields().put("name", meeting.name()))
                                        .put("person", meeting.person()))
                                .toList())
                .put(
                        "tasks",
                        book.tasks().stream()
                                .map(task -> put(task.span(), put(task.kind(), new Fields().put("id", task.id())))
                                        .put("project", task.project())
                                        .put("series", task.series())
                                        .put("person", task.person())
                                        .putUnless("pinned", task.pinned(), false))
                                .toList());
    }

    private static Fields write(Protocol protocol) {
        return new Fields()
                .put("name", protocol.name())
                .put("project", protocol.project())
                .put(
                        "steps",
                        protocol.steps().stream()
                                .map(step -> put(step.kind(), new Fields().put("day", step.day()))
                                        .put("start", step.time().start())
                                        .put("end", step.time().end()))
                                .toList());
    }

    private static Fields put(Task.Kind kind, Fields into) {
        return into.put("name", kind.name()).put("skill", kind.skill()).put("trade", kind.trade());
    }

    private static Fields put(Span span, Fields into) {
        return into.put("start", span.start()).put("end", span.end());
    }
}
