package org.roulement.core.unit;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;

/**
 * What a cell says, taken apart: {@code D}, {@code D/CA} for a day in parts, {@code D+AST} with on-call.
 *
 * @param parts in the order of time. When a cell is written, {@link #AS_PLANNED} leaves a part as it is
 */
public record CellCode(List<Code> parts, @Nullable Code onCall) {
    public static final Code AS_PLANNED = new Code("");

    public CellCode {
        parts = List.copyOf(parts);
    }

    public static CellCode of(Code code, @Nullable Code onCall) {
        return new CellCode(List.of(code), onCall);
    }

    /** Its only part, on a day that is not in parts. */
    public Code main() {
        return parts.get(0);
    }

    public Stream<Code> codes() {
        return Stream.concat(parts.stream(), Stream.ofNullable(onCall));
    }

    public CellCode map(UnaryOperator<Code> change) {
        return new CellCode(parts.stream().map(change).toList(), onCall == null ? null : change.apply(onCall));
    }

    /** As one text. */
    public Code joined() {
        return parts.size() == 1 && onCall == null
                ? main()
                : new Code(
                        parts.stream().map(Code::value).collect(joining("/")) + (onCall == null ? "" : "+" + onCall));
    }
}
