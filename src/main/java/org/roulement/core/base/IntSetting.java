package org.roulement.core.base;

/** A setting that is one whole number. Files, checks and forms all work from this description of it. */
public interface IntSetting {
    /** What the number stands for. */
    enum Measure {
        /** Minutes, shown as hours. */
        HOURS,
        MINUTES,
        /** Minutes from midnight. */
        TIME,
        COUNT,
        PERCENT,
        /** 1 for yes. */
        FLAG
    }

    /** Its measure, the value that it has until it is set, and its limits. */
    record Scale(Measure measure, int usual, int least, int most) {}

    Scale scale();
}
