package org.roulement.model;

import java.util.List;

/** A name for some shifts, such as nights, that rules can use in place of their codes. */
public record ShiftGroup(String name, List<Code> shifts) {
    public ShiftGroup {
        shifts = List.copyOf(shifts);
    }
}
