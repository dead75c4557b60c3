package org.roulement.core.rules.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;

/** The timeline of a planning: a period and a margin of days on each side, in real elapsed time. */
public final class Stretch extends Timeline {
    /** Stands for work with no shift until a day has its own times, so that rules which count days count it. */
    private static final ShiftTimes SOME_WORK = ShiftTimes.of(LocalTime.NOON, LocalTime.NOON.plusMinutes(1), 0);

    private final DateRange period;
    private final DateRange dates;
    private final int margin;
    private final int size;
    private final long daysFromStart;
    private final int[] midnights;
    private final ZoneId zone;
    private final @Nullable Spell[][] spells;
    private final Map<Integer, List<Interval>> calls = new HashMap<>();

    private final int[][] paid;
    private final PublicHolidays holidays;

    /** The margin must hold every window that touches the period. */
    public Stretch(Unit unit, DateRange period, int margin) {
        super(new Alphabet(unit, !unit.otherWork().isEmpty()));
        this.period = period;
        this.margin = margin;
        dates = period.widened(margin);
        size = dates.length();
        daysFromStart = ChronoUnit.DAYS.between(unit.start(), dates.first());
        midnights = new int[size];
        zone = unit.zone();
        spells = new Spell[size][alphabet().rest() + 1];
        paid = new int[size][alphabet().size()];
        holidays = PublicHolidays.of(unit);
        for (int day = 0; day < size; day++) {
            LocalDate date = dates.date(day);
            midnights[day] = minute(date, 0);
            for (int number = 0; number < alphabet().shifts(); number++) {
                ShiftTimes times = alphabet().shift(number).times().on(date);
                spells[day][number] = Spell.of(times, clock -> minute(date, clock));
                paid[day][number] = times.paidOn(date, zone);
            }
            if (alphabet().isOtherWork(alphabet().otherWork())) {
                spells[day][alphabet().otherWork()] = Spell.of(SOME_WORK, clock -> minute(date, clock));
            }
        }
    }

    private Stretch(Stretch shared, Map<Integer, Day> own) {
        super(shared.alphabet());
        period = shared.period;
        dates = shared.dates;
        margin = shared.margin;
        size = shared.size;
        daysFromStart = shared.daysFromStart;
        midnights = shared.midnights;
        holidays = shared.holidays;
        zone = shared.zone;
        spells = shared.spells.clone();
        paid = shared.paid.clone();
        own.forEach(this::take);
    }

    /** One person's timeline: on each of these days, the code that they hold has their own times. */
    public Stretch with(Map<Integer, Day> own) {
        return own.isEmpty() ? this : new Stretch(this, own);
    }

    private void take(int day, Day own) {
        LocalDate date = dates.date(day);
        IntUnaryOperator minute = clock -> minute(date, clock);
        int held = alphabet().isOtherWork(own)
                ? alphabet().otherWork()
                : alphabet().number(own.code());
        spells[day] = spells[day].clone();
        spells[day][held] = own.work() == null ? null : Spell.of(own.work(), minute);
        calls.put(
                day,
                own.calls().stream().map(call -> Spell.placed(call, minute)).toList());
        paid[day] = paid[day].clone();
        for (int code = 0; code <= alphabet().rest(); code++) {
            paid[day][code] =
                    code == held ? own.minutesWorked(date, zone) : paid[day][code] + own.minutesCalled(date, zone);
        }
    }

    /** The minutes that elapse from the first midnight to a time on a date's clock. */
    private int minute(LocalDate date, int clock) {
        return (int) ((date.atStartOfDay().plusMinutes(clock).atZone(zone).toEpochSecond()
                        - dates.first().atStartOfDay(zone).toEpochSecond())
                / 60);
    }

    /** The same, from a day's number. The time may run on into the next days. */
    public int minute(int day, int clock) {
        return minute(dates.date(day), clock);
    }

    public DateRange period() {
        return period;
    }

    /** The period with its margins: the date of each day of a row. */
    public DateRange dates() {
        return dates;
    }

    /** Whether a day opens one of the spans of so many days that follow each other from the unit's start. */
    public boolean opensSpan(int day, int length) {
        return Math.floorMod(daysFromStart + day, length) == 0;
    }

    /** The Monday of each such span of weeks that touches the period, once widened by so many days. */
    public IntStream spans(int weeks, int before, int after) {
        return windows(before + 7 * weeks + after).map(day -> day + before).filter(day -> opensSpan(day, 7 * weeks));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int first() {
        return margin;
    }

    @Override
    public int last() {
        return size - margin - 1;
    }

    @Override
    public int cell(int day) {
        return Objects.checkIndex(day, size);
    }

    @Override
    public DayOfWeek weekday(int day) {
        return DayOfWeek.MONDAY.plus(daysFromStart + day);
    }

    @Override
    public int midnight(int day) {
        return midnights[day];
    }

    @Override
    public @Nullable Spell spell(int day, int code) {
        return code < spells[day].length ? spells[day][code] : null;
    }

    @Override
    public List<Interval> calls(int day) {
        return calls.isEmpty() ? List.of() : calls.getOrDefault(day, List.of());
    }

    @Override
    public int[] minutes(int day) {
        return paid[day];
    }

    @Override
    public boolean isHoliday(int day) {
        return holidays.contains(dates.date(day));
    }

    @Override
    public IntStream windows(int length) {
        return IntStream.rangeClosed(first() - length + 1, last());
    }
}
