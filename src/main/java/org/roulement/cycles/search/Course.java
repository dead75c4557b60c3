package org.roulement.cycles.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.rules.CycleNeeds;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredCycle;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/**
 * One way through a cycle being designed: as it is drawn, or as someone with days of their own lives it. Each has a
 * stretch of the cycle's cells.
 */
final class Course {
    /** No clause that lies across the turn of the year reads further from it. */
    private static final int NEAR_THE_TURN = 7 * 13;

    /** Its first cell. */
    final int offset;

    final LoweredCycle lowered;
    /** Null for the cycle as it is drawn. */
    final @Nullable Person person;

    private final Unit unit;
    private final int length;
    /** The cell that always rests, which stands for every day that a contract leaves free. */
    private final int restCell;

    private final List<DayOfWeek> daysOff;

    private Course(Unit unit, int offset, LoweredCycle lowered, @Nullable Person person, int restCell) {
        this.unit = unit;
        this.offset = offset;
        this.lowered = lowered;
        this.person = person;
        this.restCell = restCell;
        length = lowered.cycle().length();
        daysOff = person == null ? List.of() : person.contract().latest().daysOff();
    }

    /** The cycle as it is drawn, then one for each of those who take days of their own. */
    static List<Course> of(Unit unit, Cycle cycle) {
        LoweredCycle drawn = LoweredCycle.of(unit, cycle);
        List<Person> takers = OwnDays.takers(unit, cycle);
        int restCell = cycle.length() * (takers.size() + 1);
        List<Course> courses = new ArrayList<>(List.of(new Course(unit, 0, drawn, null, restCell)));
        for (Person person : takers) {
            LoweredCycle own = LoweredCycle.of(unit, cycle, person);
            Stream<Lowered> rules = own.rules().stream()
                    .map(rule -> rule.isBinding()
                                    && drawn.rules().stream()
                                            .anyMatch(same -> same.provision().equals(rule.provision()))
                            ? rule.keeping(clause -> !isKeptByResting(
                                    clause.primitive(), drawn.timeline().alphabet()))
                            : rule);
            Stream<Lowered> contract = limit(unit, cycle, person).stream()
                    .map(provision -> provision.lowered(unit, own.timeline(), List.of()));
            courses.add(new Course(
                    unit,
                    cycle.length() * courses.size(),
                    new LoweredCycle(
                            cycle,
                            own.timeline(),
                            own.members(),
                            Stream.concat(rules, contract).toList()),
                    person,
                    restCell));
        }
        return courses;
    }

    /**
     * Whatever the cover asks, someone who is owed days of their own gets them. In a cycle drawn by hand, that is only
     * an alert.
     */
    static Optional<Provision> limit(Unit unit, Cycle cycle, Person person) {
        long minutes = (long) (OwnDays.due(unit, person) + (double) leeway(unit, cycle) / cycle.weeks());
        Rule rule = Rule.of("part-time")
                .with(
                        "max",
                        new Term.Amount(
                                BigDecimal.valueOf(minutes).divide(BigDecimal.valueOf(60), 4, RoundingMode.HALF_UP)))
                .withScope(Scope.of(List.of(person.id())));
        return Optional.of(new Provision(new Source.Team(), rule, Catalogue.kindOf(rule), Severity.BINDING))
                .filter(limit -> OwnDays.areOwed(unit, cycle, person));
    }

    /**
     * The minutes of one shift, by which whole shifts may miss a contract. Of shifts that differ it is the shortest,
     * unless that is very short.
     */
    static int leeway(Unit unit, Cycle cycle) {
        IntSummaryStatistics paid = usualShifts(unit, cycle);
        return Math.max(paid.getMin(), paid.getMax() / 2);
    }

    /** The minutes of the shifts that a cycle's needs call for, or with none of all the unit's. */
    static IntSummaryStatistics usualShifts(Unit unit, Cycle cycle) {
        CycleNeeds needs = new CycleNeeds(unit);
        Set<Code> needed = needs.of(cycle).stream()
                .flatMap(need -> needs.shiftsOf(need).stream())
                .collect(Collectors.toSet());
        IntSummaryStatistics paid = unit.shifts().stream()
                .filter(shift -> needed.isEmpty() || needed.contains(shift.code()))
                .mapToInt(shift -> (int) shift.paid().toMinutes())
                .summaryStatistics();
        return paid.getCount() == 0 ? IntStream.of(1).summaryStatistics() : paid;
    }

    /**
     * Whether resting in place of a shift can never break it, as is true of most of the law. Then the cycle as drawn
     * answers for it.
     */
    private static boolean isKeptByResting(Primitive primitive, Alphabet alphabet) {
        int rest = alphabet.rest();
        Predicate<Pattern> neverCompleted = pattern -> IntStream.range(0, pattern.size())
                .allMatch(i -> !Alphabet.contains(pattern.codes(i), rest)
                        || (pattern.codes(i) & alphabet.work()) == alphabet.work());
        if (primitive instanceof Ban ban) {
            return neverCompleted.test(ban.pattern());
        }
        Bounds bounds = ((Total) primitive).bounds();
        if (primitive instanceof Sum sum) {
            return bounds.min() == 0 && IntStream.range(0, sum.size()).allMatch(i -> sum.weight(i, rest) == 0);
        }
        List<Pattern> patterns = ((Tally) primitive).patterns();
        return (bounds.max() == Bounds.UNLIMITED || patterns.stream().allMatch(neverCompleted))
                && (bounds.min() == 0
                        || (bounds.minOnlyIf().size() == 0
                                && patterns.stream()
                                        .allMatch(pattern -> IntStream.range(0, pattern.size())
                                                .allMatch(i -> Alphabet.contains(pattern.codes(i), rest)))));
    }

    /** The cell of one of the cycle's days, when it falls so many days after a Monday. */
    int cell(int dayOfCycle, int afterMonday) {
        return !daysOff.isEmpty() && daysOff.contains(DayOfWeek.MONDAY.plus(afterMonday))
                ? restCell
                : offset + dayOfCycle % length;
    }

    /**
     * Maps a primitive from the weeks that the cycle takes to come round onto its cells, rotated by {@code turn} days.
     */
    Primitive onCells(Primitive primitive, int turn) {
        return person == null && turn == 0 && length % 7 == 0
                ? primitive
                : primitive.mapped(day -> cell(day + turn, day));
    }

    /** What a binding rule asks of a cycle that starts again each year, where a year of 52 or of 53 weeks ends. */
    List<Primitive> acrossYears(Provision provision) {
        Cycle cycle = lowered.cycle();
        return IntStream.of(52, 53)
                .filter(weeks ->
                        provision.isBinding() && cycle.pattern().restartWeek() != null && weeks % cycle.weeks() != 0)
                .boxed()
                .flatMap(weeks ->
                        provision
                                .lowered(unit, new Ring(lowered.timeline().alphabet(), weeks), List.of())
                                .clauses()
                                .stream()
                                .map(Clause::primitive)
                                .filter(primitive -> crossesTheTurn(primitive, 7 * weeks))
                                .flatMap(primitive -> IntStream.range(0, cycle.weeks())
                                        .mapToObj(week -> primitive.mapped(day -> cell(day + 7 * week, day)))))
                .toList();
    }

    private static boolean crossesTheTurn(Primitive primitive, int days) {
        BitSet read = new BitSet();
        primitive.forEachDay(read::set);
        return !read.get(0, NEAR_THE_TURN).isEmpty()
                && !read.get(days - NEAR_THE_TURN, days).isEmpty()
                && read.get(NEAR_THE_TURN, days - NEAR_THE_TURN).isEmpty();
    }
}
