package org.roulement.staffing;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.roulement.io.json.FeatureJson;
import org.roulement.shell.Feature;
import org.roulement.shell.cli.Terminal;
import org.roulement.shell.ui.kit.WindowPart;
import org.roulement.staffing.cli.ShiftsCommand;
import org.roulement.staffing.cli.SizeCommand;
import org.roulement.staffing.ui.StaffingWindow;

/** Shift design and team size. */
public final class StaffingFeature implements Feature {

    @Override
    public Optional<FeatureJson<?>> format() {
        return Optional.of(StaffingJson.FORMAT);
    }

    @Override
    public List<Callable<Integer>> commands(Terminal terminal) {
        return List.of(new ShiftsCommand(terminal), new SizeCommand(terminal));
    }

    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new StaffingWindow());
    }
}
