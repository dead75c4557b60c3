package org.roulement.importing;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.roulement.importing.cli.ImportCommand;
import org.roulement.importing.ui.ImportingWindow;
import org.roulement.shell.Feature;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.ui.kit.WindowPart;

/** Importing spreadsheets. */
public final class ImportingFeature implements Feature {

    @Override
    public List<Callable<Integer>> commands(Terminal terminal) {
        return List.of(new ImportCommand(terminal));
    }

    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new ImportingWindow());
    }
}
