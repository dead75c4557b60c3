package org.roulement.io.pages;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.roulement.core.base.Code;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.WallWords;
import org.roulement.io.text.Words;

/** Codes on their colours, on a page that anyone may read. */
public final class WallCodes {
    private final WallWords said;
    private final Unit unit;
    private final CodeColours colours;

    public WallCodes(Words words, Unit unit) {
        said = new WallWords(words, unit);
        this.unit = unit;
        colours = new CodeColours(unit);
    }

    /** A colour of its own would give a private absence away. */
    public Optional<Colour> colour(Code code) {
        return said.isPrivate(code) ? Optional.of(Colour.of(AbsenceKind.GREY)) : colours.of(code);
    }

    public WallWords said() {
        return said;
    }

    public List<Mark> chip(Code code, Mark.Box box, float size) {
        List<Mark> marks = new ArrayList<>();
        colour(code).ifPresent(colour -> marks.add(new Mark.Fill(box, colour)));
        boolean shift = unit.shift(code).isPresent();
        marks.add(Mark.centred(
                box.inset(0.6f),
                said.symbol(code),
                new Mark.Type(shift || code.isRest() ? size : size - 1.2f, shift, Colour.INK)));
        return marks;
    }

    public void explain(Legend legend, Collection<Code> used) {
        unit.codes().stream()
                .filter(used::contains)
                .forEach(code -> legend.add(said.meaning(code), box -> chip(code, box, 7.5f)));
    }
}
