package org.roulement.today;

import java.util.Optional;
import org.roulement.shell.Feature;
import org.roulement.shell.ui.kit.WindowPart;
import org.roulement.today.ui.TodayWindow;

/** The unit as it stands this morning. */
public final class TodayFeature implements Feature {
    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new TodayWindow());
    }
}
