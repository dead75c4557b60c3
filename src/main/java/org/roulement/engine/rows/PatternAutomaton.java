package org.roulement.engine.rows;

import java.util.ArrayList;
import java.util.List;
import org.roulement.core.rules.primitive.Pattern;

/** The automaton of many patterns at once. It refuses the banned ones, and labels the arcs on which the others end. */
final class PatternAutomaton implements RowAutomaton {
    static final int BANNED = -1;

    /** A pattern, and the number of its label or {@link #BANNED}. */
    record LabelledPattern(Pattern pattern, int label) {}

    /** The patterns for which no bit of the state was free. They need another pass. */
    final List<LabelledPattern> left = new ArrayList<>();

    private final ArcLabels labels;
    private final int first;
    private final int last;
    private final PatternBits bits;
    private final long[] banned;
    private final int[][] ending;

    PatternAutomaton(List<LabelledPattern> patterns, int codes, ArcLabels labels) {
        this.labels = labels;
        first = patterns.stream()
                .mapToInt(each -> each.pattern().firstDay())
                .min()
                .orElseThrow();
        last = patterns.stream()
                .mapToInt(each -> each.pattern().lastDay())
                .max()
                .orElseThrow();
        bits = new PatternBits(first, last, codes, Long.SIZE - 1);
        banned = new long[last - first + 1];
        ending = new int[banned.length][Long.SIZE];
        for (LabelledPattern each : patterns) {
            int end = each.pattern().lastDay();
            int bit = bits.add(each.pattern(), end);
            if (bit < 0) {
                left.add(each);
            } else if (each.label() == BANNED) {
                banned[end - first] |= 1L << bit;
            } else {
                ending[end - first][bit] = each.label();
            }
        }
    }

    @Override
    public int first() {
        return first;
    }

    @Override
    public int last() {
        return last;
    }

    @Override
    public long next(int day, long state, int code) {
        long matching = bits.after(day, state, code);
        return (matching & banned[day - first]) != 0 ? REFUSED : matching & ~bits.closing(day);
    }

    @Override
    public int label(int day, long state, int code) {
        int label = 0;
        for (long ended = bits.after(day, state, code) & bits.closing(day); ended != 0; ended &= ended - 1) {
            label = labels.both(label, ending[day - first][Long.numberOfTrailingZeros(ended)]);
        }
        return label;
    }
}
