package org.roulement.staffing;

import org.jspecify.annotations.Nullable;
import org.roulement.staffing.search.Design;
import org.roulement.staffing.search.Designs;
import org.roulement.staffing.team.Team;

/**
 * Shifts, with the team and the cycles that would work them.
 *
 * @param team null until its cycles have been sought
 * @param passedOver a cheaper design for which no lawful cycle was found, if there was one
 */
public record StaffedDesign(
        Designs designs, @Nullable Team team, @Nullable Design passedOver) {
    public Design design() {
        return designs.chosen();
    }

    public boolean hasCycles() {
        return team != null && team.hasCycles();
    }
}
