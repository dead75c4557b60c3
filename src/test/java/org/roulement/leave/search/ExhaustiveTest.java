package org.roulement.leave.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Campaign;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.leave.Campaigns;
import org.roulement.leave.Leave;
import org.roulement.leave.Wish;

/** On tiny seeded campaigns, the decision is as good as the best of every choice with every planning. */
class ExhaustiveTest {
    private static final DateRange WEEK = Units.days("2027-01-11", "2027-01-17");
    private static final int PEOPLE = 4;

    /** A set of days worked, as bits, and the changes that it takes. */
    private record Row(int worked, int changes) {}

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 3));
    }

    private static Unit campaign(Random random) {
        Unit unit = Units.ruled(
                Units.alone(
                                List.of("D 08:00 16:00"),
                                "D D D - - D D",
                                "- - D D D - -",
                                "D D - D D - -",
                                "- D D - - D D")
                        .edit()
                        .holidays(null)
                        .people(IntStream.rangeClosed(1, PEOPLE)
                                .mapToObj(line -> Units.person("p" + line, line))
                                .toList())
                        .demand(List.of(Units.need("D", 2)))
                        .build(),
                "{'rule': 'run', 'of': ['work'], 'max': %d}, {'rule': 'drift', 'hours': %d}"
                        .formatted(4 + random.nextInt(2), 8 + 8 * random.nextInt(2)));
        for (Person person : unit.people()) {
            int length = 2 + random.nextInt(2);
            unit = Wish.added(
                    unit,
                    person.id(),
                    Absence.ANNUAL_LEAVE,
                    random.ints(0, 8 - length)
                            .distinct()
                            .limit(2 + random.nextInt(2))
                            .mapToObj(day -> new DateRange(WEEK.date(day), WEEK.date(day + length - 1)))
                            .toList());
        }
        return Campaigns.put(
                unit,
                null,
                new Campaign(
                        WEEK,
                        null,
                        Map.of("", 1 + random.nextInt(3)),
                        random.nextInt(2),
                        List.of(),
                        List.of(),
                        List.of(new PersonId("p" + (1 + random.nextInt(PEOPLE))))));
    }

    /** Every row that the checker's own clauses allow someone. */
    private static List<Row> lawful(Unit unit, int person, List<Absence> leave) {
        LoweredPlanning lowered = new LoweredPlanning(Leave.plus(unit, leave), WEEK);
        byte[] given = lowered.rows()[person];
        int first = lowered.timeline().first();
        List<Row> rows = new ArrayList<>();
        for (int worked = 0; worked < 1 << 7; worked++) {
            byte[] row = given.clone();
            int present = 0;
            for (int day = 0; day < 7; day++) {
                if (!lowered.isAway(person, first + day)) {
                    present |= 1 << day;
                    row[first + day] = (byte) (1 - (worked >> day & 1));
                }
            }
            if ((worked & ~present) == 0
                    && lowered.rulesOf(person).stream()
                            .flatMap(rule -> rule.clauses().stream())
                            .allMatch(clause -> clause.primitive().breach(row) == 0)) {
                rows.add(new Row(worked, lowered.changed(person, row)));
            }
        }
        return rows;
    }

    /**
     * In the order of the goals: gaps beyond those allowed, people left out, priority, third choices, second choices,
     * gaps, changes.
     */
    private static int[] costs(Campaign terms, List<LeaveRequest> granted, int last, int gaps, int changes) {
        return new int[] {
            Math.max(0, gaps - terms.gaps()),
            PEOPLE - granted.size(),
            granted.stream()
                    .filter(each -> terms.gaveWay().contains(each.person()))
                    .mapToInt(each -> each.rank() - 1)
                    .findFirst()
                    .orElse(last),
            (int) granted.stream().filter(each -> each.rank() == 3).count(),
            (int) granted.stream().filter(each -> each.rank() == 2).count(),
            gaps,
            changes
        };
    }

    /** The planning so far is the days with at least one at work and those with two, each with its fewest changes. */
    private static Stream<int[]> every(
            Unit unit, int last, int person, List<LeaveRequest> granted, Map<Integer, Integer> covered) {
        Campaign terms = unit.campaigns().get(0);
        if (WEEK.dates().stream()
                .anyMatch(date -> granted.stream()
                                .filter(each -> each.absence().dates().contains(date))
                                .count()
                        > terms.mostAway().get(""))) {
            return Stream.empty();
        }
        if (person == PEOPLE) {
            return covered.entrySet().stream()
                    .map(end -> costs(terms, granted, last, 14 - Integer.bitCount(end.getKey()), end.getValue()));
        }
        return Stream.concat(
                        Stream.of(List.<LeaveRequest>of()),
                        Wish.waiting(unit, WEEK).stream()
                                .filter(wish -> wish.person()
                                        .equals(unit.people().get(person).id()))
                                .flatMap(wish -> wish.choices().stream())
                                .map(List::of))
                .flatMap(own -> {
                    Map<Integer, Integer> next = new HashMap<>();
                    for (Row row : lawful(unit, person, Referee.absences(own))) {
                        covered.forEach((days, changes) -> next.merge(
                                days | row.worked | (days & row.worked) << 7, changes + row.changes, Math::min));
                    }
                    return every(
                            unit,
                            last,
                            person + 1,
                            Stream.concat(granted.stream(), own.stream()).toList(),
                            next);
                });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theDecisionEqualsAnExhaustiveSearchs(int seed) {
        Unit unit = campaign(new Random(seed));
        int last =
                unit.leaveRequests().stream().mapToInt(LeaveRequest::rank).max().orElseThrow();

        Outcome<Decision> outcome = Granting.decide(GrantRequest.of(unit, WEEK), Units.search(), better -> {});

        Decision decision = outcome.proposal().orElseThrow();
        PlanningReport report = PlanningCheck.of(decision.unit(), WEEK);
        assertThat(outcome).isInstanceOf(Outcome.Best.class);
        assertThat(report.broken()).isZero();
        assertThat(costs(
                        unit.campaigns().get(0),
                        List.copyOf(decision.granted()),
                        last,
                        report.uncovered(),
                        report.changed()))
                .isEqualTo(every(unit, last, 0, List.of(), Map.of(0, 0))
                        .min(Arrays::compare)
                        .orElseThrow());
    }
}
