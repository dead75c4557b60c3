package org.roulement.engine.rows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Total;

/**
 * A Chvátal–Gomory cut on the maximum of a sum: twenty hours more make two shifts of seven and a half, and not two and
 * two thirds. A bound that prices the hours alone would count the fraction.
 */
final class Rounding {
    private Rounding() {}

    /**
     * The sum in whole shifts, of the shortest length that most of its days offer. Empty if it already counts in ones.
     */
    static Optional<Total> of(Sum sum, long[] domains) {
        int[] free = IntStream.range(0, sum.size())
                .filter(i -> Long.bitCount(domains[sum.day(i)]) > 1)
                .toArray();
        int length = Arrays.stream(free)
                .flatMap(i -> BitSet.valueOf(new long[] {domains[sum.day(i)]}).stream()
                        .map(code -> sum.weight(i, code))
                        .distinct())
                .filter(weight -> weight > 0)
                .boxed()
                .collect(Collectors.groupingBy(weight -> weight, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(offered -> 2 * offered.getValue() > free.length)
                .mapToInt(Map.Entry::getKey)
                .min()
                .orElse(1);
        if (length == 1 || sum.bounds().max() == Bounds.UNLIMITED) {
            return Optional.empty();
        }
        int settled = IntStream.range(0, sum.size())
                .filter(i -> Long.bitCount(domains[sum.day(i)]) == 1)
                .map(i -> sum.weight(i, Long.numberOfTrailingZeros(domains[sum.day(i)])))
                .sum();
        return Optional.of(new Sum(
                Arrays.stream(free).map(sum::day).toArray(),
                Arrays.stream(free)
                        .mapToObj(i -> Arrays.stream(sum.weights(i))
                                .map(weight -> weight / length)
                                .toArray())
                        .toArray(int[][]::new),
                Bounds.atMost((sum.bounds().max() - settled) / length)));
    }
}
