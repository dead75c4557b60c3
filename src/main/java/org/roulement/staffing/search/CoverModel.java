package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.LinearProgram;
import org.roulement.staffing.ShiftOption;

/**
 * The set-covering programme of shift design: how many people of each skill work each given shift on each day, at the
 * least cost. The skills share only the choice of shifts.
 */
final class CoverModel {
    final LinearProgram program = new LinearProgram();
    private final ShiftRequest request;
    private final List<Hours> shifts;
    private final List<SkillCover> skills;

    /** The variable of one shift, day and skill. */
    private record Count(int variable, int day, Curve curve) {}

    CoverModel(ShiftRequest request, List<Hours> shifts, int grid) {
        this.request = request;
        this.shifts = shifts;
        skills = request.curve().parts().stream()
                .map(curve -> new SkillCover(program, request, curve, shifts, grid))
                .toList();
    }

    private List<Count> counts(int shift) {
        List<Count> counts = new ArrayList<>();
        for (SkillCover skill : skills) {
            for (int day = 0; day < skill.curve.days; day++) {
                counts.add(new Count(skill.counts[shift][day], day, skill.curve));
            }
        }
        return counts;
    }

    /** Lets any need go uncovered, at a price above any shift's, so that sets of shifts that fail can be compared. */
    CoverModel elastic() {
        double minute = IntStream.range(0, request.curve().days)
                        .mapToLong(day -> request.cost(new Hours(0, DAY), day))
                        .max()
                        .orElseThrow()
                / (double) DAY;
        for (SkillCover skill : skills) {
            for (int stretch = 0; stretch < skill.rows.size(); stretch++) {
                double price = minute * (4 * DAY + 20 * skill.rows.length(stretch));
                skill.rows.addTo(stretch, stretch + 1, program.variable(LinearProgram.UNLIMITED, price), 1);
            }
        }
        return this;
    }

    /** Uses no more different shifts than this, starting from a design that does. */
    CoverModel capped(int most, Design start) {
        int cap = program.row(0, most);
        uses(start).forEach(used -> program.add(cap, used, 1));
        return this;
    }

    /** Seeks the fewest different shifts for no more than a design's cost. */
    CoverModel fewest(Design start) {
        int pay = program.row(0, (double) start.cost());
        List<Integer> uses = uses(start);
        for (int shift = 0; shift < shifts.size(); shift++) {
            Hours hours = shifts.get(shift);
            program.cost(uses.get(shift), 100 + request.awkwardness(hours));
            for (Count count : counts(shift)) {
                program.cost(count.variable(), 0);
                program.add(pay, count.variable(), (double) request.cost(hours, count.day()));
            }
        }
        return this;
    }

    /** For each shift, a variable that is 1 if anyone works it. */
    private List<Integer> uses(Design start) {
        List<Hours> first = start.shifts();
        // Breaks, or the share of part-timers, can call for more people than the need.
        boolean more = !request.breaks().isEmpty() || request.options().isOn(ShiftOption.PART_TIME_SHARE);
        List<Integer> uses = new ArrayList<>();
        for (int shift = 0; shift < shifts.size(); shift++) {
            Hours hours = shifts.get(shift);
            int used = program.variable(1, 0);
            program.hint(used, first.contains(hours) ? 1 : 0);
            for (Count count : counts(shift)) {
                int link = program.row(-LinearProgram.UNLIMITED, 0);
                int peak = count.curve().highest(count.day() * DAY + hours.start(), count.day() * DAY + hours.end());
                program.add(link, count.variable(), 1);
                program.add(link, used, more ? -2 * peak - 1 : -peak);
            }
            uses.add(used);
        }
        return uses;
    }

    /** Makes each shift dearer by a share of its cost. */
    CoverModel surcharged(ToDoubleFunction<Hours> share) {
        for (int shift = 0; shift < shifts.size(); shift++) {
            Hours hours = shifts.get(shift);
            for (Count count : counts(shift)) {
                program.cost(count.variable(), request.cost(hours, count.day()) * (1 + share.applyAsDouble(hours)));
            }
        }
        return this;
    }

    /** How many people work each shift that is worked at all, over all the days. */
    Map<Hours, Double> usage(LinearProgram.Values values) {
        Map<Hours, Double> usage = new TreeMap<>();
        for (int shift = 0; shift < shifts.size(); shift++) {
            double people = counts(shift).stream()
                    .mapToDouble(count -> values.of(count.variable()))
                    .sum();
            if (people > 1e-6) {
                usage.put(shifts.get(shift), people);
            }
        }
        return usage;
    }

    /**
     * Reduced-cost fixing: the shifts that a design could use and still cost at most {@code margin} above the
     * relaxation.
     */
    List<Hours> within(LinearProgram.Values relaxed, double margin) {
        return IntStream.range(0, shifts.size())
                .filter(shift -> counts(shift).stream()
                        .anyMatch(count -> relaxed.reducedCosts().get(count.variable()) <= margin + 1e-4))
                .mapToObj(shifts::get)
                .toList();
    }

    /**
     * A diving heuristic: rounds the relaxation up a few variables at a time. It is quick, and seldom far from the
     * best.
     */
    Optional<Design> rounded(Search search) {
        List<Integer> heads = skills.stream()
                .flatMap(skill ->
                        Arrays.stream(skill.counts).flatMapToInt(Arrays::stream).boxed())
                .toList();
        return program.dive(
                        values -> {
                            List<Integer> open = fractional(heads.stream(), values);
                            if (open.isEmpty()) {
                                open = fractional(skills.stream().flatMap(SkillCover::breakVariables), values);
                            }
                            return open.stream().limit(1 + open.size() / 20).toList();
                        },
                        search)
                .map(this::read);
    }

    /** Those nearest to the next whole number come first. */
    private static List<Integer> fractional(Stream<Integer> variables, LinearProgram.Values values) {
        return variables
                .filter(variable -> Math.abs(values.of(variable) - values.whole(variable)) > 1e-5)
                .sorted(Comparator.comparingDouble(variable -> Math.ceil(values.of(variable)) - values.of(variable)))
                .toList();
    }

    Outcome<Design> solve(Search search) {
        return program.whole(search).map(this::read);
    }

    private Design read(LinearProgram.Values values) {
        return new Design(
                request,
                skills.stream()
                        .flatMap(skill -> skill.read(values).stream())
                        .sorted(Comparator.comparing(Design.Line::hours))
                        .toList());
    }
}
