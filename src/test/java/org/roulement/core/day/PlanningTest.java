package org.roulement.core.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ANN;
import static org.roulement.Units.alone;
import static org.roulement.Units.codes;
import static org.roulement.Units.days;
import static org.roulement.Units.person;
import static org.roulement.Units.row;
import static org.roulement.Units.shift;
import static org.roulement.Units.written;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.entry.Absence;
import org.roulement.core.unit.Unit;

class PlanningTest {
    @Test
    void weekdaysStayAlignedBeforeTheStart() {
        assertThat(row(alone("M M M M M - -"), 0, days("2027-01-01", "2027-01-05")))
                .isEqualTo("M - - M M");
        assertThat(row(alone("M M M M M - -"), 0, days("2019-03-01", "2019-03-04")))
                .isEqualTo("M - - M");
    }

    @Test
    void week53AndWeek1AreDifferentLines() {
        assertThat(row(alone("M M M M M - -", "S S S S S - -"), 0, days("2026-12-28", "2027-01-10")))
                .isEqualTo("S S S S S - - M M M M M - -");
    }

    @Test
    void aLaterLineIsSoManyWeeksAhead() {
        Unit unit = alone("M - - - - - -", "S - - - - - -", "N - - - - - -")
                .edit()
                .people(List.of(person("ann", 3)))
                .build();
        assertThat(row(unit, 0, days("2027-01-04", "2027-01-11"))).isEqualTo("N - - - - - - M");
    }

    @Test
    void anAbsenceWinsOverADeviationWhichWinsOverTheCycle() {
        Unit unit = written(alone("M M M M M - -"), "2027-01-05", "S S");
        unit = Units.away(unit, new Absence(ANN, days("2027-01-06", "2027-01-07"), Absence.SICKNESS));
        Planning week = Planning.of(unit, days("2027-01-04", "2027-01-10"));
        assertThat(row(unit, 0, week.period())).isEqualTo("M S MAL MAL M - -");
        assertThat(IntStream.range(0, 7).filter(day -> week.day(0, day).changed()))
                .containsExactly(1);
        assertThat(unit.cycles().get(0).days()).isEqualTo(codes("M M M M M - -"));
    }

    @ParameterizedTest
    @CsvSource({"2026-10-24, 11", "2027-03-27, 9", "2027-03-28, 10"})
    void aNightLastsItsRealTime(String day, int hours) {
        assertThat(Planning.of(alone("N N N N N N N"), days(day, day)).worked(0))
                .hasHours(hours);
    }

    @ParameterizedTest
    @CsvSource({
        "X 18:00 03:00, 9, true",
        "X 19:00 09:00, 14, true",
        "X 08:00 08:00, 24, true",
        "X 15:00 23:59, 8, false",
        "X 04:00 12:00, 8, false"
    })
    void aShiftMayEndOnTheNextDay(String shift, int hours, boolean night) {
        assertThat(shift(shift).clockLength().toHours()).isEqualTo(hours);
        assertThat(shift(shift).isNight()).isEqualTo(night);
    }
}
