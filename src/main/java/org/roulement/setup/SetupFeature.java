package org.roulement.setup;

import java.util.Optional;
import org.roulement.setup.ui.SetupWindow;
import org.roulement.shell.Feature;
import org.roulement.shell.ui.kit.WindowPart;

/** A unit's people, rules, shifts and needs. */
public final class SetupFeature implements Feature {

    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new SetupWindow());
    }
}
