package org.roulement.staffing;

import static org.roulement.io.json.Codec.CODE;
import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.NUMBER;
import static org.roulement.io.json.Codec.PERSON;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.TIME;
import static org.roulement.io.json.Codec.WEEKDAY;
import static org.roulement.io.json.Codec.WHOLE;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.IntSettings;
import org.roulement.io.json.Codec;
import org.roulement.io.json.FeatureJson;
import org.roulement.io.json.Iso;
import org.roulement.io.json.Keys;
import org.roulement.io.json.RuleJson;
import org.roulement.io.json.SettingsJson;
import org.roulement.io.json.Shape;
import org.roulement.io.json.WorkJson;
import org.roulement.staffing.whatif.WhatIf;
import org.roulement.staffing.workload.Activity;
import org.roulement.staffing.workload.PastCounts;
import org.roulement.staffing.workload.Workload;
import org.roulement.staffing.workload.Workloads;

/** The keys of the workloads, of shift design, of the team's allowances and of the what-ifs. */
final class StaffingJson {
    /** One object holds the options, the allowed starts and the breaks. */
    private record Design(IntSettings<ShiftOption> options, List<LocalTime> starts, List<Break> breaks) {}

    private record Sources(
            Workload workload,
            Map<String, Workload> skillWorkloads,
            List<PastCounts> pastCounts,
            List<Activity> activities) {
        static Sources of(Workloads workloads) {
            Map<String, Workload> skilled = new TreeMap<>(workloads.drawn());
            skilled.remove("");
            return new Sources(workloads.drawn(""), skilled, workloads.counts(), workloads.activities());
        }

        Workloads workloads() {
            if (skillWorkloads.containsKey("")) {
                throw BadInput.at("skillWorkloads", "workload.noSkill");
            }
            return new Workloads(skillWorkloads, pastCounts, activities).withDrawn("", workload);
        }
    }

    private record Written(
            Workloads workloads,
            Design shiftDesign,
            ShiftCosts shiftCosts,
            IntSettings<Allowance> allowances,
            List<WhatIf> whatIfs) {}

    private static final Codec<Workload> WORKLOAD =
            WHOLE.list().list().or(Workload.NONE.days()).as(Workload::new, Workload::days);

    private static final Shape<PastCounts> COUNTS = Shape.of(PastCounts.class)
            .key("skill", TEXT.or(""))
            .key("chance", WHOLE.or(PastCounts.USUAL_CHANCE))
            .key("perPerson", NUMBER.or(BigDecimal.ONE))
            .key("days", WHOLE.list().map(Iso::date, LocalDate::toString));

    private static final Shape<Activity> ACTIVITY = Shape.of(Activity.class)
            .key("name", TEXT)
            .key("skill", TEXT.or(""))
            .key("people", WHOLE.or(1))
            .key("minutes", WHOLE)
            .spread("window", Shape.TIMES)
            .key("after", TEXT.list())
            .key("days", WEEKDAY.list());

    private static final Shape<Break> BREAK = Shape.of(Break.class)
            .key("minutes", WHOLE)
            .key("after", WHOLE)
            .key("by", WHOLE)
            .key("paid", FLAG.or(false));

    private static final Shape<ShiftCosts> COSTS = Shape.of(ShiftCosts.class)
            .key("hourly", NUMBER)
            .key("perShift", NUMBER.or(BigDecimal.ZERO))
            .key(
                    "premiums",
                    Shape.of(ShiftCosts.Premium.class)
                            .key("percent", WHOLE)
                            .spread("time", Shape.TIMES)
                            .key("days", WEEKDAY.list())
                            .object()
                            .list());

    private static final Shape<WhatIf> WHAT_IF = Shape.of(WhatIf.class)
            .key("name", TEXT)
            .key("shifts", WorkJson.SHIFT.object().list())
            .key("removedShifts", CODE.list())
            .key("groups", WorkJson.GROUP.object().list())
            .key("demand", "needs", WorkJson.NEED.object().list())
            .key("removedDemand", "removedNeeds", WorkJson.SUBJECT.object().list())
            .key("rules", RuleJson.CODEC.list())
            .key("removedRules", RuleJson.CODEC.list())
            .optional(
                    "law",
                    Shape.of(WhatIf.Law.class)
                            .optional("pack", TEXT)
                            .key("values", SettingsJson.LAW_VALUES)
                            .object())
            .optional("fridayNightInWeekend", FLAG)
            .key(
                    "team",
                    Shape.of(WhatIf.Post.class)
                            .optional("person", PERSON)
                            .key("job", TEXT.or(""))
                            .key("percent", WHOLE)
                            .object()
                            .list());

    static final FeatureJson<Staffing> FORMAT = new FeatureJson<>(
            Staffing.FEATURE,
            Staffing.class,
            Shape.of(Written.class)
                    .spread(
                            "workloads",
                            Shape.of(Sources.class)
                                    .key("workload", WORKLOAD)
                                    .key("skillWorkloads", WORKLOAD.map())
                                    .key("pastCounts", COUNTS.object().list())
                                    .key("activities", ACTIVITY.object().list())
                                    .as(Sources::workloads, Sources::of))
                    .key(
                            "shiftDesign",
                            Shape.of(Design.class)
                                    .spread("options", Keys.settings(ShiftOption.values()))
                                    .key("starts", TIME.list())
                                    .key("breaks", BREAK.object().list())
                                    .object()
                                    .or(new Design(IntSettings.usual(), List.of(), List.of())))
                    .key("shiftCosts", COSTS.object().or(ShiftCosts.NONE))
                    .key(
                            "allowances",
                            Keys.settings(Allowance.values()).object().or(IntSettings.usual()))
                    .key("whatIfs", WHAT_IF.object().list())
                    .as(
                            written -> new Staffing(
                                    written.workloads,
                                    written.shiftDesign.options,
                                    written.shiftDesign.starts,
                                    written.shiftDesign.breaks,
                                    written.shiftCosts,
                                    written.allowances,
                                    written.whatIfs),
                            staffing -> new Written(
                                    staffing.workloads(),
                                    new Design(staffing.options(), staffing.starts(), staffing.breaks()),
                                    staffing.costs(),
                                    staffing.allowances(),
                                    staffing.whatIfs())));

    private StaffingJson() {}
}
