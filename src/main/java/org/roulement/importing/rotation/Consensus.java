package org.roulement.importing.rotation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Rows laid over each other round a ring of one length, each at the turn where it agrees best with the others. */
final class Consensus {
    private static final int SWEEPS = 6;
    private static final int LEAST_OVERLAP = 14;

    /** How far from chance towards full agreement a row must be to join. A half-timer reaches about 0.4. */
    private static final double LEAST_KAPPA = 0.3;

    /** What a day of the pattern costs, in days explained, so that a cycle beats its double. */
    private static final double PER_DAY = 0.3;

    private final int[][] rows;
    private final int length;
    private final int[][] counts;
    private final int[] totals;
    private final int[] uses;
    private final Map<Integer, Integer> turns = new TreeMap<>();

    /** Grows from one row, and realigns every row against the rest until none moves. */
    Consensus(int[][] rows, int codes, int length, int seed, List<Integer> free) {
        this.rows = rows;
        this.length = length;
        counts = new int[length][codes];
        totals = new int[length];
        uses = new int[codes];
        lay(seed, 0, 1);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            Map<Integer, Integer> before = Map.copyOf(turns);
            for (int row : free) {
                if (!turns.keySet().equals(Set.of(row))) {
                    Optional.ofNullable(turns.get(row)).ifPresent(turn -> lay(row, turn, -1));
                    bestTurn(row).ifPresent(turn -> lay(row, turn, 1));
                }
            }
            if (turns.equals(before)) {
                break;
            }
        }
    }

    private void lay(int row, int turn, int sign) {
        for (int day = 0; day < rows[row].length; day++) {
            int code = rows[row][day];
            if (code != Rotations.UNKNOWN) {
                counts[(day + turn) % length][code] += sign;
                totals[(day + turn) % length] += sign;
                uses[code] += sign;
            }
        }
        turns.compute(row, (key, old) -> sign > 0 ? turn : null);
    }

    private OptionalInt bestTurn(int row) {
        double all = Arrays.stream(uses).sum();
        OptionalInt best = OptionalInt.empty();
        double most = 0;
        for (int turn = 0; turn < length; turn += length % 7 == 0 ? 7 : 1) {
            int overlap = 0;
            double agreed = 0;
            double chance = 0;
            int at = turn;
            for (int code : rows[row]) {
                if (code != Rotations.UNKNOWN && totals[at] > 0) {
                    overlap++;
                    agreed += (double) counts[at][code] / totals[at];
                    chance += uses[code];
                }
                at = at + 1 == length ? 0 : at + 1;
            }
            double gain = agreed - chance / all;
            if (overlap >= LEAST_OVERLAP && gain > most && gain >= LEAST_KAPPA * (overlap - chance / all)) {
                most = gain;
                best = OptionalInt.of(turn);
            }
        }
        return best;
    }

    Set<Integer> members() {
        return turns.keySet();
    }

    int known() {
        return Arrays.stream(totals).sum();
    }

    /**
     * The days that the others foretell, each being left out in turn. A long pattern cannot gain by learning its noise.
     */
    int foretold() {
        int foretold = 0;
        for (int[] day : counts) {
            int[] sorted = IntStream.concat(IntStream.of(0), Arrays.stream(day))
                    .sorted()
                    .toArray();
            int most = sorted[sorted.length - 1];
            foretold += most - 1 > sorted[sorted.length - 2] ? most : 0;
        }
        return foretold;
    }

    /** How many more days it foretells than the commonest code would. */
    double merit() {
        return foretold() - Arrays.stream(uses).max().orElse(0) - PER_DAY * length;
    }

    /** A day that nobody was seen on has the code 0. */
    Rotation rotation() {
        List<Integer> days = Arrays.stream(counts)
                .map(day -> IntStream.range(0, day.length)
                        .boxed()
                        .max(Comparator.comparingInt(code -> day[code]))
                        .orElseThrow())
                .toList();
        return new Rotation(
                days,
                turns,
                (double) IntStream.range(0, length)
                                .map(day -> counts[day][days.get(day)])
                                .sum()
                        / known());
    }
}
