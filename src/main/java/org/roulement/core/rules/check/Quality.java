package org.roulement.core.rules.check;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.time.Ring;
import org.roulement.core.rules.time.Timeline;

/**
 * The ergonomic figures of a cycle, or of one person's period. They are advice, not rules. Work between rests, shift
 * length and days in a row have the scales of the Finnish Institute of Occupational Health; the others' lights are our
 * own reading of the literature.
 */
public final class Quality {
    private static final int HOUR = 60;
    private static final int LONG_BLOCK = 4;

    /** What is measured. */
    public enum Aspect {
        WEEKENDS_OFF,
        WEEKENDS_IN_A_ROW,
        SHORT_REST_AFTER_LONG_BLOCK,
        SHIFT_CHANGES,
        LONE_WORK_DAYS,
        LONE_DAYS_OFF,
        BACKWARD_TURNS,
        NIGHTS_IN_A_ROW,
        QUICK_RETURNS,
        SHORT_SLEEP_AFTER_NIGHTS,
        EARLY_STARTS,
        HOURS_BETWEEN_DAYS_OFF,
        SHIFT_LENGTH,
        DAYS_IN_A_ROW,
        HOURS_IN_SEVEN_DAYS,
        SLEEPINESS
    }

    /** The traffic light, from best to worst. */
    public enum Level {
        FINE,
        RAISED,
        OVERLOAD,
        HEAVY;

        public boolean isRed() {
            return compareTo(OVERLOAD) >= 0;
        }
    }

    /**
     * One figure.
     *
     * @param value a count; minutes for a length of time; thousandths for sleepiness
     * @param other the number of weekends beside those off, and the longest block beside the shortest; else 0
     * @param days those behind the figure, from the first that is judged
     */
    public record Figure(Aspect aspect, Level level, int value, int other, List<Integer> days) {}

    private final Timeline timeline;
    private final byte[] row;
    private final Days days;

    private Quality(Timeline timeline, byte[] row) {
        this.timeline = timeline;
        this.row = row;
        days = new Days(timeline, row);
    }

    static List<Figure> of(Timeline timeline, byte[] row) {
        return new Quality(timeline, row).figures();
    }

    private List<Figure> figures() {
        List<Days.Run> blocks = days.runs(days.judged(), 1, days::works);
        List<Days.Run> nights = days.runs(days.judged(), 1, days::isNight);
        IntPredicate twoShifts = day -> days.works(day) && days.works(day + 1);
        return List.of(
                weekendsOff(),
                weekendsInARow(),
                count(
                        Aspect.SHORT_REST_AFTER_LONG_BLOCK,
                        Lists.without(
                                blocks,
                                block -> block.length() < LONG_BLOCK
                                        || !days.rests(block.last() + 1)
                                        || !days.works(block.last() + 2)),
                        0,
                        0.25),
                count(
                        Aspect.SHIFT_CHANGES,
                        days.where(2, twoShifts.and(day -> days.code(day) != days.code(day + 1))),
                        0.5,
                        1),
                count(
                        Aspect.LONE_WORK_DAYS,
                        days.where(1, day -> days.rests(day - 1) && days.works(day) && days.rests(day + 1)),
                        0,
                        0.25),
                count(
                        Aspect.LONE_DAYS_OFF,
                        days.where(1, day -> days.works(day - 1) && days.rests(day) && days.works(day + 1)),
                        0,
                        0.5),
                count(
                        Aspect.BACKWARD_TURNS,
                        days.where(
                                2,
                                twoShifts.and(day -> days.times(day + 1).span().start()
                                        < days.times(day).span().start())),
                        0,
                        0.25),
                worst(Aspect.NIGHTS_IN_A_ROW, nights, Days.Run::length, 3, 4, Integer.MAX_VALUE),
                count(
                        Aspect.QUICK_RETURNS,
                        days.where(2, twoShifts.and(day -> days.start(day + 1) - days.end(day) < 11 * HOUR)),
                        0,
                        0),
                // The day after the last night ends with one night's sleep, and the day after that with the second.
                count(
                        Aspect.SHORT_SLEEP_AFTER_NIGHTS,
                        Lists.without(nights, run -> !days.works(run.last() + 1) && !days.works(run.last() + 2)),
                        0,
                        0.25),
                count(
                        Aspect.EARLY_STARTS,
                        days.where(
                                1,
                                day -> days.works(day)
                                        && !days.isNight(day)
                                        && days.times(day).span().start() < 6 * HOUR),
                        0,
                        1),
                worst(Aspect.HOURS_BETWEEN_DAYS_OFF, blocks, days::minutes, 40 * HOUR, 48 * HOUR, 55 * HOUR),
                worst(
                        Aspect.SHIFT_LENGTH,
                        days.where(1, days::works),
                        run -> days.times(run.first()).presence(),
                        10 * HOUR,
                        12 * HOUR,
                        14 * HOUR),
                daysInARow(blocks),
                worst(
                        Aspect.HOURS_IN_SEVEN_DAYS,
                        days.where(7, days::works),
                        days::minutes,
                        44 * HOUR,
                        48 * HOUR,
                        60 * HOUR),
                sleepiness());
    }

    private Figure sleepiness() {
        Sleepiness sleepiness = Sleepiness.of(timeline, row);
        int share = (int) Math.round(1000 * sleepiness.share());
        return new Figure(
                Aspect.SLEEPINESS,
                share <= 100 ? Level.FINE : share <= 250 ? Level.RAISED : Level.OVERLOAD,
                share,
                0,
                sleepiness.worstDays());
    }

    private boolean isWorked(int saturday) {
        boolean known = timeline instanceof Ring || (saturday >= 4 && saturday + 4 < row.length);
        return known && !timeline.free(saturday, 2).matches(row);
    }

    /** A cycle that works every weekend never stops, however few it has. */
    private Figure weekendsInARow() {
        boolean endless = timeline instanceof Ring && timeline.saturdays().allMatch(this::isWorked);
        List<Days.Run> runs = days.runs(timeline.saturdays(), 7, this::isWorked);
        Figure figure = worst(Aspect.WEEKENDS_IN_A_ROW, runs, run -> run.length() / 7 + 1, 1, 2, Integer.MAX_VALUE);
        return endless ? new Figure(figure.aspect(), Level.OVERLOAD, figure.value(), 0, figure.days()) : figure;
    }

    /** Fine from one in two, and raised from one in three. */
    private Figure weekendsOff() {
        int weekends = (int) timeline.saturdays().count();
        List<Days.Run> off = timeline.saturdays()
                .filter(day -> !isWorked(day))
                .mapToObj(day -> new Days.Run(day, 2))
                .toList();
        return figure(
                Aspect.WEEKENDS_OFF,
                off.size() >= weekends / 2 ? Level.FINE : 3 * off.size() >= weekends ? Level.RAISED : Level.OVERLOAD,
                off.size(),
                weekends,
                off);
    }

    /** How often something happens, against how often a week it may for each light. */
    private Figure count(Aspect aspect, List<Days.Run> cases, double fine, double raised) {
        double aWeek = 7.0 * cases.size() / (timeline.last() - timeline.first() + 1);
        return figure(
                aspect,
                aWeek <= fine ? Level.FINE : aWeek <= raised ? Level.RAISED : Level.OVERLOAD,
                cases.size(),
                0,
                cases);
    }

    /** The greatest measure among some runs, against the most that each light allows. */
    private Figure worst(
            Aspect aspect, List<Days.Run> runs, ToIntFunction<Days.Run> measure, int fine, int raised, int overload) {
        int worst = runs.stream().mapToInt(measure).max().orElse(0);
        Level level = worst <= fine
                ? Level.FINE
                : worst <= raised ? Level.RAISED : worst <= overload ? Level.OVERLOAD : Level.HEAVY;
        return figure(aspect, level, worst, 0, Lists.without(runs, run -> measure.applyAsInt(run) < worst));
    }

    /** A block that an absence cuts short is not held against anyone. */
    private Figure daysInARow(List<Days.Run> blocks) {
        List<Days.Run> whole = Lists.without(
                blocks,
                block -> block.length() < 3 && !(days.rests(block.first() - 1) && days.rests(block.last() + 1)));
        Function<Days.Run, Level> level = block -> switch (block.length()) {
            case 3, 4, 5 -> Level.FINE;
            case 2, 6 -> Level.RAISED;
            case 7 -> Level.OVERLOAD;
            default -> Level.HEAVY;
        };
        Level worst = whole.stream().map(level).max(Comparator.naturalOrder()).orElse(Level.FINE);
        return figure(
                Aspect.DAYS_IN_A_ROW,
                worst,
                whole.stream().mapToInt(Days.Run::length).min().orElse(0),
                whole.stream().mapToInt(Days.Run::length).max().orElse(0),
                Lists.without(whole, block -> level.apply(block) != worst));
    }

    private Figure figure(Aspect aspect, Level level, int value, int other, List<Days.Run> behind) {
        return new Figure(
                aspect,
                level,
                value,
                other,
                behind.stream()
                        .flatMapToInt(run -> IntStream.rangeClosed(run.first(), run.last()))
                        .map(day -> timeline instanceof Ring ? timeline.cell(day) : day)
                        .filter(day -> day >= timeline.first() && day <= timeline.last())
                        .map(day -> day - timeline.first())
                        .distinct()
                        .boxed()
                        .toList());
    }
}
