package org.roulement.staffing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.io.pages.Comparison;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;
import org.roulement.staffing.search.Curve;
import org.roulement.staffing.search.ShiftDesigner;
import org.roulement.staffing.search.ShiftRequest;
import org.roulement.staffing.search.TeamBounds;

class SetUpTest {
    private final Unit unit = Units.with(
            Unit.empty("Ward", Units.START),
            "'shifts':[{'code':'M','name':'M','start':'07:00','end':'13:30'},{'code':'S','name':'S','start':'13:00','end':'19:00'}],"
                    + "'demand':[{'shift':'M','min':[1,1,1,1,1,1,1]},{'shift':'S','min':[1,1,1,1,1,1,1]}],'rules':[{'rule':'never','sequence':['S','M']}]");

    @Test
    void aHandoverIsNoWorkload() {
        assertThat(StaffingEdits.workloadOfNeeds(unit).total()).isEqualTo(Duration.ofHours(7 * 12));
    }

    @Test
    void longShiftsAndRareWeekendsAreWeighedAndPrinted() {
        List<SetUp.Result> results = Stream.of(new SetUp(720, 720, 3), SetUp.TODAY)
                .map(setUp -> setUp.weigh(unit, Units.ENGLISH, new Search(Duration.ofSeconds(20), 1)))
                .toList();
        assertThat(results).extracting(result -> result.sizing().people()).containsExactly(3, 3);
        Comparison comparison = SetUp.compare(Units.ENGLISH, results);
        assertThat(comparison.rows().get(0).figures().get(0).text()).isEqualTo("07:00–19:00");
        assertThat(comparison.notes()).singleElement().asString().contains("1 rule");
        assertThat(comparison
                        .print(new PrintJob(
                                Units.ENGLISH,
                                unit,
                                new DateRange(Units.START, Units.START),
                                List.of(),
                                Units.START,
                                Paper.A4))
                        .pages())
                .isOne();
    }

    @Test
    void theGapOfASplitDayIsNoWorkloadAndOnCallIsNoWork() {
        Unit split = Units.with(
                Unit.empty("Ward", Units.START),
                "'shifts':[{'code':'C','name':'C','parts':[{'start':'08:00','end':'12:00'},{'start':'16:00','end':'19:00'}]}],"
                        + "'rests':[{'code':'RH','name':'Rest'}],'onCallKinds':[{'code':'AST','name':'On call','start':'20:00','end':'08:00'}],"
                        + "'demand':[{'shift':'C','min':[1,1,1,1,1,0,0]},{'shift':'AST','min':[3,3,3,3,3,3,3]}]");
        assertThat(StaffingEdits.workloadOfNeeds(split))
                .isEqualTo(Workload.of(
                        15,
                        (day, minute) ->
                                day < 5 && ((minute >= 480 && minute < 720) || (minute >= 960 && minute < 1_140))
                                        ? 1
                                        : 0));
        assertThat(TeamBounds.of(split).least()).isOne();

        SetUp.Result designed =
                new SetUp(660, 660, 0).weigh(split, Units.ENGLISH, new Search(Duration.ofSeconds(20), 1));
        Unit redesigned = StaffingEdits.withDesign(
                split,
                ShiftDesigner.design(
                                new ShiftRequest(
                                        Curve.of(StaffingEdits.workloadOfNeeds(split)),
                                        Staffing.of(split)
                                                .options()
                                                .with(ShiftOption.SHORTEST, 660)
                                                .with(ShiftOption.LONGEST, 660),
                                        List.of()),
                                Units.search())
                        .proposal()
                        .orElseThrow()
                        .chosen(),
                Units.ENGLISH);
        assertThat(redesigned.shifts())
                .extracting(shift -> shift.times().last().toString())
                .containsExactly("08:00–19:00");
        assertThat(redesigned.onCallNeeds(null)).isEqualTo(split.onCallNeeds(null));
        assertThat(redesigned.rests()).isEqualTo(split.rests());

        Unit left = TeamEdits.leave(
                TeamEdits.add(split, List.of("Gone"), person -> person), new PersonId("p01"), Units.START);
        assertThat(StaffingEdits.withCycle(left, designed.sizing(), Units.ENGLISH, Units.START.plusDays(1))
                        .people())
                .extracting(person -> person.seat() != null)
                .containsExactly(false, true);
    }
}
