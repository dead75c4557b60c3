package org.roulement.staffing;

import java.time.LocalTime;
import java.util.List;
import org.roulement.core.base.IntSettings;

/**
 * What a unit's shifts and its budget are worked out from.
 *
 * @param starts the only times at which a designed shift may start; none for any
 */
public record Staffing(
        Workload workload,
        IntSettings<ShiftOption> options,
        List<LocalTime> starts,
        IntSettings<Allowance> allowances) {
    public static final Staffing NONE =
            new Staffing(Workload.NONE, IntSettings.usual(), List.of(), IntSettings.usual());

    public Staffing {
        starts = List.copyOf(starts);
    }

    public Staffing withWorkload(Workload value) {
        return new Staffing(value, options, starts, allowances);
    }

    public Staffing withOptions(IntSettings<ShiftOption> value, List<LocalTime> allowed) {
        return new Staffing(workload, value, allowed, allowances);
    }

    public Staffing withAllowances(IntSettings<Allowance> value) {
        return new Staffing(workload, options, starts, value);
    }
}
