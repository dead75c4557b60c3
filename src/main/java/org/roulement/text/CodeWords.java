package org.roulement.text;

import org.roulement.model.AbsenceKind;
import org.roulement.model.Code;
import org.roulement.model.Unit;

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
