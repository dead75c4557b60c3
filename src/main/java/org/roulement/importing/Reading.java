package org.roulement.importing;

import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Grid;
import org.roulement.io.text.Words;

/** One reading of a file: the unit as it grows, and what names its codes and its people. */
public final class Reading {
    final Words words;
    public final Dialogue dialogue;
    final Codes codes;
    final AbsenceOverlaps absences = new AbsenceOverlaps(this);
    public final People people = new People(this);
    final TableDates dates = new TableDates(this);
    final TableChecks checks = new TableChecks();
    final String fileName;
    private final IdentityHashMap<Grid, FoundTables> tables = new IdentityHashMap<>();
    public Unit unit;

    /** The days of the plannings that have been read. */
    @Nullable
    DateRange planned;

    Reading(Words words, Unit unit, Dialogue dialogue, String fileName) {
        this.fileName = fileName;
        this.words = words;
        this.unit = unit;
        this.dialogue = dialogue;
        codes = new Codes(this);
    }

    FoundTables tables(Grid sheet) {
        return tables.computeIfAbsent(sheet, first -> new FoundTables(sheet, this));
    }

    /** Makes a change, and blames a cell for it if the unit is then no valid one. */
    void change(Cell cause, UnaryOperator<Unit> change) {
        try {
            unit = UnitValidator.validated(change.apply(unit));
        } catch (BadInput bad) {
            throw new BadInput(bad.reason()).within(cause.place());
        }
    }
}
