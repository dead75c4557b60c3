package org.roulement.core.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.roulement.Units;

class PublicHolidaysTest {
    private static List<String> of2027(String region) {
        PublicHolidays holidays = PublicHolidays.of(
                Units.alone("- - - - - - -").edit().holidays(region).build());
        return Units.days("2027-01-01", "2027-12-31").dates().stream()
                .filter(holidays::contains)
                .map(date -> date.toString().substring(5))
                .toList();
    }

    @Test
    void franceHasEleven() {
        assertThat(of2027("FR"))
                .containsExactly(
                        "01-01", "03-29", "05-01", "05-06", "05-08", "05-17", "07-14", "08-15", "11-01", "11-11",
                        "12-25");
    }

    @Test
    void aRegionAddsItsOwn() {
        assertThat(of2027("FR-67")).hasSize(13).contains("03-26", "12-26");
        assertThat(of2027(null)).isEmpty();
    }

    @Test
    void onlyRealRegionsAreKnown() {
        assertThat(List.of("FR", "FR-67", "BE", "CH-VD", "CA-QC")).allMatch(PublicHolidays::knows);
        assertThat(List.of("", "fr", "XX", "FR-", "FR-999", "NYSE", "../fr")).noneMatch(PublicHolidays::knows);
    }
}
