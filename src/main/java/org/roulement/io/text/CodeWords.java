package org.roulement.io.text;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Interval;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.RestKind;
import org.roulement.core.work.ShiftTimes;

/** What codes stand for. */
public final class CodeWords {
    private CodeWords() {}

    /** "Morning", "Rest", "Annual leave". */
    public static String name(Words words, Unit unit, Code code) {
        return unit.shift(code)
                .map(shift -> shift.name().isBlank() ? code.value() : shift.name())
                .or(() -> unit.absenceKind(code).map(AbsenceKind::name).filter(name -> !name.isBlank()))
                .or(() -> unit.rests().stream()
                        .filter(rest -> rest.code().equals(code))
                        .map(RestKind::name)
                        .filter(name -> !name.isBlank())
                        .findFirst())
                .or(() -> unit.onCallKind(code).map(OnCallKind::name).filter(name -> !name.isBlank()))
                .orElseGet(() -> code.isRest()
                        ? words.say("code.rest")
                        : Absence.CODES.contains(code)
                                ? words.say("absence." + code)
                                : unit.codes().contains(code)
                                        ? code.value()
                                        : code.equals(holiday(words))
                                                ? words.capitalised(words.say("date.holiday"))
                                                : joined(unit, code, part -> name(words, unit, part)));
    }

    /** A cell of several codes, each in words: "Day / Annual leave + On call". Any other text stays as it is. */
    public static String joined(Unit unit, Code cell, Function<Code, String> each) {
        return new CodeBook(unit)
                .parse(cell)
                .filter(codes -> !codes.parts().contains(CellCode.AS_PLANNED))
                .map(codes -> codes.parts().stream().map(each).collect(joining(" / "))
                        + (codes.onCall() == null ? "" : " + " + each.apply(codes.onCall())))
                .orElse(cell.value());
    }

    /** The name, and for a shift its hours: "Morning 06:45–14:15". */
    public static String described(Words words, Unit unit, Code code) {
        return name(words, unit, code) + hours(words, unit, code, Dated::last);
    }

    /** The same, with the hours that a shift has on a date. */
    public static String described(Words words, Unit unit, Code code, LocalDate date) {
        return name(words, unit, code) + hours(words, unit, code, times -> times.on(date));
    }

    private static String hours(Words words, Unit unit, Code code, Function<Dated<ShiftTimes>, ShiftTimes> which) {
        return unit.shift(code)
                .map(shift -> " " + times(words, which.apply(shift.times()).parts()))
                .or(() -> unit.onCallKind(code).map(kind -> " " + kind.time()))
                .orElse("");
    }

    /** "08:00–12:00, 15:00–18:00"; or "00:00–08:00 (next day)" for what starts after the midnight of its day. */
    public static String times(Words words, List<Interval> parts) {
        String text = words.text(parts);
        return !parts.isEmpty() && parts.get(0).start() >= TimeSlot.DAY ? words.say("print.nextDay", text) : text;
    }

    /** What a cell shows. */
    public static String symbol(Code code) {
        return code.isRest() ? "·" : code.value();
    }

    /** What a public holiday within leave shows as. It is no code of the unit's. */
    public static Code holiday(Words words) {
        return new Code(words.say("print.holidayCode"));
    }
}
