package org.roulement.core.rules.kind;

import java.util.List;
import java.util.Optional;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.time.Stretch;

/** One kind of rule: the slots that the manager fills, and what they mean in primitives. */
public interface RuleKind {
    /** What a wish costs for each day or time that it is missed by, when a minute costs 1. */
    int ONE_TIME = 60;

    /** What its clauses are about. */
    enum Reads {
        /** One row, and the same for everyone. */
        ANY_ROW,
        /** One row, and {@link Lowering#subject()}. It is about real dates, and says nothing of a cycle. */
        OWN_ROW,
        /** The rows of {@link Lowering#team()} together. */
        TEAM
    }

    /** Its name in files, and in the keys of its sentences. */
    String name();

    List<Slot> slots();

    default Slot slot(String slotName) {
        return slots().stream()
                .filter(slot -> slot.name().equals(slotName))
                .findFirst()
                .orElseThrow();
    }

    /** Says what the rule demands on one timeline. */
    void lower(Rule rule, Lowering out);

    /**
     * The same demands on hours that are still being chosen, for a kind whose primitives depend on when work starts and
     * ends. The primitives of any other kind hold whatever the hours.
     */
    default Optional<List<HoursClause>> onHours(Rule rule, Stretch days) {
        return Optional.empty();
    }

    /** The forces that make sense for it. The first is the one that it has unless told. */
    default List<Force> forces() {
        return Force.FOR;
    }

    default Reads reads() {
        return Reads.ANY_ROW;
    }

    /** Whether it reads {@link Lowering#absences}, and so differs for whoever has some. */
    default boolean creditsAbsences() {
        return false;
    }

    /** False if it speaks of real dates, of which a cycle has none. */
    default boolean suitsCycles(Rule rule) {
        return reads() != Reads.OWN_ROW;
    }

    /** The most consecutive days that one of its primitives reads, if that is more than a fortnight and a day. */
    default int reach(Rule rule) {
        return 0;
    }

    /** What one unit of its primitives' breach costs, as a wish. */
    default int unitCost(Rule rule) {
        return ONE_TIME;
    }

    /** Whether its findings are about a shift itself, and so the same whoever works it. */
    default boolean blamesNobody() {
        return false;
    }

    /** The days on which it lets a solver give annual leave. */
    default Optional<DateRange> leaveToPlace(Rule rule) {
        return Optional.empty();
    }

    /** Throws {@link BadInput} if slots that are each well filled make no sense together. */
    default void validate(Rule rule) {}

    /** Rules of this kind to start from. */
    default List<Rule> examples(Samples samples) {
        return List.of();
    }

    /** A rule of this kind with its slots still empty. */
    default Rule blank() {
        return Rule.of(name()).withForce(forces().get(0));
    }
}
