package org.roulement.planning.ui;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.work.ShiftTimes;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.GridView;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** What can be done about the selected cells, besides writing in them. */
final class CellActions {
    private final UiContext desk;
    private final PlanningModel model;
    private final PlanningGrid cells;
    private final GridView grid;
    private final Adapting adapting;

    CellActions(UiContext desk, PlanningModel model, PlanningGrid cells, GridView grid, Adapting adapting) {
        this.desk = desk;
        this.model = model;
        this.cells = cells;
        this.grid = grid;
        this.adapting = adapting;
    }

    List<MenuItem> menu() {
        MenuItem replace = Controls.item("replace-item", desk.say("replace.button"), this::replace);
        MenuItem repair = Controls.item("repair-item", desk.say("adapt.repair"), () -> adapt(AdaptForm.Reach.ABSENCE));
        List.of(replace, repair).forEach(item -> item.setDisable(absence().isEmpty()));
        List<Integer> rows = grid.selected().stream().map(At::row).distinct().toList();
        MenuItem swap = Controls.item(
                "swap-item",
                desk.say("grid.swapTwo"),
                () -> grid.swap(
                        grid.selected().stream()
                                .map(at -> new At(rows.get(0), at.column()))
                                .collect(Collectors.toSet()),
                        rows.get(1)));
        swap.setDisable(rows.size() != 2);
        MenuItem onCall = Controls.item(
                "on-call-item", desk.say("days.onCallAndCalls") + "…", () -> onDay(day -> DayForms.onCall(desk, day)));
        onCall.setVisible(!desk.unit().onCallKinds().isEmpty());
        List<MenuItem> always = List.of(
                Controls.item("absence-item", desk.say("leave.add") + "…", this::addAbsence),
                Controls.item(
                        "half-item",
                        desk.say("days.halfDay") + "…",
                        () -> onDay(day -> addPart(DayPart.Half.SECOND_HALF))),
                Controls.item("hours-item", desk.say("days.inHours") + "…", () -> onDay(day -> addPart(lastHour(day)))),
                replace,
                repair,
                new SeparatorMenuItem(),
                Controls.item("adapt-item", desk.say("adapt.theSelection"), () -> adapt(AdaptForm.Reach.SELECTION)),
                swap,
                Controls.item("pin-item", desk.say("adapt.pin"), () -> cells.pin(grid.selected())),
                new SeparatorMenuItem(),
                Controls.item(
                        "note-item",
                        desk.say("note.title") + "…",
                        () -> onDay(day -> DayForms.note(desk, day.person(), day.date()))),
                Controls.item(
                        "label-item",
                        desk.say("note.label") + "…",
                        () -> onDay(day -> DayForms.note(desk, null, day.date()))),
                Controls.item(
                        "times-item", desk.say("real.title") + "…", () -> onDay(day -> DayForms.realTime(desk, day))),
                onCall);
        return Stream.concat(
                        always.stream(),
                        model.picture().dayAt(grid.focused()).stream()
                                .flatMap(day -> RoleItems.of(desk, model, day).stream()))
                .toList();
    }

    private Optional<PersonDay> focused() {
        return cells.day(grid.focused());
    }

    private void onDay(Consumer<PersonDay> action) {
        if (model.allowsEdits()) {
            focused().ifPresent(action);
        }
    }

    /** The absence that the focused cell is part of. */
    Optional<Absence> absence() {
        return focused()
                .flatMap(day -> desk.unit().absences().stream()
                        .filter(absence -> absence.person().equals(day.person())
                                && absence.dates().contains(day.date()))
                        .reduce((earlier, later) -> later));
    }

    /** The selection as an absence to start a form from. */
    private Absence selected() {
        Set<PersonDay> days = cells.days(grid.selected());
        return new Absence(
                days.stream()
                        .map(PersonDay::person)
                        .findFirst()
                        .orElse(desk.unit().people().get(0).id()),
                days.stream()
                        .map(day -> DateRange.of(day.date()))
                        .reduce(DateRange::spanning)
                        .orElse(DateRange.of(model.picture().period().first())),
                desk.unit().annualLeave());
    }

    void addAbsence() {
        enter(selected());
    }

    /** A day that already has such an absence opens that one. */
    private void addPart(DayPart part) {
        Absence likely = selected();
        enter(absence()
                .filter(old -> !old.isWhole() && old.part() instanceof DayPart.Hours == part instanceof DayPart.Hours)
                .orElse(new Absence(likely.person(), likely.dates(), likely.code(), part)));
    }

    private DayPart lastHour(PersonDay day) {
        ShiftTimes due = Planning.dayOf(desk.unit(), day.person(), day.date()).due();
        int end = due == null ? 10 * 60 : due.span().end();
        return new DayPart.Hours(new Interval(end - 60, end).clock());
    }

    private void enter(Absence absence) {
        desk.parts().offering(AbsenceEntry.class).forEach(form -> form.enter(desk, absence));
    }

    void adapt(AdaptForm.Reach reach) {
        AdaptForm.open(
                desk,
                new AdaptForm.Context(
                        model.picture().period(),
                        cells.days(grid.selected()).stream()
                                .map(PersonDay::person)
                                .collect(Collectors.toSet()),
                        selected(),
                        absence()),
                reach,
                adapting);
    }

    void replace() {
        onDay(day -> absence().ifPresent(absence -> ReplaceDialog.open(desk, absence, day.date())));
    }
}
