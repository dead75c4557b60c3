package org.roulement.shell.ui.grid;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.day.Day;
import org.roulement.core.day.PartAway;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Durations;

/** The codes and colours that a cell shows. Its marks are added with {@link Sheet.Cell#marked}. */
public final class Faces {
    private final CodeBook codes;
    private final CodeColours colours;

    public Faces(Unit unit) {
        codes = new CodeBook(unit);
        colours = new CodeColours(unit);
    }

    /** For a code, which may be a joined one such as D+AST. */
    public Sheet.Cell of(Code code) {
        return of(codes.split(code), null);
    }

    /** A day as it is shown. A rest within leave keeps the leave's colour, so that the period reads as one. */
    public Sheet.Cell of(Day shown, Day day) {
        return shown.absent() == day.absent()
                ? of(day)
                : Sheet.Cell.plain(
                        CodeWords.symbol(shown.code()), colours.of(day.code()).orElse(null));
    }

    /** A day that tasks make shows its hours. */
    private Sheet.Cell of(Day day) {
        if (!day.employed()) {
            return Sheet.Cell.BLANK;
        }
        if (day.source() == Day.Source.OTHER_WORK && day.work() != null) {
            return of(
                    CellCode.of(
                            new Code(Durations.clock(
                                    Duration.ofMinutes(day.work().paid()))),
                            day.codes().onCall()),
                    null);
        }
        CellCode all = day.codes();
        PartAway hours = day.absent()
                ? null
                : day.away().stream().filter(PartAway::inHours).findFirst().orElse(null);
        List<Code> parts = hours == null
                ? all.parts()
                : Lists.without(all.parts(), hours.code()::equals).stream()
                        .distinct()
                        .toList();
        return of(
                new CellCode(parts.isEmpty() ? List.of(day.code()) : parts, all.onCall())
                        .map(code -> day.unplanned() && code.isRest() ? CellCode.AS_PLANNED : code),
                hours == null ? null : patch(hours.code()));
    }

    private Sheet.Cell of(CellCode cell, Sheet.@Nullable Patch hours) {
        Sheet.Patch first = patch(cell.main());
        return new Sheet.Cell(
                first.symbol(),
                first.colour(),
                false,
                false,
                false,
                null,
                Set.of(),
                new Sheet.Extras(
                        cell.parts().size() > 1 ? patch(cell.parts().get(1)) : null,
                        hours,
                        cell.onCall() == null ? null : patch(cell.onCall())));
    }

    private Sheet.Patch patch(Code code) {
        return new Sheet.Patch(CodeWords.symbol(code), colours.of(code).orElse(null));
    }
}
