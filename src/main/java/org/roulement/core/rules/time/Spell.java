package org.roulement.core.rules.time;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.roulement.core.base.Interval;
import org.roulement.core.work.ShiftTimes;

/**
 * The work of one code on one day, in a timeline's minutes.
 *
 * @param clock its times by the clock
 * @param span from its first start to its last end
 * @param paid its parts, without the break
 */
public record Spell(ShiftTimes clock, Interval span, List<Interval> paid) {
    /** Takes the clock's minutes to the timeline's. */
    static Spell of(ShiftTimes clock, IntUnaryOperator minute) {
        List<Interval> parts =
                clock.parts().stream().map(part -> placed(part, minute)).toList();
        ShiftTimes real = new ShiftTimes(parts, clock.breakMinutes());
        return new Spell(clock, real.span(), real.paidParts());
    }

    static Interval placed(Interval clock, IntUnaryOperator minute) {
        int start = minute.applyAsInt(clock.start());
        return new Interval(start, Math.max(start, minute.applyAsInt(clock.end())));
    }
}
