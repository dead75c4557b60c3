package org.roulement.training.ui;

import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.WindowPart;
import org.roulement.training.TrainingBook;

/** The Training screen. */
public final class TrainingWindow implements WindowPart {
    @Override
    public List<Place.Entry> places() {
        return List.of(new Place.Entry(new Place(TrainingBook.FEATURE), Feather.AWARD, TrainingScreen::new, true));
    }
}
