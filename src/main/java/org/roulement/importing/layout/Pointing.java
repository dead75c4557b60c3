package org.roulement.importing.layout;

import java.util.List;
import org.roulement.importing.sheet.Area;

/** What the manager has said of some cells of a sheet. It overrules whatever they look like. */
public record Pointing(List<Area> days, List<Area> names, List<Area> shifts) {
    public boolean isEmpty() {
        return days.isEmpty() && names.isEmpty() && shifts.isEmpty();
    }
}
