package org.roulement.core.rules.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.Template;

class SleepinessTest {
    private static CycleFigures figures(String template) {
        Template classic = Template.all().stream()
                .filter(each -> each.id().equals(template))
                .findFirst()
                .orElseThrow();
        Unit unit = classic.alone(Unit.empty("Plant", Units.START), classic.shifts());
        return CycleFigures.of(unit, unit.cycles().get(0));
    }

    @ParameterizedTest
    @CsvSource({"3, 4.15", "9, 3.89", "16, 5.86", "22, 7.48"})
    void wakingRestedAtSevenGivesWhatTheFormulasDo(int hoursAwake, double sleepiness) {
        double homeostat = 14;
        for (int step = 0; step < hoursAwake * 60 / Sleepiness.STEP; step++) {
            homeostat = Sleepiness.next(homeostat, false);
        }
        assertThat(Sleepiness.at(7 + hoursAwake, homeostat)).isCloseTo(sleepiness, Offset.offset(0.01));
    }

    @Test
    void someoneAtRestSleepsFromAboutElevenToSeven() {
        Sleepiness rest = new Sleepiness(1, day -> null);
        assertThat(IntStream.range(0, 24)
                        .filter(hour ->
                                rest.point(hour * 60 / Sleepiness.STEP + 3).isEmpty()))
                .contains(0, 3, 5, 23)
                .doesNotContain(8, 15, 21);
    }

    @Test
    void theWorstShiftsAreNightsAndDaysHaveNone() {
        assertThat(figures("five-teams").figure(Quality.Aspect.SLEEPINESS).days())
                .isNotEmpty()
                .isSubsetOf(4, 5);
        assertThat(figures("pitman").sleepiness().share()).isZero();
    }

    @Test
    void dupontsLongWeekIsRedAndPanamaCoversEveryDayAndNight() {
        assertThat(figures("dupont").figure(Quality.Aspect.HOURS_IN_SEVEN_DAYS))
                .matches(figure -> figure.value() == 72 * 60 && figure.level().isRed());
        Cycle panama = Template.all().stream()
                .filter(each -> each.id().equals("panama"))
                .findFirst()
                .orElseThrow()
                .cycle();
        assertThat(IntStream.range(0, 28))
                .allSatisfy(day -> assertThat(IntStream.rangeClosed(1, 4)
                                .mapToObj(line -> panama.codeFor(line, day).value()))
                        .containsExactlyInAnyOrder("D", "N", "-", "-"));
    }
}
