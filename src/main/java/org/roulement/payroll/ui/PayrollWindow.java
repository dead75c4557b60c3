package org.roulement.payroll.ui;

import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.WindowPart;

/** The Accounts screen. */
public final class PayrollWindow implements WindowPart {
    @Override
    public List<Place.Entry> places() {
        return List.of(new Place.Entry(Place.ACCOUNTS, Feather.BAR_CHART_2, AccountsScreen::new, false));
    }
}
