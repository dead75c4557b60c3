package org.roulement.core.rules.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.rules.time.Timeline;
import org.roulement.core.work.ShiftTimes;

/** One row read as a person lives it: blocks of work, rests, and one shift after another. */
final class Days {
    private final Timeline timeline;
    private final Alphabet alphabet;
    private final byte[] row;

    /** Consecutive days, which on a cycle may run past its end. */
    record Run(int first, int length) {
        int last() {
            return first + length - 1;
        }
    }

    Days(Timeline timeline, byte[] row) {
        this.timeline = timeline;
        this.row = row;
        alphabet = timeline.alphabet();
    }

    /** Past the ends of a planning's margins, nothing is known. */
    int code(int day) {
        return timeline instanceof Stretch && (day < 0 || day >= row.length)
                ? alphabet.away()
                : row[timeline.cell(day)];
    }

    boolean works(int day) {
        return alphabet.isShift(code(day));
    }

    boolean rests(int day) {
        return code(day) == alphabet.rest();
    }

    boolean isNight(int day) {
        return works(day) && times(day).isNight();
    }

    ShiftTimes times(int day) {
        return requireNonNull(timeline.spell(day, code(day))).clock();
    }

    int start(int day) {
        return timeline.start(day, code(day));
    }

    int end(int day) {
        return timeline.end(day, code(day));
    }

    int minutes(Run run) {
        return IntStream.rangeClosed(run.first(), run.last())
                .filter(this::works)
                .map(day -> timeline.minutes(day)[code(day)])
                .sum();
    }

    IntStream judged() {
        return IntStream.rangeClosed(timeline.first(), timeline.last());
    }

    /** A run of this length from each judged day that passes a test. */
    List<Run> where(int length, IntPredicate test) {
        return judged().filter(test).mapToObj(day -> new Run(day, length)).toList();
    }

    /** The whole runs that touch the judged days, of days that pass a test and are a step apart. */
    List<Run> runs(IntStream among, int step, IntPredicate test) {
        int most = row.length / step;
        return among.filter(test)
                .mapToObj(day -> {
                    int back = (int) IntStream.rangeClosed(1, most)
                            .takeWhile(n -> test.test(day - n * step))
                            .count();
                    int on = (int) IntStream.rangeClosed(1, most)
                            .takeWhile(n -> test.test(day + n * step))
                            .count();
                    return back == most
                            ? new Run(Math.floorMod(day, step), (most - 1) * step + 1)
                            : new Run(timeline.cell(day - back * step), (back + on) * step + 1);
                })
                .distinct()
                .toList();
    }
}
