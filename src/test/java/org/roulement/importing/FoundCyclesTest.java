package org.roulement.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.importing.sheet.Cell;

class FoundCyclesTest {
    private static final List<String> CODES = List.of("-", "M", "S", "N");
    private static final Unit WARD = Units.with(Units.alone("M M M M M - -"), "'cycles': [], 'people': []");
    private static final DateRange HALF_YEAR = Units.days("2027-01-01", "2027-06-30");

    /** Six months of a drawn cycle, with one person on each line in any order. */
    record Sample(List<String> cycle, List<Integer> lines, String csv) {
        static Sample of(long seed, int weeks, double changed) {
            Random random = new Random(seed);
            List<String> cycle = new ArrayList<>();
            while (cycle.size() < 7 * weeks) {
                cycle.addAll(Collections.nCopies(2 + random.nextInt(3), CODES.get(1 + random.nextInt(3))));
                cycle.addAll(Collections.nCopies(1 + random.nextInt(3), "-"));
            }
            List<Integer> lines =
                    new ArrayList<>(IntStream.range(0, weeks).boxed().toList());
            Collections.shuffle(lines, random);
            Sample plain = new Sample(cycle.subList(0, 7 * weeks), lines, "");
            StringBuilder csv = new StringBuilder("Name");
            HALF_YEAR.dates().forEach(date -> csv.append(';').append(date));
            for (int person = 0; person < weeks; person++) {
                csv.append("\nNurse ").append(Cell.letters(person).repeat(5));
                for (LocalDate date : HALF_YEAR.dates()) {
                    int code = CODES.indexOf(plain.on(person, date));
                    csv.append(';')
                            .append(
                                    random.nextDouble() >= changed
                                            ? CODES.get(code)
                                            : random.nextInt(4) == 0
                                                    ? "CA"
                                                    : CODES.get((code + 1 + random.nextInt(3)) % 4));
                }
            }
            return new Sample(plain.cycle, lines, csv.toString());
        }

        String on(int person, LocalDate date) {
            return cycle.get(
                    Math.floorMod(date.toEpochDay() - Units.START.toEpochDay() + 7L * lines.get(person), cycle.size()));
        }

        Import read(String... answers) {
            return ImportTest.read(WARD, csv.getBytes(UTF_8), answers);
        }

        /** Whether everyone goes on, after the sheet's last day, as the cycle says. */
        boolean isRecoveredIn(Unit unit) {
            DateRange next =
                    new DateRange(HALF_YEAR.last().plusDays(1), HALF_YEAR.last().plusDays(cycle.size()));
            return unit.cycles().size() == 1
                    && unit.cycles().get(0).days().size() == cycle.size()
                    && IntStream.range(0, lines.size())
                            .allMatch(person -> Units.row(unit, person, next)
                                    .equals(next.dates().stream()
                                            .map(date -> on(person, date))
                                            .collect(joining(" "))));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 12", "2, 12", "3, 12", "4, 5", "5, 8"})
    void aCycleIsRecoveredWithItsLinesAndNoDayOfTheSheetChanges(long seed, int weeks) {
        Sample sample = Sample.of(seed, weeks, 0.15);
        Unit plain = ImportTest.unit(sample.read());
        Unit found = ImportTest.unit(sample.read("CYCLE:=yes", "NEEDS:=yes"));
        assertThat(plain.cycles()).isEmpty();
        assertThat(sample.isRecoveredIn(found)).isTrue();
        for (int person = 0; person < weeks; person++) {
            assertThat(Units.row(found, person, HALF_YEAR)).isEqualTo(Units.row(plain, person, HALF_YEAR));
        }
        assertThat(found.deviations()).hasSizeLessThan(weeks * HALF_YEAR.length() / 6);
        assertThat(found.demand()).isNotEmpty();
    }

    @Test
    void noCycleIsOfferedForAPlanningThatFollowsNone() {
        assertThat(Sample.of(6, 12, 0.8).read().offers())
                .extracting(Question::topic)
                .doesNotContain(Question.Topic.CYCLE);
    }

    @Test
    void theSameSheetAgainChangesNothing() {
        Sample sample = Sample.of(7, 6, 0.1);
        Unit found = ImportTest.unit(sample.read("CYCLE:=yes", "NEEDS:=yes"));
        assertThat(ImportTest.unit(ImportTest.read(found, sample.csv.getBytes(UTF_8), "CYCLE:=yes", "NEEDS:=yes")))
                .isEqualTo(found);
    }
}
