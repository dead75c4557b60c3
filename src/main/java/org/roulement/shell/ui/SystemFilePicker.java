package org.roulement.shell.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.roulement.io.files.Disk;
import org.roulement.shell.ui.kit.FilePicker;

/** The platform's own file dialogs, which start in the folder last used. */
final class SystemFilePicker implements FilePicker {
    private final Stage owner;
    private Path folder = Path.of(System.getProperty("user.home"));

    SystemFilePicker(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> toOpen(String title, String description, List<String> extensions) {
        return chosen(chooser(title, description, extensions).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> toSave(String title, String suggestedName, String extension) {
        FileChooser chooser = chooser(title, "*" + extension, List.of(extension));
        chooser.setInitialFileName(Disk.fileName(suggestedName) + extension);
        Optional<Path> file = chosen(chooser.showSaveDialog(owner));
        if (file.isEmpty() || Disk.hasExtension(file.get(), extension)) {
            return file;
        }
        // The dialog only asked about replacing the name as typed, so it must ask again about this one.
        Path completed = Path.of(file.get() + extension);
        return Files.exists(completed)
                ? toSave(title, String.valueOf(file.get().getFileName()), extension)
                : Optional.of(completed);
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    private FileChooser chooser(String title, String description, List<String> extensions) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title.replace("…", ""));
        chooser.setInitialDirectory(Files.isDirectory(folder) ? folder.toFile() : null);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        description,
                        extensions.stream().map(extension -> "*" + extension).toList()));
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        Optional<Path> path = Optional.ofNullable(file).map(File::toPath);
        path.map(Path::getParent).ifPresent(parent -> folder = parent);
        return path;
    }

    @Override
    public FilePicker over(Stage window) {
        return new SystemFilePicker(window);
    }
}
