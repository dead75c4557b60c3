package org.roulement.importing.sheet;

import java.util.ArrayList;
import java.util.List;

/** The sheets of a workbook as they are read, which together keep within the limit on cells. */
final class Sheets {
    private final List<Grid> grids = new ArrayList<>();
    private long cells;

    void add(String name, GridBuilder sheet) {
        Grid grid = sheet.build(name, true);
        cells += (long) grid.height() * grid.width();
        GridBuilder.checkSize(1, cells);
        grids.add(grid);
    }

    List<Grid> grids() {
        return grids.size() == 1 ? List.of(grids.get(0).alone()) : grids;
    }
}
