package org.roulement.today.ui;

import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.WindowPart;

/** The Today screen. */
public final class TodayWindow implements WindowPart {
    @Override
    public List<Place.Entry> places() {
        return List.of(new Place.Entry(Place.TODAY, Feather.SUNRISE, TodayScreen::new, false));
    }
}
