package org.roulement.cycles;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.roulement.cycles.cli.GenerateCommand;
import org.roulement.cycles.ui.CyclesWindow;
import org.roulement.io.pages.Document;
import org.roulement.shell.Feature;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.ui.kit.WindowPart;

/** Designing cycles. */
public final class CyclesFeature implements Feature {
    public static final Document CYCLE = Document.of("cycle", (job, pages) -> new CyclePages(job, pages).write())
            .about(Document.Subject.DAYS);

    @Override
    public List<Callable<Integer>> commands(Terminal terminal) {
        return List.of(new GenerateCommand(terminal));
    }

    @Override
    public List<Document> documents() {
        return List.of(CYCLE);
    }

    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new CyclesWindow());
    }
}
