package org.roulement.setup.team;

/** A fact about a person that is typed in one cell. It changes the fact's latest value. */
public enum TeamField {
    NAME,
    JOB,
    FRACTION,
    SHIFTS,
    DAYS_OFF,
    CYCLE,
    LINE,
    SKILLS,
    STAFF_NUMBER,
    PHONE;

    /** Whether several people may well share a value. */
    public boolean isShared() {
        return this != NAME && this != STAFF_NUMBER && this != PHONE;
    }

    public String key() {
        return "teamField." + this;
    }
}
