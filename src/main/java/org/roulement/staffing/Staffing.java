package org.roulement.staffing;

import java.time.LocalTime;
import java.util.List;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.Unit;

/**
 * What a unit's shifts and its budget are worked out from.
 *
 * @param starts the only times at which a designed shift may start; none for any
 */
public record Staffing(
        Workload workload, IntSettings<ShiftOption> options, List<LocalTime> starts, IntSettings<Allowance> allowances)
        implements FeatureData {
    public static final String FEATURE = "staffing";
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

    public static Staffing of(Unit unit) {
        return unit.data(Staffing.class, NONE);
    }

    @Override
    public String feature() {
        return FEATURE;
    }

    @Override
    public boolean isEmpty() {
        return equals(NONE);
    }

    @Override
    public boolean isInUse() {
        return !isEmpty();
    }

    @Override
    public void validate(Unit unit) {
        StaffingValidator.validate(this);
    }

    @Override
    public Staffing without(PersonId person) {
        return this;
    }
}
