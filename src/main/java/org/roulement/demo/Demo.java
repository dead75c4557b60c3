package org.roulement.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.regex.Pattern;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.io.json.UnitJson;
import org.roulement.io.text.Words;

/**
 * An invented ward of nurses and care assistants, all named after trees, with a summer of leave and a week of sickness.
 * Its file is written for one year, and moved by whole weeks to the year that is wanted, so that every date keeps its
 * weekday.
 */
public final class Demo {
    private static final LocalDate WRITTEN_START = LocalDate.of(2027, 1, 4);
    private static final DateRange WRITTEN_SUMMER = new DateRange(LocalDate.of(2027, 6, 21), LocalDate.of(2027, 9, 12));
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern NAME = Pattern.compile("\\$\\{(\\w+)}");

    private Demo() {}

    /** The ward with its cycles designed, and the next summer not yet adapted. */
    public static Unit ward(UnitJson json, Words words) {
        return ward(json, words, LocalDate.now(Unit.DEFAULT_ZONE));
    }

    /** The same, as of some day. A summer that has begun gives way to the next, since the past is not adapted. */
    public static Unit ward(UnitJson json, Words words, LocalDate today) {
        LocalDate thisYear = firstMonday(today.getYear());
        LocalDate start =
                today.isBefore(moved(WRITTEN_SUMMER.first(), thisYear)) ? thisYear : firstMonday(today.getYear() + 1);
        try (InputStream in = requireNonNull(Demo.class.getResourceAsStream("/demo/ward.json"))) {
            String dated = DATE.matcher(new String(in.readAllBytes(), UTF_8))
                    .replaceAll(
                            date -> moved(LocalDate.parse(date.group()), start).toString());
            return json.read(NAME.matcher(dated)
                    .replaceAll(name -> words.say("demo." + name.group(1)))
                    .getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The twelve weeks in which its people take their leave. */
    public static DateRange summer(Unit ward) {
        return new DateRange(moved(WRITTEN_SUMMER.first(), ward.start()), moved(WRITTEN_SUMMER.last(), ward.start()));
    }

    public static YearMonth july(Unit ward) {
        return YearMonth.of(ward.start().getYear(), Month.JULY);
    }

    /** The ward with its cycles still to design around their pins. */
    static Unit undesigned(Unit ward) {
        Unit unit = ward;
        for (Cycle cycle : ward.cycles()) {
            unit = CycleEdits.cleared(unit, cycle);
        }
        return unit;
    }

    private static LocalDate firstMonday(int year) {
        return LocalDate.of(year, 1, 1).with(TemporalAdjusters.firstInMonth(DayOfWeek.MONDAY));
    }

    private static LocalDate moved(LocalDate written, LocalDate start) {
        return start.plusDays(ChronoUnit.DAYS.between(WRITTEN_START, written));
    }
}
