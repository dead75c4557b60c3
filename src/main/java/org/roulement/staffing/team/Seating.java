package org.roulement.staffing.team;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/**
 * Puts nameless people on cycles that are still to design, each held to its people's contracts.
 *
 * @param shifts the only ones that they work
 */
record Seating(AnonymousUnit anonymous, List<Code> shifts) {
    /** Cycles are checked together over the weeks that they all take to come round. */
    private static final int MOST_WEEKS_TOGETHER = 120;

    /** A shorter cycle can hardly share out weekends. */
    private static final int ROOMY_WEEKS = 4;

    /** Everyone on one cycle, which part-timers follow less days of their own. */
    Unit shared(List<Integer> contracts, int weeks) {
        return seated(
                contracts,
                List.of(Cycle.toDesign(AnonymousUnit.CYCLE, weeks)),
                Collections.nCopies(contracts.size(), AnonymousUnit.CYCLE));
    }

    /**
     * A cycle or two for each contract, with lines that its people fill evenly. Nobody then has days of their own, or a
     * line to choose, which makes the search far shorter.
     *
     * @param lengths those that the rules allow, of which there is at least one
     */
    Unit byContract(List<Integer> contracts, List<Integer> lengths) {
        List<Cycle> cycles = new ArrayList<>();
        String[] seats = new String[contracts.size()];
        int together = 1;
        for (int percent :
                contracts.stream().distinct().sorted(Comparator.reverseOrder()).toList()) {
            List<Integer> left = IntStream.range(0, seats.length)
                    .filter(post -> contracts.get(post) == percent)
                    .boxed()
                    .toList();
            while (!left.isEmpty()) {
                int weeks = length(left.size(), lengths, together);
                int taken = weeks > left.size() ? left.size() : left.size() - left.size() % weeks;
                Cycle cycle = Cycle.toDesign(String.valueOf(cycles.size() + 1), weeks);
                left.subList(0, taken).forEach(post -> seats[post] = cycle.name());
                left = left.subList(taken, left.size());
                cycles.add(cycle);
                together = multiple(together, weeks);
            }
        }
        return seated(contracts, cycles, List.of(seats));
    }

    /** The longest that they can fill, unless it leaves a handful over. */
    private static int length(int people, List<Integer> lengths, int together) {
        List<Integer> fitting =
                Lists.without(lengths, weeks -> multiple(together, weeks) > Math.max(together, MOST_WEEKS_TOGETHER));
        ToIntFunction<Integer> merit =
                weeks -> people % weeks > 0 && people % weeks < ROOMY_WEEKS ? weeks - ROOMY_WEEKS : weeks;
        return fitting.stream()
                .filter(weeks -> weeks <= people)
                .max(Comparator.comparingInt(merit).thenComparingInt(weeks -> weeks))
                .orElse(fitting.get(0));
    }

    private static int multiple(int one, int other) {
        return one / BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).intValue() * other;
    }

    private Unit seated(List<Integer> contracts, List<Cycle> cycles, List<String> seats) {
        Iterator<Integer> percent = contracts.iterator();
        Iterator<String> seat = seats.iterator();
        Unit team = anonymous
                .team(contracts.size(), 1)
                .withPeople(person -> TeamChanges.at(person, percent.next())
                        .withShifts(shifts)
                        .withSeat(new Seat(seat.next(), null)))
                .edit()
                .cycles(cycles)
                .build();
        Stream<Rule> hours = cycles.stream()
                .map(cycle -> Rule.of("cycle-average")
                        .withScope(Scope.EVERYONE.withCycle(cycle.name()))
                        .with(
                                "max",
                                new Term.Amount(BigDecimal.valueOf(longestWeek(team, cycle))
                                        .divide(BigDecimal.valueOf(60), 4, RoundingMode.HALF_UP))));
        return team.edit()
                .rules(Stream.concat(team.rules().stream(), hours).toList())
                .build();
    }

    /** With each cycle held to within one shift below the contract that it is drawn for. */
    static Unit withLeastHours(Unit team) {
        Stream<Rule> hours = team.cycles().stream().map(cycle -> {
            long shift = cycle.codes()
                    .flatMap(code -> team.shift(code).stream())
                    .mapToLong(each -> each.paid().toMinutes())
                    .min()
                    .orElse(0);
            return Rule.of("quota-hours")
                    .withScope(Scope.of(Lists.minus(team.membersOf(cycle), OwnDays.takers(team, cycle)).stream()
                            .map(Person::id)
                            .toList()))
                    .with("weeks", cycle.weeks())
                    .with("min", Math.max(0, (long) (OwnDays.longest(team, cycle) * cycle.weeks() - shift) / 60));
        });
        return team.edit()
                .rules(Stream.concat(team.rules().stream(), hours).toList())
                .build();
    }

    /** The longest contract, and as much above it as raises no alert: one shift over the cycle, or an hour a week. */
    long longestWeek(Unit team, Cycle cycle) {
        long shift = shifts.stream()
                .mapToLong(code -> team.shift(code).orElseThrow().paid().toMinutes())
                .min()
                .orElse(0);
        return (long) OwnDays.longest(team, cycle) + Math.min(60, shift / cycle.weeks());
    }
}
