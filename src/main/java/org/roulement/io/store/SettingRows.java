package org.roulement.io.store;

import java.time.ZoneId;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.rules.data.Term;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Worth;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.Feature;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.unit.Unit;
import org.roulement.core.unit.UnitBuilder;

/** A unit's name, calendar, law, grades and way of keeping accounts in the tables, both ways. */
final class SettingRows {
    private SettingRows() {}

    static void write(Rows rows, Unit unit) {
        Accounting accounting = unit.accounting();
        rows.of(Table.UNIT)
                .add(new Row()
                        .put("id", 1)
                        .put("name", unit.name())
                        .put("time_zone", unit.zone())
                        .put("holidays", unit.holidays())
                        .put("start", unit.start())
                        .put("law", unit.law())
                        .put("friday_night_in_weekend", unit.fridayNightInWeekend())
                        .put("planning_goals", unit.planningGoals())
                        .put("cycle_goals", unit.cycleGoals())
                        .put("switched_on", unit.switchedOn()));
        rows.of(Table.ACCOUNTING)
                .add(new Row()
                        .put("id", 1)
                        .put("weekly_hours", accounting.weeklyHours())
                        .put("leave_days", accounting.leaveDays())
                        .put("leave_counting", accounting.leaveCounting())
                        .put("rtt_days", accounting.rttDays())
                        .put("absence_worth", accounting.absenceWorth()));
        unit.lawValues()
                .forEach(value -> rows.of(Table.LAW_VALUE)
                        .add(new Row()
                                .put("article", value.article())
                                .put("slot", value.slot())
                                .put("amount", value.amount().value())));
        rows.add(Table.GRADE, unit.grades(), skill -> new Row().put("skill", skill));
        rows.add(
                Table.ABSENCE_KIND,
                unit.absenceKinds(),
                kind -> new Row()
                        .put("code", kind.code())
                        .put("name", kind.name())
                        .put("colour", kind.colour())
                        .put("worth", kind.worth())
                        .put("account", kind.account())
                        .put("on_wall", kind.onWall()));
    }

    /** A unit with these settings, and nothing else yet. */
    static UnitBuilder read(Rows rows) {
        Row unit = rows.of(Table.UNIT).get(0);
        Row accounting = rows.of(Table.ACCOUNTING).get(0);
        return Unit.empty(unit.text("name"), unit.date("start"))
                .edit()
                .zone(ZoneId.of(unit.text("time_zone")))
                .holidays(unit.textOrNull("holidays"))
                .law(unit.textOrNull("law"))
                .fridayNightInWeekend(unit.flag("friday_night_in_weekend"))
                .planningGoals(unit.list("planning_goals", PlanningGoal::valueOf))
                .cycleGoals(unit.list("cycle_goals", CycleGoal::valueOf))
                .switchedOn(unit.list("switched_on", Feature::valueOf))
                .accounting(new Accounting(
                        accounting.amount("weekly_hours"),
                        accounting.amount("leave_days"),
                        Accounting.Counting.valueOf(accounting.text("leave_counting")),
                        accounting.amount("rtt_days"),
                        Worth.valueOf(accounting.text("absence_worth"))))
                .lawValues(rows.list(
                        Table.LAW_VALUE,
                        row -> new LawValue(
                                row.text("article"), row.text("slot"), new Term.Amount(row.amount("amount")))))
                .grades(rows.list(Table.GRADE, row -> row.text("skill")))
                .absenceKinds(rows.list(
                        Table.ABSENCE_KIND,
                        row -> new AbsenceKind(
                                row.code("code"),
                                row.text("name"),
                                row.text("colour"),
                                row.orNull("worth", Worth::valueOf),
                                row.orNull("account", Account::valueOf),
                                row.flag("on_wall"))));
    }
}
