package org.roulement.io.store;

import org.roulement.staffing.Allowance;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.Workload;

/** The workload, the options of shift design and the budget's allowances in the tables, both ways. */
final class StaffingRows {
    private StaffingRows() {}

    static void write(Rows rows, Staffing staffing) {
        rows.add(Table.WORKLOAD, staffing.workload().days(), day -> new Row().put("people", day));
        rows.add(Table.ALLOWED_START, staffing.starts(), start -> new Row().put("start_time", start));
        DialRows.write(rows, "shift", staffing.options());
        DialRows.write(rows, "allowance", staffing.allowances());
    }

    static Staffing read(Rows rows) {
        return new Staffing(
                new Workload(rows.list(Table.WORKLOAD, row -> row.list("people", Integer::valueOf))),
                DialRows.read(rows, "shift", ShiftOption::valueOf),
                rows.list(Table.ALLOWED_START, row -> row.time("start_time")),
                DialRows.read(rows, "allowance", Allowance::valueOf));
    }
}
