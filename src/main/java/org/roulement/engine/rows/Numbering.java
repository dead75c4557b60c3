package org.roulement.engine.rows;

/**
 * A hash table, by open addressing, that gives the numbers 0, 1, 2… to 64-bit hashes as it first meets them. It is
 * cleared in constant time.
 */
final class Numbering {
    private long[] keys = new long[256];
    private int[] numbers = new int[256];
    private int[] stamps = new int[256];
    private int stamp = 1;
    private int size;

    /** Spreads a value over all the bits. Two different things then share a hash about once in 2^64 tries. */
    static long mix(long value) {
        long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 32);
    }

    void clear() {
        stamp++;
        size = 0;
    }

    int size() {
        return size;
    }

    int of(long hash) {
        int at = place(hash);
        if (stamps[at] == stamp) {
            return numbers[at];
        }
        put(at, hash, size++);
        if (2 * size > keys.length) {
            grow();
        }
        return size - 1;
    }

    private int place(long hash) {
        int at = (int) (hash >>> 32) & (keys.length - 1);
        while (stamps[at] == stamp && keys[at] != hash) {
            at = (at + 1) & (keys.length - 1);
        }
        return at;
    }

    private void put(int at, long hash, int number) {
        keys[at] = hash;
        numbers[at] = number;
        stamps[at] = stamp;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldNumbers = numbers;
        int[] oldStamps = stamps;
        keys = new long[4 * oldKeys.length];
        numbers = new int[keys.length];
        stamps = new int[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldStamps[i] == stamp) {
                put(place(oldKeys[i]), oldKeys[i], oldNumbers[i]);
            }
        }
    }
}
