package org.roulement.staffing.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A design, and what one shift fewer or more would change.
 *
 * @param bound no design is paid less, however many shifts it has
 * @param fewer null if none was found
 * @param more null if none was found that saves time
 */
public record Designs(
        Design chosen,
        Duration bound,
        @Nullable Design fewer,
        @Nullable Design more) {
    /** How far the chosen one is above the bound, in per cent. */
    public BigDecimal gap() {
        return BigDecimal.valueOf(100.0 * chosen.paid().minus(bound).toMinutes() / Math.max(1, bound.toMinutes()))
                .setScale(1, RoundingMode.HALF_UP);
    }
}
