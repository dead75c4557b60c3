package org.roulement.shell.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.roulement.shell.Features;

/** Opens the window, of which the command line knows nothing else. */
@FunctionalInterface
public interface WindowOpener {
    /**
     * Returns when the window is closed, or at once with false if there is no display.
     *
     * @param language null when none was asked for
     */
    boolean open(Features features, @Nullable Path unit, @Nullable String language);
}
