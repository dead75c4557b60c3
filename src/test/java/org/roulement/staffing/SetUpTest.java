package org.roulement.staffing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.io.pages.Comparison;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;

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
}
