package org.roulement.validation;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.calendar.PublicHolidays;
import org.roulement.model.Absence;
import org.roulement.model.BadInput;
import org.roulement.model.Cycle;
import org.roulement.model.Deviation;
import org.roulement.model.Limits;
import org.roulement.model.Need;
import org.roulement.model.Person;
import org.roulement.model.Seat;
import org.roulement.model.Shift;
import org.roulement.model.Term;
import org.roulement.model.Unit;
import org.roulement.rules.LawPack;

/** Checks that a unit's parts are each well formed and agree with each other. */
public final class UnitValidator {
    private final Unit unit;
    private final Names names;

    private UnitValidator(Unit unit) {
        this.unit = unit;
        names = new Names(unit);
    }

    /** Returns the unit, or throws {@link BadInput} for its first fault. */
    public static Unit validated(Unit unit) {
        new UnitValidator(unit).validate();
        return unit;
    }

    private void validate() {
        settings();
        Checks.require(
                unit.shifts().size() <= Limits.SHIFTS,
                "shifts",
                "input.tooMany",
                unit.shifts().size(),
                Limits.SHIFTS);
        Checks.require(
                unit.people().size() <= Limits.PEOPLE,
                "people",
                "input.tooMany",
                unit.people().size(),
                Limits.PEOPLE);
        Checks.each("shifts", unit.shifts(), this::shift);
        Checks.distinct("shifts", unit.shifts(), Shift::code);
        Checks.each("cycles", unit.cycles(), this::cycle);
        Checks.distinct("cycles", unit.cycles(), Cycle::name);
        Checks.each("people", unit.people(), this::person);
        Checks.distinct("people", unit.people(), Person::id);
        Checks.each("demand", unit.demand(), this::need);
        Checks.each("absences", unit.absences(), this::absence);
        Checks.each("rules", unit.rules(), new RuleValidator(names)::validate);
        Checks.each("deviations", unit.deviations(), this::deviation);
        Checks.distinct("deviations", unit.deviations(), deviation -> List.of(deviation.person(), deviation.date()));
        new PostValidator(unit, names).validate();
    }

    private void settings() {
        Checks.notBlank("name", unit.name());
        Checks.require(
                unit.start().getDayOfWeek() == DayOfWeek.MONDAY,
                "start",
                "input.notMonday",
                unit.start(),
                unit.start().getDayOfWeek());
        if (unit.holidays() != null) {
            Checks.require(PublicHolidays.knows(unit.holidays()), "holidays", "input.unknownRegion", unit.holidays());
        }
        if (unit.law() != null) {
            Checks.require(LawPack.NAMES.contains(unit.law()), "law", "input.unknownValue", unit.law(), LawPack.NAMES);
        }
    }

    private void shift(String place, Shift shift) {
        String code = shift.code().value();
        Checks.require(
                code.matches("(?U)\\S{1," + Limits.CODE_LENGTH + "}"),
                place + ".code",
                "input.badCode",
                code,
                Limits.CODE_LENGTH);
        boolean reserved = shift.code().isRest()
                || code.equals(Term.Codes.WORK)
                || code.equals(Term.Codes.OFF)
                || Absence.CODES.contains(shift.code());
        Checks.require(!reserved, place + ".code", "input.reservedCode", code);
    }

    private void cycle(String place, Cycle cycle) {
        Checks.notBlank(place + ".name", cycle.name());
        Checks.between(place + ".length", cycle.weeks(), 1, Limits.CYCLE_WEEKS);
        for (int day = 0; day < cycle.days().size(); day++) {
            names.shiftOrRest(place + ".weeks[" + day / 7 + "]", cycle.days().get(day));
        }
    }

    private void person(String place, Person person) {
        Checks.notBlank(place + ".id", person.id().value());
        Checks.notBlank(place + ".name", person.name());
        Checks.each(place + ".skills", person.skills(), Checks::notBlank);
        if (person.shifts() != null) {
            Checks.each(place + ".shifts", person.shifts(), names::shift);
        }
        Seat seat = person.seat();
        if (seat != null) {
            Cycle cycle = unit.cycle(seat.cycle())
                    .orElseThrow(() -> BadInput.at(place + ".cycle", "input.unknownCycle", seat.cycle()));
            if (seat.line() != null) {
                Checks.require(
                        seat.line() >= 1 && seat.line() <= cycle.weeks(),
                        place + ".line",
                        "input.missingLine",
                        person.name(),
                        seat.line(),
                        cycle.name(),
                        cycle.weeks());
            }
        }
    }

    private void need(String place, Need need) {
        names.shift(place + ".shift", need.shift());
        headcounts(place + ".min", need.min());
        headcounts(place + ".target", need.target());
        headcounts(place + ".max", need.max());
        for (DayOfWeek day : DayOfWeek.values()) {
            int asked = Math.max(need.least(day), need.wanted(day));
            Checks.require(asked <= need.most(day), place, "input.needAboveMax", day, asked, need.most(day));
        }
    }

    private static void headcounts(String place, List<Integer> numbers) {
        Checks.require(numbers.isEmpty() || numbers.size() == 7, place, "input.notSeven", numbers.size());
        Checks.each(place, numbers, (at, number) -> Checks.between(at, number, 0, Need.NO_LIMIT));
    }

    private void absence(String place, Absence absence) {
        names.person(place + ".person", absence.person());
        Checks.require(
                Absence.CODES.contains(absence.code()),
                place + ".code",
                "input.unknownCode",
                absence.code(),
                Absence.CODES);
    }

    private void deviation(String place, Deviation deviation) {
        names.person(place + ".person", deviation.person());
        names.shiftOrRest(place + ".code", deviation.code());
    }
}
