package org.roulement.shell.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Units;
import org.roulement.core.unit.Unit;
import org.roulement.shell.Settings;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.grid.Sheet;
import org.roulement.shell.ui.kit.Dialogs;
import org.roulement.shell.ui.kit.FilePicker;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.util.NodeQueryUtils;
import org.testfx.util.WaitForAsyncUtils;

/** A real window with no display, driven by mouse and keyboard. Only the file dialogs are stood in for. */
public abstract class WindowTest extends ApplicationTest {
    private static final int MOST_TRIES = 120;

    @TempDir
    protected static Path home;

    public final Path folder = home.resolve(UUID.randomUUID().toString());
    protected final Path file = folder.resolve("unit.roulement");
    protected Shell shell;

    /** The window's date. Unless a test sets another, it is before the start of every unit that the tests use. */
    protected volatile LocalDate today = LocalDate.of(2025, 12, 1);

    private Stage window;
    private Locale before;
    private Point2D dragged = Point2D.ZERO;

    @Override
    public void start(Stage stage) throws IOException {
        before = Locale.getDefault();
        Files.createDirectories(folder);
        window = new Stage();
        shell = new Shell(
                window,
                Units.FEATURES,
                new Settings(folder),
                new FilePicker() {
                    @Override
                    public Optional<Path> toOpen(String title, String description, List<String> extensions) {
                        return Optional.of(file);
                    }

                    @Override
                    public Optional<Path> toSave(String title, String suggestedName, String extension) {
                        return Optional.of(folder.resolve("unit" + extension));
                    }

                    @Override
                    public Optional<Path> folder(String title) {
                        return Optional.of(home);
                    }
                },
                "en",
                () -> today.atTime(LocalTime.NOON).toInstant(ZoneOffset.UTC));
        shell.show(1366, 740, null);
    }

    @Override
    public void stop() {
        window.close();
        shell.allReleased().join();
        Locale.setDefault(before);
    }

    protected void open(Unit unit) {
        Units.FILES.write(file, unit);
        press("#open-unit");
    }

    /** Waits until the window no longer waits for a drive. */
    protected void settle() {
        do {
            WaitForAsyncUtils.waitForFxEvents(1);
        } while (onWindow(
                () -> ((Dialogs) window.getScene().getRoot()).waiting().get()));
    }

    protected boolean isShowing() {
        return onWindow(window::isShowing);
    }

    protected void fromMenu(String id) {
        MenuBar bar = (MenuBar) shown(".menu-bar");
        Menu menu = (Menu) leadingTo(bar.getMenus(), id);
        click(
                menu.getText(),
                1,
                () -> onWindow(() -> bar.lookupAll(".menu-button").stream()
                        .filter(button -> ((MenuButton) button).getText().equals(menu.getText()))
                        .findFirst()
                        .orElseThrow()));
        pick(menu.getItems(), id);
        settle();
    }

    /** The unit as it is on disk. */
    protected Unit stored() {
        settle();
        onWindow(shell::workspace).flush().join();
        return Units.FILES.read(file);
    }

    /** Waits for a control to show, and clicks on it. It fails if the mouse cannot reach it. */
    protected void press(String query) {
        click(query);
        settle();
    }

    /** The same, for a control that starts a wait which the test is to see. */
    protected void click(String query) {
        click(query, 1, () -> shown(query));
    }

    protected void doubleClick(String query) {
        click(query, 2, () -> shown(query));
    }

    /** On a busy machine a control may still be moving, or be made again, so a miss is not final at once. */
    private void click(String name, int times, Supplier<Node> target) {
        String miss = Hands.click(target.get(), times);
        for (int tries = 1; !miss.isEmpty(); tries++) {
            if (tries == MOST_TRIES) {
                throw new AssertionError(name + " cannot be clicked: " + miss);
            }
            sleep(25);
            miss = Hands.click(target.get(), times);
        }
    }

    @Override
    public FxRobot clickOn(Point2D place, Motion motion, MouseButton... buttons) {
        if (buttons.length > 0) {
            return super.clickOn(place, motion, buttons);
        }
        Hands.click(place);
        return this;
    }

    @Override
    public FxRobot clickOn(Point2D place, MouseButton... buttons) {
        return clickOn(place, Motion.DIRECT, buttons);
    }

    @Override
    public FxRobot drag(Point2D from, MouseButton... buttons) {
        dragged = from;
        return this;
    }

    @Override
    public FxRobot dropTo(Point2D to) {
        Hands.drag(dragged, to);
        return this;
    }

    @Override
    public FxRobot write(String text, int pauseMillis) {
        return write(text);
    }

    @Override
    public FxRobot write(String text) {
        text.chars().forEach(character -> Hands.write((char) character));
        return this;
    }

    @Override
    public FxRobot push(KeyCode... together) {
        Hands.push(together);
        return this;
    }

    @Override
    public FxRobot type(KeyCode... keys) {
        List.of(keys).forEach(Hands::push);
        return this;
    }

    @Override
    public FxRobot interact(Runnable action) {
        onWindow(Executors.callable(action));
        Hands.drain();
        return this;
    }

    protected Node shown(String query) {
        Supplier<Optional<Node>> found = () -> onWindow(() -> {
            Hands.layOut();
            return lookup(query)
                    .match(node ->
                            !node.isDisabled() && NodeQueryUtils.isVisible().test(node))
                    .tryQuery();
        });
        AtomicReference<Node> node = new AtomicReference<>();
        try {
            waitUntil(() -> node.updateAndGet(none -> found.get().orElse(null)) != null);
        } catch (AssertionError late) {
            throw new AssertionError(
                    query + " never showed. Refusals: "
                            + onWindow(() -> lookup("#refusal").queryAll()),
                    late);
        }
        return node.get();
    }

    protected void menu(String button, String item) {
        MenuButton menu = (MenuButton) shown(button);
        click(button);
        pick(menu.getItems(), item);
    }

    protected void fill(String query, String text) {
        Node node = shown(query);
        interact(() -> {
            node.requestFocus();
            (node instanceof DatePicker picker ? picker.getEditor() : (TextInputControl) node).setText(text);
        });
    }

    protected void choose(String query, int index) {
        ComboBox<?> box = (ComboBox<?>) shown(query);
        interact(() -> box.getSelectionModel().select(index));
    }

    protected String text(String query) {
        Labeled label = (Labeled) shown(query);
        return onWindow(label::getText);
    }

    protected Point2D cell(String grid, int row, int column) {
        GridView view = (GridView) shown(grid);
        return onWindow(() -> view.localToScreen(view.centreOf(new At(row, column))));
    }

    protected Sheet sheet(String grid) {
        return onWindow(((GridView) shown(grid))::sheet);
    }

    protected void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
        settle();
    }

    protected static <T> T onWindow(Callable<T> read) {
        return WaitForAsyncUtils.waitForAsyncFx(30_000, read);
    }

    protected static void waitUntil(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(45, TimeUnit.SECONDS, condition);
        } catch (TimeoutException e) {
            throw new AssertionError("it never came", e);
        }
    }

    /** Clicks on an item of a menu that is open, through any submenus. */
    private void pick(List<? extends MenuItem> items, String id) {
        MenuItem item = leadingTo(items, id);
        waitUntil(() -> onWindow(() -> item.getParentPopup().isShowing() && item.getStyleableNode() != null));
        click(id, 1, () -> onWindow(item::getStyleableNode));
        if (item instanceof Menu menu) {
            pick(menu.getItems(), id);
        }
    }

    private static MenuItem leadingTo(List<? extends MenuItem> items, String id) {
        return onWindow(() -> items.stream().filter(item -> holds(item, id)).findFirst())
                .orElseThrow(() -> new AssertionError("no menu has " + id));
    }

    private static boolean holds(MenuItem item, String id) {
        return item instanceof Menu menu
                ? menu.getItems().stream().anyMatch(inner -> holds(inner, id))
                : id.equals(item.getId());
    }

    protected void pickFromPopup(String id) {
        Callable<Optional<ContextMenu>> open = () -> Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .map(ContextMenu.class::cast)
                .findFirst();
        waitUntil(() -> onWindow(open).isPresent());
        ContextMenu menu = onWindow(open).orElseThrow();
        pick(menu.getItems(), id);
    }
}
