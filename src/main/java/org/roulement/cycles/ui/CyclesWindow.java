package org.roulement.cycles.ui;

import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.WindowPart;

/** The Cycles screen. */
public final class CyclesWindow implements WindowPart {
    @Override
    public List<Place.Entry> places() {
        return List.of(new Place.Entry(Place.CYCLES, Feather.REPEAT, CyclesScreen::new, false));
    }
}
