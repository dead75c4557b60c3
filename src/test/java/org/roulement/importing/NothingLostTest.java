package org.roulement.importing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.unit.Unit;

/** Odile works D, 09:00 to 16:00, from Monday to Friday. In these tables, "|" ends a row. */
class NothingLostTest {
    private static final DateRange WEEK = Units.days("2027-06-07", "2027-06-11");
    private static final PersonId ODILE = new PersonId("p1");
    private static final String DAYS = "Name;2027-06-07;2027-06-08;2027-06-09;2027-06-10;2027-06-11|Odile Varnet;";
    private static final String LIST = "Name;From;To;Code";

    private final Unit small = Units.with(Units.fixture("small-ward"), """
        'format': 2, 'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '18:00', 'end': '08:00'}],
        'shifts': [{'code': 'D', 'name': 'Day', 'start': '09:00', 'end': '16:00'}, {'code': 'S', 'name': 'Late', 'start': '14:00', 'end': '21:00'}]""");

    private static Import read(Unit unit, String table, String... answers) {
        return ImportTest.read(unit, ImportTest.bytes(table), answers);
    }

    private static List<String> said(List<Message> messages) {
        return messages.stream().map(Units.ENGLISH::say).toList();
    }

    private static String week(Unit unit) {
        Planning planning = Planning.of(unit, WEEK);
        return IntStream.range(0, 5)
                .mapToObj(day -> planning.day(0, day).label().value())
                .collect(joining(" "));
    }

    private Unit written(String cells) {
        List<Code> codes = Units.codes(cells);
        return PlanningEdits.write(
                small,
                IntStream.range(0, codes.size())
                        .boxed()
                        .collect(Collectors.toMap(day -> new PersonDay(ODILE, WEEK.date(day)), codes::get)));
    }

    private static String row(int first, int last, String code) {
        return "|Odile Varnet;" + WEEK.date(first) + ";" + WEEK.date(last) + ";" + code;
    }

    @Test
    void sicknessOutlastsLeaveInEitherOrderOfRowsAndTheOverlapIsSaid() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/sheets/leave-over-sickness.csv"));
        for (String table :
                List.of(String.join("|", lines), String.join("|", lines.get(0), lines.get(2), lines.get(1)))) {
            Import read = read(small, table);
            assertThat(ImportTest.unit(read).absences())
                    .extracting(absence -> absence.code() + " " + Units.ENGLISH.text(absence.dates()))
                    .containsExactlyInAnyOrder("CA 1 – 7 March 2027", "MAL 8 – 12 March 2027", "CA 13 – 21 March 2027");
            assertThat(said(read.notes()))
                    .contains(
                            "Anne Martin, 8 – 12 March 2027: “Sickness” is kept, where the file also has “Annual leave”.");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "MAL, CA morning, MAL, 0", "MAL/D, CA, MAL/CA, 0", "MAL/D, CA 10h-13h, MAL/CA/D, 0",
                "MAL/D, RTT morning, MAL/D, 0",
        "CA, MAL afternoon, CA/MAL, 1", "CA, MAL 9h-11h, MAL/CA, 1", "RTT, CA morning, CA/RTT, 1", "RTT, CA, CA, 1",
        "CA, CA morning, CA, 0", "CA/D, CA, CA, 0", "CA/D, RTT afternoon, CA/RTT, 0", "CA/RTT, MAL, MAL, 1"
    })
    void anAbsenceTakesOnlyWhatItMayOfAnother(String held, String added, String result, int replaced) {
        String table = LIST + row(0, 0, added);
        Import read = read(written(held), table);
        Unit after = ImportTest.unit(read);
        assertThat(week(after)).isEqualTo(result + " D D D D");
        assertThat(read.replaced()).hasSize(replaced);
        assertThat(ImportTest.unit(read(after, table))).isEqualTo(after);
    }

    @Test
    void aPlanningLeavesSicknessAndItsShiftAlone() {
        Import read = read(written("MAL MAL MAL MAL/D CA"), DAYS + "S;;CA;CA;S");
        assertThat(week(ImportTest.unit(read))).isEqualTo("MAL MAL MAL MAL/CA S");
        assertThat(ImportTest.unit(read).deviations())
                .extracting(Deviation::date)
                .containsExactly(WEEK.last());
        assertThat(said(read.notes()))
                .filteredOn(note -> note.contains("“Sickness” is kept"))
                .hasSize(3);
        assertThat(said(read.replaced()))
                .containsExactly(
                        "Odile Varnet, absence: Annual leave → Late (11 June 2027).",
                        "Odile Varnet, planning: Day → Late (11 June 2027).");
    }

    @Test
    void whatFollowsFromAnImportIsSaidToo() {
        Unit before = EntryEdits.realTime(
                written("D D+AST"),
                ODILE,
                WEEK.first(),
                List.of(new TimeSlot(LocalTime.of(9, 0), LocalTime.of(18, 0))));
        assertThat(said(read(before, "Nom;L;M;M;J;V;S;D|Odile Varnet;S;S;;;;;").replaced()))
                .containsExactly(
                        "Odile Varnet, real times: 09:00–18:00 → Late (7 June 2027).",
                        "Odile Varnet, cycle: c, line 1 → Cycle 2, line 1.");
        assertThat(said(read(before, LIST + row(0, 4, "CA")).replaced()))
                .containsExactly(
                        "Odile Varnet, real times: 09:00–18:00 → Annual leave (7 June 2027).",
                        "Odile Varnet, on-call: On call → none (8 June 2027).");
    }

    @Test
    void aFactThatIsOverwrittenIsSaidAndABlankThatIsFilledIsNot() {
        Import filled = read(small, "Name;Phone;Skills|Anne Martin;55;ICU");
        assertThat(filled.replaced()).isEmpty();
        assertThat(said(read(
                                ImportTest.unit(filled),
                                "Name;Phone;Skills;Fraction;From|Anne Martin;66;Tutor;80;2027-03-01")
                        .replaced()))
                .containsExactly(
                        "Anne Martin, phone: 55 → 66.",
                        "Anne Martin, working time: 100% → 100%, then 80% from 1 March 2027.",
                        "Anne Martin, skills: ICU → Tutor from 1 March 2027, ICU until 28 February 2027.");
    }

    @Test
    void whatNoReaderChangesTodayWouldBeSaid() {
        Unit before = EntryEdits.note(small, ODILE, WEEK.first(), "Kept");
        Unit after = TeamEdits.erase(
                small.edit().shifts(small.shifts().subList(0, 1)).build(), new PersonId("p2"));
        assertThat(said(Replaced.between(Units.ENGLISH, before, after)))
                .containsExactly(
                        "Anne Martin is removed from the team.",
                        "The shift S is changed or removed.",
                        "Other data of the unit is changed or removed (notes).");
    }

    /** Checked half-hour by half-hour, which is not how the import compares. */
    @Test
    void afterAnyImportSicknessIsThereAndEveryOtherLossIsSaid() {
        Random random = new Random(14);
        List<String> kinds = List.of("CA", "RTT", "MAL");
        List<String> parts = List.of("", "", " morning", " afternoon", " 10h-12h", " 11h-15h");
        List<String> cells = List.of("D", "S", "", "CA", "MAL", "D/CA", "MAL/D", "/RTT", "CA/MAL");
        Unit unit = small;
        for (int step = 0; step < 100; step++) {
            int first = random.nextInt(5);
            String table = random.nextInt(3) == 0
                    ? DAYS
                            + random.ints(5, 0, cells.size())
                                    .mapToObj(cells::get)
                                    .collect(joining(";"))
                    : LIST
                            + row(
                                    first,
                                    first + random.nextInt(5 - first),
                                    kinds.get(random.nextInt(3)) + parts.get(random.nextInt(parts.size())));
            Unit before = step % 5 == 0 ? small : unit;
            Import read = read(before, table);
            unit = read.unit() == null ? before : read.unit();
            List<String> lost = Lists.minus(away(before), away(unit));
            boolean moved = !before.deviations().equals(unit.deviations());
            assertThat(lost).as("%s: %s", week(before), table).noneMatch(minute -> !moved && minute.startsWith("MAL"));
            assertThat(said(read.replaced()).stream().anyMatch(line -> line.contains("absence:")))
                    .as("%s: %s", week(before), table)
                    .isEqualTo(!lost.isEmpty());
        }
    }

    private static List<String> away(Unit unit) {
        Planning planning = Planning.of(unit, WEEK);
        List<String> hours = new ArrayList<>();
        for (int index = 0; index < 5; index++) {
            Day day = planning.day(0, index);
            for (int minute = 0; minute < TimeSlot.DAY; minute += 30) {
                Interval half = new Interval(minute, minute + 30);
                String at = " " + index + " " + minute;
                if (day.absent() && day.codes().parts().size() == 1) {
                    hours.add(day.code() + at);
                } else {
                    day.away().stream()
                            .filter(part -> !half.clip(part.times()).isEmpty())
                            .forEach(part -> hours.add(part.code() + at));
                }
            }
        }
        return hours;
    }
}
