package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;

/** Shifts and their head counts, with what they cost and cover. */
public record Design(ShiftRequest request, List<Line> lines) {
    /** Cheaper, then fewer shifts, then less awkward ones. */
    static final Comparator<Design> BEST_FIRST = Comparator.comparingLong(Design::cost)
            .thenComparingInt(Design::size)
            .thenComparingInt(design -> design.shifts().stream()
                    .mapToInt(design.request::awkwardness)
                    .sum());

    /**
     * One shift, for one skill.
     *
     * @param skill empty for anyone
     * @param people on each day of the curve
     * @param breaks on each day, every break of every one of them, in minutes from that day's midnight
     */
    public record Line(Hours hours, String skill, List<Integer> people, List<List<Interval>> breaks) {
        public int total() {
            return people.stream().mapToInt(count -> count).sum();
        }
    }

    public Duration paid() {
        return Duration.ofMinutes(lines.stream()
                .mapToLong(line -> (long) line.total() * request.paid(line.hours()))
                .sum());
    }

    /** In hundredths; or in paid minutes, if the request has no costs. */
    public long cost() {
        return lines.stream().mapToLong(this::costOf).sum();
    }

    public long costOf(Line line) {
        return IntStream.range(0, line.people().size())
                .mapToLong(day -> line.people().get(day) * request.cost(line.hours(), day))
                .sum();
    }

    public Duration needed() {
        return Duration.ofMinutes(request.curve().total());
    }

    /** The people of a skill who are at work at each minute of the curve, less those on a break or handing over. */
    public int[] cover(String skill) {
        int[] cover = new int[request.curve().length()];
        for (Line line : Lists.without(lines, each -> !each.skill().equals(skill))) {
            for (int day = 0; day < line.people().size(); day++) {
                add(
                        cover,
                        day * DAY + line.hours().start(),
                        request.coverEnd(line.hours(), day),
                        line.people().get(day));
                for (Interval pause : line.breaks().get(day)) {
                    add(cover, day * DAY + pause.start(), day * DAY + pause.end(), -1);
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
        long minutes = 0;
        for (Curve part : request.curve().parts()) {
            int[] cover = cover(part.skill);
            for (int minute = 0; minute < cover.length; minute++) {
                minutes += Math.max(0, sign * (cover[minute] - part.at(minute)));
            }
        }
        return Duration.ofMinutes(minutes);
    }

    public List<Hours> shifts() {
        return lines.stream().map(Line::hours).distinct().toList();
    }

    /** How many different shifts it has. */
    public int size() {
        return shifts().size();
    }

    public boolean hasSkills() {
        return lines.stream().anyMatch(line -> !line.skill().isEmpty());
    }
}
