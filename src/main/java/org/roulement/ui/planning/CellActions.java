package org.roulement.ui.planning;

import java.util.List;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.roulement.solver.advice.Vacancy;
import org.roulement.ui.grid.GridView;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.leave.AbsenceForm;

/** What can be done about the selected cells, besides writing in them. */
final class CellActions {
    private final Desk desk;
    private final PlanningModel model;
    private final GridView grid;
    private final Adapting adapting;

    CellActions(Desk desk, PlanningModel model, GridView grid, Adapting adapting) {
        this.desk = desk;
        this.model = model;
        this.grid = grid;
        this.adapting = adapting;
    }

    List<MenuItem> menu() {
        MenuItem replace = Controls.item("replace-item", desk.say("replace.button"), this::replace);
        MenuItem repair = Controls.item("repair-item", desk.say("adapt.repair"), () -> adapt(AdaptForm.Reach.ABSENCE));
        List.of(replace, repair).forEach(item -> item.setDisable(!isOnAnAbsence()));
        return List.of(
                Controls.item("absence-item", desk.say("leave.add") + "…", this::addAbsence),
                replace,
                repair,
                new SeparatorMenuItem(),
                Controls.item("adapt-item", desk.say("adapt.theSelection"), () -> adapt(AdaptForm.Reach.SELECTION)),
                Controls.item("pin-item", desk.say("adapt.pin"), () -> model.pin(grid.selected())));
    }

    boolean isOnAnAbsence() {
        return model.absenceAt(grid.focused()).isPresent();
    }

    void addAbsence() {
        AbsenceForm.add(desk, model.absenceFor(grid.selected()));
    }

    void adapt(AdaptForm.Reach reach) {
        AdaptForm.open(desk, model, grid, reach, adapting);
    }

    void replace() {
        if (adapting.run().allowsEdits()) {
            model.absenceAt(grid.focused())
                    .ifPresent(absence -> ReplaceDialog.open(
                            desk,
                            desk.say("replace.title", desk.unit().nameOf(absence.person())),
                            Vacancy.of(desk.unit(), absence),
                            model.dateOf(grid.focused())));
        }
    }
}
