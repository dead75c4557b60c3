package org.roulement.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.entry.DayPart;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Values;
import org.roulement.importing.sheet.Vocabulary;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Words;

/** Which of the unit's codes a text stands for, by code, by name, by times, or by a word for rest or leave. */
final class CodeMatcher {
    /** No cell of joined codes is longer. */
    private static final int LONGEST = 120;

    private static final int WHOLE_DAY_MINUTES = 6 * 60;

    private static final List<Words> LANGUAGES =
            Words.LANGUAGES.stream().map(Words::of).toList();

    private final Reading reading;

    /** The words of the file's legend, by code in lower case. */
    private final Map<String, String> legend = new HashMap<>();

    private final Map<Code, List<String>> names = new HashMap<>();

    CodeMatcher(Reading reading) {
        this.reading = reading;
    }

    void explain(String code, String words) {
        legend.put(code.toLowerCase(Locale.ROOT), words);
    }

    List<Code> allowed(Codes.Wanted wanted) {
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
    Optional<Code> match(String text, Codes.Wanted wanted) {
        return single(text, wanted)
                .map(code -> isOnCall(code) ? CellCode.of(Code.REST, code).joined() : code)
                .or(() -> inParts(text, wanted))
                .or(() -> halfAway(text, wanted))
                .or(() -> onCallOf(text, wanted)
                        .flatMap(onCall -> match(beforePlus(text), wanted).flatMap(day -> beside(day, onCall))));
    }

    private boolean isOnCall(Code code) {
        return reading.unit.onCallKind(code).isPresent();
    }

    /** The kind of on-call that ends a text such as "D+AST". */
    Optional<Code> onCallOf(String text, Codes.Wanted wanted) {
        return wanted.takesOnCall() && text.contains("+") && text.length() <= LONGEST
                ? single(text.substring(text.lastIndexOf('+') + 1).strip(), wanted)
                        .filter(this::isOnCall)
                : Optional.empty();
    }

    static String beforePlus(String text) {
        return text.substring(0, text.lastIndexOf('+')).strip();
    }

    /** Nothing for a day that has on-call already. */
    Optional<Code> beside(Code day, Code onCall) {
        return Optional.of(new CodeBook(reading.unit).split(day))
                .filter(cell -> cell.onCall() == null)
                .map(cell -> new CellCode(cell.parts(), onCall).joined());
    }

    /** "CA matin" or "RTT (PM)". "AM" is the morning in English and the afternoon in French, so it is asked about. */
    private Optional<Code> halfAway(String text, Codes.Wanted wanted) {
        int space = text.lastIndexOf(' ');
        if (wanted != Codes.Wanted.ANY || space < 0 || Values.plain(text).endsWith(" am")) {
            return Optional.empty();
        }
        return Vocabulary.half(text.substring(space))
                .flatMap(half ->
                        single(text.substring(0, space), Codes.Wanted.ABSENCE).map(away -> half(away, half)));
    }

    static Code half(Code away, DayPart.Half half) {
        return new CellCode(
                        half == DayPart.Half.FIRST_HALF
                                ? List.of(away, CellCode.AS_PLANNED)
                                : List.of(CellCode.AS_PLANNED, away),
                        null)
                .joined();
    }

    /** "D/CA", or "/CA" for half of whatever is planned. One part at least is an absence. */
    private Optional<Code> inParts(String text, Codes.Wanted wanted) {
        if (wanted != Codes.Wanted.ANY || !text.contains("/") || text.length() > LONGEST) {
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

    private Optional<Code> single(String written, Codes.Wanted wanted) {
        Unit unit = reading.unit;
        String text = legend.getOrDefault(written.toLowerCase(Locale.ROOT), written);
        Optional<Hours> hours = Hours.of(text).filter(Hours::sure);
        if (hours.isPresent()
                && allowed(wanted).stream().noneMatch(code -> code.value().equalsIgnoreCase(text))) {
            return timed(hours.get(), wanted);
        }
        String plain = Values.plain(text);
        String name = singular(plain);
        List<Code> allowed = allowed(wanted);
        return Stream.<Predicate<Code>>of(
                        code -> code.value().equals(text),
                        code -> code.value().equalsIgnoreCase(text),
                        code -> code.isRest() && plain.length() <= 2 && Vocabulary.saysRest(text),
                        code -> !plain.isEmpty() && names(code).contains(name),
                        code -> code.isRest() && (Vocabulary.saysRest(text) || Vocabulary.namesKindOfRest(text)),
                        code -> code.equals(unit.annualLeave()) && Vocabulary.saysLeave(text),
                        code -> code.equals(unit.sickness()) && Vocabulary.saysSickness(text))
                .map(test -> allowed.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0));
    }

    /** The word beside the times decides, unless it is a shift that has other times. */
    private Optional<Code> timed(Hours hours, Codes.Wanted wanted) {
        Optional<Code> named = hours.words().isEmpty() ? Optional.empty() : single(hours.words(), wanted);
        // A few hours of leave are not the whole day, and only she knows which part of it they are.
        if (named.flatMap(reading.unit::absenceKind).isPresent()
                && hours.slots().stream()
                                .map(slot -> Interval.of(slot, 0))
                                .mapToInt(Interval::length)
                                .sum()
                        < WHOLE_DAY_MINUTES) {
            return Optional.empty();
        }
        return named.filter(code -> reading.unit
                        .shift(code)
                        .map(shift -> NewShifts.hasTimes(shift, hours.slots()))
                        .orElse(true))
                .or(() -> reading.codes.shifts.withTimes(hours.slots()).filter(allowed(wanted)::contains));
    }

    /** An import renames nothing. */
    private List<String> names(Code code) {
        return names.computeIfAbsent(
                code,
                first -> LANGUAGES.stream()
                        .map(words -> singular(Values.plain(CodeWords.name(words, reading.unit, code))))
                        .toList());
    }

    private static String singular(String words) {
        return words.replaceAll("s\\b", "");
    }
}
