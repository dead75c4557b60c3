package org.roulement.shell.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Stage;
import org.roulement.Units;
import org.roulement.io.files.UnitFiles;
import org.roulement.shell.Settings;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.GridView;

/** Times a scroll step and an edit on the year view of a unit, in a real window: see docs/performance.md. */
final class PlanningScreenBenchmark {
    private static final int STEPS = 300;

    private PlanningScreenBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        System.setProperty("prism.lcdtext", "false");
        Path folder = Files.createTempDirectory("roulement");
        Path file = folder.resolve("unit" + UnitFiles.STORE);
        Units.FILES.write(file, Units.FILES.read(Path.of(arguments[0])));
        Platform.startup(() -> {});
        Stage stage = onWindow(Stage::new);
        onWindow(() -> {
            Settings settings = new Settings(folder);
            settings.remember("mode", "YEAR");
            Shell shell = new Shell(
                    stage, Units.FEATURES, settings, new SystemFilePicker(stage), "en", InstantSource.system());
            shell.show(1366, 740, file);
            return shell;
        });
        while (onWindow(() -> stage.getScene().lookup("#planning-grid") == null)) {
            Thread.sleep(100);
        }
        GridView grid = onWindow(() -> (GridView) stage.getScene().lookup("#planning-grid"));
        Random random = new Random(1);
        time(
                "scroll step",
                grid,
                step -> () -> grid.fireEvent(new ScrollEvent(
                        ScrollEvent.SCROLL,
                        0,
                        0,
                        0,
                        0,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        -21,
                        step % 200 < 100 ? -22 : 22,
                        0,
                        0,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null)));
        time("edit", grid, step -> {
            At at = new At(random.nextInt(grid.sheet().rows().size()), random.nextInt(360));
            grid.select(List.of(at));
            String code = grid.sheet()
                            .rows()
                            .get(at.row())
                            .cells()
                            .get(at.column())
                            .symbol()
                            .equals("S")
                    ? "-"
                    : "s";
            return () -> grid.fireEvent(
                    new KeyEvent(KeyEvent.KEY_TYPED, code, "", KeyCode.UNDEFINED, false, false, false, false));
        });
        Platform.exit();
    }

    /**
     * From the event to the grid's pixels: checking, storing, laying the window out and drawing. The first third only
     * warms up.
     */
    private static void time(String what, GridView grid, IntFunction<Runnable> prepare) {
        WritableImage pixels = new WritableImage(1_100, 620);
        long[] times = IntStream.range(0, STEPS)
                .mapToLong(step -> {
                    Runnable action = onWindow(() -> prepare.apply(step));
                    LockSupport.parkNanos(60_000_000);
                    CompletableFuture<Long> taken = new CompletableFuture<>();
                    Platform.runLater(() -> {
                        long started = System.nanoTime();
                        action.run();
                        Platform.runLater(() -> {
                            grid.snapshot(null, pixels);
                            taken.complete(System.nanoTime() - started);
                        });
                    });
                    return taken.join();
                })
                .toArray();
        Arrays.sort(times, STEPS / 3, STEPS);
        System.out.printf(
                "%s: median %.1f ms, 95th centile %.1f ms%n",
                what, times[2 * STEPS / 3] / 1e6, times[STEPS - STEPS / 30] / 1e6);
    }

    private static <T> T onWindow(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
