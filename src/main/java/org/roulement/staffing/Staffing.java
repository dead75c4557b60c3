package org.roulement.staffing;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalTime;
import java.util.List;
import java.util.function.UnaryOperator;
import org.roulement.core.base.Code;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.Unit;
import org.roulement.staffing.whatif.WhatIf;
import org.roulement.staffing.workload.Workloads;

/**
 * What a unit's shifts and its team are worked out from, and the other ways of working that it keeps in mind.
 *
 * @param starts the only times at which a designed shift may start; none for any
 * @param breaks beside the meal, which is among the options
 */
@RecordBuilder
public record Staffing(
        Workloads workloads,
        IntSettings<ShiftOption> options,
        List<LocalTime> starts,
        List<Break> breaks,
        ShiftCosts costs,
        IntSettings<Allowance> allowances,
        List<WhatIf> whatIfs)
        implements FeatureData, StaffingBuilder.With {
    public static final String FEATURE = "staffing";
    public static final Staffing NONE = new Staffing(
            Workloads.NONE, IntSettings.usual(), List.of(), List.of(), ShiftCosts.NONE, IntSettings.usual(), List.of());

    public Staffing {
        starts = List.copyOf(starts);
        breaks = List.copyOf(breaks);
        whatIfs = List.copyOf(whatIfs);
    }

    public static Staffing of(Unit unit) {
        return unit.data(Staffing.class, NONE);
    }

    /** An edit of a unit's workloads. */
    public static UnaryOperator<Unit> editing(UnaryOperator<Workloads> change) {
        return unit -> unit.with(of(unit).withWorkloads(change.apply(of(unit).workloads)));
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
    public boolean fitsFirstFormat() {
        return workloads.equals(Workloads.NONE.withDrawn("", workloads.drawn("")))
                && breaks.isEmpty()
                && costs.equals(ShiftCosts.NONE)
                && Allowance.AWAY.containsAll(allowances.values().keySet())
                && whatIfs.isEmpty();
    }

    @Override
    public void validate(Unit unit) {
        StaffingValidator.validate(this);
    }

    @Override
    public Staffing without(PersonId person) {
        return mapWhatIfs(whatIf -> whatIf.without(person));
    }

    @Override
    public Staffing recoded(Code from, Code to) {
        return mapWhatIfs(whatIf -> whatIf.recoded(from, to));
    }

    @Override
    public Staffing withRules(UnaryOperator<Rule> renamed) {
        return mapWhatIfs(whatIf -> whatIf.mapRules(renamed));
    }

    private Staffing mapWhatIfs(UnaryOperator<WhatIf> change) {
        return withWhatIfs(whatIfs.stream().map(change).toList());
    }
}
