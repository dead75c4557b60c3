package org.roulement.importing.rotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the rotations in rows of code numbers. It tries every length from a few rows, takes the one that explains the
 * most days, and goes on with the rows that are left.
 */
public final class Rotations {
    /** For a day that says nothing of the rotation, such as one of leave. */
    public static final int UNKNOWN = -1;

    private static final int MOST_WEEKS = 26;
    private static final int MOST_DAYS = 40;
    private static final int MOST_ROTATIONS = 12;
    private static final int SEEDS = 4;
    private static final int LEAST_DAYS = 21;
    private static final int LEAST_IN_ALL = 56;
    private static final double LEAST_FORETOLD = 0.6;
    private static final double SURELY_FORETOLD = 0.75;
    private static final double LEAST_GAIN = 0.15;

    private Rotations() {}

    /** The rows start on a Monday. */
    public static List<Rotation> in(int[][] rows, int codes) {
        List<Integer> free = new ArrayList<>(IntStream.range(0, rows.length)
                .filter(row -> known(rows[row]) >= LEAST_DAYS)
                .boxed()
                .toList());
        List<Rotation> found = new ArrayList<>();
        while (!free.isEmpty() && found.size() < MOST_ROTATIONS) {
            Optional<Consensus> best = IntStream.concat(
                            IntStream.rangeClosed(1, MOST_WEEKS).map(weeks -> 7 * weeks),
                            IntStream.rangeClosed(2, MOST_DAYS).filter(days -> days % 7 != 0))
                    .boxed()
                    .parallel()
                    .flatMap(length -> tries(rows, codes, length, free).stream())
                    .max(Comparator.comparingDouble(Consensus::merit));
            if (best.isEmpty()) {
                break;
            }
            found.add(best.get().rotation());
            free.removeAll(best.get().members());
        }
        return found;
    }

    private static long known(int[] row) {
        return Arrays.stream(row).filter(code -> code != UNKNOWN).count();
    }

    /** Each try starts from a row that no earlier one took in, from a different part of the team. */
    private static List<Consensus> tries(int[][] rows, int codes, int length, List<Integer> free) {
        List<Integer> seeds = new ArrayList<>(free);
        List<Consensus> tries = new ArrayList<>();
        for (int tried = 0; tried < SEEDS && !seeds.isEmpty(); tried++) {
            Consensus consensus = new Consensus(rows, codes, length, seeds.remove(tried * seeds.size() / SEEDS), free);
            seeds.removeAll(consensus.members());
            int known = consensus.known();
            // Rows that are shorter than two rounds can be laid end to end in ways that mean nothing.
            boolean seenTwice = rows[0].length >= 2 * length;
            boolean enough =
                    known >= Math.max(LEAST_IN_ALL, (seenTwice ? 2 : 3) * length) && (seenTwice || length % 7 == 0);
            double least = seenTwice && consensus.members().size() > 2 ? LEAST_FORETOLD : SURELY_FORETOLD;
            if (enough && consensus.foretold() >= least * known && consensus.merit() >= LEAST_GAIN * known) {
                tries.add(consensus);
            }
        }
        return tries;
    }
}
