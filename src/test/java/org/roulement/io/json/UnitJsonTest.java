package org.roulement.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.file;
import static org.roulement.Units.fixture;
import static org.roulement.Units.said;
import static org.roulement.Units.with;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.unit.Unit;
import org.roulement.shell.Features;
import org.roulement.shell.Settings;
import org.roulement.shell.Workspace;

class UnitJsonTest {
    private static final Unit UNIT = alone("M M - S S - -", "N N - - - - -");

    @ParameterizedTest
    @ValueSource(strings = {"cycle-day-team", "leave-sick-week", "training-five-people", "every-key", "every-key-2"})
    void jsonComesBackFromSqliteAsItWas(String name, @TempDir Path folder) throws IOException {
        Units.FILES.write(folder.resolve("a.roulement"), fixture(name));
        Units.FILES.write(folder.resolve("b.json"), Units.FILES.read(folder.resolve("a.roulement")));
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(folder.resolve("b.json").toFile()))
                .isEqualTo(json.readTree(file(name).toFile()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsUnderstood(String charset) {
        assertThat(Units.JSON.read(
                        ("\uFEFF" + new String(Units.JSON.write(UNIT), UTF_8)).getBytes(Charset.forName(charset))))
                .isEqualTo(UNIT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'peeple': []                                                         | peeple: unknown key
            'format': 3, 'newKey': 1                                             | format: this is format 3
            'start': '2027-02-30'                                                | start: “2027-02-30” is not a date
            'start': '2027-01-05'                                                | start: the start must be a Monday
            'timeZone': 'Paris'                                                  | timeZone: unknown time zone
            'holidays': 'France'                                                 | holidays: the public holidays of “France”
            'law': 'fr'                                                          | law: unknown value “fr”
            'name': 7                                                            | name: text in quotes is needed, not 7
            'people': [{'id': 'a', 'name': 'A', 'lien': 1}]                      | people[0].lien: unknown key
            'people': [{'id': 'a', 'name': 'A', 'cycle': 'main', 'line': 3}]     | people[0].line: A is on line 3
            'people': [{'id': 'a', 'name': 'A', 'cycle': 'main', 'line': 1.5}]   | people[0].line: 1.5 is not a whole number
            'people': [{'id': 'a', 'name': 'A', 'cycle': 'x'}]                   | people[0].cycle: there is no cycle named “x”
            'people': [{'id': 'a', 'name': 'A'}, {'id': 'a', 'name': 'B'}]       | people[1]: “a” is there twice
            'people': [{'id': 'a'}]                                              | people[0].name: a value is needed
            'cycles': [{'name': 'main', 'weeks': ['M M X - - - -']}]             | cycles[0].weeks[0]: unknown code “X”
            'cycles': [{'name': 'main', 'weeks': ['M M']}]                       | cycles[0].weeks[0]: a week has seven codes
            'cycles': [{'name': 'main', 'length': 0}]                            | cycles[0].length: 0 is not between 1 and
            'shifts': [{'code': 'M', 'name': 'M', 'start': '25:00', 'end': '07:00'}] | shifts[0].start: "25:00" is not a time
            'shifts': [{'code': 'CA', 'name': '', 'start': '05:00', 'end': '07:00'}] | shifts[0].code: “CA” already has a meaning
            'demand': [{'shift': 'M', 'min': [1, 1]}]                            | demand[0].min: seven numbers are needed
            'demand': [{'shift': 'M', 'from': '2027-01-01'}]                     | demand[0].to: a value is needed
            'absences': [{'person': 'x', 'from': '2027-01-01', 'to': '2027-01-01', 'code': 'CA'}]   | absences[0].person: nobody has the id “x”
            'absences': [{'person': 'ann', 'from': '2027-01-02', 'to': '2027-01-01', 'code': 'CA'}] | absences[0]: the end (1 January 2027) comes before
            'absences': [{'person': 'ann', 'from': '2027-01-01', 'to': '2027-01-01', 'code': 'X'}]  | absences[0].code: unknown code “X”
            'shifts': [{'code': 'M', 'name': '', 'start': '05:00', 'parts': []}] | shifts[0]: give either “parts”
                    'shifts': [{'code': 'M', 'name': '', 'parts': [{'start': '08:00', 'end': '13:00'}, {'start': '12:00', 'end': '16:00'}]}] | shifts[0]: the parts of a day must follow
                    'shifts': [{'code': 'M', 'name': '', 'start': '22:00', 'end': '06:00', 'nextDay': true}] | shifts[0]: a shift that starts on the next day
                    'people': [{'id': 'a', 'name': 'A', 'contract': {'changes': [{'from': '2027-03-01', 'fraction': 8}]}}] | people[0].contract.changes[0].fraction: 8 is not between
                    'people': [{'id': 'a', 'name': 'A', 'contract': {'changes': [{'from': '2027-03-01', 'part': 1}]}}] | people[0].contract.changes[0].part: unknown key
                    'people': [{'id': 'a', 'name': 'A', 'moves': [{'from': '2027-03-01'}, {'from': '2027-02-01'}]}] | people[0].moves: the change of 1 February 2027 is out of order
                    'rests': [{'code': 'M', 'name': 'Rest'}]                             | rests[0].code: “M” is there twice
                    'onCallKinds': [{'code': 'A+', 'name': 'A', 'start': '18:00', 'end': '08:00'}] | onCallKinds[0].code: “A+” holds a +
                    'onCall': [{'person': 'ann', 'date': '2027-01-05', 'code': 'AST'}]   | onCall[0].code: unknown code “AST”
                    'onCallKinds': [{'code': 'A', 'name': 'A', 'start': '18:00', 'end': '08:00'}], 'onCall': [{'person': 'ann', 'date': '2027-01-05', 'code': 'A', 'calls': [{'start': '07:00', 'end': '09:00'}]}] | onCall[0].calls[0]: the call of 07:00–09:00 is not within
                    'absences': [{'person': 'ann', 'from': '2027-01-05', 'to': '2027-01-05', 'code': 'CA', 'part': 'morning'}] | absences[0].part: unknown value “morning”
                    'rules': [{'rule': 'runs'}]                                          | rules[0].rule: unknown value “runs”
            'rules': [{'rule': 'run', 'of': ['Z'], 'max': 3}]                    | rules[0].of[0]: unknown code “Z”
            'rules': [{'rule': 'run', 'of': ['M'], 'min': 4, 'max': 3}]          | rules[0]: the minimum (4) is above the maximum (3)
            'rules': [{'rule': 'never', 'sequence': ['M'], 'on': 'Sat'}]         | rules[0].on: unknown value “Sat”
            'rules': [{'rule': 'hours', 'max': 48}]                              | rules[0].days: a value is needed
            """)
    void aRefusalNamesThePlaceAndTheCause(String json, String message) {
        assertThat(ENGLISH.say(catchThrowableOfType(BadInput.class, () -> with(UNIT, json))))
                .startsWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            ''                          | not a Roulement unit
            [1, 2]                      | not a Roulement unit
            {"lockfileVersion": 3}      | not a Roulement unit
            {"format": 1,}              | line 1, column 14: this is not valid JSON
            {"format": 1                | stops before its end
            {"format": 1, "format": 1}  | given twice
            """)
    void otherFilesAreRefused(String text, String message) {
        assertThat(ENGLISH.say(catchThrowableOfType(BadInput.class, () -> Units.JSON.read(text.getBytes(UTF_8)))))
                .contains(message);
    }

    @Test
    void aUnitThatUsesNothingNewIsWrittenAsFormat1() {
        Unit fresh = UNIT.edit()
                .identity("its own")
                .erasedIds(List.of(new PersonId("p02")))
                .build();
        assertThat(new String(Units.JSON.write(fresh), UTF_8))
                .contains("\"format\": 1")
                .doesNotContain("identity", "erasedIds");
        assertThat(new String(Units.JSON.write(fresh.withPeople(person -> person.withJob("Nurse"))), UTF_8))
                .contains("\"format\": 2", "its own", "p02");
    }

    @Test
    void aBuildWithoutAFeatureKeepsItsDataUntouched(@TempDir Path folder) throws IOException {
        Features bare = new Features();
        Settings settings = new Settings(folder);
        Path stored = folder.resolve("a.roulement");
        bare.files(settings).write(stored, bare.json().read(Files.readAllBytes(file("every-key"))));
        try (Workspace workspace = Workspace.open(stored, bare, settings, new Workspace.Listener() {})) {
            workspace.edit(unit -> TeamEdits.add(unit, List.of("Newcomer"), person -> person));
            assertThatThrownBy(() -> workspace.edit(unit -> TeamEdits.erase(unit, new PersonId("c"))))
                    .hasMessageContaining("input.inMissingFeature");
        }
        assertThat(Units.FILES.read(stored).featureData())
                .isEqualTo(fixture("every-key").featureData());
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-key", "every-key-2"})
    void aMangledFileIsRefusedInWordsOrIsAUnitThatCanBeChecked(String name) throws IOException {
        byte[] clean = Files.readAllBytes(file(name));
        byte[] likely = "0123456789-\"',:[]{} MNe.".getBytes(UTF_8);
        Random random = new Random(7);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = clean.clone();
            bytes[random.nextInt(bytes.length)] =
                    random.nextInt(5) == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
            try {
                Unit unit = Units.JSON.read(bytes);
                assertThat(said(unit)).doesNotContainNull();
                assertThat(said(unit, "2027-03-01", "2027-03-07")).doesNotContainNull();
            } catch (BadInput bad) {
                assertThat(ENGLISH.say(bad)).isNotBlank();
            }
        }
    }
}
