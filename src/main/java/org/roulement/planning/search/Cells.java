package org.roulement.planning.search;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Absences;
import org.roulement.core.entry.Deviation;
import org.roulement.core.rules.Lowered;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.rules.time.Stretch;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seats;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Assignable;

/** A request as rows: what each cell holds now, what it may become, and the unit that other rows stand for. */
final class Cells {
    final RelaxRequest request;
    final LoweredPlanning lowered;
    final Stretch timeline;
    final Alphabet alphabet;

    /** The first and the last day that may change. */
    final int first;

    final int last;
    final byte[][] original;
    final long[][] domains;

    /** The rows as they would be but for the absences being repaired, or for the leave that may move. */
    final byte[][] unharmed;

    private final byte[][] stored;
    private final long reserves;

    /** A rest on each day that may change and is not planned yet, which is where the search starts from. */
    private final Set<Deviation> openings;

    Cells(RelaxRequest request) {
        this.request = request;
        Map<Absence, DateRange> shifting = ShiftingLeave.windows(request);
        Unit lifted = ShiftingLeave.lifted(request.unit(), shifting);
        openings = openings(lifted, request);
        Unit unit = openings.isEmpty()
                ? lifted
                : lifted.edit()
                        .deviations(Stream.concat(lifted.deviations().stream(), openings.stream())
                                .toList())
                        .build();
        lowered = new LoweredPlanning(unit, request.period());
        timeline = lowered.timeline();
        alphabet = timeline.alphabet();
        reserves =
                alphabet.shiftsWhere(shift -> unit.isReserve(timeline.alphabet().code(shift)));
        first = Math.max(timeline.first(), day(request.days().first()));
        last = Math.min(timeline.last(), day(request.days().last()));
        stored = lowered.rows();
        original = Arrays.stream(stored).map(byte[]::clone).toArray(byte[][]::new);
        unharmed = request.repairs()
                ? lowered.of(unit.edit()
                                .absences(without(unit.absences(), request.repaired()))
                                .build())
                        .rows()
                : stored;
        Map<PersonId, Integer> ranks = unit.ranks();
        shifting.keySet()
                .forEach(leave -> Arrays.fill(
                        original[requireNonNull(ranks.get(leave.person()))],
                        day(leave.dates().first()),
                        day(leave.dates().last()) + 1,
                        alphabet.leave()));
        long assignable = Assignable.codes(unit, alphabet);
        domains = IntStream.range(0, original.length)
                .mapToObj(person -> domains(person, assignable))
                .toArray(long[][]::new);
        for (Deviation deviation : unit.deviations()) {
            if (request.keeps(deviation) && request.period().contains(deviation.date())) {
                int person = requireNonNull(ranks.get(deviation.person()));
                int day = day(deviation.date());
                domains[person][day] = Alphabet.only(original[person][day]) | Alphabet.only(stored[person][day]);
            }
        }
    }

    private static Set<Deviation> openings(Unit unit, RelaxRequest request) {
        List<LocalDate> dates = request.days().datesIn(request.period());
        Planning planning = Planning.of(unit, request.period());
        Set<Deviation> rests = new HashSet<>();
        for (int rank = 0; rank < unit.people().size(); rank++) {
            Person person = unit.people().get(rank);
            for (LocalDate date : request.mayChange(person) ? dates : List.<LocalDate>of()) {
                if (planning.day(rank, request.period().indexOf(date)).unplanned()) {
                    rests.add(new Deviation(person.id(), date, Code.REST, Deviation.Author.SOLVER));
                }
            }
        }
        return rests;
    }

    private static List<Absence> without(List<Absence> absences, List<Absence> lifted) {
        List<Absence> left = absences;
        for (Absence absence : lifted) {
            left = Absences.cut(left, absence.person(), absence.dates());
        }
        return left;
    }

    int day(LocalDate date) {
        return timeline.dates().indexOf(date);
    }

    int people() {
        return original.length;
    }

    Person person(int rank) {
        return lowered.unit().people().get(rank);
    }

    /** Work that covers no need, such as training, stays where it was put, and so does a day with its own times. */
    private long[] domains(int person, long assignable) {
        long[] own = new long[timeline.size()];
        Arrays.setAll(own, day -> Alphabet.only(original[person][day]));
        for (int day = first; day <= last && request.mayChange(person(person)); day++) {
            byte was = stored[person][day];
            if (!lowered.isAway(person, day)
                    && !lowered.planning().day(person, day).hasOwnTimes()) {
                own[day] |= Alphabet.only(was)
                        | (alphabet.isShift(was) && !alphabet.shift(was).covers() && !isReserve(was)
                                ? 0
                                : assignable | Alphabet.only(lowered.reference(person, day)));
            }
        }
        lowered.rulesOf(person).stream()
                .map(Lowered::provision)
                .flatMap(provision -> provision.kind().leaveToPlace(provision.rule()).stream())
                .flatMap(window -> window.datesIn(timeline.period()).stream())
                .mapToInt(this::day)
                .filter(day -> Long.bitCount(own[day]) > 1)
                .forEach(day -> own[day] |= Alphabet.only(alphabet.leave()));
        return own;
    }

    boolean isReserve(int code) {
        return Alphabet.contains(reserves, code);
    }

    /** The code that a change is counted from, or -1 for someone who is being planned with no cycle. */
    int baseline(int person, int day) {
        if (request.repairs()) {
            return stored[person][day];
        }
        return isSeated(person, day) ? lowered.agreed(person, day) : -1;
    }

    private boolean isSeated(int person, int day) {
        Seats seats = person(person).seats();
        return (seats.since() == null ? seats.last() : seats.on(timeline.dates().date(day))) != null;
    }

    /**
     * The unit with the leave that was placed, and a deviation wherever the rows leave the cycle. Those that still
     * stand keep their author. The days of someone who is given nothing stay unplanned.
     */
    Unit unit(byte[][] rows) {
        Unit unit = lowered.unit();
        Map<PersonId, Integer> ranks = unit.ranks();
        boolean[] untouched = new boolean[rows.length];
        IntStream.range(0, rows.length)
                .forEach(person -> untouched[person] =
                        Arrays.equals(rows[person], first, last + 1, stored[person], first, last + 1));
        List<Deviation> deviations = new ArrayList<>(Lists.without(unit.deviations(), deviation -> {
            int person = requireNonNull(ranks.get(deviation.person()));
            int day = day(deviation.date());
            return day >= first
                    && day <= last
                    && (rows[person][day] != stored[person][day]
                            ? !alphabet.isAbsence(rows[person][day])
                            : untouched[person] && openings.contains(deviation));
        }));
        List<Absence> absences = unit.absences();
        for (int person = 0; person < rows.length; person++) {
            for (int day = first; day <= last; day++) {
                byte code = rows[person][day];
                if (code == stored[person][day] || (code == lowered.reference(person, day) && isSeated(person, day))) {
                    continue;
                }
                LocalDate date = timeline.dates().date(day);
                if (code == alphabet.leave()) {
                    absences = Absences.plus(
                            absences, new Absence(person(person).id(), DateRange.of(date), unit.annualLeave()));
                } else {
                    deviations.add(new Deviation(
                            person(person).id(),
                            date,
                            code == lowered.reference(person, day)
                                    ? lowered.planning().day(person, day).cycleCode()
                                    : code == alphabet.rest() ? unit.usualRest() : alphabet.code(code),
                            Deviation.Author.SOLVER));
                }
            }
        }
        Unit asked = request.unit();
        return asked.edit()
                .absences(Set.copyOf(absences).equals(Set.copyOf(asked.absences())) ? asked.absences() : absences)
                .deviations(deviations)
                .build();
    }

    /** The rows of a unit that was proposed for this request. */
    byte[][] rowsOf(Unit proposed) {
        Planning planning = Planning.of(proposed, timeline.dates());
        byte[][] rows = new byte[people()][timeline.size()];
        for (int person = 0; person < rows.length; person++) {
            for (int day = 0; day < timeline.size(); day++) {
                Day held = planning.day(person, day);
                rows[person][day] =
                        held.unplanned() || lowered.planning().day(person, day).unplanned()
                                ? stored[person][day]
                                : alphabet.number(held);
            }
        }
        return rows;
    }

    /** Everyone who may change, on every day that may. */
    Neighbourhood whole() {
        return new Neighbourhood(
                IntStream.range(0, people())
                        .filter(person -> request.mayChange(person(person)))
                        .boxed()
                        .toList(),
                first,
                last);
    }

    boolean hasOpenings() {
        return !openings.isEmpty();
    }
}
