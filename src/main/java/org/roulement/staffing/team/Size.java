package org.roulement.staffing.team;

/** So many people on one cycle of so many weeks. */
record Size(int people, int weeks) {
    /** The longest cycle that is tried for a small team, where the rules set no limit. */
    static final int USUAL_WEEKS = 12;

    /**
     * From 0 to 2, lowest first in a search: 0 if the people fill the lines evenly and the cycle is long enough to give
     * some freedom.
     */
    int awkwardness() {
        boolean even = people % weeks == 0 || weeks % people == 0;
        boolean roomy = weeks == people || (weeks >= 4 && weeks % 2 == 0);
        return even && roomy ? 0 : even || (roomy && 2 * people % weeks == 0) ? 1 : 2;
    }
}
