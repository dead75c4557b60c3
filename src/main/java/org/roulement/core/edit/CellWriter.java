package org.roulement.core.edit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Absences;
import org.roulement.core.entry.DayPart;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.OtherWork;
import org.roulement.core.unit.Unit;

/**
 * Turns what is written in cells into entries. An absence's code makes an absence, and a shift or a rest ends the
 * absence of that day. Two codes with a slash are the halves of the day, and on-call follows a plus. On-call stays
 * unless another is written.
 */
final class CellWriter {
    private final Unit unit;
    private final CodeBook codes;
    private final Set<Code> workCodes;
    private final Map<PersonDay, Code> cells;
    private final Planning before;
    private final Map<PersonId, Integer> ranks;
    private final Map<PersonDay, Deviation> deviations = new HashMap<>();
    private List<Absence> absences;

    CellWriter(Unit unit, Map<PersonDay, Code> cells) {
        this.cells = cells;
        this.unit = unit;
        codes = new CodeBook(unit);
        workCodes = Set.copyOf(unit.workCodes());
        absences = unit.absences();
        unit.deviations().forEach(each -> deviations.put(new PersonDay(each.person(), each.date()), each));
        before = planning(unit);
        ranks = before.unit().ranks();
    }

    /** Only the people and the days that are written. */
    private Planning planning(Unit of) {
        Set<PersonId> people = cells.keySet().stream().map(PersonDay::person).collect(Collectors.toSet());
        return Planning.of(
                of.edit()
                        .people(Lists.without(of.people(), person -> !people.contains(person.id())))
                        .build(),
                cells.keySet().stream()
                        .map(cell -> DateRange.of(cell.date()))
                        .reduce(DateRange::spanning)
                        .orElseThrow());
    }

    private Day day(Planning planning, PersonDay cell) {
        return planning.day(
                requireNonNull(ranks.get(cell.person())), planning.period().indexOf(cell.date()));
    }

    Unit written() {
        Map<PersonDay, CellCode> read = new LinkedHashMap<>();
        cells.forEach((cell, code) -> read.put(
                cell,
                codes.parse(code)
                        .orElseThrow(() -> new BadInput(Message.of("input.unknownCode", code, unit.codes())))));
        read.forEach(this::write);
        Unit result = withRests(read);
        for (Map.Entry<PersonDay, CellCode> cell : read.entrySet()) {
            Code onCall = cell.getValue().onCall();
            if (onCall != null
                    && !onCall.equals(day(before, cell.getKey()).codes().onCall())) {
                result = EntryEdits.onCall(
                        result, cell.getKey().person(), cell.getKey().date(), onCall, List.of());
            }
        }
        return result;
    }

    private void write(PersonDay cell, CellCode code) {
        Day was = day(before, cell);
        if (!was.employed()) {
            throw new BadInput(Message.of("input.outsideContract", unit.nameOf(cell.person()), cell.date()));
        }
        List<Code> parts = code.parts();
        DateRange date = DateRange.of(cell.date());
        if (parts.stream().distinct().count() > 1) {
            // The same cell again may stand for an absence in hours, which halves would spoil.
            if (!parts.equals(was.codes().parts())) {
                halves(cell, was, code);
            }
        } else if (workCodes.contains(code.main())) {
            absences = Absences.cut(absences, cell.person(), date);
            plan(cell, was, code.main());
        } else if (!code.main().equals(CellCode.AS_PLANNED)) {
            absences = Absences.plus(absences, new Absence(cell.person(), date, code.main()));
        }
    }

    private void halves(PersonDay cell, Day was, CellCode code) {
        List<Code> parts = code.parts();
        Predicate<Code> isAbsence = part -> unit.absenceKind(part).isPresent();
        if (parts.size() != 2 || parts.stream().noneMatch(isAbsence)) {
            throw new BadInput(Message.of("input.notInParts", code.joined()));
        }
        DateRange date = DateRange.of(cell.date());
        Code work = parts.stream().filter(workCodes::contains).findFirst().orElse(was.planned());
        if (unit.isRest(work)
                && unit.person(cell.person()).orElseThrow().seats().on(cell.date()) != null) {
            throw new BadInput(Message.of("input.noHalfOfRest", unit.nameOf(cell.person()), cell.date()));
        }
        if (!parts.contains(CellCode.AS_PLANNED)) {
            absences = Absences.cut(absences, cell.person(), date);
        }
        if (!work.equals(was.planned())) {
            plan(cell, was, work);
        }
        for (DayPart.Half half : DayPart.Half.values()) {
            Code part = parts.get(half == DayPart.Half.FIRST_HALF ? 0 : 1);
            absences = isAbsence.test(part)
                    ? Absences.plus(absences, new Absence(cell.person(), date, part, half))
                    : absences;
        }
    }

    private void plan(PersonDay cell, Day was, Code code) {
        Deviation old = deviations.remove(cell);
        boolean pinned = old != null && old.pinned();
        if (pinned || !code.equals(was.cycleCode())) {
            deviations.put(cell, new Deviation(cell.person(), cell.date(), code, Deviation.Author.HAND, pinned));
        }
    }

    /**
     * With no cycle, a rest that is written is stored only where the day would otherwise not be planned: at the two
     * ends of such a run, and once a fortnight within it. The others stay free for adapting, as a cycle's rests are.
     */
    private Unit withRests(Map<PersonDay, CellCode> read) {
        Unit entered = entered();
        if (read.entrySet().stream()
                .noneMatch(cell -> cell.getValue().main().isRest()
                        && Planning.ofCycle(
                                        unit,
                                        codes,
                                        unit.person(cell.getKey().person()).orElseThrow(),
                                        cell.getKey().date())
                                .isEmpty())) {
            return entered;
        }
        Planning after = planning(entered);
        // Where a blank day would be worked, every rest has to be stored.
        boolean filled = unit.otherWork().stream().anyMatch(OtherWork::fillsUnplannedDays);
        Set<PersonDay> blank = read.keySet().stream()
                .filter(cell -> requireNonNull(read.get(cell)).parts().equals(List.of(Code.REST))
                        && (day(after, cell).unplanned()
                                || (filled && day(after, cell).source() == Day.Source.OTHER_WORK)))
                .collect(Collectors.toSet());
        for (PersonDay cell : blank) {
            boolean inside = Stream.of(-1, 1)
                    .allMatch(step -> blank.contains(
                            new PersonDay(cell.person(), cell.date().plusDays(step))));
            if (filled || !inside || cell.date().toEpochDay() % 14 == 0) {
                deviations.put(cell, new Deviation(cell.person(), cell.date(), Code.REST, Deviation.Author.HAND));
            }
        }
        return entered();
    }

    private Unit entered() {
        return unit.edit()
                .absences(absences)
                .deviations(List.copyOf(deviations.values()))
                .build();
    }
}
