package org.roulement.io.text;

import org.roulement.core.base.Code;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.unit.Unit;

/** What codes stand for. */
public final class CodeWords {
    private CodeWords() {}

    /** "Morning", "Rest", "Annual leave". */
    public static String name(Words words, Unit unit, Code code) {
        return unit.shift(code)
                .map(shift -> shift.name().isBlank() ? code.value() : shift.name())
                .or(() -> unit.absenceKind(code).map(AbsenceKind::name).filter(name -> !name.isBlank()))
                .orElseGet(() -> words.say(code.isRest() ? "code.rest" : "absence." + code));
    }

    /** The name, and for a shift its hours: "Morning 06:45–14:15". */
    public static String described(Words words, Unit unit, Code code) {
        return name(words, unit, code)
                + unit.shift(code)
                        .map(shift -> " " + shift.start() + "–" + shift.end())
                        .orElse("");
    }

    /** What a cell shows. */
    public static String symbol(Code code) {
        return code.isRest() ? "·" : code.value();
    }
}
