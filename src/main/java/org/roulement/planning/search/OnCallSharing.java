package org.roulement.planning.search;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.OnCall;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.check.OnCallLimits;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.OnCallKind;
import org.roulement.engine.sat.MinCostFlowNetwork;

/**
 * Gives the on-call that is still needed to those who can take it, by a min-cost flow with convex costs. Waiting is not
 * work, so it is shared out once the shifts are settled. On-call that is already given stays, unless a shift has come
 * in its way.
 */
public final class OnCallSharing {
    private static final int SOURCE = 0;
    private static final int SINK = 1;
    private static final long UNFILLED = 1_000_000_000;

    /** What the square of someone's count costs: over the year, on weekends and holidays, and within one week. */
    private static final int YEAR = 1_000;

    private static final int WEEKENDS = 1_000;
    private static final int WEEK = 300;

    /**
     * The costs of a wait that runs into an absence or lies on an unplanned day, and of one on a rest day. A minute
     * that overlaps a shift costs 20.
     */
    private static final int UNWELCOME = 50_000;

    /** That of a Saturday, a Sunday or a holiday beyond the law's number a month. */
    private static final int BEYOND_LIMIT = 200_000;

    private static final int ON_REST = 100;
    private static final int PER_MINUTE = 20;

    private final RelaxRequest request;
    private final Unit unit;
    private final List<LocalDate> dates;
    private final Planning planning;
    private final PublicHolidays holidays;
    private final LawPack.@Nullable Article limit;
    private final Set<PersonDay> byHand;
    private final Map<List<Object>, Integer> nodes = new HashMap<>();

    private OnCallSharing(RelaxRequest request, Unit unit) {
        this.request = request;
        this.unit = unit;
        // A repair mends only the days of its absences.
        dates = Lists.without(
                request.days().datesIn(request.period()),
                date -> request.repairs()
                        && request.repaired().stream()
                                .noneMatch(absence -> absence.dates().contains(date)));
        LocalDate since = Collections.min(List.of(
                request.period().first(),
                Collections.max(List.of(unit.start(), request.period().first().withDayOfYear(1)))));
        planning =
                Planning.of(unit, new DateRange(since, request.period().last().plusDays(1)));
        holidays = PublicHolidays.of(unit);
        limit = LawPack.inForce(unit, OnCallLimits.ARTICLE).orElse(null);
        byHand = unit.onCall().stream()
                .filter(each -> each.author() == Deviation.Author.HAND)
                .map(each -> new PersonDay(each.person(), each.date()))
                .collect(Collectors.toSet());
    }

    /** A proposal for a request, with its on-call shared out. */
    public static Unit shared(RelaxRequest request, Unit proposed) {
        if (proposed.demand().stream().noneMatch(proposed::isOnCall)) {
            return proposed;
        }
        Unit result = new OnCallSharing(request, proposed).withoutClashes();
        // Those who have a skill are counted for the needs that name none too, so they are placed first.
        for (Need.Subject subject : proposed.demand().stream()
                .filter(proposed::isOnCall)
                .map(Need::subject)
                .distinct()
                .sorted(Comparator.comparing(subject -> subject.skill() == null))
                .toList()) {
            result = new OnCallSharing(request, result).filled(subject);
        }
        return result;
    }

    private Day day(int person, LocalDate date) {
        return planning.day(person, planning.period().indexOf(date));
    }

    private int overlap(OnCallKind kind, int person, LocalDate date) {
        return kind.overlap(
                day(person, date).work(), day(person, date.plusDays(1)).work());
    }

    private Unit withoutClashes() {

        List<OnCall> cancelled = new ArrayList<>();
        for (int person = 0; person < unit.people().size(); person++) {
            Person who = unit.people().get(person);
            for (LocalDate date : request.mayChange(who) ? dates : List.<LocalDate>of()) {
                Day.Wait wait = day(person, date).onCall();
                OnCallKind kind =
                        wait == null || !wait.calls().isEmpty() || byHand.contains(new PersonDay(who.id(), date))
                                ? null
                                : unit.onCallKind(wait.code()).orElseThrow();
                if (kind != null && !kind.allows(overlap(kind, person, date))) {
                    cancelled.add(new OnCall(who.id(), date, Code.REST, List.of(), Deviation.Author.SOLVER));
                }
            }
        }
        return with(cancelled);
    }

    private Unit with(List<OnCall> given) {
        Set<PersonDay> days = given.stream()
                .map(each -> new PersonDay(each.person(), each.date()))
                .collect(Collectors.toSet());
        return given.isEmpty()
                ? unit
                : unit.edit()
                        .onCall(Stream.concat(
                                        unit.onCall().stream()
                                                .filter(old -> !days.contains(new PersonDay(old.person(), old.date()))),
                                        given.stream())
                                .toList())
                        .build();
    }

    private Unit filled(Need.Subject subject) {
        OnCallKind kind = unit.onCallKind(requireNonNull(subject.shift())).orElseThrow();

        Map<Integer, OnCall> choices = new HashMap<>();
        try (MinCostFlowNetwork flow = new MinCostFlowNetwork()) {
            int total = 0;
            for (LocalDate date : dates) {
                int missing = missing(subject, date);
                if (missing <= 0) {
                    continue;
                }
                total += missing;
                int need = node(List.of(date), made -> {
                    flow.arc(SOURCE, made, missing, 0);
                    flow.arc(made, SINK, missing, UNFILLED);
                });
                for (int person = 0; person < unit.people().size(); person++) {
                    Person who = unit.people().get(person);
                    if (canTake(kind, subject, person, date) && !byHand.contains(new PersonDay(who.id(), date))) {
                        choices.put(
                                flow.arc(need, entryOf(flow, person, date), 1, cost(kind, person, date)),
                                new OnCall(who.id(), date, kind.code(), List.of(), Deviation.Author.SOLVER));
                    }
                }
            }
            if (choices.isEmpty()) {
                return unit;
            }
            flow.supply(SOURCE, total);
            flow.supply(SINK, -total);
            flow.solve();
            return with(choices.entrySet().stream()
                    .filter(choice -> flow.carries(choice.getKey()))
                    .map(Map.Entry::getValue)
                    .toList());
        }
    }

    private int missing(Need.Subject subject, LocalDate date) {
        DayOfWeek column = holidays.contains(date) ? DayOfWeek.SUNDAY : date.getDayOfWeek();
        return unit.onCallNeeds(date).stream()
                        .filter(need -> need.subject().equals(subject))
                        .mapToInt(need -> Math.max(need.least(column), need.wanted(column)))
                        .sum()
                - (int) IntStream.range(0, unit.people().size())
                        .filter(person ->
                                Objects.equals(day(person, date).codes().onCall(), subject.shift())
                                        && unit.qualifies(unit.people().get(person), subject.skill(), date))
                        .count();
    }

    private boolean canTake(OnCallKind kind, Need.Subject subject, int person, LocalDate date) {
        Person who = unit.people().get(person);
        Day day = day(person, date);
        return request.mayChange(who)
                && day.employed()
                && !day.absent()
                && day.away().isEmpty()
                && day.onCall() == null
                && !day.pinned()
                && unit.qualifies(who, subject.skill(), date)
                && !who.contract().on(date).daysOff().contains(date.getDayOfWeek())
                && kind.allows(overlap(kind, person, date));
    }

    private long cost(OnCallKind kind, int person, LocalDate date) {
        Day next = day(person, date.plusDays(1));
        boolean intoAbsence = kind.hours().end() > TimeSlot.DAY && (next.absent() || !next.employed());
        return (long) PER_MINUTE * overlap(kind, person, date)
                + (intoAbsence || day(person, date).unplanned() ? UNWELCOME : 0)
                + (day(person, date).work() == null ? ON_REST : 0);
    }

    private boolean isWeekend(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0 || holidays.contains(date);
    }

    /**
     * A day flows into its week, or where the law limits it into its like in the month; a weekend day then into the
     * person's weekends. All of them flow into the person's year.
     */
    private int entryOf(MinCostFlowNetwork flow, int person, LocalDate date) {
        boolean weekend = isWeekend(date);
        LocalDate monday = date.with(DayOfWeek.MONDAY);
        int year = node(List.of(person), made -> rising(flow, made, SINK, person, any -> true, YEAR));
        int into = weekend
                ? node(List.of(person, true), made -> rising(flow, made, year, person, this::isWeekend, WEEKENDS))
                : year;
        if (weekend && limit != null) {
            int most = limit.value("days");
            Function<LocalDate, List<Object>> sort =
                    each -> List.of(person, YearMonth.from(each), OnCallLimits.sortOf(each, holidays));
            return node(sort.apply(date), made -> {
                long had = turns(person, each -> sort.apply(each).equals(sort.apply(date)));
                flow.arc(made, into, (int) Math.max(0, most - had), 0);
                flow.arc(made, into, dates.size(), BEYOND_LIMIT);
            });
        }
        return node(
                List.of(person, weekend, monday),
                made -> rising(
                        flow,
                        made,
                        into,
                        person,
                        each -> isWeekend(each) == weekend
                                && each.with(DayOfWeek.MONDAY).equals(monday),
                        WEEK));
    }

    private long turns(int person, Predicate<LocalDate> counted) {
        return planning.period().dates().stream()
                .filter(date -> counted.test(date) && day(person, date).onCall() != null)
                .count();
    }

    /** An arc for each further turn on some days, dearer than the last, and more so for a part-timer. */
    private void rising(
            MinCostFlowNetwork flow, int from, int to, int person, Predicate<LocalDate> counted, int weight) {
        long had = turns(person, counted);
        double fraction = unit.people().get(person).contract().fraction(request.period());
        LongStream.range(had, had + dates.stream().filter(counted).count())
                .forEach(turn -> flow.arc(from, to, 1, Math.round(weight * (2 * turn + 1) / fraction)));
    }

    private int node(List<Object> key, IntConsumer connect) {
        Integer known = nodes.get(key);
        if (known != null) {
            return known;
        }
        int made = SINK + 1 + nodes.size();
        nodes.put(key, made);
        connect.accept(made);
        return made;
    }
}
