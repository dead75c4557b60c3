package org.roulement.planning;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.roulement.io.pages.Document;
import org.roulement.planning.cli.CheckCommand;
import org.roulement.planning.cli.ExportCommand;
import org.roulement.planning.cli.RelaxCommand;
import org.roulement.planning.paper.ChangePages;
import org.roulement.planning.paper.DaySheets;
import org.roulement.planning.paper.PersonMonths;
import org.roulement.planning.paper.WallPlanning;
import org.roulement.planning.paper.YearPages;
import org.roulement.planning.ui.PlanningWindow;
import org.roulement.shell.Feature;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.ui.kit.WindowPart;

/** Each person's month. */
public final class PlanningFeature implements Feature {
    public static final Document WALL = Document.of("wall", (job, pages) -> new WallPlanning(job, pages).write())
            .forTheWall();
    public static final Document PEOPLE = Document.of("people", (job, pages) -> new PersonMonths(job, pages).write());
    public static final Document YEAR = Document.of("year", (job, pages) -> new YearPages(job, pages).write())
            .forTheWall();
    public static final Document DAY = Document.of("day", DaySheets::write).forTheWall();
    public static final Document CHANGES = Document.of("changes", (job, pages) -> new ChangePages(job, pages).write())
            .forTheWall();

    @Override
    public List<Callable<Integer>> commands(Terminal terminal) {
        return List.of(new RelaxCommand(terminal), new CheckCommand(terminal), new ExportCommand(terminal));
    }

    @Override
    public List<Document> documents() {
        return List.of(WALL, PEOPLE, YEAR, DAY, CHANGES);
    }

    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new PlanningWindow());
    }
}
