package org.roulement.core.rules;

/** How much a finding matters, the gravest first. */
public enum Severity {
    /** The law or a binding rule is broken. No solver does this by choice. */
    BINDING,
    /** A planning leaves a needed place empty. */
    GAP,
    /** Something wanted is not met. */
    WISH,
    /** Worth knowing, and allowed. The solvers pay it no heed. */
    NOTICE
}
