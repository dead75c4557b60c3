package org.roulement.core.rules.time;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.roulement.core.base.Interval;
import org.roulement.core.work.ShiftTimes;

/**
 * The work of one code on one day, in a timeline's minutes.
 *
 * @param clock its times by the clock
 * @param real its times as they elapse, from the origin
 */
public record Spell(ShiftTimes clock, ShiftTimes real, int origin) {
    /** On a day when the clocks do not change. */
    static Spell of(ShiftTimes clock) {
        return new Spell(clock, clock, 0);
    }

    /** Takes the clock's minutes to the timeline's. */
    static Spell of(ShiftTimes clock, IntUnaryOperator minute) {
        return new Spell(
                clock,
                new ShiftTimes(
                        clock.parts().stream().map(part -> placed(part, minute)).toList(), clock.breakMinutes()),
                0);
    }

    static Interval placed(Interval clock, IntUnaryOperator minute) {
        int start = minute.applyAsInt(clock.start());
        return new Interval(start, Math.max(start, minute.applyAsInt(clock.end())));
    }

    Spell plus(int minutes) {
        return new Spell(clock, real, origin + minutes);
    }

    /** From its first start to its last end. */
    public Interval span() {
        return real.span().plus(origin);
    }

    /** Its parts, without the break. */
    public List<Interval> paid() {
        return origin == 0
                ? real.paidParts()
                : real.paidParts().stream().map(part -> part.plus(origin)).toList();
    }
}
