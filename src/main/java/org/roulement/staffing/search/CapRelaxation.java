package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roulement.core.work.Need;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.LinearProgram;
import org.roulement.engine.sat.Simplex;
import org.roulement.staffing.Break;
import org.roulement.staffing.ShiftOption;

/**
 * A linear relaxation of shift design that knows of the cap on different shifts.
 *
 * <p>People only arrive when some shift starts, so those present at any time must already be enough for every need up
 * to the next start. Likewise they must still be enough for every need since the last end. With few shifts the cover is
 * thus a staircase, and its steps cost hours. These demands are added as cuts, when a solution breaks them. All days
 * and skills are added up into one day, which keeps the programme small; each cut is worked out on them one by one.
 */
final class CapRelaxation implements AutoCloseable {
    private static final double TOLERANCE = 1e-6;

    /** A cut that gains less than this share of a step's need is not worth its row. */
    private static final double WORTHWHILE = 0.001;

    private final ShiftRequest request;
    private final int grid;
    private final int steps;

    /** For each skill, through all the days. */
    private final int[][] needs;

    private final LinearProgram program = new LinearProgram();

    /** The rows that keep each step covered, and its variable for the people present. */
    private final int[] cover;

    private final int[] present;

    /** How many different shifts start at each step, then how many end. */
    private final int[] events;

    /** The running totals of the starts, then of the ends. */
    private final int[] totals;

    private final Simplex simplex;

    /** Every day of the request has the same costs. */
    CapRelaxation(ShiftRequest request, List<Hours> shifts, int cap) {
        this.request = request;
        grid = request.grid();
        steps = DAY / grid;
        needs = request.curve().parts().stream()
                .map(part -> IntStream.range(0, part.days * steps)
                        .map(step -> part.at(step * grid))
                        .toArray())
                .toArray(int[][]::new);
        cover = IntStream.range(0, steps)
                .map(step -> program.row(need(step), LinearProgram.UNLIMITED))
                .toArray();
        int[] links = IntStream.range(0, 2 * steps)
                .map(event -> program.row(-LinearProgram.UNLIMITED, 0))
                .toArray();
        present = headCounts(shifts, links);
        events = choices(shifts, cap);
        totals = new int[2 * steps];
        double crowd = crowd(shifts);
        for (int event = 0; event < 2 * steps; event++) {
            program.add(links[event], events[event], -crowd);
            totals[event] = program.variable(LinearProgram.UNLIMITED, 0);
            int row = program.row(0, 0);
            program.add(row, totals[event], -1);
            program.add(row, events[event], 1);
            if (event % steps > 0) {
                program.add(row, totals[event - 1], 1);
            }
        }
        IntStream.range(0, steps).forEach(step -> program.add(cover[step], present[step], 1));
        simplex = new Simplex(program);
    }

    /** Adds the people on each shift and their breaks, and returns the variables of those present. */
    private int[] headCounts(List<Hours> shifts, int[] links) {
        int[] changes = rows(steps);
        int partTime = program.row(-LinearProgram.UNLIMITED, 0);
        Map<List<Integer>, Integer> windows = new HashMap<>();
        for (Hours hours : shifts) {
            int start = hours.start() / grid;
            int end = ends(hours).max().orElseThrow();
            int people = program.variable(LinearProgram.UNLIMITED, (double) request.cost(hours, 0));
            span(changes, start, end, people);
            for (Break pause : request.breaksOf(hours)) {
                List<Integer> window =
                        List.of(start + pause.after() / grid, start + pause.by() / grid, pause.minutes() / grid);
                program.add(windows.computeIfAbsent(window, this::breaks), people, -1);
            }
            program.add(links[start], people, 1);
            program.add(links[steps + end % steps], people, 1);
            program.add(
                    partTime, people, (request.isPartTime(hours) ? 100 : 0) - request.get(ShiftOption.PART_TIME_SHARE));
        }
        return levels(changes);
    }

    /** Adds whether each shift is used, and returns the variables of the starts and the ends. */
    private int[] choices(List<Hours> shifts, int cap) {
        int[] changes = rows(steps);
        int[] counted = rows(2 * steps);
        int all = program.row(0, cap);
        for (Hours hours : shifts) {
            int used = program.variable(1, 0);
            span(changes, hours.start() / grid, ends(hours).max().orElseThrow(), used);
            program.add(all, used, 1);
            program.add(counted[hours.start() / grid], used, 1);
            ends(hours).forEach(end -> program.add(counted[steps + end % steps], used, 1));
        }
        int[] reaching = levels(changes);
        IntStream.range(0, steps)
                .filter(step -> need(step) > 0)
                .forEach(step -> program.add(program.row(1, LinearProgram.UNLIMITED), reaching[step], 1));
        return Arrays.stream(counted)
                .map(row -> {
                    int event = program.variable(LinearProgram.UNLIMITED, 0);
                    program.add(row, event, -1);
                    return event;
                })
                .toArray();
    }

    /** The steps at which a shift stops covering, which its handover may make differ from day to day. */
    private IntStream ends(Hours hours) {
        return IntStream.range(0, request.curve().days)
                .map(day -> (request.coverEnd(hours, day) - day * DAY) / grid)
                .distinct();
    }

    /** As many as are ever worth putting on one shift: those who could meet every peak alone, with their breaks. */
    private double crowd(List<Hours> shifts) {
        int turns = shifts.stream()
                .flatMap(hours -> request.breaksOf(hours).stream())
                .mapToInt(pause -> (pause.by() - pause.after()) / pause.minutes())
                .min()
                .orElse(Integer.MAX_VALUE);
        double share = turns < 2 || request.options().isOn(ShiftOption.PART_TIME_SHARE)
                ? Need.NO_LIMIT
                : turns / (turns - 1.0);
        return request.curve().parts().stream()
                .flatMapToDouble(part -> IntStream.range(0, part.days)
                        .mapToDouble(day -> 1
                                + share * part.highest(day * DAY, (day + 1) * DAY + request.get(ShiftOption.LONGEST))))
                .sum();
    }

    private int[] rows(int count) {
        return IntStream.range(0, count).map(row -> program.row(0, 0)).toArray();
    }

    private int need(int step) {
        int need = 0;
        for (int[] skill : needs) {
            for (int at = step; at < skill.length; at += steps) {
                need += skill[at];
            }
        }
        return need;
    }

    private int breaks(List<Integer> window) {
        int row = program.row(0, 0);
        for (int start = window.get(0); start + window.get(2) <= window.get(1); start++) {
            int stopping = program.variable(LinearProgram.UNLIMITED, 0);
            program.add(row, stopping, 1);
            for (int step = start; step < start + window.get(2); step++) {
                program.add(cover[step % steps], stopping, -1);
            }
        }
        return row;
    }

    /** Counts a variable from one step to another, in rows that each hold the change since the step before. */
    private void span(int[] changes, int start, int end, int variable) {
        program.add(changes[start], variable, 1);
        if (end > steps) {
            program.add(changes[0], variable, 1);
        }
        if (end != steps) {
            program.add(changes[end % steps], variable, -1);
        }
    }

    /** A variable for the total that such rows have reached at each step. */
    private int[] levels(int[] changes) {
        return IntStream.range(0, steps)
                .map(step -> {
                    int level = program.variable(LinearProgram.UNLIMITED, 0);
                    program.add(changes[step], level, -1);
                    if (step + 1 < steps) {
                        program.add(changes[step + 1], level, 1);
                    }
                    return level;
                })
                .toArray();
    }

    /** How many running totals there are. */
    int totals() {
        return totals.length;
    }

    /** In a true design each is a whole number. */
    double total(int index, LinearProgram.Values values) {
        return values.of(totals[index]);
    }

    /** How much the need changes in the hour around a total's time. */
    int slope(int index) {
        int half = Math.max(1, 30 / grid);
        return Math.abs(need((index + half) % steps) - need(Math.floorMod(index - half, steps)));
    }

    void limit(int index, int least, int most) {
        simplex.bound(totals[index], least, most);
    }

    /** With so many rounds of cuts at most. The last solution that there was time for is a bound too. */
    Outcome<LinearProgram.Values> solve(int rounds, Search search) {
        Outcome<LinearProgram.Values> outcome = simplex.solve(search);
        for (int round = 0;
                round < rounds && outcome.proposal().filter(this::cut).isPresent();
                round++) {
            Outcome<LinearProgram.Values> next = simplex.solve(search);
            if (next instanceof Outcome.NoAnswer) {
                break;
            }
            outcome = next;
        }
        return outcome;
    }

    private boolean cut(LinearProgram.Values values) {
        boolean added = false;
        for (int step = 0; step < steps; step++) {
            Map<Integer, Double> terms = new HashMap<>(Map.of(present[step], 1.0));
            double least = 0;
            double due = 0;
            for (int[] skill : needs) {
                for (int at = step; at < skill.length; at += steps) {
                    Stair ahead = stair(skill, at, 1, values);
                    Stair behind = stair(skill, at, -1, values);
                    Stair higher = ahead.due() >= behind.due() ? ahead : behind;
                    higher.relief().forEach((event, people) -> terms.merge(event, people, Double::sum));
                    least += higher.top();
                    due += higher.due();
                }
            }
            if (due > values.of(present[step]) * (1 + WORTHWHILE) + TOLERANCE) {
                simplex.require(terms, least);
                added = true;
            }
        }
        return added;
    }

    /**
     * As many must be present as the highest need within some reach, less what each start or end on the way relieves.
     *
     * @param due what that comes to in the solution at hand
     */
    private record Stair(int top, Map<Integer, Double> relief, double due) {}

    /** Looks ahead to the next start, or back to the last end. */
    private Stair stair(int[] need, int at, int direction, LinearProgram.Values values) {
        Map<Integer, Double> relief = new HashMap<>();
        int top = need[at];
        double due = top;
        double passed = 0;
        for (int away = 1; away < steps; away++) {
            int next = Math.floorMod(at + direction * away, need.length);
            int event = direction > 0 ? events[next % steps] : events[steps + (next + 1) % steps];
            passed += values.of(event);
            if (passed >= 1 - TOLERANCE) {
                break;
            }
            relief.put(event, 0.0);
            int rise = Math.max(0, need[next] - top);
            if (rise > 0) {
                relief.replaceAll((each, people) -> people + rise);
                top += rise;
                due += rise * (1 - passed);
            }
        }
        relief.values().removeIf(people -> people == 0);
        return new Stair(top, relief, due);
    }

    @Override
    public void close() {
        simplex.close();
    }
}
