package org.roulement.importing;

import java.util.function.UnaryOperator;
import org.roulement.model.BadInput;
import org.roulement.model.Unit;
import org.roulement.text.Words;
import org.roulement.validation.UnitValidator;

/** One reading of a file: the unit as it grows, and what names its codes and its people. */
final class Reading {
    final Words words;
    final Dialogue dialogue;
    final Codes codes = new Codes(this);
    final People people = new People(this);
    Unit unit;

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
