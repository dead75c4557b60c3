package org.roulement.setup.ui;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.cycles.ui.CyclesScreen;
import org.roulement.setup.ui.guide.Guide;
import org.roulement.setup.ui.needs.NeedsFrame;
import org.roulement.setup.ui.needs.NeedsStep;
import org.roulement.setup.ui.rules.RulesScreen;
import org.roulement.setup.ui.team.TeamScreen;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.WindowPart;

/** The Team, Rules and Needs screens, and the guide through a new unit. */
public final class SetupWindow implements WindowPart {
    @Override
    public List<Place.Entry> places() {
        return List.of(
                new Place.Entry(Place.TEAM, Feather.USERS, TeamScreen::new, false),
                new Place.Entry(Place.RULES, Feather.SHIELD, RulesScreen::new, false),
                new Place.Entry(Place.NEEDS, Feather.CLOCK, SetupWindow::needs, false));
    }

    @Override
    public Map<String, Consumer<UiContext>> actions() {
        return Map.of(
                "welcome.new",
                desk -> new Guide(desk, () -> ((CyclesScreen) desk.visit(Place.CYCLES)).generate()).start());
    }

    private static Screen needs(UiContext desk) {
        Screen screen = new NeedsStep(desk);
        for (NeedsFrame frame : desk.parts().offering(NeedsFrame.class)) {
            screen = frame.around(desk, screen);
        }
        return screen;
    }
}
