package org.roulement.planning.paper;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.ANN;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.person;
import static org.roulement.Units.written;
import static org.roulement.planning.paper.Wards.WEEK;
import static org.roulement.planning.paper.Wards.at;
import static org.roulement.planning.paper.Wards.job;
import static org.roulement.planning.paper.Wards.ward;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Component;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.unit.Unit;

/**
 * The calendars are read back by ical4j, which shares no code with what writes them. Paris is an hour ahead of these
 * times in January.
 */
class CalendarsTest {
    private static final DateRange MONDAY = days("2027-06-07", "2027-06-07");

    static List<Map<String, String>> events(Unit unit, DateRange period) throws Exception {
        return events(Wards.export(Exports.Format.CALENDAR, job(unit, period)));
    }

    static List<Map<String, String>> events(byte[] calendar) throws Exception {
        return new CalendarBuilder()
                .build(new ByteArrayInputStream(calendar)).getComponents(Component.VEVENT).stream()
                        .map(event -> event.getProperties().stream()
                                .collect(Collectors.toMap(
                                        property -> property.getName(), property -> property.getValue())))
                        .toList();
    }

    private static List<String> uids(Unit unit, DateRange period) throws Exception {
        return events(unit, period).stream()
                .map(event -> requireNonNull(event.get("UID")))
                .toList();
    }

    /** What a diary holds once the week of each of these units has been imported in turn. */
    private static List<String> diary(Unit... units) throws Exception {
        return diary(Arrays.stream(units)
                .map(unit -> Wards.export(Exports.Format.CALENDAR, job(unit, WEEK)))
                .toList());
    }

    static List<String> diary(List<byte[]> files) throws Exception {
        Map<String, String> diary = new HashMap<>();
        for (byte[] file : files) {
            for (Map<String, String> event : events(file)) {
                diary.compute(
                        event.get("UID"),
                        (uid, old) -> "CANCELLED".equals(event.get("STATUS"))
                                ? null
                                : (event.get("DTSTART") + " " + event.get("DTEND")).replaceAll("202701|00Z", "") + " "
                                        + event.get("SUMMARY") + (event.containsKey("TRANSP") ? ", free" : ""));
            }
        }
        return diary.values().stream().sorted().toList();
    }

    @ParameterizedTest
    @CsvSource({"2026-10-24, 20261024T190000Z, 20261025T060000Z", "2027-03-27, 20270327T200000Z, 20270328T050000Z"})
    void aNightWhenTheClocksChangeEndsAtSeven(LocalDate date, String start, String end) throws Exception {
        assertThat(events(alone("N N N N N N N"), DateRange.of(date)).get(0))
                .containsEntry("DTSTART", start)
                .containsEntry("DTEND", end);
    }

    @Test
    void aSecondCalendarUpdatesTheSameEvents() throws Exception {
        Unit unit = alone("M M - - - - -")
                .edit()
                .people(List.of(person("ann", 1), person("bob", 1)))
                .build();
        List<Map<String, String>> before = events(unit, WEEK);
        List<Map<String, String>> after = events(written(unit, "2027-01-11", "S -"), WEEK);
        assertThat(before.stream().map(event -> event.get("UID")))
                .hasSize(4)
                .doesNotHaveDuplicates()
                .isEqualTo(after.stream().map(event -> event.get("UID")).toList());
        assertThat(after.subList(0, 2))
                .extracting(event -> event.get("STATUS") + " " + event.get("DTSTART"))
                .containsExactly("CONFIRMED 20270111T124500Z", "CANCELLED 20270112");
    }

    @Test
    void eachPartOfADayIsAnEventAndAKindOfRestIsNone() throws Exception {
        assertThat(diary(written(ward(), "2027-01-11", "M/MAL")))
                .containsExactly(
                        "11T0600 11T0930 Morning",
                        "11T0930 11T1300 Absent, free",
                        "12T0600 12T1300 Morning",
                        "12T1800 13T0500 Standby, free",
                        "13T0700 13T1100 Split",
                        "13T1400 13T1700 Split",
                        "14T2300 15T0700 Night",
                        "16T1800 17T0500 Standby, free");
        assertThat(uids(ward(), WEEK)).hasSize(7).doesNotHaveDuplicates();
    }

    @Test
    void theFirstEventOfADayKeepsItsUidWhateverTheDayBecomes() throws Exception {
        DateRange day = DateRange.of(WEEK.first());
        for (String cell : List.of("C", "CA/M", "M+AST", "RH", "MAL")) {
            assertThat(uids(written(ward(), "2027-01-11", cell), day))
                    .as(cell)
                    .startsWith(uids(ward(), day).get(0));
        }
    }

    @Test
    void importingAgainAfterAnyPublishedEditLeavesNoStaleEvent() throws Exception {
        List<String> cells =
                List.of("M", "C", "N", "RH", "-", "CA", "MAL", "C/CA", "MAL/M", "S+AST", "-+AST", "C/MAL+AST");
        Random random = new Random(1);
        List<Unit> sent = new ArrayList<>(List.of(ward()));
        Unit unit = ward();
        for (int step = 0; step < 40; step++) {
            LocalDate date = WEEK.date(random.nextInt(7));
            unit = PlanningEdits.erase(unit, Set.of(new PersonDay(ANN, date)));
            if (step % 5 == 0) {
                unit = Units.away(
                        written(unit, date.toString(), "C"),
                        new Absence(
                                ANN,
                                DateRange.of(date),
                                Absence.RTT,
                                new DayPart.Hours(at("09:00", "10:00").get(0))));
            } else if (step % 5 > 1) {
                unit = written(unit, date.toString(), cells.get(random.nextInt(cells.size())));
            }
            assertThat(diary(sent.get(sent.size() - 1), unit))
                    .as("step %d", step)
                    .isEqualTo(diary(unit));
            unit = EntryEdits.publish(unit, WEEK, Units.START);
            sent.add(unit);
        }
        assertThat(diary(sent.toArray(Unit[]::new))).isEqualTo(diary(unit));
    }

    @Test
    void whatTheCycleGaveIsCancelledWithoutAPublication() throws Exception {
        Unit edited = EntryEdits.onCall(written(ward(), "2027-01-12", "CA M TP"), ANN, WEEK.date(5), null, List.of());
        assertThat(diary(ward(), edited))
                .containsExactly("11T0600 11T1300 Morning", "12 13 Annual leave, free", "13T0600 13T1300 Morning");
    }

    @Test
    void twoWardsWithTheSameStartAndIdsShareNoUid() throws Exception {
        assertThat(uids(Units.fixture("calendar-a"), MONDAY))
                .hasSize(1)
                .doesNotContainAnyElementsOf(uids(Units.fixture("calendar-b"), MONDAY));
    }

    @Test
    void aStoredUnitOfFormat1KeepsTheUidsThatItGaveOut(@TempDir Path folder) throws Exception {
        Unit unit = Units.FILES.read(
                Files.copy(Path.of("src/test/resources/units/format-1.roulement"), folder.resolve("old.roulement")));
        // As the last release to write format 1 exports them.
        assertThat(uids(unit, MONDAY)).containsExactly("323d9754-f659-3bdd-8f07-19618b731cc0@roulement");
    }

    @Test
    void aNewNameOrANewStartKeepsTheUids() throws Exception {
        Unit unit = Units.fixture("calendar-a");
        Unit renamed = Edits.accepted(unit, unit.edit().name("Heart ward").build());
        Unit moved = Edits.accepted(
                renamed, renamed.edit().start(unit.start().plusWeeks(2)).build());
        for (Unit later : List.of(renamed, moved)) {
            assertThat(uids(later, MONDAY)).hasSize(1).isEqualTo(uids(unit, MONDAY));
        }
    }
}
