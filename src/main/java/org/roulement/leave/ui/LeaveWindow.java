package org.roulement.leave.ui;

import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.entry.Absence;
import org.roulement.leave.Leave;
import org.roulement.planning.ui.AbsenceEntry;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.WindowPart;

/** The Leave screen, and the form of an absence. */
public final class LeaveWindow implements WindowPart, AbsenceEntry {
    @Override
    public List<Place.Entry> places() {
        return List.of(new Place.Entry(Place.LEAVE, Feather.SUN, LeaveScreen::new, false));
    }

    @Override
    public void enter(UiContext desk, Absence suggested) {
        if (!suggested.isWhole() && desk.unit().absences().contains(suggested)) {
            AbsenceForm.change(desk, new Leave(suggested, Leave.Status.GRANTED));
        } else {
            AbsenceForm.add(desk, suggested);
        }
    }
}
