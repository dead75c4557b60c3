package org.roulement.core.validation;

import java.util.HashSet;
import java.util.Set;
import org.roulement.core.base.Code;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Limits;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.rules.data.Term;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;

/** Checks the shifts, their groups, and the kinds of rest, on-call and absence, whose codes share one namespace. */
final class CodeValidator {
    private final Unit unit;
    private final Names names;
    private final Set<String> taken = new HashSet<>();

    CodeValidator(Unit unit, Names names) {
        this.unit = unit;
        this.names = names;
    }

    void validate() {
        Checks.require(
                unit.shifts().size() <= Limits.SHIFTS,
                "shifts",
                "input.tooMany",
                unit.shifts().size(),
                Limits.SHIFTS);
        Checks.each("shifts", unit.shifts(), this::shift);
        Checks.each("rests", unit.rests(), (place, rest) -> kind(place, rest.code(), rest.name()));
        Checks.each("onCallKinds", unit.onCallKinds(), (place, kind) -> kind(place, kind.code(), kind.name()));
        Checks.each("groups", unit.groups(), this::group);
        Checks.each("absenceKinds", unit.absenceKinds(), this::absenceKind);
        Checks.distinct("absenceKinds", unit.absenceKinds(), AbsenceKind::code);
        Checks.require(
                unit.absenceKind(unit.annualLeave()).isPresent()
                        && unit.absenceKind(unit.sickness()).isPresent(),
                "absenceKinds",
                "input.noLeaveOrSickness");
    }

    private void code(String place, String code) {
        Checks.require(
                code.matches("(?U)\\S{1," + Limits.CODE_LENGTH + "}"),
                place,
                "input.badCode",
                code,
                Limits.CODE_LENGTH);
        Checks.require(
                !new Code(code).isRest() && !Term.Codes.WORDS.contains(code) && !Absence.CODES.contains(new Code(code)),
                place,
                "input.reservedCode",
                code);
        Checks.require(taken.add(code), place, "input.duplicate", code);
    }

    private void shift(String place, Shift shift) {
        code(place + ".code", shift.code().value());
        Checks.dated(place, "changes", shift.times(), (at, times) -> {
            Checks.between(
                    at + ".break",
                    times.breakMinutes(),
                    0,
                    times.parts().stream().mapToInt(Interval::length).max().orElseThrow() - 1);
            Checks.require(times.span().end() <= 2 * TimeSlot.DAY, at, "input.endsTooLate");
        });
    }

    private void kind(String place, Code code, String name) {
        code(place + ".code", code.value());
        Checks.require(!code.value().matches(".*[+/].*"), place + ".code", "input.joinedCode", code);
        Checks.notBlank(place + ".name", name);
    }

    private void group(String place, ShiftGroup group) {
        code(place + ".name", group.name());
        Checks.require(!group.shifts().isEmpty(), place + ".shifts", "input.noCodes");
        Checks.each(place + ".shifts", group.shifts(), names::shift);
    }

    private void absenceKind(String place, AbsenceKind kind) {
        if (!kind.isBuiltIn()) {
            code(place + ".code", kind.code().value());
            Checks.notBlank(place + ".name", kind.name());
            Checks.require(!kind.unused(), place + ".unused", "input.onlyBuiltIn", Absence.CODES);
        }
        Checks.require(kind.colour().matches("#\\p{XDigit}{6}"), place + ".colour", "input.notColour", kind.colour());
        Checks.require(kind.account() != Account.HOURS, place + ".account", "input.notDayAccount");
    }
}
