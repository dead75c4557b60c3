package org.roulement.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.entry.DayPart;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.work.RestKind;
import org.roulement.core.work.ShiftTimes;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Vocabulary;
import org.roulement.io.text.CodeWords;

/** What the codes of a file mean: the unit's own, those of the file's legend, and those that the manager explains. */
final class Codes {
    static final String NEW_ABSENCE = "absence";

    private static final String NEW_REST = "new-rest";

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

    final NewShifts shifts;
    private final Reading reading;
    private final CodeMatcher matcher;
    private final TwelveHourClock clock;
    private final Map<List<Object>, Optional<Code>> known = new HashMap<>();

    Codes(Reading reading) {
        this.reading = reading;
        shifts = new NewShifts(reading);
        matcher = new CodeMatcher(reading);
        clock = new TwelveHourClock(reading.dialogue);
    }

    boolean knows(String text) {
        return matcher.match(text, Wanted.ANY).isPresent();
    }

    boolean knows(Cell cell) {
        return knows(cell.text());
    }

    boolean isAbsence(String text) {
        return !text.isEmpty() && matcher.match(text, Wanted.ABSENCE).isPresent();
    }

    /** For a code that a legend gives as rest, leave or sickness. */
    void explain(Cell code, String words) {
        if (Vocabulary.namesKindOfRest(words)
                && shifts.isFree(code.text())
                && code.text().matches("[\\p{L}\\d]+")) {
            addRest(code, new Code(code.text()), words);
        } else {
            matcher.explain(code.text(), words);
        }
    }

    private Code addRest(Cell cell, Code code, String name) {
        reading.change(cell, unit -> ShiftEdits.put(unit, null, new RestKind(code, name)));
        reading.dialogue.note("import.newRest", code);
        return code;
    }

    /**
     * Settles short codes before long labels, which may stand for them, and the commonest times before the rarest,
     * which may get no shift of their own.
     */
    void prepare(Stream<Cell> cells, Wanted wanted) {
        Map<String, Cell> first = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        cells.forEach(cell -> {
            first.putIfAbsent(cell.text(), cell);
            counts.merge(cell.text(), 1, Integer::sum);
        });
        clock.look(Lists.without(List.copyOf(first.values()), this::knows));
        first.values().stream()
                .sorted(Comparator.<Cell>comparingInt(
                                cell -> Hours.of(cell.text()).isPresent()
                                        ? 2
                                        : cell.text().length() > Limits.CODE_LENGTH ? 1 : 0)
                        .thenComparingInt(cell ->
                                Hours.of(cell.text()).isPresent() ? -requireNonNull(counts.get(cell.text())) : 0))
                .forEach(cell -> meaning(cell, wanted));
    }

    /** Nothing until the manager has said what an unknown code is, or if she leaves it out. */
    Optional<Code> of(Cell cell, Wanted wanted) {
        reading.dialogue.take(cell);
        return meaning(cell, wanted);
    }

    private Optional<Code> meaning(Cell cell, Wanted wanted) {
        List<Object> key = List.of(cell.text(), wanted);
        if (!known.containsKey(key)) {
            boolean answered =
                    reading.dialogue.given(Question.Topic.CODE.key(cell.text())).isPresent();
            Optional<Code> found = answered ? Optional.empty() : recognised(cell, wanted);
            known.put(key, found.or(() -> ask(cell, wanted, List.of())));
        }
        return requireNonNull(known.get(key));
    }

    private Optional<Code> recognised(Cell cell, Wanted wanted) {
        String text = cell.text();
        if (clock.doubts(text) && !reading.unit.codes().contains(new Code(text))) {
            return byTimes(cell, clock.of(text), wanted);
        }
        return matcher.match(text, wanted).or(() -> byTimes(cell, Hours.of(text), wanted));
    }

    private Optional<Code> byTimes(Cell cell, Optional<Hours> times, Wanted wanted) {
        return times.filter(hours -> hours.sure()
                        && wanted != Wanted.ABSENCE
                        && !isAbsence(hours.words())
                        && fitsInADay(hours.slots()))
                .map(hours -> shifts.of(cell, hours, wanted == Wanted.ANY));
    }

    private static boolean fitsInADay(List<TimeSlot> slots) {
        try {
            return ShiftTimes.of(slots, false, 0).span().end() <= 2 * TimeSlot.DAY;
        } catch (BadInput tooLong) {
            return false;
        }
    }

    /** For all that is said of someone's day. Work outweighs rest, on-call goes beside it, and times add up. */
    Optional<Code> ofDay(List<Cell> cells, Wanted wanted) {
        if (cells.size() == 1) {
            return meaning(cells.get(0), wanted);
        }
        CodeBook book = new CodeBook(reading.unit);
        Map<Code, Cell> mains = new LinkedHashMap<>();
        Code onCall = null;
        for (Cell cell : cells) {
            CellCode code = meaning(cell, wanted).map(book::split).orElse(null);
            if (code != null) {
                mains.putIfAbsent(new CellCode(code.parts(), null).joined(), cell);
                onCall = code.onCall() == null ? onCall : code.onCall();
            }
        }
        List<Code> busy = Lists.without(List.copyOf(mains.keySet()), reading.unit::isRest);
        Optional<Code> day = busy.size() > 1
                ? together(
                        busy,
                        busy.stream()
                                .map(code -> requireNonNull(mains.get(code)))
                                .toList(),
                        cells,
                        wanted)
                : Stream.concat(busy.stream(), mains.keySet().stream()).findFirst();
        Code beside = onCall;
        return beside == null ? day : day.flatMap(code -> matcher.beside(code, beside));
    }

    /** Two codes may be a long day, two halves, or a plan and its correction, which only she knows. */
    private Optional<Code> together(List<Code> codes, List<Cell> cells, List<Cell> day, Wanted wanted) {
        Cell joined = cells.get(0).saying(cells.stream().map(Cell::text).collect(joining(" + ")));
        List<Interval> parts = new ArrayList<>();
        IntStream.range(0, codes.size())
                .boxed()
                .flatMap(index -> Hours.of(cells.get(index).text())
                        .filter(Hours::sure)
                        .map(Hours::slots)
                        .or(() -> reading.unit
                                .shift(codes.get(index))
                                .map(shift -> shift.times().last().slots()))
                        .stream()
                        .flatMap(List::stream))
                .map(slot -> Interval.of(slot, 0))
                .sorted(Comparator.comparingInt(Interval::start))
                .forEach(part -> {
                    Interval last =
                            parts.isEmpty() || parts.get(parts.size() - 1).end() < part.start()
                                    ? part
                                    : parts.remove(parts.size() - 1);
                    parts.add(new Interval(last.start(), Math.max(last.end(), part.end())));
                });
        boolean fits = !parts.isEmpty()
                && parts.get(parts.size() - 1).end() - parts.get(0).start() <= TimeSlot.DAY;
        Hours all = new Hours("", parts.stream().map(Interval::clock).toList(), true);
        boolean shiftsOnly =
                codes.stream().allMatch(code -> reading.unit.shift(code).isPresent());
        if (fits
                && shiftsOnly
                && cells.stream().allMatch(cell -> Hours.of(cell.text()).isPresent())) {
            Cell times = joined.saying(all.typed());
            Optional<Code> code = meaning(times, wanted);
            shifts.sameOwnTimes(day, times);
            return code;
        }
        List<Question.Choice> likely = new ArrayList<>();
        if (shiftsOnly && fits) {
            likely.add(new Question.Choice(all.typed(), Message.of("ask.newShift"), true));
        } else if (!shiftsOnly && codes.size() == 2) {
            likely.add(new Question.Choice(new CellCode(codes, null).joined().value(), Message.of("ask.halves")));
        }
        List<Object> key = List.of(joined.text(), wanted);
        if (!known.containsKey(key)) {
            known.put(key, ask(joined, wanted, likely));
        }
        return requireNonNull(known.get(key));
    }

    private Optional<Code> ask(Cell cell, Wanted wanted, List<Question.Choice> likely) {
        Optional<Code> onCall = matcher.onCallOf(cell.text(), wanted);
        if (onCall.isPresent()
                && reading.dialogue.given(Question.Topic.CODE.key(cell.text())).isEmpty()) {
            return of(cell.saying(CodeMatcher.beforePlus(cell.text())), wanted)
                    .map(day -> matcher.beside(day, onCall.get()).orElse(day));
        }
        List<Question.Choice> choices = new ArrayList<>(likely);
        if (wanted == Wanted.ANY) {
            matcher.match(
                            cell.text()
                                    .replaceAll("(?i)½|1/2|0[.,]5|\\(?\\bam\\b\\)?", "")
                                    .strip(),
                            Wanted.ABSENCE)
                    .filter(away -> !knows(cell))
                    .ifPresent(away -> choices.addAll(List.of(
                            new Question.Choice(
                                    CodeMatcher.half(away, DayPart.Half.FIRST_HALF)
                                            .value(),
                                    Message.of("ask.firstHalf", away)),
                            new Question.Choice(
                                    CodeMatcher.half(away, DayPart.Half.SECOND_HALF)
                                            .value(),
                                    Message.of("ask.secondHalf", away)))));
        }
        matcher.allowed(wanted)
                .forEach(code -> choices.add(
                        new Question.Choice(code.value(), CodeWords.described(reading.words, reading.unit, code))));
        if (wanted != Wanted.ABSENCE && likely.stream().noneMatch(Question.Choice::example)) {
            choices.add(new Question.Choice(
                    Hours.of(cell.text())
                            .filter(hours -> fitsInADay(hours.slots()))
                            .map(Hours::typed)
                            .orElse("07:00-15:00"),
                    Message.of("ask.newShift"),
                    true));
        }
        if (wanted.takesAbsence()) {
            choices.add(Dialogue.choice(NEW_ABSENCE, "ask.newAbsence"));
        }
        if (wanted.takesOnCall()) {
            choices.add(Dialogue.choice(NEW_REST, "ask.newRest"));
        }
        choices.add(Dialogue.choice(Dialogue.SKIP, "ask.skip"));
        Message text = Message.of(
                cell.text().matches("#\\p{XDigit}{6}")
                        ? "ask.colour"
                        : !wanted.takesAbsence() && isAbsence(cell.text()) ? "ask.absenceInCycle" : "ask.code",
                cell.text());
        return reading.dialogue
                .ask(new Question(Question.Topic.CODE, cell.text(), cell.place(), text, choices))
                .filter(answer -> !answer.equals(Dialogue.SKIP))
                .map(answer -> answered(cell, wanted, answer.strip()));
    }

    private Code answered(Cell cell, Wanted wanted, String answer) {
        Code own = new Code(cell.text().replace(" ", "").toUpperCase(Locale.ROOT));
        Optional<Hours> hours = Hours.of(answer)
                .filter(each -> wanted != Wanted.ABSENCE
                        && matcher.allowed(wanted).stream()
                                .noneMatch(code -> code.value().equals(answer)));
        boolean newAbsence = answer.equalsIgnoreCase(NEW_ABSENCE) && wanted.takesAbsence();
        boolean newRest = answer.equalsIgnoreCase(NEW_REST) && wanted.takesOnCall();
        if ((hours.isPresent() || newAbsence || newRest)
                && matcher.allowed(wanted).contains(own)
                && reading.unit.onCallKind(own).isEmpty()) {
            return own;
        }
        if (hours.isPresent()) {
            // A label that is no code stands for the shift that has those times, if there is one.
            return shifts.withTimes(hours.get().slots())
                    .filter(code -> !shifts.isFree(own.value())
                            || cell.text().startsWith("#")
                            || reading.unit.shifts().size() >= Limits.SHIFTS)
                    .orElseGet(() -> shifts.add(
                            cell,
                            shifts.free(cell.text()),
                            cell.text(),
                            hours.get().slots()));
        }
        if (newRest) {
            return addRest(cell, shifts.free(cell.text().replaceAll("[+/]", "")), cell.text());
        }
        if (newAbsence) {
            Code code = shifts.free(cell.text());
            reading.change(
                    cell,
                    unit -> unit.edit()
                            .absenceKinds(Lists.plus(unit.absenceKinds(), AbsenceKind.plain(code, cell.text())))
                            .build());
            reading.dialogue.note("import.newAbsence", code);
            return code;
        }
        return matcher.match(answer, wanted)
                .orElseThrow(() -> cell.refusal("import.badCodeAnswer", answer, matcher.allowed(wanted)));
    }
}
