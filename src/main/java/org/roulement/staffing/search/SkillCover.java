package org.roulement.staffing.search;

import static java.util.Objects.requireNonNull;
import static org.roulement.core.base.TimeSlot.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.engine.sat.LinearProgram;
import org.roulement.staffing.Break;
import org.roulement.staffing.ShiftOption;

/**
 * One skill's part of a {@link CoverModel}: how many people work each shift on each day, and when they stop. Breaks are
 * modelled implicitly: they are counted by start time for all the shifts that share a window, which takes far fewer
 * variables than a shift for each place of each break.
 */
final class SkillCover {
    private static final int MANY_SHIFTS = 12;

    final Curve curve;
    final CoverRows rows;

    /** By shift, then day. */
    final int[][] counts;

    private final LinearProgram program;
    private final ShiftRequest request;
    private final List<Hours> shifts;
    private final Map<Hours, List<Break>> breaks = new HashMap<>();
    private final Map<Window, Stops> stops = new LinkedHashMap<>();

    /** In minutes from the midnight of its shifts' day. */
    private record Window(int day, int opens, int closes, int minutes) {}

    /** The row that gives everyone in a window a break, and how many stop at each minute. */
    private record Stops(int row, Map<Integer, Integer> variables) {}

    SkillCover(LinearProgram program, ShiftRequest request, Curve curve, List<Hours> shifts, int grid) {
        this.program = program;
        this.request = request;
        this.curve = curve;
        this.shifts = shifts;
        IntStream.Builder events = IntStream.builder();
        for (Hours hours : shifts) {
            for (int day = 0; day < curve.days; day++) {
                events.add(day * DAY + hours.start()).add(request.coverEnd(hours, day));
                windows(hours, day)
                        .forEach(window -> stops.computeIfAbsent(window, first -> newStops(first, grid, events)));
            }
        }
        if (request.options().isOn(ShiftOption.SHORTFALL)) {
            curve.changes().forEach(events);
        }
        rows = new CoverRows(program, curve, events.build(), shifts.size() > MANY_SHIFTS);
        stops.forEach((window, taken) -> taken.variables().forEach((start, variable) -> {
            int from = window.day() * DAY + start;
            rows.add(from, from + window.minutes(), variable, -1);
        }));
        int partTime = program.row(-LinearProgram.UNLIMITED, 0);
        counts = shifts.stream()
                .map(hours -> IntStream.range(0, curve.days)
                        .map(day -> newCount(hours, day, partTime))
                        .toArray())
                .toArray(int[][]::new);
        tolerateShortfall();
    }

    private List<Window> windows(Hours hours, int day) {
        List<Window> windows = new ArrayList<>();
        for (Break pause : breaks.computeIfAbsent(hours, request::breaksOf)) {
            windows.add(new Window(day, hours.start() + pause.after(), hours.start() + pause.by(), pause.minutes()));
        }
        return windows;
    }

    private Stops newStops(Window window, int grid, IntStream.Builder events) {
        Stops taken = new Stops(program.row(0, 0), new TreeMap<>());
        for (int start = window.opens(); start + window.minutes() <= window.closes(); start += Math.max(5, grid)) {
            int variable = program.variable(LinearProgram.UNLIMITED, 0);
            program.add(taken.row(), variable, 1);
            taken.variables().put(start, variable);
            events.add(window.day() * DAY + start).add(window.day() * DAY + start + window.minutes());
        }
        return taken;
    }

    private int newCount(Hours hours, int day, int partTime) {
        int variable = program.variable(LinearProgram.UNLIMITED, (double) request.cost(hours, day));
        rows.add(day * DAY + hours.start(), request.coverEnd(hours, day), variable, 1);
        windows(hours, day)
                .forEach(window -> program.add(requireNonNull(stops.get(window)).row(), variable, -1));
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
        long tolerated = curve.total() * request.get(ShiftOption.SHORTFALL) / 100;
        int budget = program.row(0, (double) tolerated);
        for (int stretch = 0; tolerated > 0 && stretch < rows.size(); stretch++) {
            int missing = program.variable(Math.max(0, rows.need(stretch) - 1), 0);
            rows.addTo(stretch, stretch + 1, missing, 1);
            program.add(budget, missing, rows.length(stretch));
        }
    }

    Stream<Integer> breakVariables() {
        return stops.values().stream().flatMap(taken -> taken.variables().values().stream());
    }

    /** A line for each shift that anyone works. */
    List<Design.Line> read(LinearProgram.Values values) {
        Map<Window, Iterator<Interval>> left = new HashMap<>();
        stops.forEach((window, taken) -> left.put(
                window,
                taken.variables().entrySet().stream()
                        .flatMap(entry -> Collections.nCopies(
                                values.whole(entry.getValue()),
                                new Interval(entry.getKey(), entry.getKey() + window.minutes()))
                                .stream())
                        .toList()
                        .iterator()));
        List<Design.Line> lines = new ArrayList<>();
        for (int shift = 0; shift < shifts.size(); shift++) {
            List<Integer> people =
                    Arrays.stream(counts[shift]).mapToObj(values::whole).toList();
            List<List<Interval>> breaks = new ArrayList<>();
            for (int day = 0; day < curve.days; day++) {
                List<Interval> taken = new ArrayList<>();
                for (Window window : windows(shifts.get(shift), day)) {
                    Stream.generate(requireNonNull(left.get(window))::next)
                            .limit(people.get(day))
                            .forEach(taken::add);
                }
                breaks.add(taken);
            }
            lines.add(new Design.Line(shifts.get(shift), curve.skill, people, breaks));
        }
        return Lists.without(lines, line -> line.total() == 0);
    }
}
