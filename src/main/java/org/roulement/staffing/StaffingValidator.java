package org.roulement.staffing;

import java.util.List;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.validation.Checks;
import org.roulement.core.work.Need;

/** Checks a unit's workload, and the settings that go with it. */
public final class StaffingValidator {
    private StaffingValidator() {}

    public static void validate(Staffing staffing) {
        List<List<Integer>> days = staffing.workload().days();
        Checks.require(days.size() == 7, "workload", "input.notSevenDays", days.size());
        Checks.each("workload", days, (place, day) -> {
            Checks.require(
                    day.size() == days.get(0).size()
                            && Workload.STEPS.stream().anyMatch(step -> step * day.size() == TimeSlot.DAY),
                    place,
                    "input.notSteps",
                    day.size());
            Checks.each(place, day, (at, need) -> Checks.between(at, need, 0, Need.NO_LIMIT));
        });
        Checks.settings("shiftDesign", staffing.options());
        Checks.settings("allowances", staffing.allowances());
    }
}
