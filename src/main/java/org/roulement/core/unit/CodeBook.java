package org.roulement.core.unit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.Shift;

/** A unit's codes, for quick look-ups, and the reading of cells that join several. */
public final class CodeBook {
    /** Work, an absence of some hours and work again, on both halves of a split day. */
    private static final int MOST_PARTS = 6;

    private final Map<Code, Shift> shifts = new HashMap<>();
    private final Map<Code, OnCallKind> onCall = new HashMap<>();

    /** Each code that a day may have, as a cell of that code alone. */
    private final Map<Code, CellCode> ofDays = new HashMap<>();

    public CodeBook(Unit unit) {
        unit.shifts().forEach(shift -> shifts.put(shift.code(), shift));
        unit.onCallKinds().forEach(kind -> onCall.put(kind.code(), kind));
        Lists.without(unit.codes(), onCall::containsKey).forEach(code -> ofDays.put(code, CellCode.of(code, null)));
    }

    public @Nullable Shift shift(Code code) {
        return shifts.get(code);
    }

    public @Nullable OnCallKind onCallKind(@Nullable Code code) {
        return code == null ? null : onCall.get(code);
    }

    /**
     * A shift's own code may hold a slash or a plus, so a code that is known is never taken apart. An on-call's code
     * alone leaves the day as planned.
     */
    public Optional<CellCode> parse(Code cell) {
        CellCode plain = ofDays.get(cell);
        if (plain != null) {
            return Optional.of(plain);
        }
        String text = cell.value();
        int plus = text.lastIndexOf('+');
        Code last = new Code(text.substring(plus + 1));
        return onCall.containsKey(last)
                ? parts(text.substring(0, Math.max(0, plus)), MOST_PARTS).map(parts -> new CellCode(parts, last))
                : parts(text, MOST_PARTS)
                        .filter(parts -> parts.stream().anyMatch(ofDays::containsKey))
                        .map(parts -> new CellCode(parts, null));
    }

    /** A cell that is known to be valid. Any other is taken as one code. */
    public CellCode split(Code cell) {
        return parse(cell).orElseGet(() -> CellCode.of(cell, null));
    }

    private Optional<List<Code>> parts(String text, int most) {
        if (isPart(text)) {
            return Optional.of(List.of(new Code(text)));
        }
        return IntStream.range(0, most == 1 ? 0 : text.length())
                .filter(at -> text.charAt(at) == '/' && isPart(text.substring(0, at)))
                .boxed()
                .flatMap(at -> parts(text.substring(at + 1), most - 1)
                        .map(rest -> Stream.concat(Stream.of(new Code(text.substring(0, at))), rest.stream())
                                .toList())
                        .stream())
                .findFirst();
    }

    private boolean isPart(String text) {
        return text.isEmpty() || ofDays.containsKey(new Code(text));
    }
}
