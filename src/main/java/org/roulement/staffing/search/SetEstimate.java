package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roulement.staffing.Break;
import org.roulement.staffing.ShiftOption;

/**
 * A quick estimate of what a set of shifts costs. Each day is covered by itself, from its quietest time round to the
 * same time. Breaks are not placed: by Hall's condition, each stretch of time must only have as much to spare as the
 * breaks that must fall within it.
 */
final class SetEstimate {
    /** What a minute of need that no shift reaches costs, in minutes of work. */
    private static final int UNREACHED = 20;

    /** With no more people than this, the whole person who stands in during breaks is much of the cost. */
    private static final int FEW_PEOPLE = 6;

    private final ShiftRequest request;
    private final int days;

    /** The minute at which a day is taken to begin. Times are counted from it. */
    private final int origin;

    private final List<DayNeeds> needs = new ArrayList<>();
    private final Map<Hours, Facts> facts = new HashMap<>();
    private final double minuteCost;

    /** A shift, with the time that it covers and what it costs on each day. */
    private record Facts(int start, int length, List<Break> breaks, List<Double> costs, int partTime) {}

    /** Some minutes, which may go round the end of the day. */
    private record Stretch(int start, int length) {}

    SetEstimate(ShiftRequest request) {
        this.request = request;
        Curve curve = request.curve();
        days = curve.days;
        int[] busy = IntStream.range(0, DAY)
                .map(minute -> IntStream.range(0, days)
                        .map(day -> curve.at(day * DAY + minute))
                        .sum())
                .toArray();
        origin = IntStream.range(0, DAY)
                .boxed()
                .min(Comparator.<Integer>comparingInt(minute -> busy[minute])
                        .thenComparingInt(minute -> Math.abs(minute - 3 * 60)))
                .orElseThrow();
        for (int day = 0; day < days; day++) {
            for (Curve part : curve.parts()) {
                needs.add(new DayNeeds(part, day, origin));
            }
        }
        minuteCost = request.cost(new Hours(0, DAY), days - 1) / (double) DAY;
    }

    private Facts factsOf(Hours hours) {
        return new Facts(
                Math.floorMod(hours.start() - origin, DAY),
                IntStream.range(0, days)
                                .map(day -> request.coverEnd(hours, day) - day * DAY)
                                .min()
                                .orElseThrow()
                        - hours.start(),
                request.breaksOf(hours),
                IntStream.range(0, days)
                        .mapToObj(day -> (double) request.cost(hours, (day + (hours.start() < origin ? 1 : 0)) % days))
                        .toList(),
                request.get(ShiftOption.PART_TIME_SHARE) - (request.isPartTime(hours) ? 100 : 0));
    }

    double of(List<Hours> set) {
        Facts[] shifts = new Facts[set.size()];
        Arrays.setAll(shifts, index -> facts.computeIfAbsent(set.get(index), this::factsOf));
        List<double[]> rows = new ArrayList<>();
        List<Stretch> level = new ArrayList<>();
        double total = levelRows(shifts, rows, level);
        List<Stretch> spare = breakRows(shifts, rows);
        if (request.options().isOn(ShiftOption.PART_TIME_SHARE)) {
            rows.add(Arrays.stream(shifts).mapToDouble(Facts::partTime).toArray());
        }
        double[] asked = new double[rows.size()];
        double[] costs = new double[shifts.length];
        SmallSimplex simplex = null;
        for (DayNeeds day : needs) {
            boolean same = true;
            for (int shift = 0; shift < shifts.length; shift++) {
                double cost = shifts[shift].costs.get(day.day);
                same &= costs[shift] == cost;
                costs[shift] = cost;
            }
            simplex = same && simplex != null ? simplex : new SmallSimplex(rows, costs);
            int row = 0;
            for (Stretch stretch : level) {
                asked[row++] = day.highest(stretch.start, stretch.length);
            }
            for (Stretch stretch : spare) {
                asked[row++] = (double) day.total(stretch.start, stretch.length) / stretch.length;
            }
            total +=
                    !spare.isEmpty() && day.highest(0, DAY) <= FEW_PEOPLE ? simplex.whole(asked) : simplex.least(asked);
        }
        return total;
    }

    /** A row for each stretch in which nobody comes or goes. Returns the price of those that no shift reaches. */
    private double levelRows(Facts[] shifts, List<double[]> rows, List<Stretch> level) {
        int[] cuts = new int[2 * shifts.length];
        Arrays.setAll(cuts, cut -> (shifts[cut / 2].start + cut % 2 * shifts[cut / 2].length) % DAY);
        Arrays.sort(cuts);
        double unreached = 0;
        for (int cut = 0; cut < cuts.length; cut++) {
            int start = cuts[cut];
            int length = (cut + 1 < cuts.length ? cuts[cut + 1] : cuts[0] + DAY) - start;
            double[] row = new double[shifts.length];
            boolean reached = false;
            for (int shift = 0; length > 0 && shift < shifts.length; shift++) {
                row[shift] = after(shifts[shift].start, start) < shifts[shift].length ? 1 : 0;
                reached |= row[shift] > 0;
            }
            if (reached) {
                rows.add(row);
                level.add(new Stretch(start, length));
            } else if (length > 0) {
                for (DayNeeds day : needs) {
                    unreached += UNREACHED * minuteCost * day.total(start, length);
                }
            }
        }
        return unreached;
    }

    /** A row for each stretch from the opening of one break's window to the close of another that it meets. */
    private static List<Stretch> breakRows(Facts[] shifts, List<double[]> rows) {
        List<Stretch> windows = new ArrayList<>();
        for (Facts shift : shifts) {
            shift.breaks.forEach(
                    pause -> windows.add(new Stretch((shift.start + pause.after()) % DAY, pause.by() - pause.after())));
        }
        List<Stretch> spare = new ArrayList<>();
        for (Stretch first : windows) {
            for (Stretch last : windows) {
                int later = after(first.start, last.start);
                if (later <= 2 * first.length && later + last.length >= first.length && later + last.length < DAY) {
                    Stretch both = new Stretch(first.start, later + last.length);
                    double[] row = new double[shifts.length];
                    Arrays.setAll(row, shift -> (double) working(shifts[shift], both) / both.length);
                    spare.add(both);
                    rows.add(row);
                }
            }
        }
        return spare;
    }

    /** The most minutes that one person can work in a stretch. */
    private static int working(Facts shift, Stretch stretch) {
        int start = after(stretch.start, shift.start);
        int minutes = Math.max(0, Math.min(shift.length, stretch.length - start))
                + Math.max(0, Math.min(stretch.length, start + shift.length - DAY));
        for (Break pause : shift.breaks) {
            minutes -=
                    (start + pause.after()) % DAY + pause.by() - pause.after() <= stretch.length ? pause.minutes() : 0;
        }
        return minutes;
    }

    /** How long after one time of day another next comes. */
    private static int after(int from, int to) {
        return to >= from ? to - from : to - from + DAY;
    }

    /** One skill's needs on one day, twice over so that a stretch may go round, in a sparse table and running sums. */
    private static final class DayNeeds {
        final int day;
        private final int[][] highest = new int[Integer.SIZE - Integer.numberOfLeadingZeros(DAY)][2 * DAY];
        private final int[] sums = new int[2 * DAY + 1];

        DayNeeds(Curve curve, int day, int origin) {
            this.day = day;
            for (int minute = 0; minute < 2 * DAY; minute++) {
                highest[0][minute] = curve.at(day * DAY + origin + minute % DAY);
                sums[minute + 1] = sums[minute] + highest[0][minute];
            }
            for (int power = 1; power < highest.length; power++) {
                for (int minute = 0; minute + (1 << power) <= 2 * DAY; minute++) {
                    highest[power][minute] =
                            Math.max(highest[power - 1][minute], highest[power - 1][minute + (1 << (power - 1))]);
                }
            }
        }

        int highest(int start, int length) {
            int power = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(length);
            return Math.max(highest[power][start], highest[power][start + length - (1 << power)]);
        }

        int total(int start, int length) {
            return sums[start + length] - sums[start];
        }
    }
}
