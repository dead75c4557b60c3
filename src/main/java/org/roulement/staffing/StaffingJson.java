package org.roulement.staffing;

import static org.roulement.io.json.Codec.TIME;
import static org.roulement.io.json.Codec.WHOLE;

import java.time.LocalTime;
import java.util.List;
import org.roulement.core.base.IntSettings;
import org.roulement.io.json.FeatureJson;
import org.roulement.io.json.Keys;
import org.roulement.io.json.Shape;

/** The keys of the workload, the options of shift design and the budget's allowances. */
final class StaffingJson {
    /** One object holds the options and the allowed starts. */
    private record Design(IntSettings<ShiftOption> options, List<LocalTime> starts) {}

    private record Written(Workload workload, Design shiftDesign, IntSettings<Allowance> allowances) {}

    static final FeatureJson<Staffing> FORMAT = new FeatureJson<>(
            Staffing.FEATURE,
            Staffing.class,
            Shape.of(Written.class)
                    .key(
                            "workload",
                            WHOLE.list().list().or(Workload.NONE.days()).as(Workload::new, Workload::days))
                    .key(
                            "shiftDesign",
                            Shape.of(Design.class)
                                    .spread("options", Keys.settings(ShiftOption.values()))
                                    .key("starts", TIME.list())
                                    .object()
                                    .or(new Design(IntSettings.usual(), List.of())))
                    .key(
                            "allowances",
                            Keys.settings(Allowance.values()).object().or(IntSettings.usual()))
                    .as(
                            written -> new Staffing(
                                    written.workload,
                                    written.shiftDesign.options,
                                    written.shiftDesign.starts,
                                    written.allowances),
                            staffing -> new Written(
                                    staffing.workload(),
                                    new Design(staffing.options(), staffing.starts()),
                                    staffing.allowances())));

    private StaffingJson() {}
}
