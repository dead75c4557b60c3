package org.roulement.staffing.team;

import static org.roulement.core.base.TimeSlot.DAY;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Message;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.unit.Unit;

/**
 * Lower bounds on the size of a team, by counting: what the needs ask, over what the rules let one person do. Only the
 * highest of each family is kept.
 *
 * @param bySkill for each skill that a need names, its highest bound; a grade counts with those above it
 */
public record TeamBounds(List<Bound> whole, Map<String, Bound> bySkill) {
    private static final Comparator<Bound> BY_PEOPLE = Comparator.comparingDouble(Bound::exact);

    /** In the order that they are told. */
    enum Family {
        DAY,
        SHIFTS,
        HOURS,
        WEEKENDS,
        OTHER
    }

    /**
     * A least number of people.
     *
     * @param sentence shows the arithmetic
     * @param rule to be told before it, where the sentence does not speak for itself
     */
    public record Bound(
            Message sentence, double exact, @Nullable Rule rule) {
        public int people() {
            return (int) Math.ceil(exact - 1e-9);
        }
    }

    public static TeamBounds of(Unit unit) {
        AnonymousUnit anonymous = new AnonymousUnit(unit);
        Map<Capacity, Rule> capacities = anonymous.capacities();
        Map<String, Bound> bySkill = new LinkedHashMap<>();
        Stream.concat(unit.grades().stream(), unit.skills().stream())
                .distinct()
                .filter(skill -> unit.usualNeeds().stream()
                        .anyMatch(need -> skill.equals(need.subject().skill())))
                .forEach(skill -> all(anonymous.forSkill(skill), capacities).stream()
                        .max(BY_PEOPLE)
                        .ifPresent(bound -> bySkill.put(skill, bound)));
        return new TeamBounds(all(anonymous.team(1, 1), capacities), bySkill);
    }

    public Optional<Bound> highest() {
        return whole.stream().max(BY_PEOPLE);
    }

    public int least() {
        return highest().map(Bound::people).orElse(0);
    }

    private static List<Bound> all(Unit unit, Map<Capacity, Rule> capacities) {
        if (unit.shifts().isEmpty()) {
            return List.of();
        }
        Places places = new Places(unit);
        Map<Family, Bound> highest = new EnumMap<>(Family.class);
        BiConsumer<Capacity, @Nullable Rule> count = (capacity, rule) -> {
            long needed = places.least(capacity::weight);
            Family family = family(unit, capacity);
            if (needed > 0) {
                highest.merge(
                        family,
                        new Bound(
                                sentence(family, capacity, needed),
                                (double) needed / capacity.most(),
                                family == Family.OTHER ? rule : null),
                        (old, next) -> next.exact() > old.exact() ? next : old);
            }
        };
        List<DayOfWeek> week = List.of(DayOfWeek.values());
        week.forEach(day ->
                count.accept(Capacity.oneShiftOn(List.of(day), unit.shifts().size()), null));
        capacities.forEach(count);
        if (!highest.containsKey(Family.SHIFTS)) {
            count.accept(Capacity.oneShiftOn(week, unit.shifts().size()), null);
        }
        Bound other = highest.remove(Family.OTHER);
        if (other != null && highest.values().stream().allMatch(bound -> bound.people() < other.people())) {
            highest.put(Family.OTHER, other);
        }
        return List.copyOf(highest.values());
    }

    private static Family family(Unit unit, Capacity capacity) {
        List<DayOfWeek> weekdays = capacity.weekdays();
        if (capacity.countsWeeksOf(shift -> unit.shifts().get(shift).paid().toMinutes())) {
            return Family.HOURS;
        }
        if (capacity.countsWeeksOf(shift -> 1)) {
            return Family.SHIFTS;
        }
        if (!capacity.countsDays() || weekdays.size() > 1) {
            return Family.OTHER;
        }
        return capacity.days() == 1
                ? Family.DAY
                : weekdays.get(0).compareTo(DayOfWeek.SATURDAY) >= 0 ? Family.WEEKENDS : Family.OTHER;
    }

    private static Message sentence(Family family, Capacity capacity, long needed) {
        long most = capacity.most();
        int days = capacity.days();
        BigDecimal exact = decimal(needed, most);
        int people = (int) ((needed + most - 1) / most);
        return switch (family) {
            case DAY -> Message.of("size.day", capacity.weekdays().get(0), people);
            case SHIFTS ->
                Message.of(
                        "size.shifts",
                        Math.round(7.0 * needed / days),
                        most,
                        days,
                        decimal(7 * most, days),
                        exact,
                        people);
            case HOURS ->
                Message.of(
                        "size.hours",
                        Duration.ofMinutes(7 * needed / days),
                        Duration.ofMinutes(7 * most / days),
                        exact,
                        people);
            case WEEKENDS ->
                Message.of(
                        "size.weekends",
                        Math.round((double) needed / days),
                        days - most,
                        days,
                        exact,
                        people,
                        capacity.weekdays().get(0));
            case OTHER ->
                most > days
                        ? Message.of(
                                "size.ruleHours",
                                Duration.ofMinutes(needed),
                                Duration.ofMinutes(most),
                                exact,
                                people,
                                days)
                        : Message.of("size.ruleShifts", needed, most, exact, people, days);
        };
    }

    static BigDecimal decimal(long dividend, long divisor) {
        return BigDecimal.valueOf(dividend)
                .divide(BigDecimal.valueOf(divisor), 2, RoundingMode.UP)
                .stripTrailingZeros();
    }
}
