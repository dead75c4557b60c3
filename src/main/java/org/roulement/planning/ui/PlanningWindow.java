package org.roulement.planning.ui;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.payroll.ui.PayrollFiles;
import org.roulement.planning.paper.Exports;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.WindowPart;

/** The Planning screen, and the menu items that act on it. */
public final class PlanningWindow implements WindowPart, PayrollFiles {
    @Override
    public List<Place.Entry> places() {
        return List.of(new Place.Entry(Place.PLANNING, Feather.CALENDAR, PlanningScreen::new, false));
    }

    @Override
    public Map<String, Consumer<UiContext>> actions() {
        return Map.of(
                "menu.adapt",
                on(PlanningScreen::adapt),
                "menu.publish",
                on(PlanningScreen::publish),
                "menu.changes",
                on(PlanningScreen::changes),
                "menu.export",
                on(PlanningScreen::export),
                "menu.find",
                on(PlanningScreen::find),
                "menu.page",
                desk -> ExportForm.open(
                        desk, DateRange.of(desk.month().get()), desk.unit().ranksByTeam(), Exports.Format.PAGE),
                "menu.outsideHelp",
                OutsideHelpDialog::open);
    }

    @Override
    public void totals(UiContext desk, DateRange period) {
        ExportForm.open(desk, period, desk.unit().ranksByTeam(), Exports.Format.PAYROLL_CSV);
    }

    @Override
    public void differences(UiContext desk, DateRange period) {
        ExportForm.open(desk, period, desk.unit().ranksByTeam(), Exports.Format.DIFFERENCES);
    }

    private static Consumer<UiContext> on(Consumer<PlanningScreen> action) {
        return desk -> action.accept((PlanningScreen) desk.visit(Place.PLANNING));
    }
}
