package org.roulement.importing.layout;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roulement.importing.sheet.Area;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;

/** The lines of days that the manager has pointed at. */
record PointedDays(Grid grid, Pointing pointing) {
    List<DayLine> lines(DayLines finder) {
        return pointing.days().stream()
                .map(area -> area.in(grid))
                .filter(area -> area.right() - area.left() > area.bottom() - area.top()
                        || (!grid.isTurned() && area.right() - area.left() == area.bottom() - area.top()))
                .flatMap(area -> {
                    int offset = offsetOfShifts(area);
                    return finder.within(offset == 0 ? withoutNames(area) : area).stream()
                            .map(line -> line.moved(offset));
                })
                .sorted(Comparator.comparingInt(DayLine::row))
                .toList();
    }

    /** Headings may be out of line with their cells. Shifts that she points at, as wide as the days, are under them. */
    private int offsetOfShifts(Area days) {
        return pointing.shifts().stream()
                .map(shifts -> shifts.in(grid))
                .filter(shifts -> shifts.top() > days.bottom()
                        && shifts.right() - shifts.left() == days.right() - days.left()
                        && shifts.left() <= days.right()
                        && shifts.right() >= days.left())
                .min(Comparator.comparingInt(Area::top))
                .map(shifts -> shifts.left() - days.left())
                .orElse(0);
    }

    /** She may select a whole row as the days, with the corner above the names. */
    private Area withoutNames(Area days) {
        IntPredicate corner = column -> Column.NAME.heads(grid.cell(days.bottom(), column))
                || (days.left() == 0 && grid.text(days.bottom(), column).isEmpty() && column == 0)
                || pointing.names().stream()
                        .map(names -> names.in(grid))
                        .anyMatch(names -> names.bottom() - names.top() > names.right() - names.left()
                                && column <= names.right()
                                && names.right() < (days.left() + days.right()) / 2);
        int left = days.left()
                + (int) IntStream.range(days.left(), days.right())
                        .takeWhile(corner)
                        .count();
        return new Area(days.sheet(), days.top(), left, days.bottom(), days.right());
    }
}
