package org.roulement.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.CycleFigures;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.Words;

class DemoTest {
    private static Unit ward(LocalDate today) {
        return Demo.ward(Units.JSON, Words.of("fr"), today);
    }

    /** Between them these years begin on every weekday, and two are leap years. */
    @ParameterizedTest
    @ValueSource(ints = {2027, 2028, 2029, 2030, 2031, 2032, 2034})
    void inAnyYearItIsLawfulAndOnlyItsSummerLacksPeople(int year) {
        Unit ward = ward(LocalDate.of(year, 1, 1));
        DateRange summer = Demo.summer(ward);
        assertThat(Demo.july(ward)).isEqualTo(YearMonth.of(year, 7));
        assertThat(summer.datesIn(DateRange.of(Demo.july(ward)))).hasSize(31);
        assertThat(List.of(ward.start(), summer.first())).allMatch(date -> date.getDayOfWeek() == DayOfWeek.MONDAY);
        assertThat(CycleCheck.of(ward).findings()).isEmpty();
        PlanningReport report = PlanningCheck.of(ward, summer);
        assertThat(report.broken()).isZero();
        assertThat(report.uncovered()).isPositive();
        assertThat(PlanningCheck.of(ward, DateRange.of(YearMonth.of(year, 10))).uncovered())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "2026-12-24, 2027",
        "2027-06-20, 2027",
        "2027-06-21, 2028",
        "2040-02-29, 2040",
        "2040-07-14, 2041",
        "2040-12-31, 2041"
    })
    void itsSummerIsTheNextToBegin(LocalDate today, int year) {
        assertThat(Demo.summer(ward(today)).first()).isAfter(today).hasYear(year);
    }

    @Test
    void aStoredCopyEqualsAFreshOneUntilItsSummer(@TempDir Path folder) {
        Units.FILES.write(folder.resolve("demo.roulement"), ward(LocalDate.of(2030, 9, 1)));
        assertThat(Units.FILES.read(folder.resolve("demo.roulement"))).isEqualTo(ward(LocalDate.of(2031, 6, 1)));
    }

    @Test
    void itsJulyShowsWhatARealWardHas() {
        Unit ward = ward(LocalDate.of(2031, 1, 1));
        Planning july = Planning.of(ward, DateRange.of(Demo.july(ward)));
        List<Day> days = IntStream.range(0, 28)
                .boxed()
                .flatMap(person -> IntStream.range(0, 31).mapToObj(day -> july.day(person, day)))
                .toList();
        assertThat(ward.jobs()).containsExactly("Infirmier", "Aide-soignant");
        assertThat(days).extracting(day -> day.label().toString()).contains("RH", "TP", "J/CA", "RH+AST", "MAL");
        assertThat(days)
                .anyMatch(day -> !day.employed())
                .anyMatch(day -> day.onCall() != null && !day.onCall().calls().isEmpty());
    }

    @Test
    void eachCycleIsWithinAnHourAWeekOfItsPeoplesContracts() {
        Unit ward = ward(LocalDate.of(2031, 1, 1));
        assertThat(ward.cycles())
                .allSatisfy(cycle -> assertThat(ward.membersOf(cycle))
                        .allSatisfy(person -> assertThat(
                                        person.contract().latest().weeklyMinutes(ward.accounting()))
                                .isCloseTo(
                                        (double) CycleFigures.of(ward, cycle)
                                                .averageWeek()
                                                .toMinutes(),
                                        within(60.0))));
    }
}
