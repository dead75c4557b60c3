package org.roulement.shell.ui.kit;

import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.edit.Edits;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Disk;
import org.roulement.io.history.PastEdit;
import org.roulement.io.text.Words;
import org.roulement.shell.Features;
import org.roulement.shell.Settings;
import org.roulement.shell.Workspace;

/** What a screen works with: the language, the open unit, and the ways to speak to the manager. */
public final class UiContext {
    private final Words words;
    private final WindowParts parts;
    private final Map<Place, Screen> screens = new HashMap<>();
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final FilePicker files;
    private final Settings settings;
    private final Zoom zoom;
    private final ObjectProperty<Unit> unit;
    private final ObjectProperty<Place> place = new SimpleObjectProperty<>(Place.CYCLES);
    private final ObjectProperty<YearMonth> month;
    private final InstantSource clock;
    private final PastGuard guard = new PastGuard(this);
    private String newestCycle = "";
    private Consumer<Path> beside = file -> {};
    private @Nullable Trial trial;

    /** A unit that is only tried out: where it is read, and who is given it once it has been edited. */
    private record Trial(Supplier<Unit> seen, Consumer<Unit> edited) {}

    public UiContext(
            Words words,
            WindowParts parts,
            Workspace workspace,
            Dialogs dialogs,
            FilePicker files,
            Settings settings,
            InstantSource clock) {
        this.clock = clock;
        this.words = words;
        this.parts = parts;
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.files = files;
        this.settings = settings;
        zoom = new Zoom(settings);
        place.addListener((property, old, next) -> guard.forget());
        unit = new SimpleObjectProperty<>(workspace.unit());
        month = new SimpleObjectProperty<>(YearMonth.from(today().isBefore(unit().start()) ? unit().start() : today()));
    }

    /** A desk whose screens and forms work on a unit that is only tried out, and store nothing themselves. */
    public UiContext trying(Supplier<Unit> seen, Consumer<Unit> edited) {
        UiContext desk = new UiContext(words, parts, workspace, dialogs, files, settings, clock);
        desk.trial = new Trial(seen, edited);
        return desk;
    }

    public Features features() {
        return parts.features();
    }

    public WindowParts parts() {
        return parts;
    }

    /** Goes to a place, and returns its screen. */
    public Screen visit(Place to) {
        place.set(to);
        return screen(to);
    }

    public Screen screen(Place of) {
        return screens.computeIfAbsent(
                of,
                first -> parts.places().stream()
                        .filter(entry -> entry.place().equals(of))
                        .findFirst()
                        .orElseThrow()
                        .screen()
                        .apply(this));
    }

    /** The screens that have been made so far. */
    public Map<Place, Screen> screens() {
        return Collections.unmodifiableMap(screens);
    }

    /** Does what a feature offers under this key: see {@link WindowPart#actions()}. */
    public void run(String key) {
        parts.all()
                .forEach(part -> Optional.ofNullable(part.actions().get(key)).ifPresent(action -> action.accept(this)));
    }

    public Words words() {
        return words;
    }

    public String say(String key, Object... arguments) {
        return words.say(key, arguments);
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public FilePicker files() {
        return files;
    }

    public boolean dark() {
        return settings.isDark();
    }

    public Settings settings() {
        return settings;
    }

    public Zoom zoom() {
        return zoom;
    }

    /** The latest first. It waits for the drive: see {@link Waiting}. */
    public List<PastEdit> history() {
        return workspace.history();
    }

    public Unit unit() {
        return trial == null ? unit.get() : trial.seen().get();
    }

    public ReadOnlyObjectProperty<Unit> unitProperty() {
        return unit;
    }

    public LocalDate today() {
        return now().toLocalDate();
    }

    public ZonedDateTime now() {
        return clock.instant().atZone(unit().zone());
    }

    /** The screen in view. */
    public ObjectProperty<Place> place() {
        return place;
    }

    /** The month that the manager is working on, on whichever screen. */
    public ObjectProperty<YearMonth> month() {
        return month;
    }

    /**
     * Makes one undoable edit. Throws {@link BadInput} for a form to show. If it would change days that are past or
     * published, the manager is asked first, and the calling action runs again from its start: see {@link Attempt}.
     */
    public void edit(UnaryOperator<Unit> change) {
        store(change, PastGuard.Kind.USUAL, null);
    }

    /** The same, for one of a run of edits to one thing, about which she is only asked once. */
    public void edit(String subject, UnaryOperator<Unit> change) {
        store(change, PastGuard.Kind.USUAL, subject);
    }

    /** Ends such a run. */
    public void forgetAnswer() {
        guard.forget();
    }

    /**
     * An edit whose dates are settled, such as a return to an earlier state. She is only shown what it changes in the
     * past.
     */
    public void editAsDated(UnaryOperator<Unit> change) {
        store(change, PastGuard.Kind.AS_DATED, null);
    }

    private void store(UnaryOperator<Unit> change, PastGuard.Kind kind, @Nullable String subject) {
        if (dialogs.attempt().again().isEmpty()) {
            attempt(() -> store(change, kind, subject));
            return;
        }
        Unit before = unit();
        if (trial != null) {
            trial.edited().accept(change.apply(before));
            return;
        }
        UnaryOperator<Unit> guarded = current -> guard.passed(current, change.apply(current), kind, subject);
        if (kind.overhauls()) {
            workspace.overhaul(guarded);
        } else {
            workspace.edit(guarded);
        }
        Unit after = workspace.unit();
        if (after.cycles().size() > before.cycles().size()) {
            newestCycle = after.cycles().get(before.cycles().size()).name();
        }
        if (!Objects.equals(before.closedUntil(), after.closedUntil())
                || !before.publications().equals(after.publications())) {
            guard.forget();
        }
        unit.set(workspace.unit());
        // Once the form that made the edit has closed.
        Platform.runLater(() -> parts.all().forEach(part -> part.afterEdit(this, before)));
    }

    /** Replaces much of the unit at once, as one undo step, after a backup. */
    public void overhaul(Unit next) {
        store(current -> next, PastGuard.Kind.IMPORT, null);
    }

    /** The same, with one of its backups. */
    public void restore(Unit backup) {
        store(current -> Edits.returning(current, backup), PastGuard.Kind.RESTORE, null);
    }

    /** The name of the cycle that an edit last added, which is the one to show; empty if none has. */
    public String newestCycle() {
        return newestCycle;
    }

    /** Opens another unit in a window of its own. */
    public void openBeside(Path other) {
        beside.accept(other);
    }

    public void onOpenBeside(Consumer<Path> action) {
        beside = action;
    }

    public Path file() {
        return workspace.file();
    }

    /** Makes one undoable edit, and tells the manager if it is refused. */
    public void tryEdit(UnaryOperator<Unit> change) {
        attempt(() -> edit(change));
    }

    public void attempt(Runnable action) {
        dialogs.attempt().run(action, this::refuse);
    }

    public void refuse(BadInput bad) {
        dialogs.warn(Form.sentence(words, bad));
    }

    public boolean canUndo() {
        return workspace.canUndo();
    }

    public boolean canRedo() {
        return workspace.canRedo();
    }

    public void undo() {
        attempt(workspace::undo);
        guard.undoneTo(workspace.unit());
        unit.set(workspace.unit());
    }

    public void redo() {
        attempt(workspace::redo);
        unit.set(workspace.unit());
    }

    /**
     * Asks where to write a file, and makes it off the window's thread. Its content may depend on the file that it
     * replaces.
     */
    public void saveAs(String title, String name, String extension, Function<Path, Disk.Content> content) {
        deliver(title, name, extension, file -> Disk.write(file, content.apply(file)));
    }

    /** The same, for a copy of the unit. */
    public void saveCopy(String title, String extension) {
        Unit now = unit();
        deliver(title, now.name(), extension, file -> features().files(settings).write(file, now));
    }

    private void deliver(String title, String name, String extension, Consumer<Path> write) {
        files.toSave(title, name, extension)
                .ifPresent(file -> Background.deliver(
                        () -> {
                            write.accept(file);
                            return file;
                        },
                        written -> dialogs.tell(say("command.wrote", written)),
                        this::refuse));
    }
}
