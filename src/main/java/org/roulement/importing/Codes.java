package org.roulement.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Words;

/** What the codes of a file mean: the unit's own, those of the file's legend, and those that the manager explains. */
final class Codes {
    static final String NEW_ABSENCE = "absence";

    private static final Set<String> REST = Set.of("", "-", "–", "—", ".", "·", "r", "rh", "repos", "rest", "off");
    private static final List<Words> LANGUAGES =
            Words.LANGUAGES.stream().map(Words::of).toList();

    /** What a cell may hold. */
    enum Wanted {
        WORK,
        ABSENCE,
        ANY
    }

    private final Reading reading;
    private final Map<List<Object>, Optional<Code>> known = new HashMap<>();

    Codes(Reading reading) {
        this.reading = reading;
    }

    /** Takes each code that is followed on its row by its times, with or without a name between, as a shift. */
    void readLegend(Grid grid) {
        for (int row = 0; row < grid.height(); row++) {
            List<Cell> cells = grid.filled(row);
            // A table's row of codes is no legend, though one may stand beside it.
            for (int from = Math.max(0, cells.size() - 4); from < cells.size(); from++) {
                boolean apart = from == 0
                        || cells.get(from).column() > cells.get(from - 1).column() + 1;
                if (apart && legend(cells.subList(from, cells.size()))) {
                    break;
                }
            }
        }
    }

    private boolean legend(List<Cell> cells) {
        Cell first = cells.get(0);
        List<String> texts = new ArrayList<>(cells.stream().map(Cell::text).toList());
        if (texts.size() > 2 && Values.time(texts.get(texts.size() - 2)).isPresent()) {
            texts.add(texts.size() - 1, "-");
        }
        Matcher entry =
                Pattern.compile("(\\p{L}[\\p{L}\\d]{0,3})(?: ?[:=])? (.+)").matcher(String.join(" ", texts));
        Optional<Values.Timed> timed = entry.matches() && !Values.saysTotal(first)
                ? Values.timed(entry.group(2)).filter(found -> !found.words().matches(".*\\d.*"))
                : Optional.empty();
        if (timed.isEmpty() || (cells.size() == 1 && !first.text().matches("\\S+ ?[:=].*"))) {
            return false;
        }
        cells.forEach(reading.dialogue::take);
        TimeSlot slot = timed.get().slot();
        reading.unit.shifts().stream()
                .filter(shift -> shift.code().value().equalsIgnoreCase(entry.group(1)))
                .findFirst()
                .ifPresentOrElse(
                        shift -> {
                            if (!slot.equals(new TimeSlot(shift.start(), shift.end()))) {
                                reading.dialogue.note("import.keptTimes", shift.code(), slot);
                            }
                        },
                        () -> addShift(
                                first, entry.group(1), timed.get().words().replaceFirst("[ :,]+$", ""), slot));
        return true;
    }

    private Code addShift(Cell cell, String code, String name, TimeSlot slot) {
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
        return known.computeIfAbsent(List.of(cell.text(), wanted), first -> {
            Optional<Code> matched = match(cell.text(), wanted);
            return matched.isPresent()
                            && reading.dialogue
                                    .given(Question.Topic.CODE.key(cell.text()))
                                    .isEmpty()
                    ? matched
                    : ask(cell, wanted);
        });
    }

    private List<Code> allowed(Wanted wanted) {
        Unit unit = reading.unit;
        return switch (wanted) {
            case WORK -> unit.workCodes();
            case ABSENCE -> Lists.without(unit.codes(), unit.workCodes()::contains);
            case ANY -> unit.codes();
        };
    }

    private Optional<Code> match(String text, Wanted wanted) {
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
                                && slot.equals(unit.shift(code).map(shift -> new TimeSlot(shift.start(), shift.end()))))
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
        if (wanted != Wanted.WORK) {
            choices.add(Dialogue.choice(NEW_ABSENCE, "ask.newAbsence"));
        }
        Message text =
                Message.of(wanted == Wanted.WORK && knows(cell) ? "ask.absenceInCycle" : "ask.code", cell.text());
        return reading.dialogue
                .ask(new Question(Question.Topic.CODE, cell.text(), cell.place(), text, choices))
                .map(answer -> answered(cell, wanted, answer.strip()));
    }

    private Code answered(Cell cell, Wanted wanted, String answer) {
        String code = cell.text().replace(" ", "").toUpperCase(Locale.ROOT);
        Optional<TimeSlot> slot = Values.timed(answer).map(Values.Timed::slot);
        boolean newShift = slot.isPresent() && wanted != Wanted.ABSENCE;
        boolean newAbsence = answer.equalsIgnoreCase(NEW_ABSENCE) && wanted != Wanted.WORK;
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
                            .absenceKinds(Lists.plus(
                                    unit.absenceKinds(),
                                    new AbsenceKind(new Code(code), cell.text(), AbsenceKind.GREY, null, null, false)))
                            .build());
            reading.dialogue.note("import.newAbsence", code);
            return new Code(code);
        }
        return match(answer, wanted).orElseThrow(() -> cell.refusal("import.badCodeAnswer", answer, allowed(wanted)));
    }
}
