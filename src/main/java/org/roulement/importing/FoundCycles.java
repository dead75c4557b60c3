package org.roulement.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.entry.Deviation;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.importing.rotation.Rotation;
import org.roulement.importing.rotation.Rotations;

/**
 * Offers the cycles that an imported planning follows, for those who have none. Taking them changes no day of that
 * planning: what differs from the cycle stays, as a deviation.
 */
final class FoundCycles {
    /** Above this, the search is only run if she asks for it. */
    private static final int MOST_PEOPLE = 300;

    private static final int LEAST_OWN_DAYS = 2;

    private final Reading reading;
    private final DateRange period;
    private final Planning planning;
    private final List<Code> codes;

    /** Whether anyone has anything on each day. Between two imported months, nobody has. */
    private final boolean[] seen;

    FoundCycles(Reading reading, DateRange period) {
        this.reading = reading;
        this.period = period;
        Unit unit = reading.unit;
        planning = Planning.of(unit, period);
        codes = Lists.completed(List.of(Code.REST), unit.workCodes().toArray(Code[]::new));
        seen = new boolean[period.length()];
        for (int day = 0; day < seen.length; day++) {
            int at = day;
            seen[day] = IntStream.range(0, unit.people().size())
                    .anyMatch(rank -> planning.day(rank, at).status() == Day.Status.PLANNED);
        }
    }

    /** The imported days and those that the unit had before them, up to a year, from a Monday. */
    static DateRange period(Unit unit, DateRange imported) {
        LocalDate yearAgo = imported.last().minusWeeks(52);
        LocalDate first = Stream.concat(
                        Stream.of(imported.first()),
                        unit.deviations().stream().map(Deviation::date).filter(yearAgo::isBefore))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return new DateRange(Collections.max(List.of(first, yearAgo)).with(DayOfWeek.MONDAY), imported.last());
    }

    void offer() {
        Dialogue dialogue = reading.dialogue;
        List<Person> people = reading.unit.people();
        List<Integer> ranks = IntStream.range(0, people.size())
                .filter(rank -> people.get(rank).seats().latest().isEmpty())
                .boxed()
                .toList();
        boolean asked = dialogue.accepts(Question.Topic.CYCLE);
        int[][] rows = ranks.stream()
                .filter(rank -> asked || ranks.size() <= MOST_PEOPLE)
                .map(this::row)
                .toArray(int[][]::new);
        List<Rotation> found = Rotations.in(rows, codes.size());
        if (found.isEmpty()) {
            return;
        }
        List<Message> said = found.stream()
                .map(rotation -> {
                    int length = rotation.days().size();
                    return Message.of(
                            length % 7 == 0 ? "found.weeks" : "found.days",
                            length % 7 == 0 ? length / 7 : length,
                            rotation.turns().size(),
                            Math.round(100 * rotation.kept()));
                })
                .toList();
        if (dialogue.offer(Question.Topic.CYCLE, Message.of("found.cycles", said))) {
            found.forEach(rotation -> adopt(rotation, rows, ranks));
        }
    }

    /** Days away say nothing, nor do those before someone's first shift and after their last. */
    private int[] row(int rank) {
        IntSummaryStatistics worked = IntStream.range(0, seen.length)
                .filter(day -> planning.day(rank, day).due() != null)
                .summaryStatistics();
        return IntStream.range(0, seen.length)
                .map(index -> {
                    Day day = planning.day(rank, index);
                    boolean known = day.employed()
                            && !day.absent()
                            && index >= worked.getMin()
                            && index <= worked.getMax()
                            && isImported(index);
                    return known ? codes.indexOf(day.planned()) : Rotations.UNKNOWN;
                })
                .toArray();
    }

    /** A weekend on which the unit is shut lies between days that are seen. */
    private boolean isImported(int day) {
        return IntStream.rangeClosed(Math.max(0, day - 3), day).anyMatch(near -> seen[near])
                && IntStream.rangeClosed(day, Math.min(seen.length - 1, day + 3))
                        .anyMatch(near -> seen[near]);
    }

    private void adopt(Rotation rotation, int[][] rows, List<Integer> ranks) {
        Unit unit = reading.unit;
        int length = rotation.days().size();
        int firstTurn = rotation.turns().values().iterator().next();
        // The first of its people is on the first line.
        int shift = Math.floorMod(unit.start().toEpochDay() - period.first().toEpochDay() + firstTurn, length);
        Cycle cycle = Cycle.inDays(
                        CycleEdits.freeName(
                                unit,
                                reading.words.say(
                                        "cycles.defaultName", unit.cycles().size() + 1)),
                        length,
                        rotation.apart())
                .withDays(IntStream.range(0, length)
                        .mapToObj(day -> codes.get(rotation.days().get((day + shift) % length)))
                        .toList());
        Map<PersonId, Seat> seats = new HashMap<>();
        rotation.turns()
                .forEach((row, turn) -> seats.put(
                        unit.people().get(ranks.get(row)).id(),
                        new Seat(
                                cycle.name(),
                                1 + Math.floorMod(turn - firstTurn, length) / rotation.apart(),
                                ownDays(rotation, row, rows[row]).stream()
                                        .map(day -> Math.floorMod(day - shift, length))
                                        .toList())));
        LocalDate from = unit.isClosed(period.first())
                ? requireNonNull(unit.closedUntil()).plusDays(1)
                : period.first();
        boolean hasPast = unit.closedUntil() != null
                || unit.deviations().stream()
                        .anyMatch(deviation -> deviation.date().isBefore(from));
        Unit seated = CycleEdits.add(unit, cycle, List.of())
                .withPeople(person -> !seats.containsKey(person.id())
                        ? person
                        : hasPast
                                ? person.withSeats(person.seats().moved(from, seats.get(person.id())))
                                : person.withSeat(seats.get(person.id())));
        List<Deviation> departures = departures(seated, seats.keySet(), from);
        reading.unit = seated.edit()
                .deviations(Stream.concat(
                                unit.deviations().stream()
                                        .filter(old -> !seats.containsKey(old.person())
                                                || old.date().isBefore(from)
                                                || old.date().isAfter(period.last())),
                                departures.stream())
                        .toList())
                .build();
        reading.dialogue.note("found.adopted", cycle.name(), seats.size(), departures.size());
    }

    /** A part-timer rests on the same days of the cycle each time round. So few as chance could give are deviations. */
    private static List<Integer> ownDays(Rotation rotation, int row, int[] days) {
        int length = rotation.days().size();
        int turn = requireNonNull(rotation.turns().get(row));
        Map<Integer, List<Integer>> worked = IntStream.range(0, days.length)
                .filter(day -> days[day] != Rotations.UNKNOWN && rotation.codeOf(row, day) != 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        day -> (day + turn) % length,
                        TreeMap::new,
                        Collectors.mapping(day -> days[day], Collectors.toList())));
        List<Integer> own = worked.entrySet().stream()
                .filter(day -> day.getValue().size() >= 2
                        && Collections.frequency(day.getValue(), 0)
                                >= 0.8 * day.getValue().size())
                .map(Map.Entry::getKey)
                .toList();
        return own.size() >= Math.max(LEAST_OWN_DAYS, 0.08 * worked.size()) ? own : List.of();
    }

    private List<Deviation> departures(Unit seated, Set<PersonId> members, LocalDate from) {
        Planning unrolled = Planning.of(seated.edit().deviations(List.of()).build(), period);
        List<Deviation> departures = new ArrayList<>();
        for (int rank = 0; rank < seated.people().size(); rank++) {
            PersonId person = seated.people().get(rank).id();
            for (int index = period.indexOf(from); members.contains(person) && index < seen.length; index++) {
                Day day = planning.day(rank, index);
                boolean said = day.employed() && isImported(index) && !(day.absent() && day.changedBy() == null);
                if (said
                        && (day.pinned()
                                || !day.planned()
                                        .equals(unrolled.day(rank, index).cycleCode()))) {
                    departures.add(new Deviation(
                            person,
                            period.date(index),
                            day.planned(),
                            requireNonNullElse(day.changedBy(), Deviation.Author.HAND),
                            day.pinned()));
                }
            }
        }
        return departures;
    }
}
