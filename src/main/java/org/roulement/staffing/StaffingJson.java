package org.roulement.staffing;

import java.util.List;
import org.roulement.io.json.Fields;
import org.roulement.io.json.Node;
import org.roulement.io.json.SettingsJson;

/** The workload, the options of shift design and the budget's allowances in JSON, both ways. */
public final class StaffingJson {
    public static final List<String> KEYS = List.of("workload", "shiftDesign", "allowances");

    private StaffingJson() {}

    public static Staffing read(Node unit) {
        Node design = unit.get("shiftDesign");
        return new Staffing(
                unit.get("workload").or(Workload.NONE, days -> new Workload(days.list(day -> day.list(Node::whole)))),
                SettingsJson.read(design, ShiftOption.values(), "starts"),
                design.or(List.of(), options -> options.get("starts").list(Node::time)),
                SettingsJson.read(unit.get("allowances"), Allowance.values()));
    }

    public static Fields write(Staffing staffing, Fields into) {
        return into.putUnless("workload", staffing.workload().days(), Workload.NONE.days())
                .put(
                        "shiftDesign",
                        SettingsJson.write(staffing.options(), new Fields()).put("starts", staffing.starts()))
                .put("allowances", SettingsJson.write(staffing.allowances(), new Fields()));
    }
}
