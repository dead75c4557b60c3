package org.roulement.planning.search;

import java.util.Collections;
import java.util.List;

/**
 * Some people over some consecutive days: the part of a planning that one job of the large neighbourhood search may
 * change.
 */
record Neighbourhood(List<Integer> people, int first, int last) {
    int days() {
        return last - first + 1;
    }

    int cells() {
        return people.size() * days();
    }

    boolean meets(Neighbourhood other) {
        return first <= other.last && other.first <= last && !Collections.disjoint(people, other.people);
    }
}
