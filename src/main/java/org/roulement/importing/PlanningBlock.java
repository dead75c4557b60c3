package org.roulement.importing;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.entry.RealTime;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Hours;
import org.roulement.io.text.CodeWords;

/**
 * Writes the days of one sheet into the planning, where they differ. A sheet with no on-call in it says nothing of
 * on-call, and one with no kind of rest says nothing of which rest a day is.
 */
final class PlanningBlock {
    private final Reading reading;
    private final boolean absencesOnly;
    private final boolean complete;
    private final Map<PersonDay, Said> cells = new LinkedHashMap<>();

    private record Said(Cell cell, CellCode code) {}

    /** {@code complete} says that it is Roulement's own planning CSV. */
    PlanningBlock(Reading reading, boolean absencesOnly, boolean complete) {
        this.reading = reading;
        this.absencesOnly = absencesOnly;
        this.complete = complete;
    }

    /** @param unnamed days on which someone is on none of the shifts that the sheet fills by name */
    void write(Map<PersonDay, List<Cell>> days, Set<PersonDay> unnamed) {
        DateRange period = Limits.checked(days.keySet().stream()
                .map(day -> DateRange.of(day.date()))
                .reduce(DateRange::spanning)
                .orElseThrow());
        read(days);
        Unit unit = reading.unit;
        Planning planning = Planning.of(unit, period);
        Map<PersonId, Integer> ranks = unit.ranks();
        Set<Code> filled = cells.values().stream()
                .map(said -> said.code.main())
                .filter(code -> unit.shift(code).isPresent())
                .collect(Collectors.toSet());
        for (PersonDay day :
                Lists.without(List.copyOf(unnamed), each -> absencesOnly || !period.contains(each.date()))) {
            Day now = planning.day(requireNonNull(ranks.get(day.person())), period.indexOf(day.date()));
            if (!now.absent() && filled.contains(now.code())) {
                cells.putIfAbsent(
                        day, new Said(days.values().iterator().next().get(0).saying(""), CellCode.of(Code.REST, null)));
            }
        }
        boolean tellsOnCall =
                !absencesOnly && (complete || cells.values().stream().anyMatch(said -> said.code.onCall() != null));
        boolean tellsRests = complete
                || cells.values().stream()
                        .map(said -> said.code.main())
                        .anyMatch(code -> !code.isRest() && unit.isRest(code));
        Map<PersonDay, Code> written = new LinkedHashMap<>();
        Set<PersonDay> offCall = new LinkedHashSet<>();
        Map<PersonId, List<Absence>> absences = unit.absences().stream()
                .filter(absence -> absence.dates().overlaps(period))
                .collect(Collectors.groupingBy(Absence::person));
        Map<PersonDay, List<Absence>> laid = new LinkedHashMap<>();
        cells.forEach((day, said) -> {
            Day now = planning.day(requireNonNull(ranks.get(day.person())), period.indexOf(day.date()));
            List<Code> parts = holds(now, said, tellsRests) ? List.of(CellCode.AS_PLANNED) : said.code.parts();
            List<Absence> held = Lists.without(
                    absences.getOrDefault(day.person(), List.of()),
                    absence -> !absence.dates().contains(day.date()));
            if (!held.isEmpty() && now.employed() && !parts.equals(List.of(CellCode.AS_PLANNED))) {
                List<Absence> away = onlyAbsences(day, parts);
                if (!away.isEmpty()) {
                    laid.put(day, away);
                    parts = List.of(CellCode.AS_PLANNED);
                } else if (keepsFirmAbsence(day, held, said)) {
                    return;
                }
            }
            Code onCall = Objects.equals(said.code.onCall(), now.codes().onCall()) ? null : said.code.onCall();
            if (onCall != null || !parts.equals(List.of(CellCode.AS_PLANNED))) {
                written.put(day, new CellCode(parts, onCall).joined());
            }
            if (tellsOnCall && said.code.onCall() == null && now.onCall() != null) {
                if (now.calls().isEmpty()) {
                    offCall.add(day);
                } else {
                    reading.dialogue.note("import.keptOnCall", unit.nameOf(day.person()), day.date());
                }
            }
        });
        reading.unit = written(written);
        laid.values().forEach(away -> away.forEach(reading.absences::add));
        offCall.forEach(
                day -> reading.unit = EntryEdits.onCall(reading.unit, day.person(), day.date(), null, List.of()));
        ownTimes(days);
        if (!absencesOnly) {
            reading.planned = reading.planned == null ? period : reading.planned.spanning(period);
        }
        reading.dialogue.note(
                "import.planning",
                period,
                days.keySet().stream().map(PersonDay::person).distinct().count(),
                Stream.of(written.keySet(), offCall, laid.keySet())
                        .flatMap(Set::stream)
                        .distinct()
                        .count());
    }

    /** The absences of a cell that says nothing of work, such as "CA" or "/CA"; none for any other cell. */
    private List<Absence> onlyAbsences(PersonDay day, List<Code> parts) {
        if (parts.size() > 2 || parts.stream().anyMatch(reading.unit.workCodes()::contains)) {
            return List.of();
        }
        boolean whole = parts.stream().distinct().count() == 1;
        return IntStream.range(0, whole ? 1 : 2)
                .filter(index -> !parts.get(index).equals(CellCode.AS_PLANNED))
                .mapToObj(index -> new Absence(
                        day.person(),
                        DateRange.of(day.date()),
                        parts.get(index),
                        whole ? null : index == 0 ? DayPart.Half.FIRST_HALF : DayPart.Half.SECOND_HALF))
                .toList();
    }

    /**
     * A sheet is often older than a sick note, or hides it. The day stays whole, since its shift gives the absence its
     * worth.
     */
    private boolean keepsFirmAbsence(PersonDay day, List<Absence> held, Said said) {
        List<Code> parts = said.code.parts();
        List<Absence> lost = Lists.without(
                held,
                absence -> !reading.absences.isFirm(absence)
                        || (parts.size() == 2
                                && absence.part() instanceof DayPart.Half half
                                && parts.get(half == DayPart.Half.FIRST_HALF ? 0 : 1)
                                        .equals(absence.code())));
        lost.forEach(absence -> reading.absences.keep(
                absence, List.of(day.date()), CodeWords.name(reading.words, reading.unit, said.code.joined())));
        return !lost.isEmpty();
    }

    private void read(Map<PersonDay, List<Cell>> days) {
        Map<Code, CellCode> split = new HashMap<>();
        Predicate<Cell> worked =
                cell -> absencesOnly && Hours.of(cell.text()).isPresent() && !reading.codes.isAbsence(cell.text());
        reading.codes.prepare(days.values().stream().flatMap(List::stream).filter(worked.negate()), Codes.Wanted.ANY);
        days.forEach((day, said) -> reading.codes
                .ofDay(absencesOnly ? Lists.without(said, worked) : said, Codes.Wanted.ANY)
                .map(code -> split.computeIfAbsent(code, this::wanted))
                .ifPresent(code -> {
                    if (code.parts().stream().allMatch(CellCode.AS_PLANNED::equals)) {
                        said.forEach(reading.dialogue.taken::remove);
                    } else {
                        cells.put(day, new Said(said.get(0), code));
                    }
                }));
    }

    /** Times that got no shift of their own are the real times of the nearest. */
    private void ownTimes(Map<PersonDay, List<Cell>> days) {
        Map<PersonDay, RealTime> own = new LinkedHashMap<>();
        days.forEach((day, said) -> reading.codes
                .shifts
                .ownTimes(said)
                .ifPresent(slots -> own.put(day, new RealTime(day.person(), day.date(), slots))));
        if (!own.isEmpty()) {
            reading.unit = reading.unit
                    .edit()
                    .realTimes(Stream.concat(
                                    reading.unit.realTimes().stream()
                                            .filter(old -> !own.containsKey(new PersonDay(old.person(), old.date()))),
                                    own.values().stream())
                            .toList())
                    .build();
            reading.dialogue.note("import.ownTimes", own.size());
        }
    }

    /** A cell's codes; in a calendar of leave, only its absences. */
    private CellCode wanted(Code cell) {
        CellCode code = new CodeBook(reading.unit).split(cell);
        return absencesOnly
                ? new CellCode(code.parts(), null)
                        .map(part -> reading.unit.absenceKind(part).isPresent() ? part : CellCode.AS_PLANNED)
                : code;
    }

    /** Whether a day is already as a cell says, on-call aside. */
    private boolean holds(Day now, Said said, boolean tellsRests) {
        List<Code> parts = said.code.parts();
        if (parts.size() == 1 && reading.unit.isRest(said.code.main()) && !now.employed()) {
            return true;
        }
        if (parts.equals(List.of(Code.REST))) {
            if (now.unplanned()) {
                // A rest that is written plans the day. The planning CSV has no other sign for a day that is not
                // planned.
                return complete || said.cell.isBlank();
            }
            if ((!tellsRests || said.cell.isBlank()) && now.away().isEmpty() && reading.unit.isRest(now.code())) {
                return true;
            }
        }
        List<Code> held = now.codes().parts();
        return held.size() == parts.size()
                && IntStream.range(0, parts.size())
                        .allMatch(index -> parts.get(index).equals(held.get(index))
                                || parts.get(index).equals(CellCode.AS_PLANNED));
    }

    /** If they cannot be written together, the first that cannot be written alone is to blame. */
    private Unit written(Map<PersonDay, Code> codes) {
        try {
            return PlanningEdits.write(reading.unit, codes);
        } catch (BadInput together) {
            codes.forEach((day, code) -> {
                try {
                    PlanningEdits.write(reading.unit, Map.of(day, code));
                } catch (BadInput alone) {
                    throw alone.within(requireNonNull(cells.get(day)).cell.place());
                }
            });
            throw together;
        }
    }
}
