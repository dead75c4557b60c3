package org.roulement.cycles.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.engine.Charge;

/** The ergonomic advice that {@link Quality} measures, as charges. Each list is one piece of advice. */
final class QualityCharges {
    private static final int HOUR = 60;
    /** What the quality that a taste leans to is multiplied by. */
    private static final int LEANING = 5;

    private final Ring ring;
    private final Alphabet alphabet;
    private final long work;
    private final long rest;
    private final List<List<Charge>> advice = new ArrayList<>();

    private QualityCharges(Ring ring) {
        this.ring = ring;
        alphabet = ring.alphabet();
        work = alphabet.work();
        rest = Alphabet.only(alphabet.rest());
    }

    static List<List<Charge>> of(Ring ring, Taste taste) {
        QualityCharges qualities = new QualityCharges(ring);
        qualities.blocks(taste);
        qualities.successions(taste == Taste.STEADY_SHIFTS ? 2 * LEANING : 2);
        qualities.nights();
        qualities.weekends(taste == Taste.SPREAD_WEEKENDS ? 4 * LEANING : 4);
        return qualities.advice;
    }

    /** What someone's own days must not do to the blocks of the cycle. */
    static List<List<Charge>> ofOwnDays(Ring ring) {
        QualityCharges qualities = new QualityCharges(ring);
        qualities.avoid(3, qualities.rest, qualities.work, qualities.rest);
        qualities.avoid(1, qualities.work, qualities.rest, qualities.work);
        return qualities.advice;
    }

    private void blocks(Taste taste) {
        avoid(6, rest, work, rest);
        avoid(4, work, rest, work);
        avoid(1, rest, work, work, rest);
        avoid(3, work, work, work, work, rest, work);
        avoid(4, work, work, work, work, work, work);
        avoid(6, work, work, work, work, work, work, work);
        // Past 40 h between two days off.
        long over8 = alphabet.shiftsWhere(shift -> ring.minutes(0)[shift] > 8 * HOUR);
        long over10 = alphabet.shiftsWhere(shift -> ring.minutes(0)[shift] > 10 * HOUR);
        avoid(3, over8, over8, over8, over8, over8);
        avoid(3, over10, over10, over10, over10);
        if (taste == Taste.SHORT_BLOCKS) {
            avoid(LEANING, work, work, work, work);
        } else if (taste == Taste.LONG_RESTS) {
            avoid(LEANING, work, rest, work);
            avoid(LEANING, work, rest, rest, work);
        }
    }

    private void successions(int change) {
        for (int shift = 0; shift < alphabet.shifts(); shift++) {
            int first = shift;
            long one = Alphabet.only(shift);
            avoid(change, one, work & ~one);
            avoid(4, one, alphabet.shiftsWhere(next -> ring.start(0, next) < ring.start(0, first)));
            avoid(8, one, alphabet.shiftsWhere(next -> ring.start(1, next) - ring.end(0, first) < 11 * HOUR));
        }
    }

    private void nights() {
        long night = alphabet.nights();
        // Hours that no need calls for should not be put at night or before 06:00.
        avoid(3, night | alphabet.shiftsWhere(shift -> ring.start(0, shift) < 6 * HOUR));
        avoid(4, night, night, night, night);
        avoid(4, night, work & ~night);
        avoid(4, night, rest, work);
    }

    private void weekends(int weight) {
        advice.add(ring.saturdays()
                .mapToObj(day -> Objective.QUALITY.charge(
                        Tally.oneOf(List.of(ring.free(day, 2), ring.free(day + 7, 2))), weight))
                .toList());
    }

    private void avoid(int weight, long... steps) {
        if (Arrays.stream(steps).noneMatch(step -> step == 0)) {
            advice.add(ring.windows(steps.length)
                    .mapToObj(day -> Objective.QUALITY.charge(new Ban(ring.sequence(day, steps)), weight))
                    .toList());
        }
    }
}
