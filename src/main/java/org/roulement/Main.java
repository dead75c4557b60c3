package org.roulement;

import java.io.Console;
import org.roulement.shell.Features;
import org.roulement.shell.Settings;
import org.roulement.shell.cli.Cli;
import org.roulement.shell.ui.Desktop;

/** Starts Roulement. On the class path, JavaFX asks that this class not be its {@code Application}. */
public final class Main {
    private Main() {}

    /** The one place that names the features. One that is optional can be deleted with its line. */
    public static Features features() {
        return new Features(
                new org.roulement.today.TodayFeature(),
                new org.roulement.cycles.CyclesFeature(),
                new org.roulement.planning.PlanningFeature(),
                new org.roulement.leave.LeaveFeature(),
                new org.roulement.requests.RequestsFeature(),
                new org.roulement.units.UnitsFeature(),
                new org.roulement.payroll.PayrollFeature(),
                new org.roulement.setup.SetupFeature(),
                new org.roulement.importing.ImportingFeature(),
                new org.roulement.staffing.StaffingFeature(),
                new org.roulement.tasks.TasksFeature(),
                new org.roulement.training.TrainingFeature(),
                new org.roulement.demo.DemoFeature(),
                new org.roulement.benchmark.BenchmarkFeature());
    }

    public static void main(String[] arguments) {
        // Java 2D only draws PDF previews into memory; the window is JavaFX's.
        System.setProperty("java.awt.headless", "true");
        boolean terminal = isTerminal();
        Cli cli = new Cli(
                features(),
                new Settings(Settings.usualFolder()),
                new StandardStream(System.out, StandardStream.charset("stdout", System.getProperties(), terminal)),
                new StandardStream(System.err, StandardStream.charset("stderr", System.getProperties(), terminal)),
                terminal,
                Desktop::open);
        System.exit(cli.run(arguments));
    }

    /** Java 22 to 24 give a console even when redirected, and the method that tells is not in Java 17. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
