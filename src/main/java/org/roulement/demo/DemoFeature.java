package org.roulement.demo;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.roulement.demo.ui.DemoWindow;
import org.roulement.shell.Feature;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.ui.kit.WindowPart;

/** The demo ward and the examples. */
public final class DemoFeature implements Feature {

    @Override
    public List<Callable<Integer>> commands(Terminal terminal) {
        return List.of(new DemoCommand(terminal));
    }

    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new DemoWindow());
    }
}
