package org.roulement.importing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Absences;
import org.roulement.core.entry.DayPart;
import org.roulement.io.text.CodeWords;

/**
 * Puts a file's absences among the unit's. Where two meet, sickness comes first, then the kinds that draw on no
 * account, such as maternity leave, then leave; between equals, the one that is read later. Neither loses a part of a
 * day that the other leaves free.
 */
final class AbsenceOverlaps {
    private final Reading reading;

    /** What this file has brought so far, which a comparison of the unit before and after would never see. */
    private final Map<PersonId, List<Absence>> read = new HashMap<>();

    private final Map<Kept, SortedSet<LocalDate>> kept = new LinkedHashMap<>();

    private record Kept(PersonId person, Code code, String other) {}

    AbsenceOverlaps(Reading reading) {
        this.reading = reading;
    }

    private int rank(Absence absence) {
        return absence.code().equals(reading.unit.sickness())
                ? 2
                : reading.unit
                                .absenceKind(absence.code())
                                .filter(kind -> kind.account() == null)
                                .isPresent()
                        ? 1
                        : 0;
    }

    /** Whether it is of a kind that no shift, rest or leave in a file puts an end to. */
    boolean isFirm(Absence absence) {
        return rank(absence) > 0;
    }

    private static boolean covers(Absence one, Absence other) {
        return one.isWhole() || Objects.equals(one.part(), other.part());
    }

    private boolean prevails(Absence old, Absence added) {
        return rank(old) > rank(added) || (old.code().equals(added.code()) && old.isWhole() && !added.isWhole());
    }

    /** Other hours for the same leave take the place of the old ones. */
    private boolean corrects(Absence added, Absence old) {
        return old.code().equals(added.code())
                && !isFirm(old)
                && old.part() instanceof DayPart.Hours
                && added.part() instanceof DayPart.Hours;
    }

    private static boolean meet(Absence one, Absence other) {
        return one.person().equals(other.person()) && one.dates().overlaps(other.dates());
    }

    private static boolean apart(Absence one, Absence other) {
        return (one.part() instanceof DayPart.Half && other.part() instanceof DayPart.Half && !covers(one, other))
                || (one.part() instanceof DayPart.Hours a
                        && other.part() instanceof DayPart.Hours b
                        && Interval.of(a.time(), 0).overlap(Interval.of(b.time(), 0)) == 0);
    }

    void add(Absence added) {
        List<Absence> absences = reading.unit.absences();
        List<Absence> own = read.computeIfAbsent(added.person(), first -> new ArrayList<>());
        List<DateRange> pieces = List.of(added.dates());
        for (Absence old : Lists.without(absences, each -> !meet(each, added) || apart(each, added))) {
            if (prevails(old, added)) {
                tell(old, added);
                pieces = covers(old, added)
                        ? pieces.stream()
                                .flatMap(piece -> piece.minus(old.dates()).stream())
                                .toList()
                        : pieces;
            } else if (!old.code().equals(added.code())) {
                own.stream()
                        .filter(earlier ->
                                earlier.code().equals(old.code()) && meet(earlier, added) && !apart(earlier, added))
                        .forEach(earlier -> tell(added, earlier));
            }
        }
        for (DateRange piece : pieces) {
            absences = laid(absences, added.withDates(piece));
        }
        own.add(added);
        reading.unit = reading.unit.edit().absences(absences).build();
    }

    /** Of two absences that share a day, the later in the list takes its part, and the earlier has the rest. */
    private List<Absence> laid(List<Absence> absences, Absence added) {
        Predicate<Absence> stays = old -> meet(old, added)
                && !apart(old, added)
                && (prevails(old, added) || (!covers(added, old) && !corrects(added, old)));
        if (absences.stream().noneMatch(stays)) {
            return Absences.plus(absences, added);
        }
        List<Absence> result = new ArrayList<>();
        List<Absence> above = new ArrayList<>();
        for (Absence old : absences) {
            if (stays.test(old)) {
                (prevails(old, added) ? above : result).add(old);
            } else if (meet(old, added) && !apart(old, added)) {
                old.dates().minus(added.dates()).forEach(rest -> result.add(old.withDates(rest)));
            } else {
                result.add(old);
            }
        }
        result.add(added);
        result.addAll(above);
        return Set.copyOf(result).equals(Set.copyOf(absences)) ? absences : result;
    }

    private void tell(Absence kept, Absence other) {
        List<LocalDate> shared = kept.dates().datesIn(other.dates());
        keep(kept, shared, CodeWords.name(reading.words, reading.unit, other.code()));
    }

    /** Notes that an absence stands on some days, although the file says something else of them. */
    void keep(Absence absence, List<LocalDate> dates, String other) {
        kept.computeIfAbsent(new Kept(absence.person(), absence.code(), other), first -> new TreeSet<>())
                .addAll(dates);
    }

    void sumUp() {
        kept.forEach((what, dates) -> reading.dialogue.note(
                "import.overlap",
                Replaced.who(reading.unit, what.person()),
                Replaced.runs(dates),
                CodeWords.name(reading.words, reading.unit, what.code()),
                what.other()));
    }
}
