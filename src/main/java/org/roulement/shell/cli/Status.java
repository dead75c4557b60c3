package org.roulement.shell.cli;

import org.roulement.engine.Outcome;

/** The exit statuses, which scripts rely on. */
public final class Status {
    public static final int DONE = 0;
    /** A binding rule is broken, or no cycle exists. */
    public static final int BROKEN = 1;

    public static final int BAD_INPUT = 2;
    public static final int NO_ANSWER = 3;
    /** A fault in Roulement itself, as in sysexits.h. */
    static final int FAULT = 70;

    private Status() {}

    public static int of(Outcome<?> outcome) {
        return outcome.proposal().isPresent() ? DONE : outcome instanceof Outcome.Impossible ? BROKEN : NO_ANSWER;
    }
}
