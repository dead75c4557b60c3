package org.roulement.units;

import java.util.Optional;
import org.roulement.shell.Feature;
import org.roulement.shell.ui.kit.WindowPart;
import org.roulement.units.ui.UnitsWindow;

/** Several units at once. */
public final class UnitsFeature implements Feature {
    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new UnitsWindow());
    }
}
