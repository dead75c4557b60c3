package org.roulement.solver.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.model.Deviation;
import org.roulement.model.Lists;
import org.roulement.model.PersonId;
import org.roulement.model.Unit;
import org.roulement.rules.Cover;
import org.roulement.rules.Lowered;
import org.roulement.rules.LoweredPlanning;
import org.roulement.rules.time.Stretch;

/** The best planning so far, as rows, and which of their cells may move. It only ever gets better. */
final class Roster {
    private final RelaxRequest request;
    private final LoweredPlanning lowered;
    private final Stretch timeline;
    private final byte[][] original;
    private final BitSet[] kept;
    private byte[][] rows;
    private long[] breaches;
    private Score score;

    Roster(RelaxRequest request) {
        this.request = request;
        Unit unit = request.unit();
        lowered = new LoweredPlanning(unit, request.period());
        timeline = lowered.timeline();
        original = lowered.rows(unit.deviations());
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
        rows = original;
        breaches = IntStream.range(0, original.length)
                .mapToLong(person -> breach(lowered, person, original[person]))
                .toArray();
        score = score(rows, breaches);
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

    boolean mayMove(int person, int day) {
        return day >= timeline.first()
                && day <= timeline.last()
                && !lowered.isAway(person, day)
                && !kept[person].get(day);
    }

    /** Takes these rows if they are better. Only the rows that differ are judged again. */
    boolean offer(byte[][] candidate) {
        long[] candidateBreaches = IntStream.range(0, rows.length)
                .mapToLong(person -> Arrays.equals(candidate[person], rows[person])
                        ? breaches[person]
                        : breach(lowered, person, candidate[person]))
                .toArray();
        Score candidateScore = score(candidate, candidateBreaches);
        if (!candidateScore.beats(score)) {
            return false;
        }
        rows = candidate;
        breaches = candidateBreaches;
        score = candidateScore;
        return true;
    }

    private static long breach(LoweredPlanning lowered, int person, byte[] row) {
        return lowered.rulesOf(person).stream()
                .filter(Lowered::isBinding)
                .flatMap(rule -> rule.clauses().stream())
                .mapToLong(clause -> clause.primitive().breach(row))
                .sum();
    }

    private Score score(byte[][] candidate, long[] byPerson) {
        long breach = Arrays.stream(byPerson).sum();
        int uncovered = 0;
        int changed = 0;
        int disturbed = 0;
        for (Cover cover : lowered.covers()) {
            int present = cover.present(candidate);
            breach += cover.excess(present);
            uncovered += cover.missing(present);
            disturbed += cover.belowTarget(present) - cover.missing(present);
        }
        for (int person = 0; person < candidate.length; person++) {
            for (int day = timeline.first(); day <= timeline.last(); day++) {
                if (candidate[person][day] != lowered.reference(person, day)) {
                    changed++;
                    disturbed += timeline.alphabet().isShift(candidate[person][day]) ? 1 : 0;
                }
                disturbed += candidate[person][day] == original[person][day] ? 0 : 1;
            }
        }
        return new Score(breach, uncovered, changed, disturbed);
    }

    /** The unit with a deviation wherever the rows now leave the cycle. Those that still stand keep their author. */
    Unit unit() {
        Unit unit = request.unit();
        Map<PersonId, Integer> ranks = unit.ranks();
        List<Deviation> deviations = new ArrayList<>(Lists.without(unit.deviations(), deviation -> {
            int person = requireNonNull(ranks.get(deviation.person()));
            int day = timeline.dates().indexOf(deviation.date());
            return request.period().contains(deviation.date()) && rows[person][day] != original[person][day];
        }));
        for (int person = 0; person < rows.length; person++) {
            for (int day = timeline.first(); day <= timeline.last(); day++) {
                byte code = rows[person][day];
                if (code != original[person][day] && code != lowered.reference(person, day)) {
                    deviations.add(new Deviation(
                            unit.people().get(person).id(),
                            timeline.dates().date(day),
                            timeline.alphabet().code(code),
                            Deviation.Author.SOLVER));
                }
            }
        }
        return unit.edit().deviations(deviations).build();
    }
}
