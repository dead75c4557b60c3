package org.roulement.core.work;

import org.roulement.core.base.Code;

/** A rest with a code of its own, such as RH. For the rules, the law and the accounts it is a rest like any other. */
public record RestKind(Code code, String name) {
    /** The usual code of a plain rest. It has no meaning of its own. */
    public static final Code WEEKLY = new Code("RH");
    /** The kind that a part-timer's own days and a contract's days off show as, in a unit that has it. */
    public static final Code PART_TIME = new Code("TP");
    /** The same for a full-timer's own days, which bring a longer cycle down to their contract. */
    public static final Code RTT_DAY = new Code("RT");
}
