package org.roulement.importing;

import java.util.function.UnaryOperator;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.text.Words;

/** One reading of a file: the unit as it grows, and what names its codes and its people. */
public final class Reading {
    final Words words;
    public final Dialogue dialogue;
    final Codes codes = new Codes(this);
    final AbsenceOverlaps absences = new AbsenceOverlaps(this);
    public final People people = new People(this);
    public Unit unit;

    Reading(Words words, Unit unit, Dialogue dialogue) {
        this.words = words;
        this.unit = unit;
        this.dialogue = dialogue;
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
