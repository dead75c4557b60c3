package org.roulement.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.staffing.paper.DesignPages;
import org.roulement.staffing.search.Design;
import org.roulement.staffing.search.Hours;
import org.roulement.staffing.search.ShiftDesigner;
import org.roulement.staffing.team.TeamBounds;
import org.roulement.staffing.workload.Workload;

class StaffingEditsTest {
    private static StaffedDesign designed(Unit unit) {
        return JointDesigner.design(
                        unit,
                        StaffingEdits.request(unit, Wards.TODAY),
                        Wards.TODAY,
                        Units.ENGLISH,
                        Units.search(),
                        first -> {})
                .proposal()
                .orElseThrow();
    }

    @Test
    void needsGiveAWorkloadForEachSkillInWhichAHandoverIsNoWork() {
        Map<String, Workload> workloads = StaffingEdits.workloadsOfNeeds(Wards.twoJobs(), Wards.TODAY);

        assertThat(workloads).containsOnlyKeys("IDE", "");
        assertThat(workloads.get("IDE").total()).isEqualTo(Duration.ofMinutes(5 * 810));
        assertThat(workloads.get("").total()).isEqualTo(Duration.ofHours(5 * 7));
    }

    @Test
    void aDesignBySkillBecomesNeedsBySkillAndThoseForAnyoneCountEveryone() {
        Unit unit = Staffing.editing(none -> none.withDrawn("", weekdays(8, 16)).withDrawn("IDE", weekdays(8, 16)))
                .apply(Wards.twoJobs());
        Design design = ShiftDesigner.design(StaffingEdits.request(unit, Wards.TODAY), Units.search())
                .proposal()
                .orElseThrow()
                .chosen();
        Unit accepted = UnitValidator.validated(StaffingEdits.withDesign(unit, design, Units.ENGLISH));

        assertThat(accepted.demand())
                .extracting(need -> need.subject() + " " + need.least(DayOfWeek.MONDAY))
                .containsExactly("M2 2", "M2 (IDE) 1");
        assertThat(StaffingEdits.idleRules(accepted)).isOne();
        assertThat(Wards.printed(unit, new DesignPages(Staffing.of(unit).workloads(), design, List.of()))
                        .pages())
                .isOne();
    }

    private static Workload weekdays(int from, int until) {
        return Workload.of(60, (day, minute) -> day < 5 && minute >= 60 * from && minute < 60 * until ? 1 : 0);
    }

    @Test
    void theGapOfASplitDayIsNoWorkloadAndOnCallIsNoWork() {
        Unit split = Wards.with("""
                'shifts':[{'code':'C','name':'C','parts':[{'start':'08:00','end':'12:00'},{'start':'16:00','end':'19:00'}]}],
                'onCallKinds':[{'code':'AST','name':'On call','start':'20:00','end':'08:00'}],'shiftDesign':{'shortest':660,'longest':660},
                'demand':[{'shift':'C','min':[1,1,1,1,1,0,0]},{'shift':'AST','min':[3,3,3,3,3,3,3]}]""");
        Unit redesigned = StaffingEdits.withDesign(split, designed(split).design(), Units.ENGLISH);

        assertThat(StaffingEdits.workloadsOfNeeds(split, Wards.TODAY))
                .isEqualTo(Map.of("", weekdays(8, 12).plus(weekdays(16, 19)).inStepsOf(15)));
        assertThat(TeamBounds.of(split).least()).isOne();
        assertThat(redesigned.shifts())
                .extracting(shift -> shift.times().last().toString())
                .containsExactly("08:00–19:00");
        assertThat(redesigned.onCallNeeds(null)).isEqualTo(split.onCallNeeds(null));
    }

    /** One shift of 10 h 30 is the cheapest, but three days in a row of it are more than 30 hours. */
    @Test
    void shiftsThatNoCycleCanStaffGiveWayToSomeThatOneCan() {
        Unit unit = Staffing.editing(none -> none.withDrawn(
                        "", Workload.of(30, (day, minute) -> day < 5 && minute >= 420 && minute < 1_050 ? 1 : 0)))
                .apply(Wards.with("""
                'law':'fr-public-hospital','lawValues':{'cycle-length':{'max':4}},'shiftDesign':{'shortest':600,'longest':630},
                'rules':[{'rule':'run','of':['work'],'min':3},{'rule':'hours','max':30,'days':3}]"""));
        StaffedDesign staffed = designed(unit);

        assertThat(staffed.passedOver().shifts()).containsExactly(new Hours(7 * 60, 630));
        assertThat(staffed.design().shifts()).allMatch(hours -> hours.length() == 600);
        assertThat(staffed.hasCycles()).isTrue();
    }

    @Test
    void whatFormatOneCouldHoldIsStillWrittenAsIt() {
        Unit old = Staffing.editing(none -> none.withDrawn("", weekdays(8, 16)))
                .apply(Wards.mornings("'allowances':{'absenceRate':9},'shiftDesign':{'break':30}"));

        assertThat(Staffing.of(old).fitsFirstFormat()).isTrue();
        assertThat(Units.JSON.read(Units.JSON.write(old))).isEqualTo(old);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'skillWorkloads':{'IDE':[]}",
                "'pastCounts':[{'days':{}}]",
                "'activities':[{'name':'Wash','minutes':60,'start':'07:00','end':'09:00','after':['Tea']}]",
                "'shiftDesign':{'breaks':[{'minutes':0,'after':60,'by':120}]}",
                "'shiftCosts':{'hourly':0,'perShift':4}",
                "'whatIfs':[{'name':'A'},{'name':'A'}]"
            })
    void aBadValueIsRefusedAtItsKey(String keys) {
        assertThatThrownBy(() -> Wards.with(keys))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(Units.ENGLISH.say(bad)).startsWith(keys.split("'", -1)[1]));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'pastCounts':[{'skill':'IDE','chance':80,'perPerson':6,'days':{'2026-11-02':[1,1,1,1,1,1,1,9,9,9,9,9,9,9,9,9,9,9,9,1,1,1,1,1]}}]",
                "'activities':[{'name':'=Wash','skill':'AS','people':2,'minutes':60,'start':'07:00','end':'09:00','days':['MON']}]",
                "'shiftDesign':{'breaks':[{'minutes':15,'after':60,'by':120,'paid':true}]}",
                "'shiftCosts':{'hourly':21.5,'perShift':4,'premiums':[{'percent':25,'start':'21:00','end':'06:00','days':['SAT']}]}",
                "'allowances':{'ownMix':true}",
                "'whatIfs':[{'name':'A','law':{},'fridayNightInWeekend':false,'removedShifts':['X'],'team':[{'job':'Nurse','percent':80}]}]"
            })
    void eachNewKeyIsOfFormatTwoAndComesBack(String keys) {
        Unit unit = Wards.with(keys);

        assertThat(Staffing.of(unit).fitsFirstFormat()).isFalse();
        assertThat(Units.JSON.read(Units.JSON.write(unit))).isEqualTo(unit);
    }
}
