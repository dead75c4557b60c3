package org.roulement.cycles.ui;

import java.time.LocalDate;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.Lists;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.search.Refit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.WindowPart;

/** The Cycles screen. */
public final class CyclesWindow implements WindowPart {
    @Override
    public List<Place.Entry> places() {
        return List.of(new Place.Entry(Place.CYCLES, Feather.REPEAT, CyclesScreen::new, false));
    }

    /**
     * Someone who joins a cycle or changes their hours may need other days. She is asked once, and the designer keeps
     * the offer.
     */
    @Override
    public void afterEdit(UiContext desk, Unit before) {
        Unit unit = desk.unit();
        if (before.people().equals(unit.people())
                || !before.cycles().equals(unit.cycles())
                || desk.place().get().equals(Place.CYCLES)
                || desk.dialogs().isOpen()) {
            return;
        }
        LocalDate from = CyclesModel.firstOpenDay(desk);
        List<Refit.Due> due = Lists.minus(Refit.due(unit, from), Refit.due(before, from));
        if (!due.isEmpty()) {
            new Form(desk, desk.say("own.title"))
                    .wide(Controls.paragraph(Captions.due(desk, due) + " " + desk.say("own.offer")))
                    .leaving(desk.say("own.later"))
                    .open(desk.say("own.fitButton"), () -> ((CyclesScreen) desk.visit(Place.CYCLES)).fit(due));
        }
    }
}
