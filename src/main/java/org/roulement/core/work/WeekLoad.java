package org.roulement.core.work;

import java.math.BigDecimal;

/** A high week of a cycle has at least so many hours, and a low week at most so many. */
public record WeekLoad(boolean high, BigDecimal hours) {
    public WeekLoad {
        hours = hours.stripTrailingZeros();
    }
}
