package org.roulement.core.validation;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.ShiftGroup;

/** The names that a unit defines, against which those that it uses are checked. */
public final class Names {
    private final Set<Code> shifts = new LinkedHashSet<>();
    private final Set<PersonId> people = new HashSet<>();
    private final Unit unit;
    private final CodeBook codes;
    private final List<Code> rests;

    public Names(Unit unit) {
        this.unit = unit;
        codes = new CodeBook(unit);
        rests = Lists.without(unit.workCodes(), code -> !unit.isRest(code));
        unit.shifts().forEach(shift -> shifts.add(shift.code()));
        unit.people().forEach(person -> people.add(person.id()));
    }

    void shift(String place, Code code) {
        oneOf(place, code, List.of());
    }

    void shiftOrRest(String place, Code code) {
        oneOf(place, code, rests);
    }

    /** The same, perhaps with on-call beside it. */
    void dayOfCycle(String place, Code code) {
        shiftOrRest(
                place,
                codes.parse(code)
                        .filter(cell -> cell.parts().size() == 1 && !cell.main().equals(CellCode.AS_PLANNED))
                        .map(CellCode::main)
                        .orElse(code));
    }

    /** Anything that a cell of a planning may say. */
    void cell(String place, Code code) {
        if (codes.parse(code)
                .filter(cell -> !cell.parts().contains(CellCode.AS_PLANNED))
                .isEmpty()) {
            throw BadInput.at(place, "input.unknownCode", code, unit.codes());
        }
    }

    /** A shift, a group, or one of these words. */
    void ruleCode(String place, String name, List<String> words) {
        oneOf(
                place,
                new Code(name),
                Stream.concat(unit.groups().stream().map(ShiftGroup::name), words.stream())
                        .map(Code::new)
                        .toList());
    }

    Cycle cycle(String place, String name) {
        return unit.cycle(name).orElseThrow(() -> BadInput.at(place, "input.unknownCycle", name));
    }

    private void oneOf(String place, Code code, List<Code> others) {
        if (!shifts.contains(code) && !others.contains(code)) {
            List<Code> known = Stream.concat(shifts.stream(), others.stream()).toList();
            throw known.isEmpty()
                    ? BadInput.at(place, "input.noShifts", code)
                    : BadInput.at(place, "input.unknownCode", code, known);
        }
    }

    public void person(String place, PersonId id) {
        if (!people.contains(id)) {
            throw BadInput.at(place, "input.unknownPerson", id);
        }
    }
}
