package org.roulement.cycles.ui;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.OnCallKind;
import org.roulement.cycles.OwnRests;
import org.roulement.cycles.WeekEdits;
import org.roulement.io.text.CodeWords;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.GridModel;
import org.roulement.shell.ui.grid.RowMoves;
import org.roulement.shell.ui.kit.UiContext;

/** What typing, painting and dragging do to the cycle in view. */
final class CycleGrid implements GridModel, RowMoves {
    private final UiContext desk;
    private final CyclesModel model;

    CycleGrid(UiContext desk, CyclesModel model) {
        this.desk = desk;
        this.model = model;
    }

    private Folding folding() {
        return model.view().folding();
    }

    @Override
    public List<Code> codes() {
        return Stream.concat(
                        desk.unit().workCodes().stream(),
                        desk.unit().onCallKinds().stream().map(OnCallKind::code))
                .toList();
    }

    @Override
    public Code codeAt(At at) {
        return model.person()
                .map(person -> folding().codeOf(model.view().unit(), person, at))
                .orElseGet(
                        () -> CycleEdits.shown(model.view().cycle(), folding().day(at)));
    }

    @Override
    public String describe(At at) {
        Cycle cycle = model.view().cycle();
        int day = folding().day(at);
        return desk.words()
                        .capitalised(
                                cycle.isWeekly()
                                        ? desk.say("spot.day", at.row() + 1, DayOfWeek.MONDAY.plus(at.column()))
                                        : desk.say("spot.nthDay", day + 1))
                + "\n"
                + CodeWords.joined(
                        desk.unit(),
                        codeAt(at),
                        code -> CodeWords.described(desk.words(), model.view().unit(), code))
                + (cycle.pins().containsKey(day) ? "\n" + desk.say("grid.pinned") : "");
    }

    @Override
    public void write(Map<At, Code> codes) {
        if (model.person().isPresent()) {
            take(codes, desk.unit()::isRest);
            return;
        }
        model.edit((unit, cycle) -> CycleEdits.write(unit, cycle, byDay(codes)));
    }

    @Override
    public void replace(Map<At, Code> codes) {
        if (model.person().isPresent()) {
            write(codes);
            return;
        }
        Map<Integer, Code> days = byDay(codes);
        CodeBook book = new CodeBook(desk.unit());
        // On-call that is pasted alone lies beside a rest.
        days.replaceAll((day, code) -> book.split(code)
                .map(part -> part.equals(CellCode.AS_PLANNED) ? Code.REST : part)
                .joined());
        model.edit((unit, cycle) -> CycleEdits.draw(unit, cycle, days));
    }

    private Map<Integer, Code> byDay(Map<At, Code> codes) {
        Map<Integer, Code> byDay = new HashMap<>();
        codes.forEach((at, code) -> byDay.put(folding().day(at), code));
        return byDay;
    }

    @Override
    public void erase(Set<At> cells) {
        Map<At, Code> rests = cells.stream().collect(Collectors.toMap(at -> at, at -> Code.REST));
        if (model.person().isPresent()) {
            take(rests, code -> false);
        } else {
            replace(rests);
        }
    }

    /** On someone's own view of the cycle, a rest makes a day theirs, and anything else gives it back. */
    private void take(Map<At, Code> codes, Predicate<Code> takes) {
        PersonId id = model.person().orElseThrow().id();
        Map<Integer, Boolean> taken = new HashMap<>();
        byDay(codes).forEach((day, code) -> taken.put(day, takes.test(code)));
        model.edit((unit, cycle) -> OwnRests.added(CycleEdits.ownDays(unit, id, taken), desk.words()));
    }

    @Override
    public void pin(Set<At> cells) {
        model.edit((unit, cycle) ->
                CycleEdits.pin(unit, cycle, cells.stream().map(folding()::day).collect(Collectors.toSet())));
    }

    @Override
    public boolean rowsFollowOn() {
        return model.view().cycle().isWeekly();
    }

    @Override
    public void moveRow(int from, int to) {
        if (rowsFollowOn()) {
            model.edit((unit, cycle) -> WeekEdits.move(unit, cycle, from, to));
        }
    }

    @Override
    public void moveTag(int row, int tag, int toRow) {
        model.edit((unit, cycle) ->
                CycleEdits.seat(unit, cycle, Map.of(person(row, tag), folding().lineOf(toRow))));
    }

    @Override
    public void swapTags(int row, int tag, int otherRow, int otherTag) {
        model.edit((unit, cycle) -> CycleEdits.seat(
                unit,
                cycle,
                Map.of(
                        person(row, tag),
                        folding().lineOf(otherRow),
                        person(otherRow, otherTag),
                        folding().lineOf(row))));
    }

    private PersonId person(int row, int tag) {
        return folding().on(desk.unit(), row).get(tag).id();
    }
}
