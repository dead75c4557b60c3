package org.roulement.planning.ui;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.roulement.core.base.Code;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.GridModel;
import org.roulement.shell.ui.kit.UiContext;

/** What typing, painting and dragging do to the planning on the sheet. */
final class PlanningGrid implements GridModel {
    private final UiContext desk;
    private final PlanningModel model;

    PlanningGrid(UiContext desk, PlanningModel model) {
        this.desk = desk;
        this.model = model;
    }

    Optional<PersonDay> day(At at) {
        return model.picture().dayAt(at).map(model.picture()::dated);
    }

    Set<PersonDay> days(Set<At> cells) {
        return cells.stream().flatMap(at -> day(at).stream()).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public List<Code> codes() {
        return desk.unit().codes();
    }

    @Override
    public Code codeAt(At at) {
        return model.picture()
                .dayAt(at)
                .map(day -> model.picture().cell(day).code())
                .orElse(Code.REST);
    }

    @Override
    public String describe(At at) {
        return model.picture()
                .dayAt(at)
                .map(day -> new CellWords(desk.words(), model, day).all())
                .orElse("");
    }

    @Override
    public void write(Map<At, Code> codes) {
        Map<PersonDay, Code> days = new LinkedHashMap<>();
        codes.forEach((at, code) -> day(at).ifPresent(day -> days.put(day, code)));
        model.write(days);
    }

    @Override
    public void erase(Set<At> cells) {
        edit(cells, PlanningEdits::erase);
    }

    @Override
    public void pin(Set<At> cells) {
        edit(cells, PlanningEdits::pin);
    }

    private void edit(Set<At> cells, BiFunction<Unit, Set<PersonDay>, Unit> change) {
        if (!days(cells).isEmpty() && model.allowsEdits()) {
            desk.tryEdit(unit -> change.apply(unit, days(cells)));
        }
    }

    @Override
    public boolean swaps(At at) {
        return model.picture()
                .dayAt(at)
                .map(model.picture()::cell)
                .filter(cell -> cell.employed() && !cell.absent())
                .isPresent();
    }

    @Override
    public boolean rowsFollowOn() {
        return false;
    }
}
