package org.roulement.solver.planning;

import java.util.List;

/** Some people over some consecutive days: the part of a planning that one model may change. */
record Patch(List<Integer> people, int first, int last) {
    int cells() {
        return people.size() * (last - first + 1);
    }
}
