package org.roulement.staffing.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.importing.sheet.Spreadsheet;

class SeriesTest {
    private static Series read(String rows) {
        return Series.of(Spreadsheet.of("", rows.replace('|', '\n')), true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "time,people|08:00,2|12:00,|16:00,0 # row 3: the need is missing",
                "time,people|08:00,2|12:00,-1|16:00,0 # row 3: a need cannot be negative",
                "time,people|08:00,2|07:00,1|16:00,0 # row 3: the times are out of order",
                "time,people|08:00,2|08:00,1|16:00,0 # row 3: the times are out of order",
                "time,people|08:00,2|,1|16:00,0 # row 3: the time is missing",
                "time,people|08:00,2|25:00,1 # row 3: “25:00” is not a time",
                "time,people|08:00,2,5|16:00,0 # row 2: “5” is beyond",
                "from,to,people|08:00,12:00,2|13:00,16:00,1 # row 3: there is a gap from 12:00 to 13:00",
                "time,people|08:00,2 # row 2: another row is needed"
            })
    void aFaultNamesItsRow(String rows, String message) {
        assertThatThrownBy(() -> read(rows))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        bad -> assertThat(Units.ENGLISH.say(bad)).startsWith(message));
    }

    @Test
    void theLastRowMayBeMidnightOrTheFirstTimeAgain() {
        assertThat(read("16:00,2|24:00,0").minutes()).containsExactly(960, 1440);
        assertThat(read("06:00,2|22:00,1|06:00,")
                        .into(Workload.NONE, Set.of(DayOfWeek.MONDAY), BigDecimal::intValue)
                        .total())
                .isEqualTo(Duration.ofHours(40));
    }

    @Test
    void weekdaysAreFoundByTheirHeadings() {
        Workload week = read("heure;dim;lun;mar;mer;jeu;ven;sam|8h;7;1;2;3;4;5;6|8h30;7;1;2;3;4;5;6")
                .into(Workload.NONE, Set.of(), BigDecimal::intValue);
        assertThat(IntStream.range(0, 7).map(day -> week.at(day, 8 * 60 + 45))).containsExactly(1, 2, 3, 4, 5, 6, 7);
        assertThat(week.at(0, 9 * 60)).isZero();
    }

    @Test
    void titlesATotalAndTheOrderOfColumnsChangeNothing() {
        Series clean = read("time,people|08:00,2|12:00,3|16:00,0");
        assertThat(read("Ward B|Week 12, by hour||time,people|08:00,2|12:00,3|16:00,0|Total,5"))
                .isEqualTo(clean);
        assertThat(read("people,time|2,08:00|3,12:00|0,16:00")).isEqualTo(clean);
    }
}
