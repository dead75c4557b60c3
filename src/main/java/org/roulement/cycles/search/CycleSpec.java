package org.roulement.cycles.search;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.CycleNeeds;
import org.roulement.core.rules.LoweredCycle;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.engine.Assignable;
import org.roulement.engine.Charge;
import org.roulement.engine.sat.RowVariables;

/**
 * One cycle to design. Its cells are its days from 0, then the same days again for each person who takes some of their
 * own, where each holds what the cycle has or else rest: see {@link Course}.
 */
final class CycleSpec {
    final Cycle cycle;
    final List<Course> courses;
    /** The cycle as it is drawn. */
    final LoweredCycle lowered;

    final Alphabet alphabet;
    final LineQuotas quotas;
    final CycleRequest request;
    private final Map<PersonId, Course> ownCourses = new HashMap<>();
    private final long assignable;
    private @Nullable List<List<Charge>> goals;

    CycleSpec(CycleRequest request, Cycle cycle, CycleNeeds needs) {
        this.request = request;
        this.cycle = cycle;
        courses = Course.of(request.unit(), cycle);
        courses.forEach(
                course -> Optional.ofNullable(course.person).ifPresent(person -> ownCourses.put(person.id(), course)));
        lowered = courses.get(0).lowered;
        alphabet = lowered.timeline().alphabet();
        quotas = new LineQuotas(request.unit(), lowered, ownCourses.keySet());
        long own = shiftsOf(needs, needs.of(cycle));
        Code reserve = cycle.options().reserve();
        // A shift that is only there for others' needs is not this cycle's to give.
        assignable = (Assignable.codes(request.unit(), alphabet)
                        & ~(own == 0 ? 0 : shiftsOf(needs, needs.leftBy(cycle)) & ~own & ~named()))
                | (reserve == null ? 0 : Alphabet.only(alphabet.number(reserve)));
    }

    private long shiftsOf(CycleNeeds needs, List<Need> some) {
        return alphabet.named(some.stream()
                .flatMap(need -> needs.shiftsOf(need).stream())
                .map(Code::value)
                .toList());
    }

    /** The shifts that the manager's own rules for this cycle speak of, and so may ask for. */
    private long named() {
        return alphabet.named(lowered.rules().stream()
                .filter(rule -> rule.provision().source() instanceof Source.Own
                        && rule.provision().rule().terms().containsKey("min"))
                .flatMap(rule -> rule.provision().rule().codeNames().stream())
                .filter(name -> !Term.Codes.WORDS.contains(name))
                .toList());
    }

    boolean hasOwnDays() {
        return courses.size() > 1;
    }

    /** How many cells it has. */
    int size() {
        return cycle.length() * courses.size() + (hasOwnDays() ? 1 : 0);
    }

    /** The cell that someone on a line works, so many days after the unit's start. */
    int cell(Person person, int line, int day) {
        return ownCourses.getOrDefault(person.id(), courses.get(0)).cell(cycle.dayFor(line, day), day);
    }

    long[] domains() {
        return domains(Provision::isBinding);
    }

    /**
     * The codes that each cell may hold under some binding rules. Work that covers no need stays where a mended cycle
     * had it.
     */
    long[] domains(Predicate<Provision> heeded) {
        long rest = Alphabet.only(alphabet.rest());
        int length = cycle.length();
        long[] domains = new long[size()];
        Arrays.fill(domains, rest);
        for (int day = 0; day < length; day++) {
            DayOfWeek weekday = DayOfWeek.MONDAY.plus(day);
            boolean nobodyWorks = cycle.isWeekly()
                    && hasOwnDays()
                    && lowered.members().stream()
                            .allMatch(person ->
                                    person.contract().latest().daysOff().contains(weekday));
            domains[day] = nobodyWorks ? rest : assignable;
        }
        old().ifPresent(old -> IntStream.range(0, length)
                .forEach(day -> domains[day] |= Alphabet.only(alphabet.number(old.codeAt(day)))));
        cycle.pins().forEach((day, code) -> domains[day] = Alphabet.only(alphabet.number(code)));
        for (Course course : courses) {
            IntStream.range(0, length)
                    .forEach(day -> domains[course.offset + day] = domains[day] | (course.person == null ? 0 : rest));
            course.lowered.rules().stream()
                    .filter(rule -> lowered.turns().size() == 1 && rule.isBinding() && heeded.test(rule.provision()))
                    .flatMap(rule -> rule.clauses().stream())
                    .filter(clause -> clause.phase().modulus() == 1 && clause.firstCell() == clause.lastCell())
                    .forEach(clause -> RowVariables.narrow(domains, course.onCells(clause.primitive(), 0)));
            IntStream.range(0, course.person == null ? 0 : length).forEach(day -> domains[course.offset + day] |= rest);
        }
        if (!request.refitted.isEmpty()) {
            byte[] row = mended().orElseThrow();
            Arrays.setAll(domains, cell -> Alphabet.only(row[cell]));
            request.refitted.stream()
                    .map(ownCourses::get)
                    .filter(Objects::nonNull)
                    .forEach(course -> IntStream.range(0, length)
                            .forEach(day -> domains[course.offset + day] = Alphabet.only(row[day]) | rest));
        }
        return domains;
    }

    /** The cycle that it mends, if it does. */
    Optional<Cycle> old() {
        return named(request.near).findFirst();
    }

    /** The same, as cells. */
    Optional<byte[]> mended() {
        return old().map(old -> row(request.unit().with(old)));
    }

    /** Its cells as a unit has them. */
    byte[] row(Unit designed) {
        byte[] days = alphabet.row(designed.cycle(cycle.name()).orElseThrow().days());
        byte[] row = new byte[size()];
        Arrays.fill(row, alphabet.rest());
        for (Course course : courses) {
            System.arraycopy(days, 0, row, course.offset, days.length);
            if (course.person != null) {
                designed.person(course.person.id()).orElseThrow().ownDays().stream()
                        .filter(day -> day < days.length)
                        .forEach(day -> row[course.offset + day] = alphabet.rest());
            }
        }
        return row;
    }

    private Stream<Cycle> named(List<Cycle> cycles) {
        return cycles.stream().filter(other -> other.name().equals(cycle.name()));
    }

    /** Binding charges that keep it away from the cycles that it must be unlike. */
    List<Charge> differences() {
        Bounds enough = Bounds.atLeast(Math.max(1, (int) Math.ceil(request.difference * cycle.length())));
        return named(request.unlike)
                .flatMap(other -> IntStream.iterate(
                                0, turn -> turn < cycle.length(), turn -> turn + (cycle.isWeekly() ? 7 : 1))
                        .mapToObj(turn -> Objective.BINDING.charge(distance(other, turn, enough), RuleKind.ONE_TIME)))
                .toList();
    }

    Sum distance(Cycle other, int turn, Bounds bounds) {
        int[] cells = IntStream.range(0, cycle.length()).toArray();
        return new Sum(
                cells,
                Arrays.stream(cells)
                        .mapToObj(cell ->
                                alphabet.ones(~Alphabet.only(alphabet.number(other.codeAt((long) cell + turn)))))
                        .toArray(int[][]::new),
                bounds);
    }

    /**
     * The charges of the goals that depend on its cells alone, in one list for each goal or piece of ergonomic advice.
     */
    List<List<Charge>> goals() {
        if (goals == null) {
            goals = new GoalCharges(this).all();
        }
        return goals;
    }

    /** The unit with this cycle's cells, and these of its people's lines. */
    Unit applied(Unit unit, byte[] cells, Map<PersonId, Integer> lines) {
        return unit.with(cycle.withDays(IntStream.range(0, cycle.length())
                        .mapToObj(cell -> spelt(cell, cells[cell]))
                        .toList()))
                .withPeople(person -> person.follows(cycle)
                        ? person.withSeat(new Seat(cycle.name(), lines.get(person.id()), ownDays(person, cells)))
                        : person);
    }

    /** The contract's days off are not said twice. */
    private List<Integer> ownDays(Person person, byte[] cells) {
        Course course = ownCourses.get(person.id());
        return course == null
                ? List.of()
                : IntStream.range(0, cycle.length())
                        .filter(day -> cells[course.offset + day] != cells[day]
                                && !(cycle.isWeekly() && course.cell(day, day) != course.offset + day))
                        .boxed()
                        .toList();
    }

    /** A day that stays as it was pinned or drawn keeps its kind of rest and its on-call. */
    private Code spelt(int cell, byte number) {
        return Stream.concat(
                        Stream.ofNullable(cycle.pins().get(cell)),
                        old().stream().map(old -> old.codeAt(cell)))
                .filter(code -> alphabet.number(code) == number)
                .findFirst()
                .orElseGet(() -> number == alphabet.rest() ? request.unit().usualRest() : alphabet.code(number));
    }
}
