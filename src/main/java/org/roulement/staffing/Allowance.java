package org.roulement.staffing;

import org.roulement.core.base.IntSetting;

/** The time away that a budget allows for, beside leave and public holidays. */
public enum Allowance implements IntSetting {
    TRAINING_DAYS,
    ABSENCE_RATE;

    @Override
    public Scale scale() {
        return switch (this) {
            case TRAINING_DAYS -> new Scale(Measure.COUNT, 3, 0, 100);
            case ABSENCE_RATE -> new Scale(Measure.PERCENT, 8, 0, 50);
        };
    }
}
