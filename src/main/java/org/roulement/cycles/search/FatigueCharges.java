package org.roulement.cycles.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.roulement.core.rules.check.Sleepiness;
import org.roulement.core.rules.primitive.Ban;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Ring;
import org.roulement.engine.Charge;

/**
 * The minutes worked at high sleepiness, as charges. The model forgets all but the last two sleeps, so each shift is
 * priced by the two days before it, with rest before those.
 */
final class FatigueCharges {
    private FatigueCharges() {}

    /** For a cycle that holds only these codes. */
    static List<Charge> of(Ring ring, long codes) {
        Alphabet alphabet = ring.alphabet();
        List<Charge> charges = new ArrayList<>();
        Alphabet.each(codes & alphabet.work())
                .forEach(shift -> Alphabet.each(codes).forEach(eve -> {
                    Map<Integer, Long> earlier = new TreeMap<>();
                    Alphabet.each(codes)
                            .forEach(first -> earlier.merge(
                                    steps(alphabet, first, eve, shift), Alphabet.only(first), (a, b) -> a | b));
                    earlier.remove(0);
                    earlier.forEach((steps, firsts) -> ring.windows(3)
                            .forEach(day -> charges.add(Objective.FATIGUE.charge(
                                    new Ban(
                                            firsts == codes
                                                    ? ring.sequence(day + 1, Alphabet.only(eve), Alphabet.only(shift))
                                                    : ring.sequence(
                                                            day, firsts, Alphabet.only(eve), Alphabet.only(shift))),
                                    steps))));
                }));
        return charges;
    }

    private static int steps(Alphabet alphabet, int... days) {
        return new Sleepiness(
                                days.length,
                                day -> day >= 0 && day < days.length && alphabet.isShift(days[day])
                                        ? alphabet.shift(days[day]).times().last()
                                        : null)
                        .highMinutes(days.length - 1)
                / Sleepiness.STEP;
    }
}
