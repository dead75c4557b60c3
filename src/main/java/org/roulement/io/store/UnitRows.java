package org.roulement.io.store;

import java.time.Duration;
import java.util.List;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.unit.Unit;
import org.roulement.core.unit.UnitBuilder;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;
import org.roulement.tasks.TaskBook;
import org.roulement.training.TrainingPlan;

/** A whole unit in the tables, both ways. */
final class UnitRows {
    private UnitRows() {}

    static Rows write(Unit unit) {
        Rows rows = new Rows();
        SettingRows.write(rows, unit);
        rows.add(
                Table.SHIFT,
                unit.shifts(),
                shift -> new Row()
                        .put("code", shift.code())
                        .put("name", shift.name())
                        .put("start_time", shift.start())
                        .put("end_time", shift.end())
                        .put("break_minutes", (int) shift.unpaidBreak().toMinutes())
                        .put("covers", shift.covers()));
        rows.add(
                Table.SHIFT_GROUP,
                unit.groups(),
                group -> new Row().put("name", group.name()).put("shifts", group.shifts()));
        CycleRows.write(rows, unit.cycles());
        PersonRows.write(rows, unit.people());
        rows.add(Table.NEED, unit.demand(), UnitRows::row);
        rows.add(Table.ABSENCE, unit.absences(), UnitRows::row);
        rows.add(
                Table.LEAVE_REQUEST,
                unit.leaveRequests(),
                request -> row(request.absence()).put("refused", request.refused()));
        unit.deviations()
                .forEach(deviation -> rows.of(Table.DEVIATION)
                        .add(new Row()
                                .put("person", deviation.person())
                                .put("day", deviation.date())
                                .put("code", deviation.code())
                                .put("author", deviation.author())
                                .put("pinned", deviation.pinned())));
        RuleRows.write(rows, unit.rules());
        DeskRows.write(rows, unit);
        StaffingRows.write(rows, unit.staffing());
        TaskRows.write(rows, unit.taskBook());
        TrainingRows.write(rows, unit);
        return rows;
    }

    /** The rows of one unit that may differ from another's. The long lists that have not changed are left out. */
    static Rows writeAgainst(Unit unit, Unit other) {
        UnitBuilder part = unit.edit().deviations(Lists.minus(unit.deviations(), other.deviations()));
        if (unit.people().equals(other.people())) {
            part.people(List.of());
        }
        if (unit.cycles().equals(other.cycles())) {
            part.cycles(List.of());
        }
        if (unit.absences().equals(other.absences())) {
            part.absences(List.of());
        }
        if (unit.realTimes().equals(other.realTimes())) {
            part.realTimes(List.of());
        }
        if (unit.publications().equals(other.publications())) {
            part.publications(List.of());
        }
        if (unit.taskBook().equals(other.taskBook())) {
            part.taskBook(TaskBook.EMPTY);
        }
        if (unit.trainingPlan().equals(other.trainingPlan())) {
            part.trainingPlan(TrainingPlan.NONE);
        }
        return write(part.build());
    }

    static Unit read(Rows rows) {

        return TrainingRows.read(rows, DeskRows.read(rows, SettingRows.read(rows)))
                .shifts(rows.list(
                        Table.SHIFT,
                        row -> new Shift(
                                row.code("code"),
                                row.text("name"),
                                row.time("start_time"),
                                row.time("end_time"),
                                Duration.ofMinutes(row.whole("break_minutes")),
                                row.flag("covers"))))
                .groups(rows.list(
                        Table.SHIFT_GROUP, row -> new ShiftGroup(row.text("name"), row.list("shifts", Code::new))))
                .cycles(CycleRows.read(rows))
                .people(PersonRows.read(rows))
                .demand(rows.list(Table.NEED, UnitRows::need))
                .absences(rows.list(Table.ABSENCE, UnitRows::absence))
                .leaveRequests(
                        rows.list(Table.LEAVE_REQUEST, row -> new LeaveRequest(absence(row), row.flag("refused"))))
                .deviations(rows.list(
                        Table.DEVIATION,
                        row -> new Deviation(
                                row.personId("person"),
                                row.date("day"),
                                row.code("code"),
                                Deviation.Author.valueOf(row.text("author")),
                                row.flag("pinned"))))
                .rules(RuleRows.read(rows))
                .staffing(StaffingRows.read(rows))
                .taskBook(TaskRows.read(rows))
                .build();
    }

    private static Row row(Absence absence) {
        return new Row()
                .put("person", absence.person())
                .putDates(absence.dates())
                .put("code", absence.code());
    }

    private static Absence absence(Row row) {
        return new Absence(row.personId("person"), row.dates(), row.code("code"));
    }

    private static Row row(Need need) {
        TimeSlot time = need.subject().time();
        return new Row()
                .put("shift", need.subject().shift())
                .put("start_time", time == null ? null : time.start())
                .put("end_time", time == null ? null : time.end())
                .put("skill", need.subject().skill())
                .put("least", need.min())
                .put("wanted", need.target())
                .put("most", need.max())
                .putDates(need.dates());
    }

    private static Need need(Row row) {
        return new Need(
                new Need.Subject(
                        row.orNull("shift", Code::new),
                        row.has("start_time") ? new TimeSlot(row.time("start_time"), row.time("end_time")) : null,
                        row.textOrNull("skill")),
                row.list("least", Integer::valueOf),
                row.list("wanted", Integer::valueOf),
                row.list("most", Integer::valueOf),
                row.datesOrNull());
    }
}
