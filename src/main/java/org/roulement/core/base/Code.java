package org.roulement.core.base;

/** What a cell holds: a shift, an absence or rest. They share one namespace, as they do on paper. */
public record Code(String value) {
    public static final Code REST = new Code("-");

    public boolean isRest() {
        return equals(REST);
    }

    @Override
    public String toString() {
        return value;
    }
}
