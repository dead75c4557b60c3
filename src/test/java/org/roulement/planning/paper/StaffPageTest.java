package org.roulement.planning.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roulement.Units;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.core.entry.StaffRequest;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.Words;
import org.roulement.leave.Wish;
import org.roulement.requests.Pasted;

class StaffPageTest {
    private static final DateRange JULY = Units.days("2027-07-01", "2027-07-31");
    private static final String ODD = "</script><img src=x onerror=alert(1)> O'Neil \"李\"";

    /** Fills in the forms as a finger would, and leaves what the page then shows in its title. */
    private static final String DRIVER = """
            <script>
            const set = (form, ...values) => {
              document.querySelectorAll(`#${form} input, #${form} select`).forEach((field, index) => { field.value = values[index] || ""; });
              document.querySelector(`#${form} button`).click();
            };
            document.body.style.width = "360px";
            picker.value = "p0";
            picker.dispatchEvent(new Event("change"));
            document.querySelector('#p0 a[href="#d2027-07-05"]').click();
            all("details").forEach(each => { each.open = true; });
            const fits = document.body.scrollWidth <= 360 && !document.images.length;
            set("leave", "2027-08-02", "2027-08-22", "2027-08-09", "2027-08-29");
            set("wish", "2027-07-14", "S");
            set("swap", "2027-07-06", document.querySelector("#swap option:last-child").value);
            set("extra", "2027-07-10", "2027-07-11");
            document.title = "SEEN" + encodeURIComponent([fits, document.querySelector("#p0 .detail").textContent, lines.value].join("\\n")) + "SEEN";
            </script>""";

    private static Unit ward() {
        Unit unit = Units.with(Units.alone("M M M M M - -"), """
                'people': [
                  {'id': 'id-4401', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'phone': '0639985501', 'staffNumber': 'S-7701', 'opening': {'hours': 1234}},
                  {'id': 'id-4402', 'name': 'Bob', 'cycle': 'main', 'line': 1}],
                'absenceKinds': [{'code': 'GREVE', 'name': 'On strike', 'onWall': true, 'colour': '#ab12cd'}],
                'notes': [{'person': 'id-4401', 'date': '2027-07-06', 'text': 'Expecting twins'}, {'date': '2027-07-07', 'text': 'Audit day'}],
                'absences': [{'person': 'id-4401', 'from': '2027-07-19', 'to': '2027-07-25', 'code': 'CA'}]""");
        unit = EntryEdits.publish(
                unit.withPeople(person -> person.name().equals("Bob") ? person.withName(ODD) : person),
                JULY,
                Units.START);
        PersonId ann = unit.people().get(0).id();
        unit = Units.away(unit, new Absence(ann, Units.days("2027-07-23", "2027-07-26"), Absence.SICKNESS));
        return Units.away(
                unit,
                new Absence(ann, Units.days("2027-07-28", "2027-07-28"), new Code("GREVE"), DayPart.Half.FIRST_HALF));
    }

    private static String page(Unit unit, String language, List<Integer> people) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new StaffPage(new PrintJob(Words.of(language), unit, JULY, people, Units.START, Paper.A4)).write(out);
        return out.toString(UTF_8);
    }

    /** With its calendars spelt out. */
    private static String source(String page) {
        return Pattern.compile("base64,([^\"]*)")
                .matcher(page)
                .replaceAll(found ->
                        Matcher.quoteReplacement(new String(Base64.getDecoder().decode(found.group(1)), UTF_8)));
    }

    @Test
    void itsSourceHoldsNothingPrivateAndLoadsNothing() throws IOException {
        for (List<Integer> people : List.of(List.of(0, 1), List.of(0))) {
            String page = page(ward(), "en", people);

            assertThat(source(page))
                    .contains("BEGIN:VEVENT", "ABS")
                    .doesNotContain(
                            "Sick",
                            "Annual leave",
                            "On strike",
                            "GREVE",
                            "Expecting",
                            "Audit",
                            "0639985501",
                            "S-7701",
                            "id-440")
                    .doesNotContainPattern("\\b(MAL|CA|1234)\\b")
                    .doesNotContain(new CodeColours(ward())
                            .of(new Code("GREVE"))
                            .orElseThrow()
                            .hex());
            assertThat(page)
                    .doesNotContain("http:", "https:", "<img", "<link", "url(", "@import")
                    .contains("default-src 'none'");
        }
    }

    @Test
    void itListsTheChangesSinceTheLastVersionButNotOneAbsenceBecomingAnother() throws IOException {
        for (Unit unit : List.of(ward(), EntryEdits.publish(ward(), JULY, Units.START))) {
            String page = page(unit, "en", List.of(0));

            assertThat(page.substring(page.indexOf("Changes since version 1"), page.indexOf("Add to my calendar")))
                    .contains("Mon 26 Jul", "Wed 28 Jul")
                    .doesNotContain("23 Jul");
        }
    }

    /** Runs where Chromium is installed. */
    @Test
    void aRequestGoesFromARealBrowserIntoTheUnit(@TempDir Path folder) throws IOException, InterruptedException {
        Optional<Path> chromium = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(each -> Path.of(each, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent());
        Path file = Files.writeString(
                folder.resolve("page.html"), page(ward(), "fr", List.of(0, 1)).replace("</body>", DRIVER + "</body>"));
        List<String> command = new ArrayList<>(List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                file.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("dom").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        String seen = URLDecoder.decode(Files.readString(folder.resolve("dom")).split("SEEN", -1)[1], UTF_8);

        assertThat(seen).startsWith("true\nLun. 5 juil.M 06:45–14:15Ann, " + ODD);
        Unit unit = Pasted.into(ward(), seen).unit();
        PersonId ann = unit.people().get(0).id();
        assertThat(Wish.waiting(unit))
                .singleElement()
                .extracting(Wish::dates)
                .isEqualTo(List.of(Units.days("2027-08-02", "2027-08-22"), Units.days("2027-08-09", "2027-08-29")));
        assertThat(unit.staffRequests())
                .containsExactly(
                        StaffRequest.wish(ann, JULY.date(13), new Code("S")),
                        StaffRequest.swap(
                                ann, JULY.date(5), unit.people().get(1).id(), null),
                        StaffRequest.extra(ann, Units.days("2027-07-10", "2027-07-11")));
    }
}
