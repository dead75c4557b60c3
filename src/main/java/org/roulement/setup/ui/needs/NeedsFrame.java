package org.roulement.setup.ui.needs;

import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;

/** What a feature puts round the unit's needs: the steps that lead to them, and those that follow. */
public interface NeedsFrame {
    Screen around(UiContext desk, Screen needs);
}
