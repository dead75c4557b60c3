package org.roulement.staffing.ui;

import org.roulement.setup.ui.needs.NeedsFrame;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.WindowPart;

/** The steps of the Needs screen that design shifts and size a team. */
public final class StaffingWindow implements WindowPart, NeedsFrame {

    @Override
    public Screen around(UiContext desk, Screen needs) {
        return new StaffingSteps(desk, needs);
    }
}
