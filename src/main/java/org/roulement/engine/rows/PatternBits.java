package org.roulement.engine.rows;

import org.roulement.core.rules.primitive.Pattern;
import org.roulement.core.rules.time.Alphabet;

/**
 * Bit-parallel matching of several patterns. Each has a bit from its first day to its last, which stays set while the
 * row matches it.
 */
final class PatternBits {
    private final int first;
    private final int[] freeFrom;
    private final long[] opens;
    private final long[] closes;
    private final long[][] spoils;

    PatternBits(int first, int last, int codes, int bits) {
        this.first = first;
        freeFrom = new int[bits];
        opens = new long[last - first + 1];
        closes = new long[opens.length];
        spoils = new long[opens.length][codes];
    }

    /**
     * Takes patterns in the order of their first days. Returns the bit of one that is to be read until a day, or -1 if
     * none is free.
     */
    int add(Pattern pattern, int until) {
        int from = pattern.firstDay();
        int bit = 0;
        while (bit < freeFrom.length && freeFrom[bit] > from) {
            bit++;
        }
        if (bit == freeFrom.length) {
            return -1;
        }
        freeFrom[bit] = until + 1;
        opens[from - first] |= 1L << bit;
        closes[until - first] |= 1L << bit;
        for (int i = 0; i < pattern.size(); i++) {
            long[] byCode = spoils[pattern.day(i) - first];
            for (int code = 0; code < byCode.length; code++) {
                byCode[code] |= Alphabet.contains(pattern.codes(i), code) ? 0 : 1L << bit;
            }
        }
        return bit;
    }

    long after(int day, long matching, int code) {
        return (matching | opens[day - first]) & ~spoils[day - first][code];
    }

    long closing(int day) {
        return closes[day - first];
    }
}
