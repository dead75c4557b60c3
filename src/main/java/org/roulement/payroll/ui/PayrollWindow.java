package org.roulement.payroll.ui;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.WindowPart;

/** The Accounts screen, and the closing of months. */
public final class PayrollWindow implements WindowPart {
    @Override
    public List<Place.Entry> places() {
        return List.of(new Place.Entry(Place.ACCOUNTS, Feather.BAR_CHART_2, AccountsScreen::new, false));
    }

    @Override
    public Map<String, Consumer<UiContext>> actions() {
        return Map.of("menu.closeMonth", ClosingDialog::open, "menu.reopenMonth", Reopening::open);
    }

    @Override
    public void opened(UiContext desk) {
        if (!desk.unit().recounts().isEmpty()) {
            RecountDialog.open(desk);
        }
    }
}
