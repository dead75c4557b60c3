package org.roulement.shell.ui.kit;

import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.roulement.shell.Settings;

/** How large the grids are drawn. */
public final class Zoom {
    private static final List<Double> STEPS = List.of(0.6, 0.7, 0.85, 1.0, 1.15, 1.3, 1.5, 1.75, 2.0);

    private final DoubleProperty factor;

    Zoom(Settings settings) {
        double last = settings.recall("zoom", 1);
        factor = new SimpleDoubleProperty(STEPS.contains(last) ? last : 1);
        factor.addListener((property, old, value) -> settings.remember("zoom", value));
    }

    public DoubleProperty factor() {
        return factor;
    }

    public void step(int way) {
        factor.set(STEPS.get(Math.max(0, Math.min(STEPS.size() - 1, STEPS.indexOf(factor.get()) + way))));
    }
}
