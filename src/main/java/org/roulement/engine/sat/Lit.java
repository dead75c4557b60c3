package org.roulement.engine.sat;

/** A Boolean variable or its negation, numbered as CP-SAT does. Variable 0 is true in every formula. */
public record Lit(int ref) {
    public static final Lit TRUE = new Lit(0);
    public static final Lit FALSE = TRUE.not();

    public static Lit of(boolean value) {
        return value ? TRUE : FALSE;
    }

    public Lit not() {
        return new Lit(-ref - 1);
    }

    boolean isNegated() {
        return ref < 0;
    }

    int variable() {
        return isNegated() ? -ref - 1 : ref;
    }
}
