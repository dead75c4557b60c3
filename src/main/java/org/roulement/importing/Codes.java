package org.roulement.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Words;

/** What the codes of a file mean: the unit's own, those of the file's legend, and those that the manager explains. */
final class Codes {
    static final String NEW_ABSENCE = "absence";

    private static final Set<String> REST =
            Set.of("", "-", "–", "—", ".", "·", "r", "rh", "tp", "repos", "rest", "off");
    /** No cell of joined codes is longer. */
    private static final int LONGEST = 120;

    private static final List<Words> LANGUAGES =
            Words.LANGUAGES.stream().map(Words::of).toList();

    /** What a cell may hold. */
    enum Wanted {
        WORK,
        /** A shift or a rest, perhaps with on-call. */
        DAY_OF_CYCLE,
        ABSENCE,
        /** Any of them, or a day in parts. */
        ANY;

        boolean takesAbsence() {
            return this == ABSENCE || this == ANY;
        }

        boolean takesOnCall() {
            return this == DAY_OF_CYCLE || this == ANY;
        }
    }

    private final Reading reading;
    private final Map<List<Object>, Optional<Code>> known = new HashMap<>();

    Codes(Reading reading) {
        this.reading = reading;
    }

    Code addShift(Cell cell, String code, String name, TimeSlot slot) {
        reading.change(
                cell,
                unit -> ShiftEdits.add(
                        unit, new Shift(new Code(code), name.isEmpty() ? code : name, slot.start(), slot.end())));
        reading.dialogue.note("import.newShift", code, slot);
        return new Code(code);
    }

    boolean knows(Cell cell) {
        return match(cell.text(), Wanted.ANY).isPresent();
    }

    /** Nothing until the manager has said what an unknown code is. */
    Optional<Code> of(Cell cell, Wanted wanted) {
        reading.dialogue.take(cell);
        List<Object> key = List.of(cell.text(), wanted);
        if (!known.containsKey(key)) {
            known.put(
                    key,
                    match(cell.text(), wanted)
                            .filter(matched -> reading.dialogue
                                    .given(Question.Topic.CODE.key(cell.text()))
                                    .isEmpty())
                            .or(() -> ask(cell, wanted)));
        }
        return requireNonNull(known.get(key));
    }

    private List<Code> allowed(Wanted wanted) {
        Unit unit = reading.unit;
        return switch (wanted) {
            case WORK -> unit.workCodes();
            case DAY_OF_CYCLE ->
                Lists.without(unit.codes(), code -> unit.absenceKind(code).isPresent());
            case ABSENCE ->
                unit.allAbsenceKinds().stream().map(AbsenceKind::code).toList();
            case ANY -> unit.codes();
        };
    }

    /** The codes of a cell, joined as the core reads them. On-call that stands alone is beside a rest. */
    private Optional<Code> match(String text, Wanted wanted) {
        return single(text, wanted)
                .map(code -> isOnCall(code) ? CellCode.of(Code.REST, code).joined() : code)
                .or(() -> inParts(text, wanted))
                .or(() -> onCallOf(text, wanted)
                        .flatMap(onCall -> match(beforePlus(text), wanted).flatMap(day -> beside(day, onCall))));
    }

    private boolean isOnCall(Code code) {
        return reading.unit.onCallKind(code).isPresent();
    }

    /** The kind of on-call that ends a text such as "D+AST". */
    private Optional<Code> onCallOf(String text, Wanted wanted) {
        return wanted.takesOnCall() && text.contains("+") && text.length() <= LONGEST
                ? single(text.substring(text.lastIndexOf('+') + 1).strip(), wanted)
                        .filter(this::isOnCall)
                : Optional.empty();
    }

    private static String beforePlus(String text) {
        return text.substring(0, text.lastIndexOf('+')).strip();
    }

    /** Nothing for a day that has on-call already. */
    private Optional<Code> beside(Code day, Code onCall) {
        return Optional.of(new CodeBook(reading.unit).split(day))
                .filter(cell -> cell.onCall() == null)
                .map(cell -> new CellCode(cell.parts(), onCall).joined());
    }

    /** "D/CA", or "/CA" for half of whatever is planned. One part at least is an absence. */
    private Optional<Code> inParts(String text, Wanted wanted) {
        if (wanted != Wanted.ANY || !text.contains("/") || text.length() > LONGEST) {
            return Optional.empty();
        }
        List<String> pieces = List.of(text.split(" ?/ ?", -1));
        List<Code> parts = pieces.stream()
                .flatMap(piece -> piece.isEmpty() ? Stream.of(CellCode.AS_PLANNED) : single(piece, wanted).stream())
                .filter(part -> !isOnCall(part))
                .toList();
        return parts.size() == pieces.size()
                        && parts.stream()
                                .anyMatch(part -> reading.unit.absenceKind(part).isPresent())
                ? Optional.of(new CellCode(parts, null).joined())
                : Optional.empty();
    }

    /** Whether a shift has ever had these times. */
    static boolean hasTimes(Shift shift, TimeSlot slot) {
        return shift.times().values().anyMatch(times -> times.span().clock().equals(slot));
    }

    private Optional<Code> single(String text, Wanted wanted) {
        Unit unit = reading.unit;
        Optional<TimeSlot> slot = Values.timed(text).map(Values.Timed::slot);
        String plain = Values.plain(text);
        return Stream.<Predicate<Code>>of(
                        code -> code.value().equals(text),
                        code -> code.value().equalsIgnoreCase(text),
                        code -> code.isRest() && REST.contains(text.toLowerCase(Locale.ROOT)),
                        code -> !plain.isEmpty()
                                && LANGUAGES.stream()
                                        .anyMatch(words -> singular(Values.plain(CodeWords.name(words, unit, code)))
                                                .equals(singular(plain))),
                        code -> slot.isPresent()
                                && unit.shift(code)
                                        .filter(shift -> hasTimes(shift, slot.get()))
                                        .isPresent())
                .map(test -> allowed(wanted).stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0));
    }

    private static String singular(String words) {
        return words.replaceAll("s\\b", "");
    }

    private Optional<Code> ask(Cell cell, Wanted wanted) {
        Optional<Code> onCall = onCallOf(cell.text(), wanted);
        if (onCall.isPresent()
                && reading.dialogue.given(Question.Topic.CODE.key(cell.text())).isEmpty()) {
            return of(cell.saying(beforePlus(cell.text())), wanted)
                    .map(day -> beside(day, onCall.get()).orElse(day));
        }
        List<Question.Choice> choices = new ArrayList<>();
        allowed(wanted)
                .forEach(code -> choices.add(
                        new Question.Choice(code.value(), CodeWords.described(reading.words, reading.unit, code))));
        if (wanted != Wanted.ABSENCE) {
            choices.add(Dialogue.choice(
                    Values.timed(cell.text())
                            .map(timed ->
                                    timed.slot().start() + "-" + timed.slot().end())
                            .orElse("07:00-15:00"),
                    "ask.newShift"));
        }
        if (wanted.takesAbsence()) {
            choices.add(Dialogue.choice(NEW_ABSENCE, "ask.newAbsence"));
        }
        Message text =
                Message.of(!wanted.takesAbsence() && knows(cell) ? "ask.absenceInCycle" : "ask.code", cell.text());
        return reading.dialogue
                .ask(new Question(Question.Topic.CODE, cell.text(), cell.place(), text, choices))
                .map(answer -> answered(cell, wanted, answer.strip()));
    }

    private Code answered(Cell cell, Wanted wanted, String answer) {
        String code = cell.text().replace(" ", "").toUpperCase(Locale.ROOT);
        Optional<TimeSlot> slot = Values.timed(answer).map(Values.Timed::slot);
        boolean newShift = slot.isPresent() && wanted != Wanted.ABSENCE;
        boolean newAbsence = answer.equalsIgnoreCase(NEW_ABSENCE) && wanted.takesAbsence();
        if ((newShift || newAbsence) && allowed(wanted).contains(new Code(code))) {
            return new Code(code);
        }
        if (newShift) {
            return addShift(cell, code, cell.text(), slot.orElseThrow());
        }
        if (newAbsence) {
            reading.change(
                    cell,
                    unit -> unit.edit()
                            .absenceKinds(
                                    Lists.plus(unit.absenceKinds(), AbsenceKind.plain(new Code(code), cell.text())))
                            .build());
            reading.dialogue.note("import.newAbsence", code);
            return new Code(code);
        }
        return match(answer, wanted).orElseThrow(() -> cell.refusal("import.badCodeAnswer", answer, allowed(wanted)));
    }
}
