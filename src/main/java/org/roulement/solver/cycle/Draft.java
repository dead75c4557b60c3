package org.roulement.solver.cycle;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.roulement.model.Cycle;
import org.roulement.model.Lists;
import org.roulement.model.Person;
import org.roulement.model.PersonId;
import org.roulement.model.Seat;
import org.roulement.model.Unit;
import org.roulement.rules.Cover;
import org.roulement.rules.Lowered;
import org.roulement.rules.LoweredCycle;
import org.roulement.rules.Provision;
import org.roulement.rules.Severity;
import org.roulement.rules.primitive.Bounds;
import org.roulement.rules.primitive.Tally;
import org.roulement.rules.time.Alphabet;
import org.roulement.rules.time.Ring;
import org.roulement.solver.Assignable;
import org.roulement.solver.sat.Costs;
import org.roulement.solver.sat.Formula;
import org.roulement.solver.sat.Linear;
import org.roulement.solver.sat.Lit;
import org.roulement.solver.sat.Row;
import org.roulement.solver.sat.RowVariables;
import org.roulement.solver.sat.Solution;

/** One cycle being designed: a variable for each of its days, held to the rules that its people live by. */
final class Draft {
    private final Formula formula;
    private final Map<PersonId, Integer> ranks;
    private final LoweredCycle lowered;
    private final Alphabet alphabet;
    private final RowVariables row;
    private final Seating seating;

    /** Takes only the provisions that pass a test, and adds the cost of its wishes to the model's. */
    Draft(Formula formula, Unit unit, Cycle cycle, Predicate<Provision> heeded, Costs costs) {
        ranks = unit.ranks();
        this.formula = formula;
        lowered = LoweredCycle.of(unit, cycle);
        alphabet = lowered.timeline().alphabet();
        seating = new Seating(formula, unit, lowered);
        List<Lowered> binding = lowered.rules().stream()
                .filter(rule -> rule.isBinding() && heeded.test(rule.provision()))
                .toList();
        long[] domains = new long[cycle.length()];
        Arrays.fill(domains, Assignable.codes(unit, alphabet));
        binding.stream()
                .flatMap(rule -> rule.clauses().stream())
                .filter(clause -> clause.phase().modulus() == 1)
                .forEach(clause -> RowVariables.narrow(domains, clause.primitive()));
        row = new RowVariables(formula, domains);
        binding.forEach(rule -> rule.clauses()
                .forEach(clause -> row.require(clause.primitive(), seating.lives(rule.provision(), clause.phase()))));
        lowered.rules().stream()
                .filter(rule -> rule.provision().severity() == Severity.WISH && heeded.test(rule.provision()))
                .forEach(rule -> rule.clauses()
                        .forEach(clause -> costs.add(
                                rule.provision(),
                                row.breach(clause.primitive(), seating.lives(rule.provision(), clause.phase())))));
    }

    boolean seats(Person person) {
        return person.follows(lowered.cycle());
    }

    /** What one of its people works, day by day from the unit's start. */
    Row livedBy(Person person) {
        Map<Integer, Lit> lines = seating.linesOf(person);
        return new Row(formula) {
            @Override
            public long domain(int day) {
                return alphabet.present();
            }

            @Override
            public Lit in(int day, long codes) {
                return Draft.this.formula.any(lines.entrySet().stream()
                        .map(line -> onLine(line.getKey(), line.getValue(), day, codes))
                        .toList());
            }
        };
    }

    private Lit onLine(int line, Lit taken, int day, long codes) {
        return formula.all(List.of(taken, row.in(lowered.timeline().cell(day + 7 * (line - 1)), codes)));
    }

    int weeks() {
        return lowered.cycle().weeks();
    }

    /** How many of its people a cover counts. */
    Linear present(Cover cover) {
        Linear present = new Linear();
        for (Seating.Place place : seating.places()) {
            if (cover.people().contains(ranks.get(place.alike().get(0).id()))) {
                cover.shifts()
                        .forEach(starts ->
                                present.add(onLine(place.line(), place.taken(), starts.cell(), starts.codes()), 1));
            }
        }
        return present;
    }

    /** The weekends of the cycle that are not wholly off. */
    Linear weekendsWorked() {
        return Linear.of(weeks()).add(row.total(new Tally(lowered.timeline().weekendsOff(), Bounds.atLeast(0))), -1);
    }

    /** Shifts that nothing calls for, lone days of work or of rest, and changes of shift from one day to the next. */
    Linear choppiness() {
        Ring ring = lowered.timeline();
        long rest = Alphabet.only(alphabet.rest());
        Linear cost = new Linear();
        for (int day = 0; day < ring.size(); day++) {
            // Dearer than anything that one more shift could smooth away.
            cost.add(row.in(day, alphabet.work()), 5);
            cost.add(row.matches(ring.sequence(day, rest, alphabet.work(), rest)), 2);
            cost.add(row.matches(ring.sequence(day, alphabet.work(), rest, alphabet.work())), 2);
            for (int shift = 0; shift < alphabet.shifts(); shift++) {
                cost.add(
                        row.matches(ring.sequence(day, Alphabet.only(shift), alphabet.work() & ~Alphabet.only(shift))),
                        1);
            }
        }
        return cost;
    }

    /** The unit with this cycle and its lines as a solution has them. */
    Unit applied(Solution solution, Unit unit) {
        byte[] numbers = row.read(solution);
        String name = lowered.cycle().name();
        Cycle designed = Cycle.of(
                name,
                IntStream.range(0, numbers.length)
                        .mapToObj(day -> alphabet.code(numbers[day]))
                        .toList());
        Map<PersonId, Integer> lines = seating.read(solution);
        return unit.edit()
                .cycles(Lists.replacing(unit.cycles(), lowered.cycle(), designed))
                .people(unit.people().stream()
                        .map(person -> person.follows(designed)
                                ? person.withSeat(new Seat(name, lines.get(person.id())))
                                : person)
                        .toList())
                .build();
    }
}
