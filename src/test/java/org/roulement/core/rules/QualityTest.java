package org.roulement.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.written;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.Quality;
import org.roulement.core.unit.Unit;

class QualityTest {
    private static Quality.Figure figure(List<Quality.Figure> figures, Quality.Aspect aspect) {
        return figures.stream()
                .filter(figure -> figure.aspect() == aspect)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WEEKENDS_OFF                | - - - - - M M - - - - - - - | 1    | FINE
            WEEKENDS_OFF                | - - - - - M M - - - - N - - | 0    | OVERLOAD
            WEEKENDS_IN_A_ROW           | - - - - - M - - - - - - - - - - - - - - M | 2 | RAISED
            WEEKENDS_IN_A_ROW           | - - - - - M -               | 1    | OVERLOAD
            SHORT_REST_AFTER_LONG_BLOCK | M M M M - M M - - - - - - - | 1    | OVERLOAD
            SHIFT_CHANGES               | M S - - - - - - - - - - - - | 1    | FINE
            LONE_WORK_DAYS              | M - - - - - M               | 0    | FINE
            LONE_DAYS_OFF               | - M M M - - M               | 1    | OVERLOAD
            BACKWARD_TURNS              | M S S - - - S               | 1    | OVERLOAD
            NIGHTS_IN_A_ROW             | N N N - - - -               | 3    | FINE
            NIGHTS_IN_A_ROW             | N N - - - N N               | 4    | RAISED
            QUICK_RETURNS               | S M - - - - -               | 1    | OVERLOAD
            SHORT_SLEEP_AFTER_NIGHTS    | N - - M - - -               | 0    | FINE
            SHORT_SLEEP_AFTER_NIGHTS    | N - M - - - -               | 1    | OVERLOAD
            EARLY_STARTS                | E M - - - - -               | 1    | RAISED
            HOURS_BETWEEN_DAYS_OFF      | N N N N - - -               | 2400 | FINE
            HOURS_BETWEEN_DAYS_OFF      | L L L L - - -               | 2880 | RAISED
            HOURS_BETWEEN_DAYS_OFF      | N N N N N - -               | 3000 | OVERLOAD
            HOURS_BETWEEN_DAYS_OFF      | L L L L L - -               | 3600 | HEAVY
            SHIFT_LENGTH                | N - - - - - -               | 600  | FINE
            SHIFT_LENGTH                | L - - - - - -               | 720  | RAISED
            DAYS_IN_A_ROW               | M M M M M - -               | 5    | FINE
            DAYS_IN_A_ROW               | M M M M M M -               | 6    | RAISED
            DAYS_IN_A_ROW               | M M M M M M M - - - - - - - | 7    | OVERLOAD
            DAYS_IN_A_ROW               | M - M M M - -               | 1    | HEAVY
            """)
    void eachFigureAndItsLight(Quality.Aspect aspect, String days, int value, Quality.Level level) {
        Unit unit = alone(
                List.of("M 06:45 14:15", "S 13:45 21:15", "N 21:00 07:00", "L 07:00 19:00", "E 05:59 13:00"), days);
        Quality.Figure figure =
                figure(CycleFigures.of(unit, unit.cycles().get(0)).quality(), aspect);
        assertThat(List.of(figure.value(), figure.level())).containsExactly(value, level);
    }

    @Test
    void aPersonsFiguresSeePastThePeriodAndPointAtItsDays() {
        Unit unit = written(alone("- - - - - - -"), "2027-01-29", "N N N N N - M CA");
        PlanningCheck check = new PlanningCheck(new LoweredPlanning(unit, days("2027-02-01", "2027-02-28")));
        check.check(unit);
        assertThat(figure(check.quality(0), Quality.Aspect.NIGHTS_IN_A_ROW))
                .isEqualTo(new Quality.Figure(
                        Quality.Aspect.NIGHTS_IN_A_ROW, Quality.Level.OVERLOAD, 5, 0, List.of(0, 1)));
        assertThat(figure(check.quality(0), Quality.Aspect.LONE_WORK_DAYS).value())
                .as("leave is not rest")
                .isZero();
    }
}
