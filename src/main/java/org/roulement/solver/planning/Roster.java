package org.roulement.solver.planning;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.model.Absence;
import org.roulement.model.Absences;
import org.roulement.model.DateRange;
import org.roulement.model.Deviation;
import org.roulement.model.Lists;
import org.roulement.model.PersonId;
import org.roulement.model.Unit;
import org.roulement.rules.Cost;
import org.roulement.rules.Cover;
import org.roulement.rules.Lowered;
import org.roulement.rules.LoweredPlanning;
import org.roulement.rules.kind.RuleKind;
import org.roulement.rules.time.Alphabet;
import org.roulement.rules.time.Stretch;
import org.roulement.solver.Assignable;

/** The best planning so far, as rows, and what each of their cells may become. It only ever gets better. */
final class Roster {
    private final RelaxRequest request;
    private final LoweredPlanning lowered;
    private final Stretch timeline;
    private final Alphabet alphabet;
    private final byte[][] original;
    private final long assignable;
    private final BitSet[] kept;
    private final BitSet[] mayTakeLeave;
    private byte[][] rows;
    private Cost[] costs;
    private Score score;

    Roster(RelaxRequest request) {
        this.request = request;
        Unit unit = request.unit();
        lowered = new LoweredPlanning(unit, request.period());
        timeline = lowered.timeline();
        alphabet = timeline.alphabet();
        original = lowered.rows(unit.deviations());
        assignable = Assignable.codes(unit, alphabet);
        kept = Stream.generate(BitSet::new).limit(original.length).toArray(BitSet[]::new);
        Map<PersonId, Integer> ranks = unit.ranks();
        for (Deviation deviation : unit.deviations()) {
            if (request.keepHandEdits()
                    && deviation.author() == Deviation.Author.HAND
                    && request.period().contains(deviation.date())) {
                kept[requireNonNull(ranks.get(deviation.person()))].set(
                        timeline.dates().indexOf(deviation.date()));
            }
        }
        mayTakeLeave = IntStream.range(0, original.length)
                .mapToObj(person -> leaveToPlace(lowered, person))
                .toArray(BitSet[]::new);
        rows = original;
        costs = IntStream.range(0, original.length)
                .mapToObj(person -> cost(lowered, person, original[person]))
                .toArray(Cost[]::new);
        score = score(rows, costs);
    }

    private static BitSet leaveToPlace(LoweredPlanning lowered, int person) {
        BitSet days = new BitSet();
        lowered.rulesOf(person).stream()
                .map(Lowered::provision)
                .flatMap(provision -> provision.kind().leaveToPlace(provision.rule()).stream())
                .flatMap(window -> window.datesIn(lowered.timeline().period()).stream())
                .forEach(date -> days.set(lowered.timeline().dates().indexOf(date)));
        return days;
    }

    LoweredPlanning lowered() {
        return lowered;
    }

    byte[][] rows() {
        return rows;
    }

    byte original(int person, int day) {
        return original[person][day];
    }

    Score score() {
        return score;
    }

    /** The codes that a cell of the period may hold. Work that covers no need, such as training, stays where it was put. */
    long domain(int person, int day) {
        byte was = original[person][day];
        if (lowered.isAway(person, day)
                || kept[person].get(day)
                || (alphabet.isShift(was) && !alphabet.shift(was).covers())) {
            return Alphabet.only(was);
        }
        return assignable
                | Alphabet.only(lowered.reference(person, day))
                | (mayTakeLeave[person].get(day) ? Alphabet.only(alphabet.leave()) : 0);
    }

    /** A shift that the cycle did not give is worse on a rest day than in place of another. */
    int harmOfAShift(int person, int day) {
        return lowered.reference(person, day) == alphabet.rest() ? 3 : 1;
    }

    /** Takes these rows if they are better. Only the rows that differ are judged again. */
    boolean offer(byte[][] candidate) {
        Cost[] candidateCosts = IntStream.range(0, rows.length)
                .mapToObj(person -> Arrays.equals(candidate[person], rows[person])
                        ? costs[person]
                        : cost(lowered, person, candidate[person]))
                .toArray(Cost[]::new);
        Score candidateScore = score(candidate, candidateCosts);
        if (!candidateScore.beats(score)) {
            return false;
        }
        rows = candidate;
        costs = candidateCosts;
        score = candidateScore;
        return true;
    }

    private static Cost cost(LoweredPlanning lowered, int person, byte[] row) {
        return lowered.rulesOf(person).stream().map(rule -> rule.cost(row)).reduce(Cost.NONE, Cost::plus);
    }

    private Score score(byte[][] candidate, Cost[] byPerson) {
        Cost cost = Stream.concat(
                        Arrays.stream(byPerson), lowered.teamRules().stream().map(rule -> rule.teamCost(candidate)))
                .reduce(Cost.NONE, Cost::plus);
        long excess = 0;
        int uncovered = 0;
        int changed = 0;
        int disturbed = 0;
        for (Cover cover : lowered.covers()) {
            int present = cover.present(candidate);
            excess += cover.excess(present);
            uncovered += cover.missing(present);
            disturbed += Math.max(0, cover.belowTarget(present) - cover.missing(present));
        }
        for (int person = 0; person < candidate.length; person++) {
            byte[] row = candidate[person];
            changed += lowered.changed(person, row);
            for (int day = timeline.first(); day <= timeline.last(); day++) {
                disturbed += (row[day] == original[person][day] ? 0 : 1)
                        + (alphabet.isShift(row[day]) && row[day] != lowered.reference(person, day)
                                ? harmOfAShift(person, day)
                                : 0);
            }
        }
        return new Score(cost.plus(new Cost(excess * RuleKind.ONE_TIME, 0, 0)), uncovered, changed, disturbed);
    }

    /** The unit with the leave that was placed, and a deviation wherever the rows now leave the cycle. Those that still stand keep their author. */
    Unit unit() {
        Unit unit = request.unit();
        Map<PersonId, Integer> ranks = unit.ranks();
        List<Deviation> deviations = new ArrayList<>(Lists.without(unit.deviations(), deviation -> {
            int person = requireNonNull(ranks.get(deviation.person()));
            int day = timeline.dates().indexOf(deviation.date());
            return request.period().contains(deviation.date()) && rows[person][day] != original[person][day];
        }));
        List<Absence> absences = unit.absences();
        for (int person = 0; person < rows.length; person++) {
            PersonId id = unit.people().get(person).id();
            for (int day = timeline.first(); day <= timeline.last(); day++) {
                byte code = rows[person][day];
                if (code == original[person][day] || code == lowered.reference(person, day)) {
                    continue;
                }
                LocalDate date = timeline.dates().date(day);
                if (code == alphabet.leave()) {
                    absences = Absences.plus(absences, new Absence(id, DateRange.of(date), Absence.ANNUAL_LEAVE));
                } else {
                    deviations.add(new Deviation(id, date, alphabet.code(code), Deviation.Author.SOLVER));
                }
            }
        }
        return unit.edit().absences(absences).deviations(deviations).build();
    }
}
