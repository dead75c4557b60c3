package org.roulement.core.work;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;

/**
 * A rotation, of whole weeks or counted in days. The methods that take no date speak of its latest days.
 *
 * @param pins the days, from 0, that the generator must leave as they are
 * @param loads the high and low weeks, from 0
 */
public record Cycle(
        String name,
        Dated<CyclePattern> patterns,
        Map<Integer, Code> pins,
        Map<Integer, WeekLoad> loads,
        CycleOptions options) {
    public Cycle {

        pins = Collections.unmodifiableMap(new TreeMap<>(pins));
        loads = Collections.unmodifiableMap(new TreeMap<>(loads));
    }

    public static Cycle toDesign(String name, int weeks) {
        return inDays(name, 7 * weeks, 7);
    }

    public static Cycle inDays(String name, int length, int apart) {
        return bare(name, Dated.always(new CyclePattern(length, apart, List.of())));
    }

    /** Its days, and nothing else. */
    public static Cycle bare(String name, Dated<CyclePattern> patterns) {
        return new Cycle(name, patterns, Map.of(), Map.of(), CycleOptions.USUAL);
    }

    /** A cycle of whole weeks. */
    public static Cycle of(String name, List<Code> days) {
        return toDesign(name, days.size() / 7).withDays(days);
    }

    public CyclePattern pattern() {
        return patterns.last();
    }

    public Cycle withPatterns(Dated<CyclePattern> value) {
        return new Cycle(name, value, pins, loads, options);
    }

    /** Every code that it has ever held, and its reserve. */
    public Stream<Code> codes() {
        return Stream.concat(
                        patterns.values().flatMap(pattern -> pattern.days().stream()),
                        Stream.concat(pins.values().stream(), Stream.ofNullable(options.reserve())))
                .distinct();
    }

    public int length() {
        return pattern().length();
    }

    public int apart() {
        return pattern().apart();
    }

    public List<Code> days() {
        return pattern().days();
    }

    public boolean isDesigned() {
        return pattern().isDesigned();
    }

    public boolean isWeekly() {
        return pattern().isWeekly();
    }

    public int lines() {
        return pattern().lines();
    }

    public Code codeAt(long day) {
        return pattern().codeAt(day);
    }

    public int dayFor(int line, long daysFromStart) {
        return pattern().dayFor(line, daysFromStart);
    }

    public Code codeFor(int line, long daysFromStart) {
        return pattern().codeFor(line, daysFromStart);
    }

    /** The weeks after which it falls on the same weekdays again. */
    public int weeks() {
        return length() % 7 == 0 ? length() / 7 : length();
    }

    /**
     * The day from which a line sees the cycle as {@link #weeks()} weeks that start on a Monday. It is 0, except in a
     * cycle of whole weeks whose lines are not whole weeks apart: there each line keeps its own weekdays for good.
     */
    public int turnOf(int line) {
        return length() % 7 == 0 ? dayFor(line, 0) % 7 : 0;
    }

    /** Which of those weeks, from 0, a line works in the unit's first week. */
    public int weekOf(int line) {
        return length() % 7 == 0
                ? dayFor(line, 0) / 7
                : IntStream.range(0, length())
                        .filter(week -> 7 * week % length() == dayFor(line, 0))
                        .findFirst()
                        .orElseThrow();
    }

    /** Those weeks, day by day, from a turn. */
    public List<Code> unrolled(int turn) {
        return IntStream.range(0, 7 * weeks())
                .mapToObj(day -> codeAt((long) day + turn))
                .toList();
    }

    public Cycle withName(String value) {
        return new Cycle(value, patterns, pins, loads, options);
    }

    /** A pin holds whatever its day now has. With no days, the cycle is to be designed around its pins. */
    public Cycle withDays(List<Code> value) {
        Map<Integer, Code> held = new HashMap<>(pins);
        held.replaceAll((day, code) -> value.isEmpty() ? code : value.get(day));
        return new Cycle(name, patterns.withLast(pattern().withDays(value)), held, loads, options);
    }

    public Cycle withPins(Map<Integer, Code> value) {
        return new Cycle(name, patterns, value, loads, options);
    }

    public Cycle withLoads(Map<Integer, WeekLoad> value) {
        return new Cycle(name, patterns, pins, value, options);
    }

    public Cycle withRestartWeek(@Nullable Integer week) {
        return withPatterns(patterns.withLast(pattern().withRestartWeek(week)));
    }

    public Cycle withOptions(CycleOptions value) {
        return new Cycle(name, patterns, pins, loads, value);
    }

    /** Longer by days of rest, or shorter by its last days. */
    public Cycle resized(int newLength, int newApart) {
        Cycle blank = bare(name, patterns.withLast(pattern().blank(newLength, newApart)));
        Map<Integer, Code> keptPins = new TreeMap<>(pins).headMap(newLength);
        Map<Integer, WeekLoad> keptLoads = new TreeMap<>(loads).headMap(blank.isWeekly() ? blank.weeks() : 0);
        return blank.withOptions(options.withCrews(new TreeMap<>(options.crews()).headMap(blank.lines() + 1))
                        .withDraftSeats(newLength == length() && newApart == apart() ? options.draftSeats() : Map.of()))
                .withPins(keptPins)
                .withLoads(keptLoads)
                .withDays(IntStream.range(0, isDesigned() ? newLength : 0)
                        .mapToObj(day -> day < length() ? days().get(day) : Code.REST)
                        .toList());
    }

    public Cycle recoded(UnaryOperator<Code> change) {
        Map<Integer, Code> held = new HashMap<>(pins);
        held.replaceAll((day, code) -> change.apply(code));
        return new Cycle(
                name,
                patterns.map(old -> old.withDays(old.days().stream().map(change).toList())),
                held,
                loads,
                options.recoded(change));
    }
}
