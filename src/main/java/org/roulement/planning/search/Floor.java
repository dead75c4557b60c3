package org.roulement.planning.search;

/**
 * What is proved of every lawful planning.
 *
 * @param uncovered none leaves fewer places empty
 * @param changes none that leaves as few empty as the proposal changes fewer cells
 */
public record Floor(int uncovered, int changes) {
    public static final Floor NONE = new Floor(0, 0);
}
