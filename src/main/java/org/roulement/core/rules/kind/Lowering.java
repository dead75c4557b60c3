package org.roulement.core.rules.kind;

import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.TeamPrimitive;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.rules.time.Timeline;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;

/**
 * Collects the clauses of one rule on one timeline. Of a rule with dates, it keeps those that lie wholly within them.
 */
public final class Lowering {
    private final Unit unit;
    private final Rule rule;
    private final Timeline timeline;
    private final List<Subject> subjects;
    private final int validFrom;
    private final int validTo;
    private final List<Clause> clauses = new ArrayList<>();
    private final List<TeamClause> teamClauses = new ArrayList<>();
    private Clause.Phase phase = Clause.Phase.EVERY_LINE;

    /**
     * On a planning, the subjects are everyone by rank for a rule on the team, and one person for a rule on their own
     * row.
     */
    public Lowering(Unit unit, Rule rule, Timeline timeline, List<Subject> subjects) {
        this.unit = unit;
        this.rule = rule;
        this.timeline = timeline;
        this.subjects = subjects;
        LocalDate from = rule.dates().from();
        LocalDate to = rule.dates().to();
        validFrom = from != null && timeline instanceof Stretch stretch
                ? stretch.dates().indexOf(from)
                : Integer.MIN_VALUE;
        validTo = to != null && timeline instanceof Stretch stretch
                ? stretch.dates().indexOf(to)
                : Integer.MAX_VALUE;
    }

    public List<Clause> clauses() {
        return List.copyOf(clauses);
    }

    public List<TeamClause> teamClauses() {
        return List.copyOf(teamClauses);
    }

    public Unit unit() {
        return unit;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** The timeline of a rule that does not suit cycles. */
    public Stretch stretch() {
        return (Stretch) timeline;
    }

    public Alphabet alphabet() {
        return timeline.alphabet();
    }

    /** The codes that a slot of the rule names. */
    public long codes(Slot slot) {
        return alphabet().named(slot.names(rule));
    }

    /** The codes that break a demand for, or against, these. A day away breaks none. */
    public long contraryTo(long codes) {
        return alphabet().present() & (rule.force().isAgainst() ? codes : ~codes);
    }

    /** The first day that is both judged and within the rule's dates. */
    public int first() {
        return Math.max(timeline.first(), validFrom);
    }

    /** The last such day, which is before the first if there is none. */
    public int last() {
        return Math.min(timeline.last(), validTo);
    }

    public Subject subject() {
        return subjects.get(0);
    }

    public Subject subject(int person) {
        return subjects.get(person);
    }

    /** The ranks of those whom the rule concerns. On cycles, only those who follow one. */
    public List<Integer> team() {
        return IntStream.range(0, unit.people().size())
                .filter(rank -> concerns(unit.people().get(rank)) && takesPart(rank))
                .boxed()
                .toList();
    }

    private boolean concerns(Person person) {
        return timeline instanceof Stretch stretch
                ? rule.scope().includes(person, stretch.period())
                : rule.concerns(person);
    }

    /** A shift's own times on a day, whatever anyone really worked. */
    public ShiftTimes usualTimes(int day, int shift) {
        Dated<ShiftTimes> times = alphabet().shift(shift).times();
        return timeline instanceof Stretch stretch ? times.on(stretch.dates().date(day)) : times.last();
    }

    public boolean takesPart(int person) {
        return timeline instanceof Stretch || unit.people().get(person).seat() != null;
    }

    public void ban(Pattern pattern, Clause.Describer describer) {
        require(new Ban(pattern), describer);
    }

    public void require(Primitive primitive, Clause.Describer describer) {
        add(Clause.of(primitive, describer, false, phase));
    }

    public void requireSliding(Primitive primitive, Clause.Describer describer) {
        add(Clause.of(primitive, describer, true, phase));
    }

    private void add(Clause clause) {
        if (clause.firstCell() >= validFrom && clause.lastCell() <= validTo) {
            clauses.add(clause);
        }
    }

    public void requireOfTeam(TeamPrimitive primitive, TeamClause.Describer describer) {
        TeamClause clause = TeamClause.of(primitive, describer);
        if (clause.firstCell() >= validFrom && clause.lastCell() <= validTo) {
            teamClauses.add(clause);
        }
    }

    /** A bounded total over consecutive days; {@code weights} gives what each code adds on a day. */
    public Sum sum(int first, int length, IntFunction<int[]> weights, Bounds bounds) {
        int[] cells = new int[length];
        int[][] byDay = new int[length][];
        for (int i = 0; i < length; i++) {
            cells[i] = timeline.cell(first + i);
            byDay[i] = weights.apply(first + i);
        }
        return new Sum(cells, byDay, bounds);
    }

    /** Bounds whose minimum is waived when one of these days is an absence. */
    public Bounds waivedByAbsence(int first, int length, int min, int max) {
        boolean waivable = min > 0 && timeline instanceof Stretch;
        return new Bounds(
                min,
                max,
                waivable ? timeline.throughout(first, length, alphabet().present()) : Pattern.ANY);
    }

    /** The first days of the windows of this length that start on a given weekday. */
    public IntStream windowsFrom(List<DayOfWeek> weekdays, int length) {
        return timeline.windows(length).filter(day -> weekdays.contains(timeline.weekday(day)));
    }

    /**
     * Gives the Monday of each span of so many weeks, counted from the unit's start.
     *
     * @param before how many days before a span its clauses also read
     * @param after how many days after it
     */
    public void eachSpan(int weeks, int before, int after, IntConsumer monday) {
        if (timeline instanceof Stretch stretch) {
            stretch.spans(weeks, before, after).forEach(monday);
            return;
        }
        int cycleWeeks = timeline.size() / 7;
        int modulus =
                BigInteger.valueOf(weeks).gcd(BigInteger.valueOf(cycleWeeks)).intValue();
        for (int week = 0; week < cycleWeeks; week++) {
            phase = new Clause.Phase(modulus, week % modulus);
            monday.accept(7 * week);
        }
        phase = Clause.Phase.EVERY_LINE;
    }

    /** The code number that a row holds on a day. */
    public int at(byte[] row, int day) {
        return row[timeline.cell(day)];
    }

    /** The codes that a row holds on these days. Work with no shift has the rules' word for work. */
    public List<Code> held(byte[] row, int... days) {
        return Arrays.stream(days)
                .map(day -> at(row, day))
                .mapToObj(code -> alphabet().isOtherWork(code)
                        ? new Code(Term.Codes.WORK)
                        : alphabet().code(code))
                .toList();
    }

    /** The days of absence among some. There are none in clauses that people share. */
    public int[] absences(int first, int length) {
        return subjects.isEmpty()
                ? new int[0]
                : IntStream.range(first, first + length)
                        .filter(subject()::isAbsent)
                        .toArray();
    }
}
