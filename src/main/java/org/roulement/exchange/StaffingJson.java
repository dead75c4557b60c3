package org.roulement.exchange;

import java.util.List;
import org.roulement.model.Allowance;
import org.roulement.model.ShiftOption;
import org.roulement.model.Staffing;
import org.roulement.model.Workload;

/** The workload, the options of shift design and the budget's allowances in JSON, both ways. */
final class StaffingJson {
    static final List<String> KEYS = List.of("workload", "shiftDesign", "allowances");

    private StaffingJson() {}

    static Staffing read(Node unit) {
        Node design = unit.get("shiftDesign");
        return new Staffing(
                unit.get("workload").or(Workload.NONE, days -> new Workload(days.list(day -> day.list(Node::whole)))),
                DialJson.read(design, ShiftOption.values(), "starts"),
                design.or(List.of(), options -> options.get("starts").list(Node::time)),
                DialJson.read(unit.get("allowances"), Allowance.values()));
    }

    static Fields write(Staffing staffing, Fields into) {
        return into.putUnless("workload", staffing.workload().days(), Workload.NONE.days())
                .put(
                        "shiftDesign",
                        DialJson.write(staffing.options(), new Fields()).put("starts", staffing.starts()))
                .put("allowances", DialJson.write(staffing.allowances(), new Fields()));
    }
}
