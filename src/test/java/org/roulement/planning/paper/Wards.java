package org.roulement.planning.paper;

import static org.roulement.Units.ENGLISH;
import static org.roulement.Units.alone;
import static org.roulement.Units.days;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;

/** A ward of one nurse that uses everything a day can hold. */
public final class Wards {
    static final DateRange WEEK = days("2027-01-11", "2027-01-17");

    private Wards() {}

    /** Her week is M, M+AST, C, N, TP, RH+AST and plain rest. */
    static Unit ward() {
        return Units.with(alone("M - - - - - -"), """
    'format': 2,
    'shifts': [
      {'code': 'M', 'name': 'Morning', 'start': '07:00', 'end': '14:00',
       'changes': [{'from': '2027-01-19', 'start': '07:30', 'end': '14:30'}]},
      {'code': 'C', 'name': 'Split', 'parts': [{'start': '08:00', 'end': '12:00'}, {'start': '15:00', 'end': '18:00'}]},
      {'code': 'N', 'name': 'Night', 'start': '00:00', 'end': '08:00', 'nextDay': true},
      {'code': 'S', 'name': 'Evening', 'start': '14:00', 'end': '21:00'}],
    'rests': [{'code': 'RH', 'name': 'Weekly rest'}, {'code': 'TP', 'name': 'Part time'}],
    'onCallKinds': [{'code': 'AST', 'name': 'Standby', 'start': '19:00', 'end': '06:00'}],
    'people': [{'id': 'ann', 'name': 'Ann', 'cycle': 'main', 'line': 1, 'job': 'Nurse', 'phone': '5501', 'staffNumber': '007'}],
    'cycles': [{'name': 'main', 'weeks': ['M M+AST C N TP RH+AST -']}]
    """);
    }

    static PrintJob job(Unit unit, DateRange period) {
        return Exports.job(ENGLISH, unit, period, null, Paper.A4);
    }

    /** An export into a folder that holds no earlier one. */
    public static byte[] export(Exports.Format format, PrintJob job) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            format.of(job, Locale.FRANCE, Path.of("src", "new"), note -> {}).writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] planningCsv(Unit unit, DateRange period) {
        return export(Exports.Format.PLAIN_CSV, job(unit, period));
    }

    static List<TimeSlot> at(String start, String end) {
        return List.of(new TimeSlot(LocalTime.parse(start), LocalTime.parse(end)));
    }
}
