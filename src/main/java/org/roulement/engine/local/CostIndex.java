package org.roulement.engine.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.primitive.Tally;
import org.roulement.core.rules.primitive.Total;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.engine.Charge;

/**
 * The charges on a row, indexed by day, so that an {@link IncrementalCost} can look up what a change of one day does to
 * them. Each charge is a total within bounds, to which sums add weights and patterns add one. It fills its tables as it
 * is used, so it belongs to one thread.
 */
public final class CostIndex {
    final List<Charge> charges;
    final int[] min;
    final int[] max;
    final int[] weight;
    final int[] account;
    final List<Pattern> patterns = new ArrayList<>();
    /** For each pattern, the charge that counts it; or the complement of the charge whose minimum depends on it. */
    final int[] owner;
    /** The days that each charge reads. */
    final int[][] days;

    private final int codes;
    private final List<List<Step>> steps;
    private final List<List<Addend>> addends;
    private final Effect[] effects;

    private record Step(int pattern, long codes) {}

    private record Addend(int charge, Sum sum, int index) {}

    /**
     * What one change does: the patterns that lose a matching day, those that gain one, and pairs of a charge and its
     * increase.
     */
    static final class Effect {
        final int[] spoilt;
        final int[] mended;
        final int[] added;

        Effect(int[] spoilt, int[] mended, int[] added) {
            this.spoilt = spoilt;
            this.mended = mended;
            this.added = added;
        }
    }

    public CostIndex(List<Charge> charges, int length, int codes) {
        this.charges = charges;
        this.codes = codes;
        steps = Stream.<List<Step>>generate(ArrayList::new).limit(length).toList();
        addends = Stream.<List<Addend>>generate(ArrayList::new).limit(length).toList();
        effects = new Effect[length * codes * codes];
        min = new int[charges.size()];
        max = new int[charges.size()];
        weight = charges.stream().mapToInt(Charge::weight).toArray();
        account = charges.stream().mapToInt(Charge::account).toArray();
        days = new int[charges.size()][];
        IntStream.Builder owners = IntStream.builder();
        for (int charge = 0; charge < charges.size(); charge++) {
            add(charge, charges.get(charge).total(), owners);
        }
        owner = owners.build().toArray();
    }

    private void add(int charge, Total total, IntConsumer owners) {
        min[charge] = total.bounds().min();
        max[charge] = total.bounds().max();
        IntStream.Builder read = IntStream.builder();
        total.forEachDay(read);
        days[charge] = read.build().toArray();
        if (total instanceof Sum sum) {
            for (int i = 0; i < sum.size(); i++) {
                addends.get(sum.day(i)).add(new Addend(charge, sum, i));
            }
        } else {
            for (Pattern pattern : ((Tally) total).patterns()) {
                add(pattern);
                owners.accept(charge);
            }
        }
        if (total.bounds().minOnlyIf().size() > 0) {
            add(total.bounds().minOnlyIf());
            owners.accept(~charge);
        }
    }

    private void add(Pattern pattern) {
        for (int i = 0; i < pattern.size(); i++) {
            steps.get(pattern.day(i)).add(new Step(patterns.size(), pattern.codes(i)));
        }
        patterns.add(pattern);
    }

    Effect effect(int day, int from, int to) {
        int index = (day * codes + from) * codes + to;
        if (effects[index] == null) {
            effects[index] = new Effect(matching(day, from, to), matching(day, to, from), added(day, from, to));
        }
        return effects[index];
    }

    private int[] matching(int day, int code, int butNot) {
        int[] found = new int[steps.get(day).size()];
        int count = 0;
        for (Step step : steps.get(day)) {
            if (Alphabet.contains(step.codes(), code) && !Alphabet.contains(step.codes(), butNot)) {
                found[count++] = step.pattern();
            }
        }
        return Arrays.copyOf(found, count);
    }

    private int[] added(int day, int from, int to) {
        int[] found = new int[2 * addends.get(day).size()];
        int count = 0;
        for (Addend addend : addends.get(day)) {
            int more = addend.sum().weight(addend.index(), to) - addend.sum().weight(addend.index(), from);
            if (more != 0) {
                found[count++] = addend.charge();
                found[count++] = more;
            }
        }
        return Arrays.copyOf(found, count);
    }
}
