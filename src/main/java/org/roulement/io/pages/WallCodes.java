package org.roulement.io.pages;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.WallWords;
import org.roulement.io.text.Words;

/** Codes on their colours, on a page that anyone may read. */
public final class WallCodes {
    /** The size below which the code of a day off is no smaller than that of a shift. */
    private static final float SMALLEST = 6;

    private final WallWords said;
    private final Unit unit;
    private final Code holiday;
    private final String absent;
    private final CodeColours colours;

    public WallCodes(Words words, Unit unit) {
        said = new WallWords(words, unit);
        this.unit = unit;
        holiday = CodeWords.holiday(words);
        absent = words.say("print.absentMeaning");
        colours = new CodeColours(unit);
    }

    /** A colour of its own would give a private absence away. */
    public Optional<Colour> colour(Code code) {
        return said.isPrivate(code) ? Optional.of(Colour.of(AbsenceKind.GREY)) : colours.of(code);
    }

    public WallWords said() {
        return said;
    }

    /** A day in parts, or with on-call, takes two lines: the last of its codes goes below. */
    public List<Mark> chip(CellCode cell, Mark.Box box, float size) {
        List<Code> codes = cell.codes().toList();
        if (codes.size() == 1) {
            return line(codes, "", box, size);
        }
        float half = box.height() / 2;
        float small = Math.min(size, 1.05f * half);
        return Stream.concat(
                        line(codes.subList(0, codes.size() - 1), "", box.strip(0, half), small).stream(),
                        line(
                                codes.subList(codes.size() - 1, codes.size()),
                                cell.onCall() == null ? "/" : "+",
                                box.strip(half, half),
                                small)
                                .stream())
                .toList();
    }

    private List<Mark> line(List<Code> codes, String sign, Mark.Box box, float size) {
        List<Mark> marks = new ArrayList<>();
        float width = box.width() / codes.size();
        for (int i = 0; i < codes.size(); i++) {
            Mark.Box share = new Mark.Box(box.x() + i * width, box.y(), width, box.height());
            colour(codes.get(i)).ifPresent(colour -> marks.add(new Mark.Fill(share, colour)));
        }
        boolean shift = codes.stream().anyMatch(code -> unit.shift(code).isPresent());
        marks.add(Mark.centred(
                box.slice(0.06f * box.width(), 0.88f * box.width()),
                sign + said.symbol(new CellCode(codes, null)),
                new Mark.Type(
                        shift || codes.get(0).isRest() ? size : Math.max(0.86f * size, Math.min(size, SMALLEST)),
                        shift,
                        Colour.INK)));
        return marks;
    }

    /** The codes of some cells, in the unit's order. Private absences look alike, so one stands for them all. */
    public List<Code> used(Collection<CellCode> cells) {
        Set<Code> used = cells.stream().flatMap(CellCode::codes).collect(Collectors.toSet());
        List<Code> codes = Stream.concat(unit.codes().stream(), Stream.of(holiday))
                .distinct()
                .filter(used::contains)
                .toList();
        return Lists.without(
                codes, codes.stream().filter(said::isPrivate).skip(1).toList()::contains);
    }

    public void explain(Legend legend, Collection<CellCode> cells, DateRange period) {
        used(cells)
                .forEach(code -> legend.add(
                        said.isPrivate(code) ? absent : said.meaning(code, period),
                        box -> line(List.of(code), "", box, 7.5f)));
    }
}
