package org.roulement.payroll;

import java.util.Optional;
import org.roulement.payroll.ui.PayrollWindow;
import org.roulement.shell.Feature;
import org.roulement.shell.ui.kit.WindowPart;

/** Each person's accounts. */
public final class PayrollFeature implements Feature {

    @Override
    public Optional<WindowPart> window() {
        return Optional.of(new PayrollWindow());
    }
}
