package org.roulement.core.rules.time;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;

/** The timeline of a planning: a period and a margin of days on each side, in real elapsed time. */
public final class Stretch extends Timeline {
    private final DateRange period;
    private final DateRange dates;
    private final int margin;
    private final int size;
    private final long daysFromStart;
    private final int[] midnights;
    private final int[][] starts;
    private final int[][] lengths;
    private final int[][] paid;
    private final PublicHolidays holidays;

    /** The margin must hold every window that touches the period. */
    public Stretch(Unit unit, DateRange period, int margin) {
        super(new Alphabet(unit));
        this.period = period;
        this.margin = margin;
        dates = period.widened(margin);
        size = dates.length();
        daysFromStart = ChronoUnit.DAYS.between(unit.start(), dates.first());
        midnights = new int[size];
        starts = new int[size][unit.shifts().size()];
        lengths = new int[size][unit.shifts().size()];
        paid = new int[size][alphabet().size()];
        holidays = PublicHolidays.of(unit);
        ZonedDateTime origin = dates.first().atStartOfDay(unit.zone());
        for (int day = 0; day < size; day++) {
            LocalDate date = dates.date(day);
            midnights[day] = (int) ChronoUnit.MINUTES.between(origin, date.atStartOfDay(unit.zone()));
            for (int number = 0; number < starts[day].length; number++) {
                Shift shift = alphabet().shift(number);
                starts[day][number] = (int) ChronoUnit.MINUTES.between(origin, shift.startOn(date, unit.zone()));
                lengths[day][number] =
                        (int) Math.max(0, shift.lengthOn(date, unit.zone()).toMinutes());
                paid[day][number] = (int) shift.paidOn(date, unit.zone()).toMinutes();
            }
        }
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
    public int start(int day, int shift) {
        return starts[day][shift];
    }

    @Override
    public int end(int day, int shift) {
        return starts[day][shift] + lengths[day][shift];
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
