package org.roulement.core.rules.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.Cost;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.unit.Unit;

/**
 * Checks plannings over one period. Asked again after an edit, it judges again only the people whom the edit touched.
 */
public final class PlanningCheck {
    private final Map<Integer, Verdict> verdicts = new HashMap<>();
    private final IdentityHashMap<Cover, Headcount> counted = new IdentityHashMap<>();
    private LoweredPlanning lowered;

    /** What was found of one person, and what it was found from. */
    private static final class Verdict {
        final List<Lowered> rules;
        final byte[] row;
        final List<Finding> findings = new ArrayList<>();
        Cost cost = Cost.NONE;
        int weekendsOff;
        int changed;

        Verdict(List<Lowered> rules, byte[] row) {
            this.rules = rules;
            this.row = row;
        }
    }

    public PlanningCheck(LoweredPlanning lowered) {
        this.lowered = lowered;
    }

    public static PlanningReport of(Unit unit, DateRange period) {
        return new PlanningCheck(new LoweredPlanning(unit, period)).check(unit);
    }

    /** The same, with the alerts of optional features: all that the manager is told of a period. */
    public static PlanningReport whole(Unit unit, DateRange period) {
        return FeatureAlerts.added(of(unit, period), unit, period);
    }

    public DateRange period() {
        return lowered.timeline().period();
    }

    /** The covers are compared by identity, which is what says that they were not lowered again. */
    @SuppressWarnings("ReferenceEquality")
    public PlanningReport check(Unit unit) {
        Stretch before = lowered.timeline();
        List<Cover> coversBefore = lowered.covers();
        lowered = lowered.of(unit);
        Stretch timeline = lowered.timeline();
        byte[][] rows = lowered.rows();
        if (!timeline.equals(before)) {
            verdicts.clear();
        }
        if (lowered.covers() != coversBefore) {
            counted.clear();
        }
        BitSet moved = counted.isEmpty() ? new BitSet() : movedDays(rows);
        Map<Stretch, List<Pattern>> weekends = new HashMap<>();
        List<Verdict> people = IntStream.range(0, rows.length)
                .mapToObj(person -> verdict(person, rows[person], weekends))
                .toList();
        List<Finding> findings = new ArrayList<>(people.stream()
                .flatMap(person -> person.findings.stream())
                .filter(finding -> finding.people().isEmpty())
                .distinct()
                .toList());
        people.forEach(person -> findings.addAll(
                Lists.without(person.findings, finding -> finding.people().isEmpty())));
        Cost cost = people.stream().map(person -> person.cost).reduce(Cost.NONE, Cost::plus);
        for (Lowered rule : lowered.teamRules()) {
            findings.addAll(RowCheck.ofTeam(rule, unit, rows, timeline.dates().first()));
            cost = cost.plus(rule.teamCost(rows));
        }
        List<List<Headcount>> headcounts = Stream.<List<Headcount>>generate(ArrayList::new)
                .limit(timeline.period().length())
                .toList();
        for (Cover cover : lowered.covers()) {
            // A need may count the shifts of the day before or after.
            if (moved.get(cover.day() - 1) || moved.get(cover.day()) || moved.get(cover.day() + 1)) {
                counted.remove(cover);
            }
            headcounts
                    .get(cover.day() - timeline.first())
                    .add(counted.computeIfAbsent(cover, first -> new Headcount(cover, cover.present(rows))));
        }
        for (int day = timeline.first(); day <= timeline.last(); day++) {
            List<Headcount> counts = headcounts.get(day - timeline.first());
            lowered.onCallCovers(day).forEach(cover -> counts.add(new Headcount(cover, cover.present(rows))));
            for (Headcount count : counts) {
                count.finding(spot(day, day), Severity.GAP).ifPresent(findings::add);
            }
        }
        findings.addAll(OnCallLimits.of(lowered.planning(), timeline.period()));
        findings.sort(Finding.GRAVEST_FIRST);
        return new PlanningReport(
                findings,
                headcounts,
                people.stream().mapToInt(person -> person.changed).sum(),
                people.stream().map(person -> person.weekendsOff).toList(),
                cost);
    }

    /** The days on which some row is not as it was at the last check. */
    private BitSet movedDays(byte[][] rows) {
        BitSet moved = new BitSet();
        verdicts.forEach((person, known) -> {
            if (!Arrays.equals(known.row, rows[person])) {
                IntStream.range(0, known.row.length)
                        .filter(day -> known.row[day] != rows[person][day])
                        .forEach(moved::set);
            }
        });
        return moved;
    }

    /** The lists are compared by identity, which is what says that nothing was lowered again. */
    @SuppressWarnings("ReferenceEquality")
    private Verdict verdict(int person, byte[] row, Map<Stretch, List<Pattern>> weekends) {
        Verdict known = verdicts.get(person);
        if (known != null && known.rules == lowered.rulesOf(person) && Arrays.equals(known.row, row)) {
            // A cell can become a swap and keep its code.
            known.changed = lowered.changed(person, row);
            return known;
        }
        Verdict verdict = new Verdict(lowered.rulesOf(person), row);
        for (Lowered rule : verdict.rules) {
            Provision provision = rule.provision();
            List<PersonId> people = provision.kind().blamesNobody()
                    ? List.of()
                    : List.of(lowered.unit().people().get(person).id());
            List<Breach> breaches = RowCheck.breaches(rule.clauses(), lowered.timeline(), row);
            breaches.forEach(breach -> verdict.findings.add(new Finding(
                    provision.source(), provision.severity(), people, spot(breach.first(), breach.last()), breach)));
            verdict.cost = breaches.isEmpty() ? verdict.cost : verdict.cost.plus(rule.cost(row));
        }
        verdict.weekendsOff = (int) weekends.computeIfAbsent(lowered.timelineOf(person), Stretch::weekendsOff).stream()
                .filter(weekend -> weekend.matches(row))
                .count();
        verdict.changed = lowered.changed(person, row);
        verdicts.put(person, verdict);
        return verdict;
    }

    /**
     * A person's ergonomic figures over the period, as it was last checked. Their days count from the period's first.
     */
    public List<Quality.Figure> quality(int person) {
        return Quality.of(lowered.timelineOf(person), requireNonNull(verdicts.get(person)).row);
    }

    /** The same person's sleepiness over the period. */
    public Sleepiness sleepiness(int person) {
        return Sleepiness.of(lowered.timelineOf(person), requireNonNull(verdicts.get(person)).row);
    }

    private Spot spot(int first, int last) {
        DateRange dates = lowered.timeline().dates();
        return new Spot.OnDates(new DateRange(dates.date(first), dates.date(last)));
    }

    /** As of the last check. */
    public LoweredPlanning lowered() {
        return lowered;
    }

    /** A copy of everyone's row, as of the last check. */
    public byte[][] rows() {
        return IntStream.range(0, lowered.people())
                .mapToObj(person -> requireNonNull(verdicts.get(person)).row.clone())
                .toArray(byte[][]::new);
    }
}
