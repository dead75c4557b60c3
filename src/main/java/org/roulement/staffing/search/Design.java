package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Shifts and their head counts, with what they cost and cover. */
public record Design(ShiftRequest request, List<Line> lines) {
    /**
     * One shift.
     *
     * @param people on each day of the curve
     * @param breaks on each day, the minute at which each of them stops for a meal; none if it has no break
     */
    public record Line(Hours hours, List<Integer> people, List<List<Integer>> breaks) {
        public int total() {
            return people.stream().mapToInt(count -> count).sum();
        }
    }

    public Duration paid() {
        return Duration.ofMinutes(lines.stream()
                .mapToLong(line -> (long) line.total() * request.paid(line.hours()))
                .sum());
    }

    public Duration needed() {
        return Duration.ofMinutes(request.curve().total());
    }

    public Duration unpaidBreak(Line line) {
        return Duration.ofMinutes(line.hours().length() - request.paid(line.hours()));
    }

    /** The people at work at each minute of the curve, less those on a break or handing over. */
    public int[] cover() {
        int[] cover = new int[request.curve().length()];
        for (Line line : lines) {
            for (int day = 0; day < line.people().size(); day++) {
                add(
                        cover,
                        day * DAY + line.hours().start(),
                        request.coverEnd(line.hours(), day),
                        line.people().get(day));
                for (int start : line.breaks().get(day)) {
                    add(cover, day * DAY + start, day * DAY + start + request.breakOf(line.hours()), -1);
                }
            }
        }
        return cover;
    }

    private static void add(int[] cover, int from, int to, int people) {
        for (int minute = from; minute < to; minute++) {
            cover[minute % cover.length] += people;
        }
    }

    /** The time covered beyond the need. */
    public Duration spare() {
        return beyond(1);
    }

    public Duration shortfall() {
        return beyond(-1);
    }

    private Duration beyond(int sign) {
        int[] cover = cover();
        return Duration.ofMinutes(IntStream.range(0, cover.length)
                .mapToLong(minute ->
                        Math.max(0, sign * (cover[minute] - request.curve().at(minute))))
                .sum());
    }

    List<Hours> shifts() {
        return lines.stream().map(Line::hours).toList();
    }

    /** Fewer paid hours, then fewer shifts, then fewer across midnight. */
    static final Comparator<Design> BEST_FIRST = Comparator.comparing(Design::paid)
            .thenComparingInt(design -> design.lines.size())
            .thenComparingLong(design ->
                    design.shifts().stream().filter(Hours::crossesMidnight).count());
}
