package org.roulement.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.roulement.Units.ANN;
import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.START;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.lawful;
import static org.roulement.Units.row;
import static org.roulement.Units.said;
import static org.roulement.Units.search;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.FindingWords;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;

/** Law packs, contracts, skills, breaks and needs by time of day, as the checker reads them. */
class UnitTermsTest {
    private static final String OFF = "- - - - - - -";

    private static Unit under(String law, List<String> shifts, String... weeks) {
        return alone(shifts, weeks).edit().law(law).build();
    }

    @Test
    void aUnitMayAgreeOnElevenHoursAndSeesThatItDid() {
        Unit unit = lawful(alone(List.of("S 13:00 21:00", "J 08:00 15:00", "E 07:59 15:00"), "S J - - - - -"));
        LawPack.Article rest = LawPack.articlesOf(unit).get(0);
        Unit agreed = SettingEdits.amend(unit, rest, rest.rule().with("hours", 11));
        assertThat(said(unit)).hasSize(1);
        assertThat(said(agreed)).isEmpty();
        Unit past = written(agreed, "2027-01-05", "E");
        assertThat(FindingWords.of(
                                ENGLISH,
                                past,
                                PlanningCheck.of(past, days("2027-01-04", "2027-01-10"))
                                        .findings()
                                        .get(0))
                        .why())
                .endsWith("changed by the unit)");
        assertThat(SettingEdits.amend(agreed, LawPack.articlesOf(agreed).get(0), rest.rule()))
                .isEqualTo(unit);
        assertThat(SettingEdits.withLaw(agreed, "fr-labour-code").lawValues()).isEmpty();
    }

    @Test
    void theLabourCode() {
        assertThat(said(under("fr-labour-code", List.of("J 08:00 16:00"), "J J J J J J -", OFF)))
                .isEmpty();
        assertThat(said(under("fr-labour-code", List.of("J 08:00 12:00"), "J J J J J J J", OFF)))
                .hasSize(2)
                .anyMatch(text -> text.endsWith("7 days of work in the week; the most is 6."));
        assertThat(said(under("fr-labour-code", List.of("J 08:00 16:01"), "J J J J J J -", OFF)))
                .containsExactly("Week 1: 48 h 06 of work in the week, which is past 48 h.");
        assertThat(said(under("fr-labour-code", List.of("J 08:00 16:48"), "J J J J J - -")))
                .isEmpty();
        assertThat(said(under("fr-labour-code", List.of("J 08:00 16:49"), "J J J J J - -")))
                .singleElement()
                .asString()
                .endsWith("44 h 05 a week on average; the most is 44 h.");
    }

    @Test
    void anUnpaidBreakIsNoWork() {
        Function<Integer, Unit> day = minutes -> with(
                under("fr-labour-code", List.of("J 08:00 19:00"), "J - - - - - -"),
                "'shifts': [{'code': 'J', 'name': '', 'start': '08:00', 'end': '19:00', 'break': " + minutes + "}]");
        assertThat(said(day.apply(60))).isEmpty();
        assertThat(said(day.apply(59))).containsExactly("Week 1, Mon: J lasts 10 h 01; the most is 10 h.");
        assertThat(Planning.of(day.apply(60), DateRange.of(START)).worked(0)).hasHours(10);
    }

    @Test
    void theEuropeanDirective() {
        assertThat(said(under("eu-working-time", List.of("L 07:00 19:00"), "L L - L L - -")))
                .isEmpty();
        assertThat(said(under("eu-working-time", List.of("L 07:00 19:01"), "L L - L L - -")))
                .singleElement()
                .asString()
                .endsWith("48 h 04 a week on average; the most is 48 h.");
        assertThat(said(under("eu-working-time", List.of("L 07:00 20:01"), "L L - - - - -")))
                .singleElement()
                .asString()
                .contains("10 h 59 of rest");
    }

    @Test
    void overThirtyOneDaysOfLeaveIsPointedOut() {
        Function<String, List<String>> until = last -> said(
                Units.away(lawful(alone(OFF)), new Absence(ANN, days("2027-07-01", last), Absence.ANNUAL_LEAVE)),
                "2027-07-01",
                "2027-07-31");
        assertThat(until.apply("2027-07-31")).isEmpty();
        assertThat(until.apply("2027-08-01")).singleElement().asString().endsWith("32 days in a row; the most is 31.");
    }

    @Test
    void aChangeWithinTwoDaysIsShortNotice() {
        ZonedDateTime noon = START.atTime(12, 0).atZone(Unit.DEFAULT_ZONE);
        assertThat(IntStream.rangeClosed(-1, 3)
                        .mapToObj(ahead -> PlanningEdits.isShortNotice(
                                lawful(alone(OFF)), List.of(new PersonDay(ANN, START.plusDays(ahead))), noon)))
                .containsExactly(false, true, true, true, false);
    }

    @Test
    void nobodyWorksOutsideTheirContractAndTheGapShows() {
        Unit unit = with(
                alone("M M M M M M M"),
                "'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'contract': {'to': '2027-06-15'}},"
                        + "{'id': 'bob', 'name': 'Bob', 'cycle': 'main', 'line': 1, 'contract': {'from': '2027-06-21'}}], 'demand': [{'shift': 'M', 'min': [1, 1, 1, 1, 1, 1, 1]}]");
        assertThat(Relaxation.relax(new RelaxRequest(unit, days("2027-06-14", "2027-06-27")), search(), proposal -> {})
                        .proposal()
                        .orElseThrow()
                        .report()
                        .uncovered())
                .isEqualTo(5);
        assertThatThrownBy(() -> written(unit, "2027-06-16", "M")).hasMessageContaining("outsideContract");
    }

    @Test
    void aSkillCountsFromItsDate() {
        Unit unit = with(
                alone("M M M M M M M"),
                "'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'skills': ['icu'], 'skillsFrom': {'icu': '2027-01-06'}}],"
                        + "'demand': [{'shift': 'M', 'skill': 'icu', 'min': [1, 1, 1, 1, 1, 1, 1]}]");
        assertThat(said(unit, "2027-01-05", "2027-01-06")).containsExactly("Tue 5 Jan: 0 people on M (icu); 1 needed.");
    }

    @Test
    void aHigherGradeStandsInOnlyWhenItCanBeSpared() {
        Unit unit = with(
                alone("M M M - - - -"),
                "'grades': ['nurse', 'aide'], 'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'skills': ['nurse']}],"
                        + "'demand': [{'shift': 'M', 'skill': 'nurse', 'min': [0, 1, 2, 0, 0, 0, 0]}, {'shift': 'M', 'skill': 'aide', 'min': [1, 1, 0, 0, 0, 0, 0]}]");
        assertThat(said(unit, "2027-01-04", "2027-01-06"))
                .containsExactly(
                        "Tue 5 Jan: 0 people on M (aide); 1 needed.", "Wed 6 Jan: 1 person on M (nurse); 2 needed.");
    }

    @Test
    void aTimeOfDayIsCoveredOnlyIfEveryMomentOfItIs() {
        Unit unit = with(
                alone("L M N - - - -"),
                "'demand': [{'start': '08:00', 'end': '16:00', 'min': [1, 1, 0, 0, 0, 0, 0]}, {'start': '01:00', 'end': '05:00', 'min': [0, 0, 1, 1, 0, 0, 0]}]");
        // The small hours belong to the day on which their night began.
        assertThat(said(unit, "2027-01-04", "2027-01-10"))
                .containsExactly(
                        "Tue 5 Jan: 0 people present in 08:00–16:00; 1 needed.",
                        "Thu 7 Jan: 0 people present in 01:00–05:00; 1 needed.");
    }

    @Test
    void trainingIsWorkThatCoversNothingAndStaysPut() {
        Unit unit = with(
                alone(OFF),
                "'shifts': [{'code': 'M', 'name': '', 'start': '07:00', 'end': '14:00'}, {'code': 'F', 'name': '', 'start': '07:00', 'end': '14:00', 'covers': false}],"
                        + "'cycles': [{'name': 'main', 'weeks': ['F M - - - - -']}], 'demand': [{'start': '08:00', 'end': '12:00', 'min': [1, 0, 0, 0, 0, 0, 0]}], 'rules': [{'rule': 'run', 'of': ['work'], 'max': 1}]");
        DateRange week = days("2027-01-04", "2027-01-10");
        assertThat(said(unit, "2027-01-04", "2027-01-10"))
                .anyMatch(text -> text.contains("2 days in a row"))
                .anyMatch(text -> text.contains("0 people present"));
        assertThat(row(
                        Relaxation.relax(new RelaxRequest(unit, week).keepingHandEdits(false), search(), proposal -> {})
                                .proposal()
                                .orElseThrow()
                                .unit(),
                        0,
                        week))
                .isEqualTo("F - - - - - -");
    }
}
