package org.roulement.core.rules.kind;

import java.util.List;
import org.roulement.core.base.Code;

/**
 * How a row misses a rule, in figures that a sentence can be made of.
 *
 * @param what names the fault, and so its sentence
 * @param first the first day concerned; on a cycle it may lie outside the row, and wraps round
 * @param codes the codes to name, if the sentence names any
 */
public record Breach(String what, Measure measure, int amount, int limit, int first, int last, List<Code> codes) {
    /** The unit of an amount and its limit. */
    public enum Measure {
        MINUTES,
        NUMBER,
        TENTHS,
        /** A time of day, in minutes from any midnight. */
        CLOCK
    }

    public static Breach of(String what, int first, int last) {
        return new Breach(what, Measure.NUMBER, 0, 0, first, last, List.of());
    }

    public Breach minutes(int found, int allowed) {
        return new Breach(what, Measure.MINUTES, found, allowed, first, last, codes);
    }

    public Breach number(int found, int allowed) {
        return new Breach(what, Measure.NUMBER, found, allowed, first, last, codes);
    }

    public Breach tenths(int found, int allowed) {
        return new Breach(what, Measure.TENTHS, found, allowed, first, last, codes);
    }

    public Breach at(int minute) {
        return new Breach(what, Measure.CLOCK, minute, minute, first, last, codes);
    }

    public Breach naming(List<Code> named) {
        return new Breach(what, measure, amount, limit, first, last, named);
    }

    /** The same, on days that start elsewhere. */
    public Breach from(int day) {
        return new Breach(what, measure, amount, limit, day, day + length() - 1, codes);
    }

    public int length() {
        return last - first + 1;
    }
}
