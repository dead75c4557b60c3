package org.roulement.planning.advice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Day;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;

/** The gaps of a period, and the agency work that they add up to. */
public final class Gaps {
    /**
     * The shifts to book in one week.
     *
     * @param skill null where anyone will do
     */
    public record Booking(LocalDate monday, @Nullable String skill, int shifts, Duration hours) {}

    private final LoweredPlanning lowered;
    private final Stretch timeline;
    private final byte[][] rows;
    private final EditChecker checker;

    private Gaps(Unit unit, DateRange period) {
        lowered = new LoweredPlanning(unit, period);
        timeline = lowered.timeline();
        rows = lowered.rows();
        checker = new EditChecker(lowered, rows);
    }

    /** In order of date. A need at a time of day gives one gap, for its worst moment. */
    public static List<Gap> of(Unit unit, DateRange period) {
        Gaps gaps = new Gaps(unit, period);
        Map<List<Object>, Headcount> worst = new LinkedHashMap<>();
        gaps.lowered.covers().stream()
                .map(cover -> new Headcount(cover, cover.present(gaps.rows)))
                .filter(count -> count.missing() > 0)
                .forEach(count -> worst.merge(
                        List.of(count.cover().day(), count.cover().need().subject()), count, Headcount::worse));
        Stream<Gap> onCall = IntStream.rangeClosed(gaps.timeline.first(), gaps.timeline.last())
                .boxed()
                .flatMap(day -> gaps.lowered.onCallCovers(day).stream())
                .map(cover -> new Headcount(cover, cover.present(gaps.rows)))
                .filter(count -> count.missing() > 0)
                .map(count -> OnCallAdvice.gap(gaps.lowered.planning(), count));
        return Stream.concat(worst.values().stream().map(gaps::gap), onCall)
                .sorted(Comparator.comparing(Gap::date))
                .toList();
    }

    private Gap gap(Headcount count) {
        Cover cover = count.cover();
        Alphabet alphabet = timeline.alphabet();
        int away = 0;
        int working = 0;
        int free = 0;
        List<Source> barred = new ArrayList<>();
        for (int person : Stream.iterate(cover, Objects::nonNull, Cover::above)
                .flatMap(grade -> grade.people().stream())
                .distinct()
                .toList()) {
            if (!lowered.unit()
                    .people()
                    .get(person)
                    .contract()
                    .dates()
                    .contains(timeline.dates().date(cover.day()))) {
                continue;
            }
            List<Edit> open = Edit.onto(cover, person)
                    .filter(edit -> isOpen(lowered.planning().day(person, edit.day())))
                    .toList();
            List<Source> rules = open.stream()
                    .flatMap(edit ->
                            checker.rule(List.of(edit), Edit.applied(rows, List.of(edit)), Severity.BINDING).stream())
                    .map(rule -> rule.provision().source())
                    .toList();
            Day day = lowered.planning().day(person, cover.day());
            if (day.absent() || !day.away().isEmpty()) {
                away++;
            } else if (open.isEmpty()) {
                working++;
            } else if (rules.size() < open.size()) {
                free++;
            } else {
                barred.add(rules.get(0));
            }
        }
        Need.Subject place = cover.need().subject();
        LocalDate date = timeline.dates().date(cover.day());
        return new Gap(
                date,
                place,
                count.missing(),
                length(place, date),
                Edit.onto(cover, 0)
                        .map(edit -> new Vacancy(
                                timeline.dates().date(edit.day()), alphabet.code(edit.code()), place.skill()))
                        .toList(),
                away,
                working,
                barred,
                free);
    }

    private static boolean isOpen(Day day) {
        return (day.rests() || day.unplanned()) && !day.hasOwnTimes();
    }

    private Duration length(Need.Subject place, LocalDate date) {
        TimeSlot time = place.time();
        Shift shift = time == null
                ? lowered.unit().shift(requireNonNull(place.shift())).orElseThrow()
                : new Shift(Code.REST, "", time.start(), time.end());
        return shift.paidOn(date, lowered.unit().zone());
    }

    /** By week, then by skill. Someone who is booked for a skill also fills one of the shift's places for anyone. */
    public static List<Booking> bookings(List<Gap> gaps) {
        Map<List<Object>, Booking> bookings = new LinkedHashMap<>();
        for (Gap gap : gaps) {
            String skill = gap.place().skill();
            int shifts = gap.missing()
                    - (skill != null
                            ? 0
                            : gaps.stream()
                                    .filter(other -> other.date().equals(gap.date())
                                            && other.place().skill() != null
                                            && other.place().withSkill(null).equals(gap.place()))
                                    .mapToInt(Gap::missing)
                                    .sum());
            LocalDate monday = gap.date().with(DayOfWeek.MONDAY);
            if (shifts > 0 && !gap.length().isZero()) {
                bookings.merge(
                        List.of(monday, Optional.ofNullable(skill)),
                        new Booking(monday, skill, shifts, gap.length().multipliedBy(shifts)),
                        (one, other) -> new Booking(
                                monday,
                                skill,
                                one.shifts() + other.shifts(),
                                one.hours().plus(other.hours())));
            }
        }
        return bookings.values().stream()
                .sorted(Comparator.comparing(Booking::monday)
                        .thenComparing(booking -> requireNonNullElse(booking.skill(), "")))
                .toList();
    }
}
