package org.roulement.core.rules.time;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.day.Day;
import org.roulement.core.rules.data.Term;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;

/**
 * Numbers a unit's codes: its shifts in order, then rest of any kind, annual leave, and one number for every other day.
 * On the planning of a unit that has tasks, a day of work with no shift has a number too, just before rest. It is work
 * for the rules, and no solver of shifts gives it.
 */
public final class Alphabet {
    private final List<Shift> shifts;
    private final int rest;
    private final Code annualLeave;
    private final Map<Code, Integer> numbers = new HashMap<>();
    private final Map<String, Long> sets = new HashMap<>();

    public Alphabet(Unit unit) {
        this(unit, false);
    }

    Alphabet(Unit unit, boolean withOtherWork) {
        shifts = unit.shifts();
        rest = shifts.size() + (withOtherWork ? 1 : 0);
        shifts.forEach(shift -> numbers.put(shift.code(), numbers.size()));
        numbers.put(Code.REST, rest);
        unit.rests().forEach(kind -> numbers.put(kind.code(), rest));
        // On-call is not work, so a day of a cycle that has it is numbered as its shift or its rest.
        for (Code code : unit.workCodes()) {
            unit.onCallKinds()
                    .forEach(kind ->
                            numbers.putIfAbsent(CellCode.of(code, kind.code()).joined(), (int) number(code)));
        }
        annualLeave = unit.annualLeave();
        numbers.put(annualLeave, rest + 1);
        sets.putAll(Map.of(
                Term.Codes.WORK,
                work(),
                Term.Codes.OFF,
                only(rest()),
                Term.Codes.LEAVE,
                only(leave()),
                Term.Codes.ANY,
                present()));
        unit.groups()
                .forEach(group -> sets.put(
                        group.name(),
                        shiftsWhere(
                                shift -> group.shifts().contains(shift(shift).code()))));
    }

    public int shifts() {
        return shifts.size();
    }

    public int size() {
        return rest + 3;
    }

    public Shift shift(int number) {
        return shifts.get(number);
    }

    public boolean isShift(int number) {
        return number < shifts.size();
    }

    public boolean isAbsence(int number) {
        return number > rest();
    }

    public byte rest() {
        return (byte) rest;
    }

    public byte leave() {
        return (byte) (rest + 1);
    }

    /**
     * Any other absence, a day outside someone's contract, and one that is not planned yet. No rule asks anything of
     * it.
     */
    public byte away() {
        return (byte) (rest + 2);
    }

    public byte number(Code code) {
        return numbers.getOrDefault(code, (int) away()).byteValue();
    }

    public byte number(Day day) {
        return isOtherWork(day) ? otherWork() : day.employed() && !day.unplanned() ? number(day.code()) : away();
    }

    /** The number of a day of work with no shift, in an alphabet that has one. */
    public byte otherWork() {
        return (byte) shifts.size();
    }

    public boolean isOtherWork(int number) {
        return number == otherWork() && number < rest;
    }

    public boolean isOtherWork(Day day) {
        return isOtherWork(otherWork()) && day.due() == null && day.work() != null;
    }

    public byte[] row(List<Code> codes) {
        byte[] row = new byte[codes.size()];
        for (int day = 0; day < row.length; day++) {
            row[day] = number(codes.get(day));
        }
        return row;
    }

    /** The code of a shift's number, of leave's, or else rest. */
    public Code code(int number) {
        return isShift(number) ? shift(number).code() : number == leave() ? annualLeave : Code.REST;
    }

    public static long only(int number) {
        return 1L << number;
    }

    public static boolean contains(long set, int number) {
        return (set >>> number & 1) != 0;
    }

    public long all() {
        return -1L >>> (Long.SIZE - size());
    }

    public long work() {
        return only(rest) - 1;
    }

    /** Work or rest: every code but an absence. */
    public long present() {
        return work() | only(rest());
    }

    public long nights() {
        return shiftsWhere(shift -> shift(shift).isNight());
    }

    public long shiftsWhere(IntPredicate test) {
        long set = 0;
        for (int shift = 0; shift < shifts.size(); shift++) {
            set |= test.test(shift) ? only(shift) : 0;
        }
        return set;
    }

    /** The codes that a rule means by a name: a shift's code, a group, or one of {@link Term.Codes#WORDS}. */
    public long named(String name) {
        return sets.getOrDefault(name, only(number(new Code(name))));
    }

    public long named(List<String> names) {
        return names.stream().mapToLong(this::named).reduce(0, (a, b) -> a | b);
    }

    /** The numbers in a set. */
    public static IntStream each(long set) {
        return IntStream.range(0, Long.SIZE - Long.numberOfLeadingZeros(set)).filter(number -> contains(set, number));
    }

    /** Weights that count one for each of these codes. */
    public int[] ones(long set) {
        return IntStream.range(0, size())
                .map(code -> contains(set, code) ? 1 : 0)
                .toArray();
    }
}
