package org.roulement.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.roulement.model.AbsenceKind;
import org.roulement.model.Code;
import org.roulement.model.Unit;
import org.roulement.text.CodeWords;
import org.roulement.text.Words;

/** How codes show on a page that anyone may read. Why someone is off sick is nobody's business there. */
final class WallCodes {
    private final Words words;
    private final Unit unit;
    private final CodeColours colours;

    WallCodes(Words words, Unit unit) {
        this.words = words;
        this.unit = unit;
        colours = new CodeColours(unit);
    }

    private boolean isPrivate(Code code) {
        return unit.absenceKind(code).filter(kind -> !kind.onWall()).isPresent();
    }

    String symbol(Code code) {
        return isPrivate(code) ? words.say("print.absentCode") : CodeWords.symbol(code);
    }

    String meaning(Code code) {
        return isPrivate(code) ? words.say("print.absent") : CodeWords.described(words, unit, code);
    }

    /** A code on its colour. */
    List<Mark> chip(Code code, Mark.Box box, float size) {
        List<Mark> marks = new ArrayList<>();
        // A colour of its own would give a private absence away.
        (isPrivate(code) ? Optional.of(Colour.of(AbsenceKind.GREY)) : colours.of(code))
                .ifPresent(colour -> marks.add(new Mark.Fill(box, colour)));
        boolean shift = unit.shift(code).isPresent();
        marks.add(new Mark.Text(
                box.inset(0.6f),
                symbol(code),
                new Mark.Type(shift || code.isRest() ? size : size - 1.2f, shift, Colour.INK),
                Mark.Align.CENTRE));
        return marks;
    }
}
