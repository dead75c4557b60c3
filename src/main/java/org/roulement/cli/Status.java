package org.roulement.cli;

import org.roulement.solver.Outcome;

/** The exit statuses, which scripts rely on. */
final class Status {
    static final int DONE = 0;
    /** A binding rule is broken, or no cycle exists. */
    static final int BROKEN = 1;

    static final int BAD_INPUT = 2;
    static final int NO_ANSWER = 3;
    /** A fault in Roulement itself, as in sysexits.h. */
    static final int FAULT = 70;

    private Status() {}

    static int of(Outcome<?> outcome) {
        return outcome.proposal().isPresent() ? DONE : outcome instanceof Outcome.Impossible ? BROKEN : NO_ANSWER;
    }
}
