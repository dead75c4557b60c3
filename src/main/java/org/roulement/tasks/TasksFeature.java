package org.roulement.tasks;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.roulement.importing.Kind;
import org.roulement.io.json.FeatureJson;
import org.roulement.io.pages.Document;
import org.roulement.shell.Feature;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.ui.kit.WindowPart;
import org.roulement.tasks.cli.TasksCommand;
import org.roulement.tasks.ui.TasksWindow;

/** Tasks at fixed times. */
public final class TasksFeature implements Feature, Kind.Source {
    public static final Document TASK_DAYS = Document.of(
                    "task-days", (job, pages) -> new TaskSheets(job, pages).byDay())
            .onlyWith(TaskBook.FEATURE);
    public static final Document TASK_PEOPLE = Document.of(
                    "task-people", (job, pages) -> new TaskSheets(job, pages).byPerson())
            .onlyWith(TaskBook.FEATURE);

    public static final Document PROJECTS = Document.of(
                    "projects", (job, pages) -> new ProjectPages(job, pages).write())
            .onlyWith(TaskBook.FEATURE);

    @Override
    public Optional<FeatureJson<?>> format() {
        return Optional.of(TaskJson.FORMAT);
    }

    @Override
    public List<Callable<Integer>> commands(Terminal terminal) {
        return List.of(new TasksCommand(terminal));
    }

    @Override
    public List<Document> documents() {
        return List.of(TASK_DAYS, TASK_PEOPLE, PROJECTS);
    }

    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new TasksWindow());
    }

    @Override
    public Kind sheetKind() {
        return Kind.of("tasks", TaskReader::find);
    }
}
