package org.roulement.payroll.ui;

import org.roulement.core.base.DateRange;
import org.roulement.shell.ui.kit.UiContext;

/** The part of the window that writes files for payroll. */
public interface PayrollFiles {
    void totals(UiContext desk, DateRange period);

    /** What has changed in the reopened months of a period. */
    void differences(UiContext desk, DateRange period);
}
