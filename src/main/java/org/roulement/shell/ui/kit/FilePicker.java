package org.roulement.shell.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.Stage;

/** The platform's file dialogs. */
public interface FilePicker {
    Optional<Path> toOpen(String title, String description, List<String> extensions);

    /** The answer ends in the extension. */
    Optional<Path> toSave(String title, String suggestedName, String extension);

    Optional<Path> folder(String title);

    /** The same dialogs, for another window. */
    default FilePicker over(Stage window) {
        return this;
    }
}
