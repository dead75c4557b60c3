package org.roulement.io.text;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.entry.OutsideHelp;
import org.roulement.core.unit.Unit;

/** People from outside the unit, in words. */
public final class OutsideWords {
    private OutsideWords() {}

    public static List<OutsideHelp> confirmed(Unit unit, LocalDate date, Code shift) {
        return unit.outsideHelp().stream()
                .filter(help -> help.confirmed()
                        && help.date().equals(date)
                        && help.shift().equals(shift))
                .toList();
    }

    /** "Agency (nurse)", or "Ann Ash (agency, nurse)". */
    public static String who(Words words, OutsideHelp help) {
        String origin = words.say("origin." + help.origin());
        List<String> details = Stream.of(
                        help.name().isEmpty() ? null : origin.toLowerCase(words.locale()), help.skill(), help.role())
                .filter(Objects::nonNull)
                .toList();
        return (help.name().isEmpty() ? origin : help.name())
                + (details.isEmpty() ? "" : " (" + words.text(details) + ")");
    }
}
