package org.roulement.core.work;

import java.util.List;
import org.roulement.core.base.Code;

/** A name for some shifts, such as nights, that rules can use in place of their codes. */
public record ShiftGroup(String name, List<Code> shifts) {
    public ShiftGroup {
        shifts = List.copyOf(shifts);
    }
}
