package org.roulement.staffing.team;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** The seven numbers of a need. */
public final class Week {
    private Week() {}

    public static List<Integer> of(ToIntFunction<DayOfWeek> number) {
        return Arrays.stream(DayOfWeek.values()).map(number::applyAsInt).toList();
    }
}
