package org.roulement.core.team;

import java.math.BigDecimal;

/**
 * Someone's leave in the year in which their unit starts, in what the unit counts leave in.
 *
 * @param entitled for that whole year
 * @param taken before the start
 */
public record FirstYear(BigDecimal entitled, BigDecimal taken) {
    public FirstYear {
        entitled = entitled.stripTrailingZeros();
        taken = taken.stripTrailingZeros();
    }
}
