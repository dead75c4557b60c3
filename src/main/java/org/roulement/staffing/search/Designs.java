package org.roulement.staffing.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.roulement.staffing.ShiftOption;

/**
 * A design, and what one shift fewer or more would change. Bounds are in the unit of {@link Design#cost()}.
 *
 * @param freeBound no design costs less, however many shifts it has
 * @param cappedBound no design within the request's cap costs less
 * @param fewer null if none was found
 * @param more null if none was found that costs less
 */
public record Designs(
        Design chosen,
        long freeBound,
        long cappedBound,
        @Nullable Design fewer,
        @Nullable Design more) {
    /** Whether it is the cap that gives the chosen design its bound. */
    public boolean isCapped() {
        return cappedBound > freeBound && chosen.size() <= chosen.request().get(ShiftOption.MOST_SHIFTS);
    }

    public long bound() {
        return isCapped() ? cappedBound : freeBound;
    }

    /** How far the chosen one is above its bound, in per cent. */
    public BigDecimal gap() {
        return BigDecimal.valueOf(100.0 * (chosen.cost() - bound()) / Math.max(1, bound()))
                .setScale(1, RoundingMode.HALF_UP);
    }

    /** With one of the neighbours chosen instead. */
    public Designs choosing(Design other) {
        boolean isFewer = other.size() < chosen.size();
        return new Designs(other, freeBound, cappedBound, isFewer ? null : chosen, isFewer ? chosen : null);
    }
}
