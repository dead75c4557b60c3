package org.roulement.benchmark;

import java.util.List;
import java.util.concurrent.Callable;
import org.roulement.shell.Feature;
import org.roulement.shell.cli.Terminal;

/** Public instances, solved by the searches that the window uses. */
public final class BenchmarkFeature implements Feature {

    @Override
    public List<Callable<Integer>> commands(Terminal terminal) {
        return List.of(new BenchmarkCommand(terminal));
    }
}
