package org.roulement.staffing.team;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roulement.Units;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredCycle;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.kind.Samples;
import org.roulement.core.unit.Unit;
import org.roulement.staffing.Wards;

class TeamBoundsTest {
    private static List<String> said(Unit unit) {
        return new TeamWords(Units.ENGLISH).bounds(unit, TeamBounds.of(unit));
    }

    @Test
    void aQuotaOfFourDaysIsInTheSumsAndTheyAreToldByGrade() {
        Unit unit = Wards.mornings("""
                'grades':['g1','g2'],'rules':[{'rule':'quota','of':['work'],'max':4,'weeks':1}],
                'demand':[{'shift':'M','skill':'g1','min':[2,2,2,2,2,1,1]},{'shift':'M','skill':'g2','min':[3,3,3,3,3,2,2]}]""");

        assertThat(said(unit))
                .contains(
                        "A week has 31 shifts, and one person can work 4 days in 7, or 4 a week. 31 ÷ 4 = 7.75: at least 8 people.")
                .anyMatch(sentence -> sentence.startsWith("g1: ") && sentence.endsWith("at least 3 people."))
                .anyMatch(sentence -> sentence.startsWith("g2 or above: ") && sentence.endsWith("at least 8 people."))
                .noneMatch(sentence -> sentence.contains("7 days in 7"));
    }

    /** Six people are needed each day: 42 shifts and 294 hours a week. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'rule':'count','of':['work'],'max':3,'days':7}                     | 14
            {'rule':'count','of':['off'],'min':7,'days':14}                     | 12
            {'rule':'count','of':['work'],'weekdays':['SUN'],'max':1,'days':28} | 24
            {'rule':'quota','of':['M'],'max':6,'weeks':3}                       | 21
            {'rule':'quota-hours','max':42,'weeks':2}                           | 14
            {'rule':'hours','max':28,'days':7}                                  | 11
            {'rule':'run','of':['work'],'max':2}                                | 9
            {'rule':'never','sequence':['M','M']}                               | 12
            {'rule':'weekend-rhythm','max':1,'weeks':3}                         | 18
            {'rule':'count','of':['work'],'max':3,'days':7,'force':'if-possible'} | 6
            """)
    void everyBindingLimitOnDaysHoursOrWeekendsCounts(String rule, int people) {
        Unit unit = Wards.mornings("'demand':[{'shift':'M','min':[6,6,6,6,6,6,6]}],'rules':[" + rule + "]");

        assertThat(TeamBounds.of(unit).least()).isEqualTo(people);
        assertThat(said(unit)).anyMatch(sentence -> sentence.endsWith("at least " + people + " people."));
    }

    @Test
    void needsByTimeOfDayTakeTheShiftsThatCoverThem() {
        Unit unit = Wards.twoJobs().edit().demand(List.of()).build();
        unit = Units.with(unit, "'demand':[{'start':'08:00','end':'20:00','min':[2,2,2,2,2,0,0]}]");

        assertThat(TeamBounds.of(unit).least()).isEqualTo(4);
        assertThat(Budget.of(unit).week()).isEqualTo(Duration.ofHours(5 * 4 * 7));
    }

    /** Any lawful row is a team of as many people as it has weeks, for the needs that its columns meet. */
    @Test
    void noRuleOfTheCatalogueBoundsOutATeamThatKeepsIt() {
        Unit blank = Wards.with(
                "'shifts':[{'code':'M','name':'M','start':'07:00','end':'14:00'},{'code':'N','name':'N','start':'21:00','end':'07:00'}]");
        Random random = new Random(1);
        List<Unit> ruled = Stream.concat(
                        Stream.of(Units.lawful(blank)),
                        Catalogue.ofUnits().stream()
                                .flatMap(kind -> kind
                                        .examples(new Samples(
                                                blank.edit()
                                                        .people(List.of(Units.person("a", 1)))
                                                        .build(),
                                                Units.START))
                                        .stream())
                                .filter(rule -> rule.force().binds() && Catalogue.suitsCycles(rule))
                                .map(rule -> blank.edit()
                                        .rules(List.of(rule.withScope(Scope.EVERYONE)))
                                        .build()))
                .toList();
        int tried = 0;
        for (Unit unit : ruled) {
            AnonymousUnit anonymous = new AnonymousUnit(unit);
            for (int weeks = 1; weeks <= 4; weeks++) {
                Unit team = anonymous.team(weeks, weeks);
                byte[] row = fullRow(LoweredCycle.of(team, team.cycles().get(0)), random);
                for (Capacity capacity : row.length == 0
                        ? Set.<Capacity>of()
                        : anonymous.capacities().keySet()) {
                    long used = IntStream.range(0, row.length)
                            .filter(day -> row[day] < 2)
                            .mapToLong(day -> capacity.weight(DayOfWeek.MONDAY.plus(day), row[day]))
                            .sum();
                    assertThat(used)
                            .as("%s on %s", unit.rules(), Arrays.toString(row))
                            .isLessThanOrEqualTo(capacity.most() * weeks);
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThan(200);
    }

    /** As much work as the rules let be added to a row of rest, day by day; none if that breaks them. */
    private static byte[] fullRow(LoweredCycle cycle, Random random) {
        byte[] row = new byte[cycle.timeline().size()];
        Arrays.fill(row, cycle.timeline().alphabet().rest());
        BooleanSupplier lawful = () -> cycle.rules().stream()
                .filter(Lowered::isBinding)
                .flatMap(rule -> rule.clauses().stream())
                .allMatch(clause -> clause.primitive().breach(row) == 0);
        for (int move = 0; move < 3 * row.length; move++) {
            int day = random.nextInt(row.length);
            byte was = row[day];
            row[day] = (byte) random.nextInt(2);
            row[day] = lawful.getAsBoolean() ? row[day] : was;
        }
        return lawful.getAsBoolean() ? row : new byte[0];
    }
}
