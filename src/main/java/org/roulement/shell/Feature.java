package org.roulement.shell;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.roulement.io.json.FeatureJson;
import org.roulement.io.pages.Document;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.ui.kit.WindowPart;

/**
 * What a part of Roulement hands to the shell. It may also implement the interfaces through which another feature is
 * extended: see {@link Features#offering}.
 */
public interface Feature {
    /** Its part of the unit's file. */
    default Optional<FeatureJson<?>> format() {
        return Optional.empty();
    }

    /** Objects that picocli can run. */
    default List<Callable<Integer>> commands(Terminal terminal) {
        return List.of();
    }

    default List<Document> documents() {
        return List.of();
    }

    /** Asked for only when the window opens, so that a command never loads JavaFX. */
    default Optional<WindowPart> window() {
        return Optional.empty();
    }
}
