package org.roulement.staffing;

import static org.roulement.core.base.TimeSlot.DAY;

import java.util.Collections;
import java.util.List;
import org.roulement.core.base.BadInput;
import org.roulement.core.validation.Checks;
import org.roulement.core.work.Need;
import org.roulement.staffing.whatif.WhatIf;
import org.roulement.staffing.workload.Activity;
import org.roulement.staffing.workload.PastCounts;
import org.roulement.staffing.workload.Timetable;
import org.roulement.staffing.workload.Workload;
import org.roulement.staffing.workload.Workloads;

/**
 * Checks a unit's workloads, and the settings that go with them. What a what-if names is not checked here, so that it
 * never stands in the way of an edit.
 */
public final class StaffingValidator {
    public static final int MOST_WHAT_IFS = 12;
    public static final int MOST_ACTIVITIES = 60;
    public static final int MOST_BREAKS = 4;
    public static final int HIGHEST_PRICE = 100_000;
    public static final int HIGHEST_PREMIUM = 400;
    public static final int HIGHEST_COUNT = 1_000_000;

    private StaffingValidator() {}

    public static void validate(Staffing staffing) {
        Workloads workloads = staffing.workloads();
        workloads
                .drawn()
                .forEach((skill, workload) ->
                        workload(skill.isEmpty() ? "workload" : "skillWorkloads." + skill, workload));
        Checks.distinct("pastCounts", workloads.counts(), PastCounts::skill);
        Checks.each("pastCounts", workloads.counts(), StaffingValidator::counts);
        activities(workloads.activities());
        Checks.settings("shiftDesign", staffing.options());
        Checks.require(staffing.breaks().size() <= MOST_BREAKS, "shiftDesign.breaks", "workload.atMost", MOST_BREAKS);
        Checks.each("shiftDesign.breaks", staffing.breaks(), (place, pause) -> {
            Checks.between(place + ".minutes", pause.minutes(), Break.LENGTHS.least(), Break.LENGTHS.most());
            Checks.between(place + ".after", pause.after(), 0, DAY);
            Checks.between(place + ".by", pause.by(), 0, DAY);
        });
        costs(staffing.costs());
        Checks.settings("allowances", staffing.allowances());
        Checks.require(staffing.whatIfs().size() <= MOST_WHAT_IFS, "whatIfs", "workload.atMost", MOST_WHAT_IFS);
        Checks.distinct("whatIfs", staffing.whatIfs(), WhatIf::name);
        Checks.each("whatIfs", staffing.whatIfs(), (place, whatIf) -> {
            Checks.notBlank(place + ".name", whatIf.name());
            Checks.each(
                    place + ".team",
                    whatIf.team(),
                    (at, post) -> Checks.between(at + ".percent", post.percent(), post.person() == null ? 1 : 0, 100));
        });
    }

    private static void workload(String place, Workload workload) {
        List<List<Integer>> days = workload.days();
        Checks.require(days.size() == 7, place, "input.notSevenDays", days.size());
        Checks.each(place, days, (at, day) -> steps(at, day, days.get(0).size(), Need.NO_LIMIT));
    }

    private static void steps(String place, List<Integer> day, int count, int most) {
        Checks.require(
                day.size() == count && Workload.STEPS.stream().anyMatch(step -> step * count == DAY),
                place,
                "input.notSteps",
                day.size());
        Checks.each(place, day, (at, need) -> Checks.between(at, need, 0, most));
    }

    private static void counts(String place, PastCounts counts) {
        Checks.between(place + ".chance", counts.chance(), PastCounts.LEAST_CHANCE, 100);
        Checks.between(place + ".perPerson", counts.perPerson(), 0.01, HIGHEST_COUNT);
        Checks.require(!counts.days().isEmpty(), place + ".days", "counts.empty");
        int count = counts.days().values().iterator().next().size();
        counts.days().forEach((date, day) -> {
            steps(place + ".days." + date, day, count, HIGHEST_COUNT);
            int peak = Collections.max(day);
            Checks.require(
                    counts.people(peak) <= Need.NO_LIMIT,
                    place + ".days." + date,
                    "workload.tooMany",
                    peak,
                    Need.NO_LIMIT);
        });
    }

    private static void activities(List<Activity> activities) {
        Checks.require(activities.size() <= MOST_ACTIVITIES, "activities", "workload.atMost", MOST_ACTIVITIES);
        Checks.distinct("activities", activities, Activity::name);
        List<String> names = activities.stream().map(Activity::name).toList();
        Checks.each("activities", activities, (place, activity) -> {
            Checks.notBlank(place + ".name", activity.name());
            Checks.between(place + ".people", activity.people(), 1, 99);
            Checks.between(place + ".minutes", activity.minutes(), 1, DAY);
            activity.after()
                    .forEach(name -> Checks.require(names.contains(name), place + ".after", "activity.unknown", name));
        });
        try {
            Timetable.check(activities);
        } catch (BadInput bad) {
            throw bad.within("activities");
        }
    }

    private static void costs(ShiftCosts costs) {
        Checks.between("shiftCosts.hourly", costs.hourly(), costs.equals(ShiftCosts.NONE) ? 0 : 0.01, HIGHEST_PRICE);
        Checks.between("shiftCosts.perShift", costs.perShift(), 0, HIGHEST_PRICE);
        Checks.each(
                "shiftCosts.premiums",
                costs.premiums(),
                (place, premium) -> Checks.between(place + ".percent", premium.percent(), 1, HIGHEST_PREMIUM));
    }
}
