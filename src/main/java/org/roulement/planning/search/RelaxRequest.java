package org.roulement.planning.search;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Published;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Deviation;
import org.roulement.core.team.Person;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.unit.Unit;

/**
 * What to adapt, and how. Unless told otherwise: everyone over a whole period, on the unit's goals, keeping hand edits.
 */
public final class RelaxRequest {
    /** How far from an absence, or from a place to fill, a change may lie. */
    public static final int NEARBY_DAYS = 7;

    private final Unit unit;
    private final DateRange period;
    private DateRange days;
    private Set<PersonId> people;
    private GoalRanks ranks;
    private boolean keepsHandEdits = true;
    private List<Absence> repaired = List.of();
    private Map<Absence, Integer> leeway = Map.of();
    private @Nullable LocalDate seenUntil;
    private @Nullable Unit start;

    /** Rules that depend on a period, such as the drift from the cycle, are judged over this one. */
    public RelaxRequest(Unit unit, DateRange period) {
        this.unit = unit;
        this.period = period;
        days = period;
        people = unit.ranks().keySet();
        ranks = GoalRanks.of(unit.planningGoals());
        seenUntil = Published.lastDay(unit).orElse(null);
    }

    /** Only these days may change, and the rules are judged over their whole months, as the month view does. */
    public static RelaxRequest within(Unit unit, DateRange days) {
        return new RelaxRequest(
                        unit,
                        DateRange.of(YearMonth.from(days.first())).spanning(DateRange.of(YearMonth.from(days.last()))))
                .on(days);
    }

    private RelaxRequest changed(Consumer<RelaxRequest> change) {
        RelaxRequest copy = new RelaxRequest(unit, period);
        copy.days = days;
        copy.people = people;
        copy.ranks = ranks;
        copy.keepsHandEdits = keepsHandEdits;
        copy.repaired = repaired;
        copy.leeway = leeway;
        copy.seenUntil = seenUntil;
        copy.start = start;
        change.accept(copy);
        return copy;
    }

    /** Only these days of the period may change. */
    public RelaxRequest on(DateRange only) {
        return changed(copy -> copy.days = only);
    }

    public RelaxRequest among(Set<PersonId> only) {
        return changed(copy -> copy.people = Set.copyOf(only));
    }

    public RelaxRequest ranked(GoalRanks order) {
        return changed(copy -> copy.ranks = order);
    }

    public RelaxRequest keepingHandEdits(boolean keep) {
        return changed(copy -> copy.keepsHandEdits = keep);
    }

    /**
     * Mends only what some of the unit's absences break. Changes then count from the planning as it stands, not from
     * the cycle.
     */
    public RelaxRequest repairing(List<Absence> absences) {
        return changed(copy -> copy.repaired = List.copyOf(absences));
    }

    /** Some of the unit's annual leave may each move by up to so many days. */
    public RelaxRequest shifting(Map<Absence, Integer> most) {
        return changed(copy -> copy.leeway = Map.copyOf(most));
    }

    /**
     * The team has seen the planning up to this day, so changes until then are the least kind. It is otherwise the last
     * that was published.
     */
    public RelaxRequest seenUntil(@Nullable LocalDate date) {
        return changed(copy -> copy.seenUntil = date);
    }

    /** Leaves out the days before this one and those that are closed, and refuses if that leaves none. */
    public RelaxRequest notBefore(LocalDate date) {
        LocalDate closed = unit.closedUntil();
        LocalDate today = closed != null && !closed.isBefore(date) ? closed.plusDays(1) : date;
        if (days.last().isBefore(today)) {
            throw new BadInput(Message.of("input.allPast"));
        }
        return days.first().isBefore(today) ? on(new DateRange(today, days.last())) : this;
    }

    /** Goes on from an earlier proposal to the same request, so that what comes is no worse on these goals. */
    public RelaxRequest startingFrom(Unit proposed) {
        return changed(copy -> copy.start = proposed);
    }

    Optional<Unit> start() {
        return Optional.ofNullable(start);
    }

    public Unit unit() {
        return unit;
    }

    public DateRange period() {
        return period;
    }

    public DateRange days() {
        return days;
    }

    public GoalRanks ranks() {
        return ranks;
    }

    public boolean repairs() {
        return !repaired.isEmpty();
    }

    boolean mayChange(Person person) {
        return people.contains(person.id());
    }

    boolean keeps(Deviation deviation) {
        return deviation.pinned() || (keepsHandEdits && deviation.author() != Deviation.Author.SOLVER);
    }

    boolean wasSeen(LocalDate date) {
        return seenUntil != null && !date.isAfter(seenUntil);
    }

    List<Absence> repaired() {
        return repaired;
    }

    Map<Absence, Integer> leeway() {
        return leeway;
    }

    /** Whether it frees everyone over its whole period, for the cover first and the changes soon after. */
    public boolean isUsual() {
        return days.equals(period)
                && people.size() == unit.people().size()
                && !repairs()
                && ranks.equals(GoalRanks.of(List.of(PlanningGoal.values())));
    }
}
