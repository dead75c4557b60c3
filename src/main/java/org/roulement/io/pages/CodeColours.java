package org.roulement.io.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;

/** The colour of each code, the same on screen and on paper. All are pale enough to carry dark text. */
public final class CodeColours {
    private static final List<Colour> SHIFTS = Stream.of(
                    0xFFE699, 0xBFE8C5, 0xB5DAF7, 0xC9BDF2, 0xFFCFA8, 0xA9E5E0, 0xF7C4E0, 0xDDE8A0, 0xC3CCF5, 0xE6D3B8)
            .map(Colour::new)
            .toList();

    private static final Colour ON_CALL = new Colour(0xC4CCE4);
    private static final Colour LEAVE = new Colour(0x82CCBC);
    private static final Colour RTT = new Colour(0xF9C38E);
    private static final Colour TIME_OWED = new Colour(0xEBA8C3);

    private final Map<Code, Colour> colours = new HashMap<>();

    /**
     * Mornings are yellow, days green, evenings blue and nights violet; a second shift of a sort takes a colour left
     * over.
     */
    public CodeColours(Unit unit) {
        unit.shifts().stream()
                .filter(shift -> !colours.containsValue(usual(shift)))
                .forEachOrdered(shift -> colours.put(shift.code(), usual(shift)));
        for (Shift shift : unit.shifts()) {
            colours.putIfAbsent(
                    shift.code(),
                    SHIFTS.stream()
                            .skip(4)
                            .filter(colour -> !colours.containsValue(colour))
                            .findFirst()
                            .orElse(usual(shift)));
        }
        unit.onCallKinds().forEach(kind -> colours.put(kind.code(), ON_CALL));
        unit.allAbsenceKinds().forEach(kind -> colours.put(kind.code(), of(kind).pale()));
    }

    /** One that was left grey takes the colour of the account that it draws on. These differ in grey too. */
    public static Colour of(AbsenceKind kind) {
        if (kind.account() == null || !kind.colour().equals(AbsenceKind.GREY)) {
            return Colour.of(kind.colour());
        }
        return switch (kind.account()) {
            case LEAVE -> LEAVE;
            case RTT -> RTT;
            default -> TIME_OWED;
        };
    }

    private static Colour usual(Shift shift) {
        int hour = shift.start().getHour();
        return SHIFTS.get(shift.isNight() ? 3 : hour < 8 ? 0 : hour < 12 ? 1 : 2);
    }

    /** None for a rest of any kind, or for a cell that joins several codes. */
    public Optional<Colour> of(Code code) {
        return Optional.ofNullable(colours.get(code));
    }

    /** For things that have no usual colour, such as projects and posts. */
    public static Colour nth(int index) {
        return SHIFTS.get((index + 2) % SHIFTS.size());
    }
}
