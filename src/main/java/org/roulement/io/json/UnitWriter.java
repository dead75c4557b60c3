package org.roulement.io.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.staffing.StaffingJson;
import org.roulement.tasks.TaskJson;
import org.roulement.training.TrainingJson;

/** Turns a unit into JSON. */
final class UnitWriter {
    private UnitWriter() {}

    static ObjectNode unit(Unit unit) {
        // Scripts count on finding shifts and cycles, except in a unit that is only about posts.
        boolean onlyPosts = !unit.posts().isEmpty()
                && unit.shifts().isEmpty()
                && unit.cycles().isEmpty();
        Fields fields = new Fields()
                .put("format", UnitJson.FORMAT)
                .put("name", unit.name())
                .put("timeZone", unit.zone())
                .put("holidays", unit.holidays())
                .put("start", unit.start())
                .put("law", unit.law())
                .put("lawValues", lawValues(unit.lawValues()))
                .putUnless("fridayNightInWeekend", unit.fridayNightInWeekend(), false)
                .put("accounts", AccountsJson.write(unit.accounting()))
                .put("grades", unit.grades())
                .putEvenIfEmpty("shifts", onlyPosts ? null : each(unit.shifts(), UnitWriter::shift))
                .put(
                        "groups",
                        each(
                                unit.groups(),
                                group -> new Fields().put("name", group.name()).put("shifts", group.shifts())))
                .putEvenIfEmpty("people", each(unit.people(), PersonJson::write))
                .putEvenIfEmpty("cycles", onlyPosts ? null : each(unit.cycles(), CycleJson::write))
                .putUnless("planningGoals", unit.planningGoals(), List.of(PlanningGoal.values()))
                .putUnless("cycleGoals", unit.cycleGoals(), List.of(CycleGoal.values()))
                .put("demand", each(unit.demand(), UnitWriter::need))
                .put("absenceKinds", each(unit.absenceKinds(), AccountsJson::writeKind))
                .put("absences", each(unit.absences(), UnitWriter::absence))
                .put(
                        "leaveRequests",
                        each(
                                unit.leaveRequests(),
                                request -> absence(request.absence()).putUnless("refused", request.refused(), false)))
                .put("rules", each(unit.rules(), RuleJson::write))
                .put("deviations", each(unit.deviations(), UnitWriter::deviation))
                .put("features", unit.switchedOn());
        StaffingJson.write(unit.staffing(), fields);
        TaskJson.write(unit.taskBook(), fields);
        TrainingJson.write(unit, fields);
        return EntryJson.write(unit, fields).node();
    }

    private static <T> List<Fields> each(List<T> items, Function<T, Fields> write) {
        return items.stream().map(write).toList();
    }

    private static Fields shift(Shift shift) {
        return new Fields()
                .put("code", shift.code())
                .put("name", shift.name())
                .put("start", shift.start())
                .put("end", shift.end())
                .putUnless("break", shift.unpaidBreak().toMinutes(), 0L)
                .putUnless("covers", shift.covers(), true);
    }

    private static Fields lawValues(List<LawValue> values) {
        Map<String, Fields> byArticle = new LinkedHashMap<>();
        values.forEach(value -> byArticle
                .computeIfAbsent(value.article(), article -> new Fields())
                .put(value.slot(), value.amount().value()));
        Fields fields = new Fields();
        byArticle.forEach(fields::put);
        return fields;
    }

    private static Fields need(Need need) {
        TimeSlot time = need.subject().time();
        return new Fields()
                .put("shift", need.subject().shift())
                .put("start", time == null ? null : time.start())
                .put("end", time == null ? null : time.end())
                .put("skill", need.subject().skill())
                .put("min", need.min())
                .put("target", need.target())
                .put("max", need.max())
                .putDates(need.dates());
    }

    private static Fields absence(Absence absence) {
        return new Fields()
                .put("person", absence.person())
                .putDates(absence.dates())
                .put("code", absence.code());
    }

    private static Fields deviation(Deviation deviation) {
        return new Fields()
                .put("person", deviation.person())
                .put("date", deviation.date())
                .put("code", deviation.code())
                .put("by", deviation.author())
                .putUnless("pinned", deviation.pinned(), false);
    }
}
