package org.roulement.planning.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.planning.paper.CalendarsTest.diary;
import static org.roulement.planning.paper.CalendarsTest.events;
import static org.roulement.planning.paper.Wards.WEEK;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Contract;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Disk;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;

/** Calendars as a manager sends them: one after another into a folder, with nothing published. */
class CalendarFilesTest {
    @TempDir
    Path folder;

    private final List<String> told = new ArrayList<>();

    private byte[] export(Unit unit, String name) throws IOException {
        Path file = folder.resolve(name);
        Disk.write(
                file,
                (name.endsWith(".zip") ? Exports.Format.CALENDARS : Exports.Format.CALENDAR)
                        .of(Wards.job(unit, WEEK), Locale.UK, file, note -> told.add(Units.ENGLISH.say(note))));
        return Files.readAllBytes(file);
    }

    private static List<String> cancelled(byte[] calendar) throws Exception {
        return events(calendar).stream()
                .filter(event -> "CANCELLED".equals(event.get("STATUS")))
                .map(event -> event.get("DTSTART") + " " + event.get("SUMMARY"))
                .toList();
    }

    private static Map<String, byte[]> unzipped(byte[] zip) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), in.readAllBytes());
            }
        }
        return files;
    }

    private static Unit blank() {
        return Units.with(Wards.ward(), "'cycles': [{'name': 'main', 'weeks': ['- - - - - - -']}]");
    }

    private static Unit team() {
        return Units.alone("M - - - - - -")
                .edit()
                .people(List.of(Units.person("ann", 1), Units.person("bob", 1)))
                .build();
    }

    @Test
    void noLineIsOver75OctetsAndNoCharacterIsCut() throws Exception {
        for (String start : List.of("", "a", "ab", "abc")) {
            String name = start + "é李😀; \\,".repeat(20) + "z";
            byte[] file = export(Wards.ward().withPeople(person -> person.withName(name)), "a.ics");
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(file)).toString();
            assertThat(text.split("\r\n", -1))
                    .allMatch(line -> line.getBytes(UTF_8).length <= 75 && !line.contains("\n"));
            assertThat(events(file).get(0).get("DESCRIPTION")).startsWith(name + " · ");
        }
    }

    @ParameterizedTest
    @CsvSource({"a.ics, a.ics", "a.ics, b.ics", "a.zip, b.ics"})
    void whatWasTypedSentAndErasedIsCancelledUnderAHigherSequence(String first, String second) throws Exception {
        byte[] file = export(Units.written(blank(), "2027-01-11", "M C -+AST M/CA C"), first);
        byte[] sent = first.endsWith(".zip") ? requireNonNull(unzipped(file).get("Ann.ics")) : file;
        Unit edited = Units.written(blank(), "2027-01-12", "M - M");
        byte[] later = export(edited, second);
        assertThat(cancelled(later))
                .containsExactly(
                        "20270111 Cancelled: no shift this day",
                        "20270112 Cancelled: former hours",
                        "20270113 Cancelled: on call",
                        "20270114 Cancelled: absence for part of the day",
                        "20270115 Cancelled: no shift this day",
                        "20270115 Cancelled: former hours");
        assertThat(diary(List.of(sent, later))).containsExactly("12T0600 12T1300 Morning", "14T0600 14T1300 Morning");
        assertThat(Integer.parseInt(events(later).get(0).get("SEQUENCE")))
                .isGreaterThan(Integer.parseInt(events(sent).get(0).get("SEQUENCE")));
        // Someone may have missed the second file.
        assertThat(cancelled(export(edited, second))).isEqualTo(cancelled(later));
    }

    @Test
    void theShiftsOfSomeoneWhoLeftOrWasErasedAreCancelledOnlyIfTheyWereSent() throws Exception {
        Unit left = team().withPeople(person -> person.id().equals(Units.ANN)
                ? person
                : person.withContract(person.contract()
                        .withDates(new Validity(null, WEEK.first().minusDays(1)))));
        assertThat(cancelled(export(left, "a.ics"))).isEmpty();
        export(team(), "a.ics");
        assertThat(cancelled(export(left, "b.ics"))).containsExactly("20270111 bob · Cancelled: no shift this day");
        Unit erased = Edits.accepted(team(), TeamEdits.erase(team(), new PersonId("bob")));
        assertThat(cancelled(requireNonNull(unzipped(export(erased, "c.zip")).get("bob.ics"))))
                .hasSize(1);
    }

    @Test
    void otherFilesInTheFolderCancelNothing() throws Exception {
        export(Wards.ward().edit().name("Another ward").build(), "other.ics");
        Files.writeString(folder.resolve("spoilt.zip"), "no zip");
        Files.writeString(
                folder.resolve("spoilt.ics"),
                IcsWriter.PRODUCT + "\nUID:x\nDTSTART:20270112\nSEQUENCE:many\nEND:VEVENT\n");
        Files.createDirectory(folder.resolve("folder.ics"));
        assertThat(cancelled(export(Units.written(blank(), "2027-01-11", "M"), "a.ics")))
                .isEmpty();
        assertThat(told).isEmpty();
    }

    @Test
    void aCalendarWithNothingInItSaysSoInAnEventThatWorkReplaces() throws Exception {
        export(blank(), "a.ics");
        byte[] empty = export(blank(), "a.ics");
        assertThat(diary(List.of(empty))).containsExactly("11 12 Nothing planned, free");
        assertThat(told).hasSize(2).allMatch(note -> note.contains("nothing is planned"));
        assertThat(diary(List.of(empty, export(Units.written(blank(), "2027-01-11", "M"), "b.ics"))))
                .containsExactly("11T0600 11T1300 Morning");
    }

    @Test
    void aZipLeavesOutAndNamesThoseWithNothing() throws Exception {
        Unit unit = team().withPeople(person -> person.id().equals(Units.ANN) ? person : person.withSeat(null));
        assertThat(unzipped(export(unit, "a.zip"))).containsOnlyKeys("ann.ics");
        assertThat(told).containsExactly("No calendar for bob: nothing is planned for them in this period.");
    }

    @Test
    void theTeamInViewIncludesThoseWhoHaveLeftIt() throws Exception {
        Unit three = team().edit()
                .people(Lists.plus(team().people(), Units.person("cy", 1)))
                .build();
        export(three, "a.ics");
        Unit left = TeamEdits.replace(
                three,
                three.people().get(2).withContract(Contract.FULL_TIME.withDates(new Validity(null, Units.START))));
        Path file = folder.resolve("b.ics");
        Disk.write(
                file,
                Exports.Format.CALENDAR.of(
                        new PrintJob(Units.ENGLISH, left, WEEK, List.of(0, 1), Units.START, Paper.A4),
                        Locale.UK,
                        file,
                        note -> {}));
        assertThat(cancelled(Files.readAllBytes(file))).containsExactly("20270111 cy · Cancelled: no shift this day");
    }
}
