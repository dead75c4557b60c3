package org.roulement.staffing.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.roulement.core.base.Message;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.search.RequiredPlaces;

/**
 * Lower bounds on the size of a team, by counting: the busiest day, the shifts of a week, the hours and the weekends.
 *
 * @param bySkill for each skill that a need names, its highest bound; a grade counts with those above it
 */
public record TeamBounds(List<Bound> whole, Map<String, Bound> bySkill) {
    /** A least number of people, with a sentence that shows the arithmetic. */
    public record Bound(Message sentence, int people) {}

    private static final Comparator<Bound> BY_PEOPLE = Comparator.comparingInt(Bound::people);

    public static TeamBounds of(Unit unit) {
        AnonymousUnit anonymous = new AnonymousUnit(unit);
        Map<String, Bound> bySkill = new LinkedHashMap<>();
        Stream.concat(unit.grades().stream(), unit.skills().stream())
                .filter(skill -> unit.usualNeeds().stream()
                        .anyMatch(need -> skill.equals(need.subject().skill())))
                .forEach(skill -> all(anonymous.forSkill(skill)).stream()
                        .max(BY_PEOPLE)
                        .ifPresent(bound -> bySkill.put(skill, bound)));
        return new TeamBounds(all(anonymous.team(1, 1)), bySkill);
    }

    public int least() {
        return whole.stream().mapToInt(Bound::people).max().orElse(0);
    }

    private static List<Bound> all(Unit unit) {
        RequiredPlaces places = new RequiredPlaces(unit, unit.people());
        return Stream.of(busiestDay(unit, places), shifts(places), hours(places), weekends(places))
                .flatMap(family -> family.filter(bound -> bound.people() > 0).max(BY_PEOPLE).stream())
                .toList();
    }

    private static Stream<Bound> busiestDay(Unit unit, RequiredPlaces places) {
        ToIntFunction<DayOfWeek> people = day -> Math.max(
                places.on(day),
                unit.usualNeeds().stream()
                        .mapToInt(need -> need.least(day))
                        .max()
                        .orElse(0));
        DayOfWeek day = RequiredPlaces.busiest(people);
        return Stream.of(new Bound(Message.of("size.day", day, people.applyAsInt(day)), people.applyAsInt(day)));
    }

    private static Stream<Bound> shifts(RequiredPlaces places) {
        return Stream.of(
                        places.limits("run", "max").stream()
                                .filter(limit ->
                                        limit.provision().rule().codeNames().contains(Term.Codes.WORK))
                                .flatMap(limit -> shifts(places, limit.value(), limit.value() + 1)),
                        places.limits("week-days", "max").stream().flatMap(limit -> shifts(places, limit.value(), 7)),
                        places.limits("fortnight-rest", "days").stream()
                                .flatMap(limit -> shifts(places, 14 - limit.value(), 14)),
                        shifts(places, 7, 7))
                .flatMap(bounds -> bounds);
    }

    private static Stream<Bound> shifts(RequiredPlaces places, int worked, int days) {
        return divided(
                (long) places.week() * days,
                7L * worked,
                (exact, people) -> Message.of(
                        "size.shifts", places.week(), worked, days, decimal(7L * worked, days), exact, people));
    }

    private static Stream<Bound> hours(RequiredPlaces places) {
        return Stream.of("cycle-average", "hours", "week-hours", "rolling-hours")
                .flatMap(kind -> places.limits(kind, "max").stream())
                .flatMap(limit -> divided(
                        places.hours().toMinutes() * limit.days(),
                        7L * limit.value(),
                        (exact, people) -> Message.of(
                                "size.hours",
                                places.hours(),
                                Duration.ofMinutes(7L * limit.value() / limit.days()),
                                exact,
                                people)));
    }

    private static Stream<Bound> weekends(RequiredPlaces places) {
        int sunday = places.on(DayOfWeek.SUNDAY);
        int each = Math.max(places.on(DayOfWeek.SATURDAY), sunday);
        return Stream.concat(
                places.limits("weekend-rhythm", "max").stream()
                        .filter(limit -> limit.value() < limit.other("weeks"))
                        .flatMap(limit -> {
                            int weeks = limit.other("weeks");
                            return divided(
                                    (long) weeks * each,
                                    limit.value(),
                                    (exact, people) -> Message.of(
                                            "size.weekends", each, weeks - limit.value(), weeks, exact, people));
                        }),
                places.limits("fortnight-rest", "days").stream()
                        .flatMap(limit -> divided(
                                2L * sunday, 1, (exact, people) -> Message.of("size.sundays", sunday, people))));
    }

    /** Rounded up. A rule that allows nothing gives no number: the search says that no team will do. */
    private static Stream<Bound> divided(long needed, long each, BiFunction<BigDecimal, Integer, Message> sentence) {
        if (each <= 0) {
            return Stream.empty();
        }
        int people = (int) ((needed + each - 1) / each);
        return Stream.of(new Bound(sentence.apply(decimal(needed, each), people), people));
    }

    private static BigDecimal decimal(long dividend, long divisor) {
        return BigDecimal.valueOf(dividend)
                .divide(BigDecimal.valueOf(divisor), 2, RoundingMode.UP)
                .stripTrailingZeros();
    }

    /** The places that the needs ask for, whoever fills them. */
    public static RequiredPlaces places(Unit unit) {
        Unit anonymous = new AnonymousUnit(unit).team(1, 1);
        return new RequiredPlaces(anonymous, anonymous.people());
    }
}
