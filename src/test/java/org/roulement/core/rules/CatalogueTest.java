package org.roulement.core.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.roulement.Units.START;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;
import static org.roulement.Units.ruled;
import static org.roulement.Units.said;
import static org.roulement.Units.with;
import static org.roulement.Units.written;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.demo.Demo;
import org.roulement.demo.Examples;
import org.roulement.io.text.RuleWords;
import org.roulement.io.text.Words;

/** Each kind of rule beyond the core, kept and just broken. Ann's days are written from Monday 11 January 2027. */
class CatalogueTest {
    private static final Unit IDLE = alone("- - - - - - -");

    private static List<String> said(Unit unit, String days) {
        return Units.said(written(unit, "2027-01-11", days), "2027-01-11", "2027-01-24");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'run', 'of': ['off'], 'min': 1, 'max': 1, 'force': 'never'          | M - - M           | M - M             | Tue 12 Jan: A run of 1 day.
            'spacing', 'of': ['N'], 'days': 3                                   | N N - CA - N      | N N - M N         | 2 days between two blocks; the least is 3.
            'recovery', 'after': ['N'], 'length': 3, 'of': ['off'], 'days': 3   | N N N - - - M     | N N N - - M       | M comes after 2 days; it must wait 3.
            'recovery', 'after': ['N'], 'length': 3, 'of': ['off'], 'days': 3   | N N - M           | N N N N M M       | M comes after 0 days; it must wait 3.
            'recovery', 'after': ['leave'], 'of': ['N'], 'days': 2, 'force': 'never' | CA M - N MAL N | CA M N         | N comes after 1 day; it must wait 2.
            'succession', 'first': ['S'], 'on': 'FRI', 'then': ['M'], 'days': 3 | S - - - S - - M   | - - - - S - - S   | Fri 15 – Mon 18 Jan: S → S, which is not what should follow.
            'succession', 'first': ['N'], 'then': ['M'], 'days': 2, 'force': 'never' | N - - M      | N - M             | This gives N → M.
            'one-shift'                                                         | M M - S           | M M S             | The shift changes within a block: M → S.
            'forward', 'order': ['M', 'S', 'N']                                 | M S - N - - M     | M S - - M         | S → M does not turn forward.
            'forward', 'order': ['M', 'S', 'N']                                 | M N               | N M               | N → M does not turn forward.
            'whole-weekends'                                                    | - - - - CA - M    | - - - - - - M     | Sat 16 – Sun 17 Jan: The weekend is only partly worked.
            'weekend-rhythm', 'max': 1, 'weeks': 2                              | - - - - - M M     | - - - - - - M - - - - - M | 2 weekends worked; the most is 1.
            'weekend-pattern', 'patterns': ['N N N off', 'off off off any']     | - - - - N N N     | - - - - N N N N   | N → N → N → N is none of the patterns.
            'quota', 'of': ['N'], 'max': 2, 'weeks': 2                          | - - - - - N N N N | - - - - N N N     | Mon 4 – Sun 17 Jan: 3 in 14 days; the most is 2.
            'quota', 'of': ['work'], 'weekdays': ['SAT', 'SUN'], 'max': 1       | M M M M M M       | - - - - - M M     | Fri 1 – Sun 31 Jan: 2 in 31 days; the most is 1.
            'quota-hours', 'max': 15, 'weeks': 1                                | M M               | M N               | 17 h 30 of work in 7 days; the most is 15 h.
            'mix', 'of': ['S'], 'times': 2, 'other': ['N'], 'within': 1         | S S S N N         | S S N N           | 2 days, where the mix asks for about 4.
            'request', 'date': '2027-01-12', 'of': ['M', 'S']                   | N S               | S N               | Tue 12 Jan: N, which is not what was asked.
            'request', 'date': '2027-01-12', 'of': ['M', 'S']                   | - MAL             | - -               | Rest, which is not what was asked.
            'availability', 'of': ['work'], 'weekdays': ['WED'], 'force': 'never' | M M - M         | - - N             | Wed 13 Jan: N, which was not wanted.
            'only', 'of': ['M', 'S']                                            | M - S             | M N               | N is not among the shifts allowed.
            'movable-leave', 'min': 2, 'max': 3, 'first': '2027-01-11', 'last': '2027-01-20' | - CA CA CA | - CA    | 1 day of leave; the least is 2.
            'movable-leave', 'max': 3, 'first': '2027-01-11', 'last': '2027-01-20' | CA CA          | CA - CA           | The leave is in 2 blocks, not 1.
            'whole-weekends'                                                    | - - - - CA - M M  | - - - - CA M - M  | The weekend is only partly worked.
            'whole-weekends'                                                    | - - - - M M - CA  | - - - - M - M CA  | The weekend is only partly worked.
            'whole-weekends'                                                    | - - - - MAL M M CA | - - - - CA M M CA | The weekend is worked between two weeks of leave.
            'weekend-run', 'min': 2                                             | - - - - - M - - - - - - - M | - - - - - M M | 1 weekend worked in a row; the least is 2.
            'sequence-count', 'sequence': ['off', 'off'], 'min': 1, 'weeks': 1  | M M M M M - -     | M M - M M - M     | 0 in 7 days; the least is 1.
            'blocks', 'patterns': ['M M S', 'N N']                              | M M S - N N - M CA | M M - N N        | fits none of the patterns.
            'blocks', 'patterns': ['M work', 'M M M']                           | M S - M M M       | M S M             | M → S → M fits none of the patterns.
            'start-moves', 'earlier': 2, 'later': 8                             | M S N - M         | M N               | Work starts 14 h 15 later than the day before; the most is 8 h.
            'start-moves', 'earlier': 2, 'later': 8                             | L M               | S M               | Work starts 7 h earlier than the day before; the most is 2 h.
            'movable-leave', 'max': 3, 'blocks': 2, 'first': '2027-01-11', 'last': '2027-01-20' | CA - CA | CA - CA - CA | The leave is in 3 blocks, not 2.
            'movable-leave', 'max': 3, 'weekdays': ['TUE'], 'first': '2027-01-11', 'last': '2027-01-20' | - CA | CA | The leave falls on a day that was not chosen.
            'cover', 'of': ['M', 'S'], 'weekdays': ['MON'], 'min': 1            | M - - - - - - S   | M                 | Mon 18 Jan: 0 people; the least is 1.
            'never', 'sequence': ['N'], 'from': '2027-01-13', 'to': '2027-01-13' | N N - N          | - - N             | Wed 13 Jan
            """)
    void keptAndJustBroken(String rule, String kept, String broken, String finding) {
        Unit unit = ruled(IDLE, "{'rule': " + rule + "}");
        assertThat(said(unit, kept)).isEmpty();
        assertThat(said(unit, broken)).singleElement().asString().contains(finding);
        assertThat(said(ruled(IDLE, "{'enabled': false, 'rule': " + rule + "}"), broken))
                .isEmpty();
    }

    @Test
    void theUnitSaysWhetherFridayNightIsWeekendWork() {
        Unit unit = ruled(IDLE, "{'rule': 'whole-weekends'}");
        assertThat(said(unit, "- - - - N")).isEmpty();
        assertThat(said(unit.edit().fridayNightInWeekend(true).build(), "- - - - N"))
                .hasSize(1);
    }

    @Test
    void aHolidayMondayHasItsOwnWeekendPatterns() {
        Unit unit = written(
                ruled(
                        IDLE,
                        "{'rule': 'weekend-pattern', 'patterns': ['any any any off'], 'mondayHoliday': ['any M M M']}"),
                "2027-03-27",
                "M M M");
        assertThat(Units.said(unit, "2027-03-26", "2027-03-29")).isEmpty();
        assertThat(Units.said(written(unit, "2027-03-29", "-"), "2027-03-26", "2027-03-29"))
                .hasSize(1);
    }

    @Test
    void aPairIsOnTheSameShiftOrNeverIs() {
        Unit two = with(
                alone("M - - - - - -"),
                "'people': [{'id': 'ann', 'name': 'Ann'}, {'id': 'bob', 'name': 'Bob', 'cycle': 'main', 'line': 1}]");
        assertThat(said(ruled(two, "{'rule': 'pair', 'who': ['ann'], 'with': 'bob'}"), "M S"))
                .containsExactly("Ann and Bob · Tue 12 Jan: Only the first is on S.");
        assertThat(said(ruled(two, "{'rule': 'pair', 'who': ['ann'], 'with': 'bob', 'force': 'never'}"), "M S"))
                .containsExactly("Ann and Bob · Mon 11 Jan: Both are on M.");
        assertThat(said(
                        ruled(two, "{'rule': 'pair-count', 'who': ['ann'], 'with': 'bob', 'min': 1, 'weeks': 1}"),
                        "M" + " -".repeat(13)))
                .containsExactly("Ann and Bob · Mon 18 – Sun 24 Jan: 0 in 7 days; the least is 1.");
    }

    @Test
    void fairSharesFollowTheWorkingFractionAndCountThePast() {
        Unit two = with(
                alone("N N - - - - -"),
                "'people': [{'id': 'ann', 'name': 'Ann', 'contract': {'fraction': 0.5}}, {'id': 'bob', 'name': 'Bob', 'cycle': 'main', 'line': 1}],"
                        + "'rules': [{'rule': 'fairness', 'share': 'nights', 'within': 1}]");
        // Bob has six nights by 24 January, two of them before the period, so Ann's half is three.
        assertThat(said(two, "N N N")).isEmpty();
        assertThat(said(two, "N N N N N"))
                .hasSize(2)
                .first()
                .asString()
                .endsWith("5 so far, where a fair share is 3.7.");
    }

    @Test
    void aScopeTakesInNewcomersAndSparesItsExceptions() {
        Unit unit = with(
                alone("N - - - - - -"),
                "'rules': [{'rule': 'never', 'sequence': ['N'], 'cycle': 'main', 'except': ['ann']}, {'rule': 'never', 'sequence': ['N'], 'skill': 'junior'}]");
        assertThat(Units.said(unit)).isEmpty();
        unit = TeamEdits.add(
                unit,
                List.of("Bob"),
                person -> person.withSeat(new Seat("main", 1)).withSkills(List.of("junior"), Map.of()));
        assertThat(Units.said(unit)).hasSize(2).allMatch(text -> text.startsWith("Bob · week 1, Mon"));
    }

    @Test
    void aRuleAboutRealDatesSaysNothingOfACycle() {
        Unit unit = ruled(
                alone("N - - - - - -"),
                "{'rule': 'never', 'sequence': ['N'], 'from': '2027-01-01'}, {'rule': 'request', 'date': '2027-01-04', 'of': ['M']}, {'rule': 'quota', 'of': ['N'], 'max': 1}");
        assertThat(unit.rules()).noneMatch(Catalogue::suitsCycles);
        assertThat(Units.said(unit)).isEmpty();
        assertThat(Units.said(unit, "2027-01-04", "2027-01-10")).hasSize(3);
    }

    @Test
    void aWishCostsMoreAsItIsMissedByMoreAndByItsPriority() {
        Function<String, Cost> cost = priority -> PlanningCheck.of(
                        written(
                                ruled(
                                        IDLE,
                                        "{'rule': 'quota', 'of': ['N'], 'max': 1, 'weeks': 1, 'force': 'if-possible', 'priority': '"
                                                + priority + "'}"),
                                "2027-01-11",
                                "N N N"),
                        days("2027-01-11", "2027-01-17"))
                .cost();
        assertThat(Stream.of("low", "normal", "high").map(cost))
                .containsExactly(new Cost(0, 0, 120), new Cost(0, 0, 1_200), new Cost(0, 120, 0));
    }

    @Test
    void aGroupStandsForItsShifts() {
        Unit unit = with(
                IDLE,
                "'groups': [{'name': 'days', 'shifts': ['M', 'L']}], 'rules': [{'rule': 'run', 'of': ['days'], 'max': 2}]");
        assertThat(said(unit, "M L S M")).isEmpty();
        assertThat(said(unit, "M L M")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "fr"})
    void everyKindHasExamplesThatAreValidAndReadAsSentences(String language) {
        Unit unit = Demo.ward(Units.JSON, Words.of(language));
        for (RuleKind kind : Catalogue.ofUnits()) {
            List<Rule> examples = kind.examples(new Samples(unit, START));
            assertThat(UnitValidator.validated(unit.edit().rules(examples).build())
                            .rules())
                    .as(kind.name())
                    .isNotEmpty();
            RuleWords said = new RuleWords(Words.of(language), unit);
            for (Force force : kind.forces()) {
                Rule rule = examples.get(0).withForce(force);
                assertThat(said.sentence(rule)).matches("[\\p{Lu}\\d][^{}\\[\\]<>|~()]+\\.");
                assertThat(said.parts(rule).stream()
                                .filter(RuleWords.Part::blank)
                                .flatMap(part ->
                                        part.text().equals("range") ? Stream.of("min", "max") : Stream.of(part.text())))
                        .as("every slot of %s can be filled", kind.name())
                        .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                        Stream.of("who", "force"),
                                        kind.slots().stream().map(Slot::name))
                                .toList());
            }
        }
    }

    @Test
    void theTwoRealWardsAreWhole() {
        Unit paediatrics = Examples.named(Units.JSON, "paediatrics");
        assertThat(paediatrics.people()).hasSize(41);
        assertThat(paediatrics.absences().stream()
                        .mapToInt(leave -> leave.dates().length())
                        .sum())
                .isEqualTo(19 * 7);
        assertThat(paediatrics.rules())
                .extracting(Rule::kind)
                .contains("quota-hours", "whole-weekends", "weekend-rhythm", "forward", "run");
        // 5 + 1 + 2 + 1 + 2 + 1 a day, with nobody planned yet.
        assertThat(PlanningCheck.of(paediatrics, DateRange.of(START)).uncovered())
                .isEqualTo(12);
        Unit doctors = Examples.named(Units.JSON, "emergency-doctors");
        assertThat(doctors.people())
                .hasSize(18)
                .filteredOn(doctor -> doctor.skills().contains("junior"))
                .hasSize(7);
        // Six a day, five more on weekdays and three follow-ups.
        assertThat(PlanningCheck.of(doctors, days("2027-01-04", "2027-01-10")).uncovered())
                .isEqualTo(50);
    }
}
