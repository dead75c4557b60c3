package org.roulement.core.unit;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.entry.Note;
import org.roulement.core.entry.Publication;
import org.roulement.core.entry.RealTime;
import org.roulement.core.rules.data.LawValue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Person;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;
import org.roulement.staffing.Staffing;
import org.roulement.tasks.TaskBook;
import org.roulement.training.Post;
import org.roulement.training.TrainingPlan;

/** Makes a unit that differs from another in a few parts. */
public final class UnitBuilder {
    private String name;
    private ZoneId zone;
    private @Nullable String holidays;
    private LocalDate start;
    private @Nullable String law;
    private List<Shift> shifts;
    private List<Person> people;
    private List<Cycle> cycles;
    private List<Need> demand;
    private List<Absence> absences;
    private List<Rule> rules;
    private List<Deviation> deviations;
    private List<Post> posts;
    private List<LawValue> lawValues;
    private boolean fridayNightInWeekend;
    private List<ShiftGroup> groups;
    private List<String> grades;
    private Accounting accounting;
    private List<AbsenceKind> absenceKinds;
    private List<CycleGoal> cycleGoals;
    private List<PlanningGoal> planningGoals;
    private List<LeaveRequest> leaveRequests;
    private List<Note> notes;
    private List<RealTime> realTimes;
    private List<Publication> publications;
    private List<Counter> counters;
    private List<Feature> switchedOn;
    private Staffing staffing;
    private TaskBook taskBook;
    private TrainingPlan trainingPlan;

    UnitBuilder(Unit unit) {

        name = unit.name();
        zone = unit.zone();
        holidays = unit.holidays();
        start = unit.start();
        law = unit.law();
        shifts = unit.shifts();
        people = unit.people();
        cycles = unit.cycles();
        demand = unit.demand();
        absences = unit.absences();
        rules = unit.rules();
        deviations = unit.deviations();
        posts = unit.posts();
        lawValues = unit.lawValues();
        fridayNightInWeekend = unit.fridayNightInWeekend();
        groups = unit.groups();
        grades = unit.grades();
        accounting = unit.accounting();
        absenceKinds = unit.absenceKinds();
        cycleGoals = unit.cycleGoals();
        planningGoals = unit.planningGoals();
        leaveRequests = unit.leaveRequests();
        notes = unit.notes();
        realTimes = unit.realTimes();
        publications = unit.publications();
        counters = unit.counters();
        switchedOn = unit.switchedOn();
        staffing = unit.staffing();
        taskBook = unit.taskBook();
        trainingPlan = unit.trainingPlan();
    }

    public UnitBuilder name(String value) {
        name = value;
        return this;
    }

    public UnitBuilder zone(ZoneId value) {
        zone = value;
        return this;
    }

    public UnitBuilder holidays(@Nullable String value) {
        holidays = value;
        return this;
    }

    public UnitBuilder start(LocalDate value) {
        start = value;
        return this;
    }

    public UnitBuilder law(@Nullable String value) {
        law = value;
        return this;
    }

    public UnitBuilder shifts(List<Shift> value) {
        shifts = value;
        return this;
    }

    public UnitBuilder people(List<Person> value) {
        people = value;
        return this;
    }

    public UnitBuilder cycles(List<Cycle> value) {
        cycles = value;
        return this;
    }

    public UnitBuilder demand(List<Need> value) {
        demand = value;
        return this;
    }

    public UnitBuilder absences(List<Absence> value) {
        absences = value;
        return this;
    }

    public UnitBuilder rules(List<Rule> value) {
        rules = value;
        return this;
    }

    public UnitBuilder deviations(List<Deviation> value) {
        deviations = value;
        return this;
    }

    public UnitBuilder posts(List<Post> value) {
        posts = value;
        return this;
    }

    public UnitBuilder lawValues(List<LawValue> value) {
        lawValues = value;
        return this;
    }

    public UnitBuilder fridayNightInWeekend(boolean value) {
        fridayNightInWeekend = value;
        return this;
    }

    public UnitBuilder groups(List<ShiftGroup> value) {
        groups = value;
        return this;
    }

    public UnitBuilder grades(List<String> value) {
        grades = value;
        return this;
    }

    public UnitBuilder accounting(Accounting value) {
        accounting = value;
        return this;
    }

    public UnitBuilder absenceKinds(List<AbsenceKind> value) {
        absenceKinds = value;
        return this;
    }

    public UnitBuilder cycleGoals(List<CycleGoal> value) {
        cycleGoals = value;
        return this;
    }

    public UnitBuilder planningGoals(List<PlanningGoal> value) {
        planningGoals = value;
        return this;
    }

    public UnitBuilder leaveRequests(List<LeaveRequest> value) {
        leaveRequests = value;
        return this;
    }

    public UnitBuilder notes(List<Note> value) {
        notes = value;
        return this;
    }

    public UnitBuilder realTimes(List<RealTime> value) {
        realTimes = value;
        return this;
    }

    public UnitBuilder publications(List<Publication> value) {
        publications = value;
        return this;
    }

    public UnitBuilder counters(List<Counter> value) {
        counters = value;
        return this;
    }

    public UnitBuilder switchedOn(List<Feature> value) {
        switchedOn = value;
        return this;
    }

    public UnitBuilder staffing(Staffing value) {
        staffing = value;
        return this;
    }

    public UnitBuilder taskBook(TaskBook value) {
        taskBook = value;
        return this;
    }

    public UnitBuilder trainingPlan(TrainingPlan value) {
        trainingPlan = value;
        return this;
    }

    public Unit build() {
        return new Unit(
                name,
                zone,
                holidays,
                start,
                law,
                shifts,
                people,
                cycles,
                demand,
                absences,
                rules,
                deviations,
                posts,
                lawValues,
                fridayNightInWeekend,
                groups,
                grades,
                accounting,
                absenceKinds,
                cycleGoals,
                planningGoals,
                leaveRequests,
                notes,
                realTimes,
                publications,
                counters,
                switchedOn,
                staffing,
                taskBook,
                trainingPlan);
    }
}
