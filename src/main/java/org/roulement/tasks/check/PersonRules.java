package org.roulement.tasks.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Primitive;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;

/**
 * The law and the unit's rules, as they bear on one person whose days follow from tasks. They are the planning's own
 * clauses, so no kind of rule is known here.
 */
public final class PersonRules {
    private static final Limit[] NONE = {};

    private final PersonDays days;
    private final Stretch timeline;
    private final List<Limit> all = new ArrayList<>();
    private final Limit[][] byDay;

    /** The binding ones that taking tasks away does not always mend. */
    private final List<Limit> sought = new ArrayList<>();

    private final List<Limit> wishes = new ArrayList<>();
    private boolean strict;

    /** How a clause answers to more work. */
    private enum Sort {
        /** It can only be broken by more, as a most days in a row. */
        CEILING,
        /** It can only be mended by more, as a least days a week. */
        FLOOR,
        /** Either, as whole weekends. A search has to pass through its breaches. */
        SHAPE
    }

    /** One clause. It is broken when it is missed by more than what is fixed already misses it by. */
    public static final class Limit {
        public final int first;
        public final int last;

        /** Whether no further task can mend it. */
        public final boolean lasting;

        final Provision provision;
        private final Sort sort;
        private final IntSupplier breach;
        private int allowed;

        private Limit(Provision provision, int first, int last, Sort sort, boolean lasting, IntSupplier breach) {
            this.provision = provision;
            this.first = first;
            this.last = last;
            this.sort = sort;
            this.lasting = lasting;
            this.breach = breach;
        }

        public int excess() {
            return Math.max(0, breach.getAsInt() - allowed);
        }
    }

    /** By how much some codes miss a clause, given the minutes of each day that follows from tasks. */
    private interface Measure {
        int of(byte[] row, IntUnaryOperator minutes);
    }

    PersonRules(PersonDays days) {
        this.days = days;
        LoweredPlanning lowered = days.problem.lowered;
        timeline = lowered == null ? days.problem.timeline : lowered.timelineOf(days.person);
        if (lowered != null && IntStream.range(0, timeline.size()).anyMatch(this::isOpen)) {
            // A rule that reads one person's own days compares them with a cycle, and these days have none.
            lowered.rulesOf(days.person).stream()
                    .filter(rule -> rule.provision().part().isPresent()
                            && rule.provision().kind().reads() == RuleKind.Reads.ANY_ROW)
                    .forEach(this::take);
        }
        List<Limit> kept = Lists.without(all, limit -> limit.sort == Sort.FLOOR);
        byDay = IntStream.range(0, timeline.size())
                .mapToObj(day -> isOpen(day)
                        ? Lists.without(kept, limit -> day < limit.first || day > limit.last)
                                .toArray(NONE)
                        : NONE)
                .toArray(Limit[][]::new);
    }

    private boolean isOpen(int day) {
        return days.follows(day) && days.isFree(day);
    }

    private void take(Lowered rule) {
        Provision provision = rule.provision();
        provision
                .kind()
                .onHours(provision.rule(), timeline)
                .ifPresentOrElse(
                        clauses -> clauses.forEach(clause -> keep(new Limit(
                                provision,
                                clause.first(),
                                clause.last(),
                                Sort.CEILING,
                                !clause.readsPay(),
                                () -> clause.breach().applyAsInt(days)))),
                        () -> rule.clauses().stream()
                                .map(this::foreseen)
                                .filter(this::mayChange)
                                .forEach(clause -> take(provision, clause)));
    }

    /**
     * A day that is not planned yet waives most clauses. One that it will break whether it is worked or not, as the
     * Monday after a split weekend does, is kept already.
     */
    private Clause foreseen(Clause clause) {
        if (!(clause.primitive() instanceof Ban ban)) {
            return clause;
        }
        Alphabet alphabet = timeline.alphabet();
        Pattern known = Pattern.ANY;
        for (int step = 0; step < ban.pattern().size(); step++) {
            int day = ban.pattern().day(step);
            long codes = ban.pattern().codes(step);
            boolean certain = days.row[day] == alphabet.away()
                    && days.isFree(day)
                    && (codes & alphabet.present()) == alphabet.present();
            known = certain ? known : known.and(day, codes);
        }
        return Clause.of(new Ban(known), clause.describer(), clause.sliding(), clause.phase());
    }

    private boolean mayChange(Clause clause) {
        if (clause.primitive() instanceof Ban ban) {
            Pattern pattern = ban.pattern();
            if (IntStream.range(0, pattern.size())
                    .anyMatch(step -> (pattern.codes(step) & codes(pattern.day(step))) == 0)) {
                return false;
            }
        }
        return clause.lastCell() >= 0
                && IntStream.rangeClosed(clause.firstCell(), clause.lastCell()).anyMatch(this::isOpen);
    }

    /** The codes that a day may come to hold. */
    private long codes(int day) {
        Alphabet alphabet = timeline.alphabet();
        return Alphabet.only(days.row[day]) | (days.follows(day) ? Alphabet.only(alphabet.otherWork()) : 0);
    }

    private void take(Provision provision, Clause clause) {
        if (clause.primitive() instanceof Total total) {
            Bounds bounds = total.bounds();
            Measure amount = amount(total);
            if (bounds.max() < Bounds.UNLIMITED) {
                take(provision, clause, (row, minutes) -> Math.max(0, amount.of(row, minutes) - bounds.max()));
            }
            if (bounds.min() > 0) {
                take(
                        provision,
                        clause,
                        (row, minutes) -> bounds.minOnlyIf().matches(row)
                                ? Math.max(0, bounds.min() - amount.of(row, minutes))
                                : 0);
            }
        } else {
            take(provision, clause, (row, minutes) -> clause.primitive().breach(row));
        }
    }

    private Measure amount(Total total) {
        if (!(total instanceof Sum sum) || !addsMinutes(sum)) {
            return (row, minutes) -> total.total(row);
        }
        return (row, minutes) -> {
            int amount = 0;
            for (int i = 0; i < sum.size(); i++) {
                amount += days.follows(sum.day(i)) ? minutes.applyAsInt(sum.day(i)) : sum.weight(i, row[sum.day(i)]);
            }
            return amount;
        };
    }

    /** A sum of hours takes the timeline's own arrays as its weights. */
    private boolean addsMinutes(Primitive primitive) {
        return primitive instanceof Sum sum && sum.size() > 0 && sum.weights(0) == timeline.minutes(sum.day(0));
    }

    /** Its sort shows in how it judges the period with no work, and with all the work that there could be. */
    private void take(Provision provision, Clause clause, Measure measure) {
        byte[] full = days.row.clone();
        IntStream.range(0, full.length)
                .filter(this::isOpen)
                .forEach(day -> full[day] = timeline.alphabet().otherWork());
        int change = measure.of(full, day -> TimeSlot.DAY) - measure.of(days.row, day -> 0);
        Primitive primitive = clause.primitive();
        if (change != 0 || !(primitive instanceof Sum)) {
            Sort sort = change > 0 ? Sort.CEILING : change < 0 ? Sort.FLOOR : Sort.SHAPE;
            boolean lasting = sort == Sort.CEILING && !(primitive instanceof Tally) && !addsMinutes(primitive);
            IntUnaryOperator minutes = days::minutes;
            keep(new Limit(
                    provision,
                    clause.firstCell(),
                    clause.lastCell(),
                    sort,
                    lasting,
                    () -> measure.of(days.row, minutes)));
        }
    }

    private void keep(Limit limit) {
        (limit.provision.isBinding() ? all : wishes).add(limit);
        if (limit.provision.isBinding() && limit.sort != Sort.CEILING) {
            sought.add(limit);
        }
    }

    /** Takes the work that is there as given: what it breaks is no reason to refuse a task that makes nothing worse. */
    public void settle() {
        all.forEach(limit -> limit.allowed = limit.sort == Sort.FLOOR ? 0 : limit.breach.getAsInt());
    }

    /** Whether a day is also refused for a breach that other tasks could mend, as a Saturday with no Sunday. */
    public void setStrict(boolean value) {
        strict = value;
    }

    /** The first binding clause that a day's work helps to break. */
    public @Nullable Limit broken(int day) {
        for (Limit limit : byDay[day]) {
            if ((strict || limit.sort == Sort.CEILING) && limit.excess() > 0) {
                return limit;
            }
        }
        return null;
    }

    /** Whether a search has anything to seek here, beyond keeping within {@link #broken}. */
    public boolean hasGoals() {
        return !sought.isEmpty() || !wishes.isEmpty();
    }

    /** How far the other binding clauses are from holding, in days or hours. */
    public int unmet() {
        return missed(sought);
    }

    /** The same for the wishes. */
    public int refused() {
        return missed(wishes);
    }

    private static int missed(List<Limit> limits) {
        int total = 0;
        for (Limit limit : limits) {
            int cost = limit.excess() * limit.provision.kind().unitCost(limit.provision.rule());
            total += (cost + RuleKind.ONE_TIME - 1) / RuleKind.ONE_TIME;
        }
        return total;
    }

    /** Whether work on these days, beside what they have, breaks no clause that counts days. */
    boolean allowsWorkOn(int[] worked) {
        byte[] before = days.row.clone();
        Arrays.stream(worked)
                .filter(this::isOpen)
                .forEach(day -> days.row[day] = timeline.alphabet().otherWork());
        boolean allowed = Arrays.stream(worked)
                .allMatch(day -> Arrays.stream(byDay[day]).noneMatch(limit -> limit.lasting && limit.excess() > 0));
        System.arraycopy(before, 0, days.row, 0, before.length);
        return allowed;
    }
}
