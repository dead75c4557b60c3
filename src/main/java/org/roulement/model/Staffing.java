package org.roulement.model;

import java.time.LocalTime;
import java.util.List;

/**
 * What a unit's shifts and its budget are worked out from.
 *
 * @param starts the only times at which a designed shift may start; none for any
 */
public record Staffing(
        Workload workload, Dials<ShiftOption> options, List<LocalTime> starts, Dials<Allowance> allowances) {
    public static final Staffing NONE = new Staffing(Workload.NONE, Dials.usual(), List.of(), Dials.usual());

    public Staffing {
        starts = List.copyOf(starts);
    }

    public Staffing withWorkload(Workload value) {
        return new Staffing(value, options, starts, allowances);
    }

    public Staffing withOptions(Dials<ShiftOption> value, List<LocalTime> allowed) {
        return new Staffing(workload, value, allowed, allowances);
    }

    public Staffing withAllowances(Dials<Allowance> value) {
        return new Staffing(workload, options, starts, value);
    }
}
