package org.roulement.core.accounts;

/** The times that payroll pays differently. No minute is in two: a Sunday's night is night. */
public enum Band {
    DAY,
    NIGHT,
    /** Or a public holiday. */
    SUNDAY
}
