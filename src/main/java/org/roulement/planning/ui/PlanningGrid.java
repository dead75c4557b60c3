package org.roulement.planning.ui;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.roulement.core.base.Code;
import org.roulement.core.day.Day;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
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
                .map(model.picture()::cell)
                .map(day -> day.unplanned() && day.label().isRest() ? CellCode.AS_PLANNED : day.label())
                .orElse(Code.REST);
    }

    @Override
    public String describe(At at) {
        return model.picture()
                .dayAt(at)
                .map(day -> new CellWords(desk.words(), model, day).all())
                .orElse("");
    }

    /** A half day or an on-call that is spread over several cells passes over those that cannot take it. */
    @Override
    public void write(Map<At, Code> codes) {
        Map<At, Code> fitting = new LinkedHashMap<>(codes);
        CodeBook book = new CodeBook(desk.unit());
        fitting.entrySet()
                .removeIf(cell -> model.picture()
                        .dayAt(cell.getKey())
                        .filter(day -> !takes(day, book.split(cell.getValue())))
                        .isPresent());
        Map<PersonDay, Code> days = dated(fitting.isEmpty() ? codes : fitting);
        model.write(days.keySet(), unit -> PlanningEdits.write(unit, days));
    }

    private boolean takes(Picture.DayOf day, CellCode code) {
        Day cell = model.picture().cell(day);
        return !code.parts().contains(CellCode.AS_PLANNED)
                || (cell.employed()
                        && (code.parts().size() == 1
                                ? !cell.absent()
                                : cell.due() != null || !model.picture().shown.isSeated(day.person(), day.day())));
    }

    /** The on-call that a day had goes with its shift, unless it has calls, which are hours worked. */
    @Override
    public void replace(Map<At, Code> codes) {
        CodeBook book = new CodeBook(desk.unit());
        Map<PersonDay, Code> days = dated(codes);
        days.replaceAll((day, code) -> code.equals(CellCode.AS_PLANNED) ? Code.REST : code);
        Set<PersonDay> waiting = days(codes.keySet().stream()
                .filter(at -> model.picture()
                        .dayAt(at)
                        .map(model.picture()::cell)
                        .filter(cell -> cell.onCall() != null && cell.calls().isEmpty())
                        .isPresent())
                .collect(Collectors.toSet()));
        model.write(days.keySet(), unit -> {
            Unit written = PlanningEdits.write(unit, days);
            for (PersonDay day : waiting) {
                CellCode code = book.split(requireNonNull(days.get(day)));
                if (code.onCall() == null && !code.parts().contains(CellCode.AS_PLANNED)) {
                    written = EntryEdits.onCall(written, day.person(), day.date(), null, List.of());
                }
            }
            return written;
        });
    }

    private Map<PersonDay, Code> dated(Map<At, Code> codes) {
        Map<PersonDay, Code> days = new LinkedHashMap<>();
        codes.forEach((at, code) -> day(at).ifPresent(day -> days.put(day, code)));
        return days;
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
                .filter(cell -> cell.employed()
                        && !cell.absent()
                        && cell.away().isEmpty()
                        && cell.calls().isEmpty())
                .isPresent();
    }

    @Override
    public boolean rowsFollowOn() {
        return false;
    }

    @Override
    public Optional<Code> onlyChoice(At at) {
        return model.picture()
                .dayAt(at)
                .filter(day -> model.showsTheWorkedPlan())
                .flatMap(model::onlyChoice);
    }
}
