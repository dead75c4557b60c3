package org.roulement.staffing;

import org.roulement.core.base.IntSetting;

/**
 * A break within a shift. Its times are minutes from the start of the shift.
 *
 * @param after it starts no sooner than this
 * @param by it ends no later than this
 */
public record Break(int minutes, int after, int by, boolean paid) {
    public static final IntSetting.Scale LENGTHS = new IntSetting.Scale(IntSetting.Measure.MINUTES, 15, 5, 4 * 60);

    public boolean overlaps(Break other) {
        return after < other.by && other.after < by;
    }
}
