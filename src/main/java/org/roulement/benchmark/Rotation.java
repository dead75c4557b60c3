package org.roulement.benchmark;

import static java.util.stream.Collectors.joining;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.data.Force;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;

/**
 * One of N. Musliu's rotating workforce instances: a week for each employee, an exact demand, bounds on the blocks of
 * each shift, of work and of rest, and banned sequences.
 */
public record Rotation(Unit unit) implements Instance {
    /** The answer for an instance that has no cycle. */
    public static final String NONE = "infeasible";

    private static final String SPACES = "\\s+";
    private static final String CYCLE = "rotation";
    private static final int DAY = 24 * 60;

    static Rotation read(Lines lines) {
        lines.whole(lines.next(), 7, 7);
        int weeks = lines.whole(lines.next(), 1, Limits.CYCLE_WEEKS);
        int count = lines.whole(lines.next(), 1, Limits.SHIFTS);
        List<List<Integer>> needed = Stream.generate(() -> lines.fields(SPACES, 7).stream()
                        .map(field -> lines.whole(field, 0, Limits.PEOPLE))
                        .toList())
                .limit(count)
                .toList();
        List<Shift> shifts = new ArrayList<>();
        List<Need> demand = new ArrayList<>();
        List<Rule> rules = new ArrayList<>();
        for (List<Integer> week : needed) {
            List<String> fields = lines.fields(SPACES, 5);
            Code code = new Code(fields.get(0));
            LocalTime start = LocalTime.MIDNIGHT.plusMinutes(lines.whole(fields.get(1), 0, DAY));
            shifts.add(new Shift(code, code.value(), start, start.plusMinutes(lines.whole(fields.get(2), 1, DAY))));
            demand.add(new Need(Need.Subject.of(code), week, List.of(), week, null));
            rules.add(run(lines, code.value(), fields.subList(3, 5)));
        }
        rules.add(run(lines, Term.Codes.OFF, lines.fields(SPACES, 2)));
        rules.add(run(lines, Term.Codes.WORK, lines.fields(SPACES, 2)));
        int sequences = lines.fields(SPACES, 2).stream()
                .mapToInt(field -> lines.whole(field, 0, Short.MAX_VALUE))
                .sum();
        for (int read = 0; read < sequences || !lines.peek().isEmpty(); read++) {
            rules.add(never(lines, shifts));
        }
        return new Rotation(UnitValidator.validated(Unit.empty(CYCLE, START)
                .edit()
                .shifts(shifts)
                .demand(demand)
                .rules(rules)
                .cycles(List.of(Cycle.toDesign(CYCLE, weeks)))
                .people(IntStream.rangeClosed(1, weeks)
                        .mapToObj(line -> Person.named(new PersonId("e" + line), "e" + line)
                                .withSeat(new Seat(CYCLE, line)))
                        .toList())
                .build()));
    }

    private static Rule run(Lines lines, String of, List<String> bounds) {
        int min = lines.whole(bounds.get(0), 0, 100);
        return Rule.of("run")
                .withCodes("of", of)
                .with("min", min)
                .with("max", lines.whole(bounds.get(1), min, Limits.RULE_DAYS));
    }

    private static Rule never(Lines lines, List<Shift> shifts) {
        List<String> codes =
                Lists.plus(shifts.stream().map(shift -> shift.code().value()).toList(), Code.REST.value());
        List<String> steps = new ArrayList<>();
        for (String step : lines.fields(SPACES)) {
            if (!codes.contains(step)) {
                throw lines.refusal("input.unknownCode", step, codes);
            }
            steps.add(step.equals(Code.REST.value()) ? Term.Codes.OFF : step);
        }
        return Rule.of("never").withForce(Force.NEVER).with("sequence", new Term.Codes(steps));
    }

    public static String answer(Unit designed) {
        return designed.cycles().get(0).days().stream().map(Code::value).collect(joining(" "));
    }
}
