package org.roulement.shell.ui;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.roulement.io.files.Disk;
import org.roulement.io.files.UnitFiles;

/**
 * On macOS a double-clicked file comes as an event, and not as an argument. JavaFX has no public way to hear of it, and
 * AWT's is not told when JavaFX starts first. So this stands in for JavaFX's own handler, and passes on the two events
 * that that one takes.
 */
final class OpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler usual;
    private final Consumer<Path> open;

    private OpenFileEvents(Application.EventHandler usual, Consumer<Path> open) {
        this.usual = usual;
        this.open = open;
    }

    /**
     * For the window's thread. JavaFX keeps the files that came while it started, and gives them to a new handler. Each
     * unit is handed on in a later turn of that thread, so the window that is being built by the caller exists by then.
     */
    static void listen(Consumer<Path> open) {
        Application application = Application.GetApplication();
        application.setEventHandler(new OpenFileEvents(application.getEventHandler(), open));
    }

    /**
     * The window holds one unit, so only the first is opened. Words of the command line may come this way too, and are
     * no units.
     */
    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        Arrays.stream(files)
                .map(Path::of)
                .filter(file -> UnitFiles.EXTENSIONS.stream().anyMatch(extension -> Disk.hasExtension(file, extension)))
                .findFirst()
                .ifPresent(file -> Platform.runLater(() -> open.accept(file)));
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        usual.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return usual.handleThemeChanged(theme);
    }
}
