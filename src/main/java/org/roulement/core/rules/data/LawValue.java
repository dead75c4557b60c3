package org.roulement.core.rules.data;

/** A value of the unit's law that the unit has changed, by agreement say. */
public record LawValue(String article, String slot, Term.Amount amount) {
    /** The slot that switches its article: 1 for on, and 0 for off. */
    public static final String ON = "on";

    public static LawValue switching(String article, boolean on) {
        return new LawValue(article, ON, Term.Amount.of(on ? 1 : 0));
    }

    public boolean isSwitch() {
        return slot.equals(ON);
    }

    public boolean isOn() {
        return amount.value().signum() != 0;
    }
}
