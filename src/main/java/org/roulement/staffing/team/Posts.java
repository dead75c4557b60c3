package org.roulement.staffing.team;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.roulement.core.base.IntSettings;
import org.roulement.core.unit.Unit;
import org.roulement.staffing.Allowance;
import org.roulement.staffing.Staffing;

/**
 * The people whom a job takes: the fewest whose contracts give its hours, net of their time away, and of whom those who
 * are there on average still pass the highest of its sums.
 *
 * @param mix how many of them have each contract, in proportion, by its percentage of full time
 * @param people at least as many as that
 */
public record Posts(Job job, Budget budget, TeamBounds bounds, Map<Integer, Integer> mix, int people) {
    public static List<Posts> of(Unit unit, LocalDate today) {
        return Jobs.of(unit, today).stream()
                .map(Posts::of)
                .filter(posts -> posts.people > 0)
                .toList();
    }

    private static Posts of(Job job) {
        Posts posts = new Posts(job, Budget.of(job.part()), TeamBounds.of(job.part()), mix(job), 0);
        return posts.withPeople(Math.max(posts.forHours(), posts.forSums()));
    }

    private static Map<Integer, Integer> mix(Job job) {
        IntSettings<Allowance> allowances = Staffing.of(job.part()).allowances();
        Map<Integer, Integer> mix = new TreeMap<>(Comparator.reverseOrder());
        if (allowances.isOn(Allowance.OWN_MIX)) {
            mix.put(100, 100 - allowances.get(Allowance.PART_TIMERS));
            mix.put(allowances.get(Allowance.PART_TIME_RATE), allowances.get(Allowance.PART_TIMERS));
        } else {
            job.contracts().forEach(percent -> mix.merge(percent, 1, Integer::sum));
        }
        return mix.isEmpty() ? Map.of(100, 1) : mix;
    }

    Posts withPeople(int count) {
        return new Posts(job, budget, bounds, mix, count);
    }

    /** Contracts one after the other, shared out by the Sainte-Laguë method, so that any first few keep the mix. */
    private IntStream dealt() {
        Map<Integer, Integer> given = new HashMap<>();
        return IntStream.generate(() -> {
            int next = Collections.max(
                            mix.entrySet(),
                            Comparator.comparingDouble(
                                    share -> share.getValue() / (2.0 * given.getOrDefault(share.getKey(), 0) + 1)))
                    .getKey();
            given.merge(next, 1, Integer::sum);
            return next;
        });
    }

    /** Each one's percentage of full time. */
    public List<Integer> contracts() {
        return dealt().limit(people).boxed().toList();
    }

    /** How many people it takes to give the full-time equivalents. */
    public int forHours() {
        PrimitiveIterator.OfInt contracts = dealt().iterator();
        int count = 0;
        for (long left = budget.equivalents().movePointRight(2).longValue(); left > 0; count++) {
            left -= contracts.nextInt();
        }
        return count;
    }

    /** How many it takes for the highest sum, with some always away. */
    public int forSums() {
        return (int) Math.ceil(100 * exactFloor().doubleValue() / budget.presence() - 1e-9);
    }

    public BigDecimal exactFloor() {
        return BigDecimal.valueOf(bounds.highest().map(TeamBounds.Bound::exact).orElse(0.0) - 1e-9)
                .max(BigDecimal.ZERO)
                .setScale(2, RoundingMode.UP)
                .stripTrailingZeros();
    }

    public static BigDecimal equivalents(List<Integer> contracts) {
        return BigDecimal.valueOf(
                        contracts.stream().mapToLong(percent -> percent).sum(), 2)
                .stripTrailingZeros();
    }
}
