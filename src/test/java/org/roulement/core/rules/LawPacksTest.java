package org.roulement.core.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.JSON;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.findings;
import static org.roulement.Units.lawful;
import static org.roulement.Units.ruled;
import static org.roulement.Units.said;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.BadInput;
import org.roulement.core.calendar.Country;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Agreement;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.json.AgreementJson;
import org.roulement.io.text.FindingWords;
import org.roulement.io.text.ReadyKind;
import org.roulement.io.text.Words;

/**
 * Articles that are switched, agreements, the directive's weekly rest, the limits on days and on-call, and where a unit
 * is.
 */
class LawPacksTest {
    private static final List<String> EIGHTS = List.of("M 06:00 14:00", "S 14:00 22:00", "N 22:00 06:00");

    private static Unit european(Unit unit) {
        return unit.edit().law(LawPack.DIRECTIVE).build();
    }

    @Test
    void fiveCrewsHaveTheirWeeklyRestUnderTheDirective() {
        Unit unit = with(
                european(alone(EIGHTS, "- - - - - - -")),
                "'cycles': [{'name': 'main', 'days': 'M M S S N N - - - -', 'apart': 2}]");
        assertThat(said(unit, "2027-01-04", "2027-06-30")).isEmpty();
        assertThat(said(unit)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        // Two rests of 35 h that hold no calendar day, one long rest, and a rest astride the two weeks.
        "N N N N - N N N N N N - N N, 0",
        "M M M M M M M M M M M M - -, 0",
        "S S S S S S - - M M M M M M, 0",
        "M M M M M M M M M M M M - M, 1",
        "M M M M M M M M M M M M M M, 1"
    })
    void theDirectivesRestMayFallAnywhereInAFortnight(String days, long breaches) {
        String[] codes = days.split(" ", -1);
        Unit unit = european(alone(EIGHTS, codes));
        assertThat(said(unit, "2027-02-01", "2027-02-14").stream()
                        .filter(text -> text.contains("unbroken rests"))
                        .count())
                .isEqualTo(breaches);
    }

    @Test
    void anArticleThatIsOffBindsNothingAndIsSaidToBeOff() {
        Unit unit = lawful(alone("S M - - - - -"));
        LawPack.Article rest = LawPack.articlesOf(unit).get(0);
        Unit off = SettingEdits.switchArticle(
                SettingEdits.amend(unit, rest, rest.rule().with("hours", 11)), rest, false);
        assertThat(said(unit)).hasSize(1);
        assertThat(said(JSON.read(JSON.write(off)))).isEmpty();
        assertThat(FindingWords.switchedOff(ENGLISH, off)).contains("Switched off in this unit’s law: Daily rest.");
        assertThat(said(SettingEdits.switchArticle(off, rest, true)))
                .singleElement()
                .asString()
                .endsWith("the least is 11 h.");
    }

    @Test
    void anAgreementCarriesTheLawAndTheCountingToAnotherUnit() {
        Unit own = with(
                lawful(alone("M - - - - - -")),
                "'lawValues': {'daily-rest': {'hours': 11}, 'sundays': {'on': false}}, 'accounts': {'rttDays': 15}");
        Unit other = SettingEdits.under(
                alone("S - - - - - -"), AgreementJson.read(AgreementJson.write(Agreement.of(own, "Valley hospital"))));
        assertThat(List.of(other.agreement(), LawPack.articlesOf(other), other.accounting()))
                .containsExactly("Valley hospital", LawPack.articlesOf(own), own.accounting());
        assertThatThrownBy(() -> AgreementJson.read(JSON.write(other))).isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> AgreementJson.read(
                        "{\"agreement\": \"A\", \"law\": \"fr-labour-code\", \"lawValues\": {\"sundays\": {\"days\": 1}}}"
                                .getBytes(UTF_8)))
                .hasMessageContaining("lawValues.sundays");
    }

    @Test
    void splitDaysBreaksAndNightsHaveTheirLimits() {
        Unit split = with(
                lawful(alone("M - - - - - -")),
                "'shifts': [{'code': 'M', 'name': 'M', 'parts': [{'start': '08:00', 'end': '12:00'}, {'start': '15:00', 'end': '17:00'}]}]");
        assertThat(said(split)).singleElement().asString().endsWith("lasts 2 h; the least is 3 h.");
        assertThat(said(with(lawful(alone("M - - - - - -")), "'lawValues': {'break': {'on': true}}")))
                .singleElement()
                .asString()
                .endsWith("M has a break of 0 minutes; 20 are due.");
        assertThat(findings(european(alone("N - - - - - -"))))
                .singleElement()
                .extracting(Finding::severity)
                .isEqualTo(Severity.NOTICE);
    }

    @Test
    void onCallIsLimitedByTheMonthAndTheFortnight() {
        Unit unit = with(
                lawful(alone("- - - - - - -")),
                "'onCallKinds': [{'code': 'AST', 'name': 'On call', 'start': '18:00', 'end': '08:00'}]");
        assertThat(said(written(unit, "2027-06-05", "-+AST -+AST"), "2027-06-01", "2027-06-30"))
                .isEmpty();
        assertThat(said(
                        written(written(unit, "2027-06-06", "-+AST"), "2027-06-27", "-+AST"),
                        "2027-06-21",
                        "2027-06-27"))
                .singleElement()
                .asString()
                .endsWith("On call on 2 Sundays this month; the most is 1.");
        assertThat(said(written(unit, "2027-06-07", "-+AST -+AST -+AST -+AST -+AST -+AST"), "2027-06-01", "2027-06-30"))
                .singleElement()
                .asString()
                .contains("84 h on call");
    }

    @ParameterizedTest
    @CsvSource({
        "FR-971, 05-27",
        "GP, 05-27",
        "FR-972, 05-22",
        "MQ, 05-22",
        "FR-973, 06-10",
        "GF, 06-10",
        "FR-974, 12-20",
        "RE, 12-20",
        "FR-976, 04-27",
        "YT, 04-27",
        "FR-975,",
        "FR-75,"
    })
    void parisAndOverseasHaveFrancesHolidaysAndTheirOwn(String region, String own) {
        PublicHolidays holidays = PublicHolidays.of(with(alone("- - - - - - -"), "'holidays': '" + region + "'"));
        PublicHolidays france = PublicHolidays.of(alone("- - - - - - -"));
        assertThat(days("2027-01-01", "2027-12-31").dates().stream()
                        .filter(date -> holidays.contains(date) != france.contains(date))
                        .map(date -> date.toString().substring(5)))
                .isEqualTo(Stream.ofNullable(own).toList());
    }

    @Test
    void aUnitAddsADayAndDropsOneThatMoves() {
        PublicHolidays holidays = PublicHolidays.of(
                with(
                        alone("- - - - - - -"),
                        "'holidayChanges': [{'date': '2027-05-17', 'removed': true, 'yearly': true}, {'date': '2027-12-04', 'name': 'Saint Barbara'}]"));
        assertThat(Stream.of("2026-05-25", "2027-05-17", "2028-06-05", "2027-12-04", "2028-12-04")
                        .map(LocalDate::parse)
                        .map(holidays::contains))
                .containsExactly(true, false, false, true, false);
    }

    @Test
    void aUnitAbroadHasItsOwnCodesWhichTheLawAndTheAccountsFollow() {
        Unit unit = JSON.read(JSON.write(ReadyKind.abroad(alone("M M M M M - -"), ENGLISH)));
        assertThat(unit.allAbsenceKinds())
                .extracting(kind -> kind.code().value())
                .containsExactlyInAnyOrder("AL", "SICK", "LIEU");
        Unit away = written(
                ruled(unit, "{'rule': 'recovery', 'after': ['leave'], 'of': ['M'], 'days': 1, 'force': 'never'}"),
                "2027-01-11",
                "AL");
        assertThat(said(away, "2027-01-11", "2027-01-17"))
                .singleElement()
                .asString()
                .contains("M comes after 0 days");
        assertThat(new Ledger(away, away.people().get(0), 2027).balance(Account.LEAVE, LocalDate.parse("2027-12-31")))
                .isEqualTo(24);
        assertThat(List.of(
                        Country.of("CA-BC").zone(),
                        Country.of("RE").zone(),
                        Country.of("BE").zone()))
                .containsExactly("America/Vancouver", "Indian/Reunion", "Europe/Brussels");
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "fr"})
    void everyReadyKindCanBeTickedBesideTheOthers(String language) {
        Words words = Words.of(language);
        Unit unit = ReadyKind.abroad(alone("M - - - - - -"), words);
        for (ReadyKind kind : ReadyKind.values()) {
            unit = kind.in(unit, List.of(words)).isPresent()
                    ? unit
                    : UnitValidator.validated(kind.addedTo(unit, words));
            assertThat(kind.in(unit, List.of(words))).isPresent();
        }
        assertThat(JSON.read(JSON.write(unit))).isEqualTo(unit);
    }
}
