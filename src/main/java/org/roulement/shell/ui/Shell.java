package org.roulement.shell.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.io.text.Words;
import org.roulement.shell.FaultLog;
import org.roulement.shell.Faults;
import org.roulement.shell.Features;
import org.roulement.shell.Settings;
import org.roulement.shell.Workspace;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dialogs;
import org.roulement.shell.ui.kit.FilePicker;
import org.roulement.shell.ui.kit.Fonts;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Keyboard;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.WindowParts;

/** The window: it holds at most one open unit, and is built again when that, the language or the theme changes. */
final class Shell {
    private final Stage stage;
    private final WindowParts parts;
    private final Settings settings;
    private final FilePicker files;
    private final Dialogs dialogs = new Dialogs();
    private final InstantSource clock;
    private Words words;
    private @Nullable Workspace workspace;
    private @Nullable UnitView view;
    private @Nullable SavingBar savingBar;
    /** Every window that has been opened beside another, this one among them. They share the list. */
    private List<Shell> windows = new ArrayList<>(List.of(this));

    private Runnable onLastClosed = () -> {};

    /** The files that have been given up, each with the end of that. */
    private final Map<Path, CompletableFuture<Void>> released = new HashMap<>();

    Shell(Stage stage, Features features, Settings settings, FilePicker files, String language, InstantSource clock) {
        this.clock = clock;
        this.stage = stage;
        parts = WindowParts.of(features);
        this.settings = settings;
        this.files = files;
        words = Words.of(language);
    }

    /** Shows the window, on a unit if one is given. */
    void show(double width, double height, @Nullable Path unit) {
        Scene scene = Keyboard.scene(dialogs, width, height);
        scene.getStylesheets()
                .add(requireNonNull(Shell.class.getResource("/styles/roulement.css"))
                        .toExternalForm());
        dialogs.setStyle("-fx-font-family: '" + Fonts.FAMILY + "';");
        stage.setScene(scene);
        stage.getIcons()
                .add(new Image(
                        requireNonNull(Shell.class.getResource("/about/icon.png"))
                                .toExternalForm(),
                        true));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setOnHidden(event -> {
            release();
            if (windows.stream().noneMatch(window -> window.stage.isShowing())) {
                onLastClosed.run();
            }
        });
        // A cloud folder may have replaced the file while she was elsewhere.
        stage.focusedProperty().addListener((property, old, focused) -> {
            if (focused && workspace != null && workspace.saving().isDone()) {
                workspace.tryNow();
            }
        });
        build();
        stage.show();
        if (unit != null) {
            opener().open(unit);
        }
    }

    void onLastClosed(Runnable action) {
        onLastClosed = action;
    }

    /** The first window that is still open, or else this one. */
    Shell showing() {
        return windows.stream()
                .filter(window -> window.stage.isShowing())
                .findFirst()
                .orElse(this);
    }

    Stage stage() {
        return stage;
    }

    /** Opens a unit in a window of its own, or brings forward the one that has it. */
    void openBeside(Path file) {
        windows.stream()
                .filter(window -> window.workspace != null
                        && window.workspace
                                .file()
                                .toAbsolutePath()
                                .normalize()
                                .equals(file.toAbsolutePath().normalize()))
                .findFirst()
                .ifPresentOrElse(window -> window.stage.toFront(), () -> {
                    Stage other = new Stage();
                    Shell shell = new Shell(
                            other,
                            parts.features(),
                            settings,
                            files.over(other),
                            words.locale().getLanguage(),
                            clock);
                    shell.windows = windows;
                    shell.onLastClosed = onLastClosed;
                    windows.add(shell);
                    Dimension2D size = Placement.beside(stage, other);
                    shell.show(size.getWidth(), size.getHeight(), file);
                });
    }

    WindowParts parts() {
        return parts;
    }

    Opener opener() {
        return new Opener(words, dialogs, files, settings, this);
    }

    Workspace workspace() {
        return requireNonNull(workspace);
    }

    /** Passes on to the window's thread what happens to a unit's file. */
    Workspace.Listener listener() {
        return new Workspace.Listener() {
            @Override
            public void savingChanged() {
                Platform.runLater(() -> {
                    if (savingBar != null && workspace != null) {
                        savingBar.show(workspace.saving());
                    }
                });
            }

            @Override
            public void backupFailed(BadInput cause) {
                Platform.runLater(() -> dialogs.warn(words.say("backup.failed", words.say(cause))));
            }
        };
    }

    /** Runs something once leaving the open unit would lose nothing: see {@link Leaving}. */
    void whenStored(Runnable then) {
        Leaving.then(words, dialogs, workspace, then);
    }

    /**
     * Closes the open unit if this is its file, which is about to be replaced or opened again. Completes when the file
     * is free.
     */
    CompletableFuture<Void> letGoOf(Path file) {
        if (workspace != null && workspace.file().toAbsolutePath().equals(file.toAbsolutePath())) {
            release();
            build();
        }
        return released.getOrDefault(file.toAbsolutePath(), CompletableFuture.completedFuture(null));
    }

    /** Opens on the screen that the unit is ready for, and on the month that the manager left it at. */
    void opened(Workspace next) {
        release();
        workspace = next;
        build();
        UiContext desk = requireNonNull(view).desk();
        if (next.readOnly().isEmpty()) {
            parts.all().forEach(part -> part.opened(desk));
        }
        if (next.isResumed() && !next.saving().hasTwoVersions()) {
            dialogs.tell(words.say("saving.resumed"));
        }
    }

    private void arrive(UiContext desk, Path file) {
        Unit unit = desk.unit();
        if (file.equals(settings.demoFile(words.locale().getLanguage()))) {
            parts.offering(Samples.class).forEach(samples -> desk.month().set(samples.demoMonth(unit)));
        }
        settings.recall(monthKey(file))
                .filter(text -> text.matches("(19[7-9]|2[01]\\d)\\d-(0[1-9]|1[0-2])"))
                .map(YearMonth::parse)
                .ifPresent(desk.month()::set);
        Optional<Place> held =
                parts.switches().stream().filter(unit::holds).map(Place::new).findFirst();
        if (unit.cycles().isEmpty() && held.isPresent()) {
            desk.place().set(held.get());
        } else if (unit.cycles().isEmpty()
                ? !unit.deviations().isEmpty()
                : unit.liveCycles().stream().allMatch(Cycle::isDesigned)) {
            desk.place().set(Place.PLANNING);
        } else if (unit.cycles().isEmpty() && !unit.rules().isEmpty()) {
            desk.place().set(Place.RULES);
        }
    }

    private static String monthKey(Path file) {
        return "month."
                + Integer.toHexString(
                        file.toAbsolutePath().normalize().toString().hashCode());
    }

    void startImport() {
        requireNonNull(view).desk().run("menu.import");
    }

    void guide() {
        requireNonNull(view).desk().run("welcome.new");
    }

    void closeUnit() {
        whenStored(() -> {
            release();
            build();
        });
    }

    void release(Workspace unwanted) {
        released.put(unwanted.file().toAbsolutePath(), unwanted.release());
    }

    /** Completes when every file that was open has been given up. */
    CompletableFuture<Void> allReleased() {
        return CompletableFuture.allOf(windows.stream()
                .flatMap(window -> window.released.values().stream())
                .toArray(CompletableFuture[]::new));
    }

    private void release() {
        if (view != null && workspace != null) {
            settings.remember(monthKey(workspace.file()), view.desk().month().get());
            view.close();
        }
        if (workspace != null) {
            release(workspace);
        }
        view = null;
        savingBar = null;
        workspace = null;
    }

    private void build() {
        // JavaFX's own controls, such as the calendar of a date field, speak the default locale.
        Locale.setDefault(words.locale());
        Application.setUserAgentStylesheet((isDark() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        stage.titleProperty().unbind();
        stage.setTitle(words.say("app.name"));
        if (workspace != null) {
            UiContext desk = new UiContext(words, parts, workspace, dialogs, files, settings, clock);
            desk.onOpenBeside(this::openBeside);
            if (view == null) {
                arrive(desk, workspace.file());
            } else {
                desk.place().set(view.desk().place().get());
                desk.month().set(view.desk().month().get());
                view.close();
            }
            view = new UnitView(desk);
            savingBar = new SavingBar(desk, workspace, this::build);
            stage.titleProperty().bind(desk.unitProperty().map(unit -> unit.name() + " – " + words.say("app.name")));
        }
        BorderPane frame = new BorderPane(view == null ? welcome() : view);

        VBox top = new VBox(Menus.of(words, dialogs, this, opener(), view));
        if (workspace != null) {
            Path file = workspace.file();
            workspace.readOnly().ifPresent(why -> top.getChildren().add(readOnly(why, file)));
        }
        frame.setTop(top);
        // Below the grid, whose cells must not move under her hand when it appears.
        frame.setBottom(savingBar);
        dialogs.setContent(frame);
    }

    /** It does not flash by while a unit is opening. */
    private Node welcome() {
        Node welcome = Welcome.of(words, opener());
        welcome.visibleProperty().bind(dialogs.waiting().not());
        return welcome;
    }

    private Node readOnly(Message why, Path file) {
        HBox banner = Controls.styled(
                Controls.row(
                        new FontIcon(Feather.LOCK),
                        Controls.named(
                                "read-only",
                                Controls.paragraph(
                                        Form.sentence(words, new BadInput(Message.of("input.readOnly", why))))),
                        Controls.spring(),
                        Controls.styled(
                                Controls.button(
                                        "reopen",
                                        words.say("unit.reopen"),
                                        Feather.REFRESH_CW,
                                        () -> opener().open(file)),
                                Styles.SMALL)),
                "proposal-bar");
        banner.pseudoClassStateChanged(Styles.STATE_WARNING, true);
        return banner;
    }

    boolean isDark() {
        return settings.isDark();
    }

    void setDark(boolean dark) {
        settings.setDark(dark);
        build();
    }

    void setLanguage(String language) {
        settings.setLanguage(language);
        words = Words.of(language);
        build();
    }

    /** Tells the manager of a fault in the program itself, or of what it lacked on this computer. */
    void report(Throwable fault) {
        Path log = FaultLog.write(settings.folder(), fault);
        dialogs.warn(Faults.cause(fault)
                .map(cause -> Form.sentence(words, new BadInput(cause)))
                .orElseGet(() -> words.say("app.fault", log)));
    }

    void quit() {
        if (dialogs.lookup("#leaving") == null) {
            whenStored(stage::close);
        }
    }
}
