package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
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
 * The set-covering programme of shift design: how many people work each given shift on each day, for the fewest paid
 * minutes. Breaks are modelled implicitly: they are counted by start time for all the shifts that share a window, which
 * takes far fewer variables than a shift for each place of the break.
 */
final class CoverModel {
    private static final int MANY_SHIFTS = 12;

    final LinearProgram program = new LinearProgram();
    private final ShiftRequest request;
    private final List<Hours> shifts;
    private final int days;
    private final CoverRows rows;
    /** By shift, then day. */
    private final int[][] counts;

    private final Map<Window, Breaks> breaks = new LinkedHashMap<>();

    private record Window(int day, int opens, int closes) {}

    /** The row that gives everyone in a window a break, and how many stop at each minute. */
    private record Breaks(int row, Map<Integer, Integer> variables) {}

    CoverModel(ShiftRequest request, List<Hours> shifts, int grid) {
        this.request = request;
        this.shifts = shifts;
        days = request.curve().days;
        IntStream.Builder events = IntStream.builder();
        for (Hours hours : shifts) {
            for (int day = 0; day < days; day++) {
                events.add(day * DAY + hours.start()).add(request.coverEnd(hours, day));
                window(hours, day)
                        .ifPresent(window -> breaks.computeIfAbsent(window, first -> newBreaks(first, grid, events)));
            }
        }
        if (request.options().isOn(ShiftOption.SHORTFALL)) {
            request.curve().changes().forEach(events);
        }
        rows = new CoverRows(program, request.curve(), events.build(), shifts.size() > MANY_SHIFTS);
        breaks.forEach((window, taken) -> taken.variables().forEach((start, variable) -> {
            int from = window.day() * DAY + start;
            rows.add(from, from + request.get(ShiftOption.BREAK), variable, -1);
        }));
        int partTime = program.row(-LinearProgram.UNLIMITED, 0);
        counts = shifts.stream()
                .map(hours -> IntStream.range(0, days)
                        .map(day -> newCount(hours, day, partTime))
                        .toArray())
                .toArray(int[][]::new);
        tolerateShortfall();
    }

    private Optional<Window> window(Hours hours, int day) {
        return request.breakOf(hours) == 0
                ? Optional.empty()
                : Optional.of(
                        new Window(day, hours.start() + request.get(ShiftOption.BREAK_AFTER), request.breakEnd(hours)));
    }

    private Breaks newBreaks(Window window, int grid, IntStream.Builder events) {
        Breaks taken = new Breaks(program.row(0, 0), new TreeMap<>());
        int length = request.get(ShiftOption.BREAK);
        for (int start = window.opens(); start + length <= window.closes(); start += Math.max(5, grid)) {
            int variable = program.variable(LinearProgram.UNLIMITED, 0);
            program.add(taken.row(), variable, 1);
            taken.variables().put(start, variable);
            events.add(window.day() * DAY + start).add(window.day() * DAY + start + length);
        }
        return taken;
    }

    private int newCount(Hours hours, int day, int partTime) {
        int variable = program.variable(LinearProgram.UNLIMITED, request.paid(hours));
        rows.add(day * DAY + hours.start(), request.coverEnd(hours, day), variable, 1);
        window(hours, day).map(breaks::get).ifPresent(taken -> program.add(taken.row(), variable, -1));
        if (request.options().isOn(ShiftOption.PART_TIME_SHARE)) {
            program.add(
                    partTime,
                    variable,
                    (request.isPartTime(hours) ? 100 : 0) - request.get(ShiftOption.PART_TIME_SHARE));
        }
        return variable;
    }

    /** Lets the tolerated share of the need go uncovered, but keeps at least one person wherever someone is needed. */
    private void tolerateShortfall() {
        long tolerated = request.curve().total() * request.get(ShiftOption.SHORTFALL) / 100;
        int budget = program.row(0, (double) tolerated);
        for (int stretch = 0; tolerated > 0 && stretch < rows.size(); stretch++) {
            int missing = program.variable(Math.max(0, rows.need(stretch) - 1), 0);
            rows.addTo(stretch, stretch + 1, missing, 1);
            program.add(budget, missing, rows.length(stretch));
        }
    }

    /** Lets any need go uncovered, at a price above any shift's, so that sets of shifts that fail can be compared. */
    CoverModel elastic() {
        for (int stretch = 0; stretch < rows.size(); stretch++) {
            rows.addTo(
                    stretch,
                    stretch + 1,
                    program.variable(LinearProgram.UNLIMITED, 4.0 * DAY + 20.0 * rows.length(stretch)),
                    1);
        }
        return this;
    }

    /** Uses no more different shifts than this, starting from a design that does. */
    CoverModel capped(int most, Design start) {
        int cap = program.row(0, most);
        uses(start).forEach(used -> program.add(cap, used, 1));
        return this;
    }

    /** Seeks the fewest different shifts for no more pay than a design's. */
    CoverModel fewest(Design start) {
        int pay = program.row(0, (double) start.paid().toMinutes());
        List<Integer> uses = uses(start);
        for (int shift = 0; shift < shifts.size(); shift++) {
            Hours hours = shifts.get(shift);
            program.cost(uses.get(shift), 100 + (hours.crossesMidnight() ? 1 : 0));
            for (int count : counts[shift]) {
                program.cost(count, 0);
                program.add(pay, count, request.paid(hours));
            }
        }
        return this;
    }

    /** For each shift, a variable that is 1 if anyone works it. */
    private List<Integer> uses(Design start) {
        List<Integer> uses = new ArrayList<>();
        for (int shift = 0; shift < shifts.size(); shift++) {
            Hours hours = shifts.get(shift);
            int used = program.variable(1, 0);
            program.hint(used, start.shifts().contains(hours) ? 1 : 0);
            for (int day = 0; day < days; day++) {
                int link = program.row(-LinearProgram.UNLIMITED, 0);
                int peak = request.curve().highest(day * DAY + hours.start(), day * DAY + hours.end());
                // Breaks, or the share of part-timers, can call for more people than the need.
                boolean more = request.options().isOn(ShiftOption.BREAK)
                        || request.options().isOn(ShiftOption.PART_TIME_SHARE);
                program.add(link, counts[shift][day], 1);
                program.add(link, used, more ? -2 * peak - 1 : -peak);
            }
            uses.add(used);
        }
        return uses;
    }

    /** Makes each shift dearer by a share of its pay. */
    CoverModel surcharged(ToDoubleFunction<Hours> share) {
        for (int shift = 0; shift < shifts.size(); shift++) {
            for (int count : counts[shift]) {
                program.cost(count, request.paid(shifts.get(shift)) * (1 + share.applyAsDouble(shifts.get(shift))));
            }
        }
        return this;
    }

    /** How many people work each shift that is worked at all, over all the days. */
    Map<Hours, Double> usage(LinearProgram.Values values) {
        Map<Hours, Double> usage = new TreeMap<>();
        for (int shift = 0; shift < shifts.size(); shift++) {
            double people = Arrays.stream(counts[shift]).mapToDouble(values::of).sum();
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
                .filter(shift -> Arrays.stream(counts[shift])
                        .anyMatch(count -> relaxed.reducedCosts().get(count) <= margin + 1e-4))
                .mapToObj(shifts::get)
                .toList();
    }

    /**
     * A diving heuristic: rounds the relaxation up a few variables at a time. It is quick, and seldom far from the
     * best.
     */
    Optional<Design> rounded(Search search) {
        List<Integer> heads =
                Arrays.stream(counts).flatMapToInt(Arrays::stream).boxed().toList();
        return program.dive(
                        values -> {
                            List<Integer> open = fractional(heads.stream(), values);
                            if (open.isEmpty()) {
                                open = fractional(
                                        breaks.values().stream().flatMap(taken -> taken.variables().values().stream()),
                                        values);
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
        Map<Window, Iterator<Integer>> stops = new HashMap<>();
        breaks.forEach((window, taken) -> stops.put(
                window,
                taken.variables().entrySet().stream()
                        .flatMap(entry -> Collections.nCopies(values.whole(entry.getValue()), entry.getKey()).stream())
                        .toList()
                        .iterator()));
        List<Design.Line> lines = new ArrayList<>();
        for (int shift = 0; shift < shifts.size(); shift++) {
            Hours hours = shifts.get(shift);
            List<Integer> people =
                    Arrays.stream(counts[shift]).mapToObj(values::whole).toList();
            lines.add(new Design.Line(
                    hours,
                    people,
                    IntStream.range(0, days)
                            .mapToObj(day -> window(hours, day)
                                    .map(stops::get)
                                    .map(next -> Stream.generate(next::next)
                                            .limit(people.get(day))
                                            .toList())
                                    .orElse(List.of()))
                            .toList()));
        }
        return new Design(
                request,
                lines.stream()
                        .filter(line -> line.total() > 0)
                        .sorted(Comparator.comparing(Design.Line::hours))
                        .toList());
    }
}
