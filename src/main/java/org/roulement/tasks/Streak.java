package org.roulement.tasks;

import java.util.ArrayList;
import java.util.List;

/** Days in a row, by their index, that have the same count. */
public record Streak(int first, int last, int count) {
    /** Those whose count is not 0. */
    public static List<Streak> in(int[] counts) {
        List<Streak> streaks = new ArrayList<>();
        int from = 0;
        for (int day = 0; day < counts.length; day++) {
            if (day + 1 == counts.length || counts[day + 1] != counts[day]) {
                if (counts[day] > 0) {
                    streaks.add(new Streak(from, day, counts[day]));
                }
                from = day + 1;
            }
        }
        return streaks;
    }
}
