package org.roulement.shell.ui.grid;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Message;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;

/**
 * What may be typed or pasted in a cell, in any letter case: a code, two halves as in M/CA, and on-call as in M+AST.
 */
final class Spelling {
    private static final int LONGEST = 80;

    private final Unit unit;
    private final List<Code> codes;

    /** Only these codes are known. Halves need an absence among them, and a plus needs an on-call. */
    Spelling(Unit unit, List<Code> codes) {
        this.unit = unit;
        this.codes = codes;
    }

    /** The cell that some text names. Blanks, dots and dashes are rest. */
    Optional<Code> read(String text) {
        return single(text)
                .or(() -> Optional.of(text.strip())
                        .filter(name -> name.length() <= LONGEST)
                        .flatMap(this::respelt)
                        .flatMap(name -> new CodeBook(unit).parse(new Code(name)))
                        .filter(cell -> cell.parts().size() == 1 || cell.codes().anyMatch(this::isAbsence))
                        .map(cell -> cell.parts().equals(List.of(CellCode.AS_PLANNED))
                                ? requireNonNull(cell.onCall())
                                : cell.joined()));
    }

    BadInput refusal(String text) {
        String name = text.strip();
        boolean inHalves = name.contains("/")
                && name.length() <= LONGEST
                && respelt(name).isPresent()
                && codes.stream().anyMatch(this::isAbsence);
        return new BadInput(
                inHalves ? Message.of("input.notInParts", name) : Message.of("input.unknownCode", name, codes));
    }

    private boolean isAbsence(Code code) {
        return unit.absenceKind(code).isPresent();
    }

    private Optional<Code> single(String text) {
        String name = text.strip();
        return codes.stream()
                .filter(code -> code.value().equals(name))
                .findFirst()
                .or(() -> codes.stream()
                        .filter(code -> code.value().equalsIgnoreCase(name))
                        .findFirst())
                .or(() -> name.matches("[.·]?") ? Optional.of(Code.REST) : Optional.empty());
    }

    /** With each code as the unit writes it. A code may itself hold a slash or a plus. */
    private Optional<String> respelt(String text) {
        return part(text)
                .or(() -> IntStream.range(0, text.length())
                        .filter(at -> isJoint(text.substring(at, at + 1)))
                        .boxed()
                        .flatMap(at -> part(text.substring(0, at))
                                .flatMap(head ->
                                        respelt(text.substring(at + 1)).map(tail -> head + text.charAt(at) + tail))
                                .stream())
                        .findFirst());
    }

    private Optional<String> part(String text) {
        return text.isBlank() ? Optional.of("") : single(text).map(Code::value);
    }

    static boolean isJoint(String character) {
        return character.equals("/") || character.equals("+");
    }

    /** Whether a longer code, or the rest of a joined one, may follow. A slash or a plus is never waited for. */
    boolean mayGoOn(String text) {
        return codes.stream().anyMatch(code -> extendsText(code, text))
                || IntStream.range(0, text.length())
                        .anyMatch(at -> following(text.substring(0, at), text.charAt(at))
                                .anyMatch(code -> extendsText(code, text.substring(at + 1))));
    }

    private Stream<Code> following(String head, char joint) {
        Predicate<Code> isOnCall = code -> unit.onCallKind(code).isPresent();

        if (joint == '+'
                && (head.isEmpty() || read(head).filter(isOnCall.negate()).isPresent())) {
            return codes.stream().filter(isOnCall);
        }
        return joint == '/' && part(head).isPresent() && codes.stream().anyMatch(this::isAbsence)
                ? codes.stream().filter(isOnCall.negate())
                : Stream.empty();
    }

    private static boolean extendsText(Code code, String text) {
        return code.value().length() > text.length() && code.value().regionMatches(true, 0, text, 0, text.length());
    }
}
