package org.roulement.tasks;

import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.MOMENT;
import static org.roulement.io.json.Codec.PERSON;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.WHOLE;
import static org.roulement.io.json.Shape.TIMES;

import org.roulement.core.base.IntSettings;
import org.roulement.io.json.Codec;
import org.roulement.io.json.FeatureJson;
import org.roulement.io.json.Keys;
import org.roulement.io.json.Shape;

/** The keys of tasks, projects, protocols, meetings and their terms. */
final class TaskJson {
    private static final Shape<Span> SPAN =
            Shape.of(Span.class).key("start", MOMENT).key("end", MOMENT);
    private static final Shape<Task.Kind> KIND =
            Shape.of(Task.Kind.class).key("name", TEXT).optional("skill", TEXT).optional("trade", TEXT);
    private static final Codec<IntSettings<TaskTerm>> TERMS =
            Keys.settings(TaskTerm.values()).object().or(IntSettings.usual());

    private static final Shape<Task> TASK = Shape.of(Task.class)
            .key("id", TEXT)
            .spread("kind", KIND)
            .spread("span", SPAN)
            .optional("project", TEXT)
            .optional("series", TEXT)
            .optional("person", PERSON)
            .key("pinned", FLAG.or(false));

    private static final Shape<Protocol> PROTOCOL = Shape.of(Protocol.class)
            .key("name", TEXT)
            .optional("project", TEXT)
            .key(
                    "steps",
                    Shape.of(Protocol.Step.class)
                            .key("day", WHOLE)
                            .spread("kind", KIND)
                            .spread("time", TIMES)
                            .object()
                            .list());

    static final FeatureJson<TaskBook> FORMAT = new FeatureJson<>(
            TaskBook.FEATURE,
            TaskBook.class,
            Shape.of(TaskBook.class)
                    .key("taskTerms", "terms", TERMS)
                    .key("ownTaskTerms", "ownTerms", TERMS.byPerson())
                    .key(
                            "projects",
                            Shape.of(Project.class)
                                    .key("name", TEXT)
                                    .key("colour", TEXT)
                                    .object()
                                    .list())
                    .key("protocols", PROTOCOL.object().list())
                    .key(
                            "meetings",
                            Shape.of(Meeting.class)
                                    .key("name", TEXT)
                                    .spread("span", SPAN)
                                    .key("person", PERSON)
                                    .object()
                                    .list())
                    .key("tasks", TASK.object().list()));

    private TaskJson() {}
}
