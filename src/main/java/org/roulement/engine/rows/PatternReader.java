package org.roulement.engine.rows;

import java.util.ArrayList;
import java.util.List;
import org.roulement.core.rules.primitive.Pattern;

/** Reads many patterns in one pass: it refuses some, and notes the others where they end. */
final class PatternReader implements Reader {
    static final int BANNED = -1;

    /** A pattern, and its note or {@link #BANNED}. */
    record Watched(Pattern pattern, int note) {}

    /** Those that it had no room for. */
    final List<Watched> left = new ArrayList<>();

    private final Notes notes;
    private final int first;
    private final int last;
    private final Slots slots;
    private final long[] banned;
    private final int[][] ending;

    PatternReader(List<Watched> patterns, int codes, Notes notes) {
        this.notes = notes;
        first = patterns.stream()
                .mapToInt(each -> each.pattern().firstDay())
                .min()
                .orElseThrow();
        last = patterns.stream()
                .mapToInt(each -> each.pattern().lastDay())
                .max()
                .orElseThrow();
        slots = new Slots(first, last, codes, Long.SIZE - 1);
        banned = new long[last - first + 1];
        ending = new int[banned.length][Long.SIZE];
        for (Watched each : patterns) {
            int end = each.pattern().lastDay();
            int bit = slots.add(each.pattern(), end);
            if (bit < 0) {
                left.add(each);
            } else if (each.note() == BANNED) {
                banned[end - first] |= 1L << bit;
            } else {
                ending[end - first][bit] = each.note();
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
        long matching = slots.after(day, state, code);
        return (matching & banned[day - first]) != 0 ? REFUSED : matching & ~slots.closing(day);
    }

    @Override
    public int note(int day, long state, int code) {
        int note = 0;
        for (long ended = slots.after(day, state, code) & slots.closing(day); ended != 0; ended &= ended - 1) {
            note = notes.both(note, ending[day - first][Long.numberOfTrailingZeros(ended)]);
        }
        return note;
    }
}
