package org.roulement.shell.ui.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.roulement.core.base.Code;

/**
 * Turns keystrokes into codes, in any letter case. A code is entered as soon as it can be no other; M waits only if
 * there is also a MAL, and only until the next key shows which was meant.
 */
final class Typing {
    private final Supplier<List<Code>> codes;
    private final Consumer<Code> enter;
    private final Consumer<String> reject;
    private String pending = "";

    Typing(Supplier<List<Code>> codes, Consumer<Code> enter, Consumer<String> reject) {
        this.codes = codes;
        this.enter = enter;
        this.reject = reject;
    }

    /** The code that some text names. Blanks, dots and dashes are rest. */
    static Optional<Code> named(List<Code> codes, String text) {
        String name = text.strip();
        return codes.stream()
                .filter(code -> code.value().equals(name))
                .findFirst()
                .or(() -> codes.stream()
                        .filter(code -> code.value().equalsIgnoreCase(name))
                        .findFirst())
                .or(() -> name.matches("[.·]?") ? Optional.of(Code.REST) : Optional.empty());
    }

    String pending() {
        return pending;
    }

    boolean isWholeCode() {
        return !pending.isEmpty() && named(codes.get(), pending).isPresent();
    }

    void type(String character) {
        if (starting(pending + character).isEmpty() && isWholeCode()) {
            finish();
        }
        pending += character;
        if (starting(pending).stream().noneMatch(code -> code.value().length() > pending.length())) {
            finish();
        }
    }

    /** Enters what has been typed, or rejects it if it is no code. */
    void finish() {
        String typed = pending;
        pending = "";
        if (!typed.isEmpty()) {
            named(codes.get(), typed).ifPresentOrElse(enter, () -> reject.accept(typed));
        }
    }

    void cancel() {
        pending = "";
    }

    private List<Code> starting(String prefix) {
        return codes.get().stream()
                .filter(code -> code.value().regionMatches(true, 0, prefix, 0, prefix.length()))
                .toList();
    }
}
