package org.roulement.importing;

import static java.util.stream.Collectors.joining;

import java.time.LocalTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Limits;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Values;

/** Adds the shifts that a file has and the unit lacks, under codes that the unit can take. */
final class NewShifts {
    /** A shop may have hundreds of different times. Past so many shifts, the rarer ones are real times. */
    private static final int MOST = 40;

    private static final int SHORT = 6;

    private final Reading reading;
    private final Map<String, List<TimeSlot>> ownTimes = new HashMap<>();

    NewShifts(Reading reading) {
        this.reading = reading;
    }

    /** Whether a shift has ever had these times. One range stands for a split shift from its start to its end. */
    static boolean hasTimes(Shift shift, List<TimeSlot> slots) {
        return shift.times()
                .values()
                .anyMatch(times -> times.slots().equals(slots)
                        || List.of(times.span().clock()).equals(slots));
    }

    Optional<Code> withTimes(List<TimeSlot> slots) {
        return reading.unit.shifts().stream()
                .filter(shift -> hasTimes(shift, slots))
                .min(Comparator.comparing(shift -> shift.times().last().slots().size() != slots.size()))
                .map(Shift::code);
    }

    Code add(Cell cell, Code code, String name, List<TimeSlot> slots) {
        if (reading.unit.shifts().size() >= Limits.SHIFTS) {
            throw cell.refusal("import.tooManyShifts", cell.text(), Limits.SHIFTS);
        }
        reading.change(
                cell,
                unit -> ShiftEdits.add(
                        unit,
                        new Shift(
                                code,
                                name.isEmpty() ? code.value() : name,
                                Dated.always(ShiftTimes.of(slots, false, 0)),
                                true)));
        reading.dialogue.note("import.newShift", code, slots);
        return code;
    }

    /** For a cell that gives its own times. */
    Code of(Cell cell, Hours hours, boolean mayDiffer) {
        return withTimes(hours.slots()).orElseGet(() -> {
            if (mayDiffer && reading.unit.shifts().size() >= MOST) {
                ownTimes.put(cell.text(), hours.slots());
                return nearest(hours.slots());
            }
            String word = hours.words().replace(" ", "").toUpperCase(Locale.ROOT);
            boolean named = word.matches("\\p{L}[\\p{L}\\d]{0," + (SHORT - 1) + "}") && isFree(word);
            String times = clock(hours.slots().get(0).start()) + "-"
                    + clock(hours.slots().get(hours.slots().size() - 1).end());
            return add(
                    cell,
                    named || !isFree(times) ? free(named ? word : times) : new Code(times),
                    cell.text(),
                    hours.slots());
        });
    }

    private static String clock(LocalTime time) {
        return time.getHour() + (time.getMinute() == 0 ? "" : String.format(Locale.ROOT, "h%02d", time.getMinute()));
    }

    private Code nearest(List<TimeSlot> slots) {
        Interval span = ShiftTimes.of(slots, false, 0).span();
        return Collections.min(reading.unit.shifts(), Comparator.comparingInt(shift -> {
                    ShiftTimes times = shift.times().last();
                    return Math.abs(times.span().start() - span.start())
                            + Math.abs(times.span().end() - span.end())
                            + (times.breakMinutes() > 0 || !shift.covers() ? TimeSlot.DAY : 0);
                }))
                .code();
    }

    void sameOwnTimes(List<Cell> day, Cell joined) {
        Optional.ofNullable(ownTimes.get(joined.text())).ifPresent(slots -> ownTimes.put(key(day), slots));
    }

    Optional<List<TimeSlot>> ownTimes(List<Cell> day) {
        return ownTimes.isEmpty() ? Optional.empty() : Optional.ofNullable(ownTimes.get(key(day)));
    }

    private static String key(List<Cell> day) {
        return day.stream().map(Cell::text).collect(joining("\n"));
    }

    boolean isFree(String code) {
        return code.matches("(?U)\\S{1," + Limits.CODE_LENGTH + "}")
                && !code.equals(Code.REST.value())
                && !Absence.CODES.contains(new Code(code))
                && reading.unit.codes().stream().noneMatch(held -> held.value().equalsIgnoreCase(code))
                && reading.unit.groups().stream()
                        .noneMatch(group -> group.name().equals(code));
    }

    /** The text itself if it will do as a code; otherwise its initials, with a number if need be. */
    Code free(String text) {
        String whole = text.replace(" ", "").toUpperCase(Locale.ROOT);
        if (isFree(whole) && !whole.startsWith("#")) {
            return new Code(whole);
        }
        String plain =
                Values.plain(text.replaceAll("(?<= )\\p{Ll}\\S{0,3} ", "")).toUpperCase(Locale.ROOT);
        String initials = whole.startsWith("#") || plain.isEmpty()
                ? "C"
                : whole.length() <= 12 && !text.contains(" ")
                        ? whole + (whole.matches(".*\\d") ? "b" : "")
                        : plain.replaceAll("(?<=\\S)\\S| ", "");
        String stem = initials.substring(0, Math.min(initials.length(), whole.length() <= 12 ? 13 : 3));
        return Stream.concat(
                        Stream.of(stem),
                        IntStream.iterate(2, number -> number + 1).mapToObj(number -> stem + number))
                .filter(this::isFree)
                .map(Code::new)
                .findFirst()
                .orElseThrow();
    }
}
