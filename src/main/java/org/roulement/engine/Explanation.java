package org.roulement.engine;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.core.base.Message;
import org.roulement.core.rules.Provision;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;

/**
 * Why no cycle exists, and what would mend that.
 *
 * @param sums plain arithmetic that settles it, if any does
 * @param conflict else, demands that are proved not to hold together
 * @param smallest whether it is also proved that a cycle exists without any one of them
 * @param remedies each confirmed by finding a cycle
 */
public record Explanation(List<Message> sums, List<Demand> conflict, boolean smallest, List<Remedy> remedies) {
    public static final Explanation NONE = new Explanation(List.of(), List.of(), false, List.of());

    /** Something that a cycle must do. */
    public sealed interface Demand {}

    /** A binding rule, or an article of the law. */
    public record Ruled(Provision provision) implements Demand {}

    /** The pinned days of a cycle. */
    public record Pinned(Cycle cycle) implements Demand {}

    /** The least, or the most, of a need on some weekdays. */
    public record Needed(Need need, boolean least, List<DayOfWeek> days) implements Demand {}

    /**
     * A change after which a cycle exists.
     *
     * @param what its words, whose arguments may be rules
     * @param unit the unit with the change made, and its cycles still to design
     */
    public record Remedy(Message what, Unit unit) {}
}
