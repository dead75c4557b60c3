package org.roulement.leave.search;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Refusal;
import org.roulement.planning.search.Capacity;

/**
 * A bound on the total weight of the absences that are granted. A campaign's terms and what its team can cover are all
 * of this one form.
 */
final class Limit {
    /** What to tell someone whom it stops. */
    final Refusal refusal;

    /** The places whose gaps make more room, each by {@link #perGap}. */
    final Set<Capacity.Slot> slots;

    final int perGap;

    /** Whether it is only an estimate, which a planning may disprove. */
    final boolean estimate;

    private final int room;
    private final ToIntFunction<Absence> weight;
    private final Map<Absence, Integer> weights = new HashMap<>();

    Limit(Refusal refusal, int room, ToIntFunction<Absence> weight) {
        this(refusal, room, weight, Set.of(), 0, false);
    }

    Limit(
            Refusal refusal,
            int room,
            ToIntFunction<Absence> weight,
            Set<Capacity.Slot> slots,
            int perGap,
            boolean estimate) {
        this.refusal = refusal;
        this.room = room;
        this.weight = weight;
        this.slots = slots;
        this.perGap = perGap;
        this.estimate = estimate;
    }

    static Limit of(Capacity capacity) {
        return new Limit(
                Refusal.of(Refusal.Cause.COVER, capacity.days(), 0),
                capacity.spare(),
                capacity::loss,
                capacity.slots(),
                1,
                capacity.isEstimate());
    }

    int weight(Absence absence) {
        return weights.computeIfAbsent(absence, weight::applyAsInt);
    }

    int load(Collection<Absence> absences) {
        return absences.stream().mapToInt(this::weight).sum();
    }

    /** With the gaps that there are anyway, and never too little for what the manager has pinned. */
    int room(Standing standing) {
        return Math.max(load(standing.pinned()), room + perGap * standing.gapsIn(slots));
    }

    /** Whether one more absence would pass it, even with so many more gaps. */
    boolean stops(Absence added, Collection<Absence> others, Standing standing, int moreGaps) {
        return weight(added) > 0 && load(others) + weight(added) > room(standing) + perGap * moreGaps;
    }
}
