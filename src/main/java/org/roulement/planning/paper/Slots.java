package org.roulement.planning.paper;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.entry.Publication;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;

/**
 * How many calendar events of each sort a day has, or may have had in a file that was sent earlier.
 *
 * @param main one for each stretch of work, or one for a whole day away
 * @param away one for each absence that takes part of the day
 */
record Slots(int main, int away, int onCall) {
    static final Slots NONE = new Slots(0, 0, 0);

    /** What a day has now. */
    static Slots of(Day day) {
        ShiftTimes work = day.work();
        return new Slots(
                work != null ? work.parts().size() : day.absent() ? 1 : 0,
                day.absent() ? 0 : day.away().size(),
                day.onCall() == null ? 0 : 1);
    }

    Slots or(Slots other) {
        return new Slots(Math.max(main, other.main), Math.max(away, other.away), Math.max(onCall, other.onCall));
    }

    /**
     * Finds what is likely to have been sent, should its file be gone: what the cycle, the publications and the day's
     * entries give.
     */
    static final class Finder {
        private final Planning planning;
        private final Unit unit;
        private final CodeBook codes;
        private final Map<PersonDay, Slots> entered = new HashMap<>();

        Finder(Planning planning) {
            this.planning = planning;
            unit = planning.unit();
            codes = new CodeBook(unit);
            // An entry that a whole day away now hides may have been sent before that.
            unit.onCall()
                    .forEach(entry -> entered.put(new PersonDay(entry.person(), entry.date()), new Slots(0, 0, 1)));
            unit.realTimes().stream()
                    .filter(real -> real.parts().size() > 1)
                    .forEach(real -> entered.merge(
                            new PersonDay(real.person(), real.date()),
                            new Slots(real.parts().size(), 0, 0),
                            Slots::or));
        }

        Slots of(int person, int day) {
            Day held = planning.day(person, day);
            Person who = unit.people().get(person);
            LocalDate date = planning.period().date(day);
            Slots slots = new Slots(planning.followsTasks(person, day) ? 1 : 0, 0, 0)
                    .or(entered.getOrDefault(new PersonDay(who.id(), date), NONE))
                    .or(of(CellCode.of(held.planned(), null), Map.of()))
                    .or(Planning.ofCycle(unit, codes, who, date)
                            .filter(cell -> held.employed())
                            .map(cell -> of(cell, Map.of()))
                            .orElse(NONE));
            for (Publication told : unit.publications()) {
                if (told.period().contains(date)) {
                    slots = slots.or(of(codes.split(told.code(who.id(), date)), told.formerTimes()));
                }
            }
            return slots;
        }

        private Slots of(CellCode cell, Map<Code, Dated<ShiftTimes>> formerTimes) {
            int absences = (int) cell.parts().stream()
                    .filter(code -> unit.absenceKind(code).isPresent())
                    .count();
            List<Shift> worked = cell.parts().stream()
                    .flatMap(code -> Stream.ofNullable(codes.shift(code)))
                    .toList();
            int main = cell.parts().stream().allMatch(unit::isRest) ? 0 : 1;
            if (!worked.isEmpty()) {
                Shift shift = worked.get(0);
                // Each absence in the middle of the work cuts it once more.
                main = worked.size()
                        - 1
                        + Stream.concat(
                                        shift.times().values(),
                                        formerTimes
                                                .getOrDefault(shift.code(), shift.times())
                                                .values())
                                .mapToInt(times -> times.parts().size())
                                .max()
                                .orElseThrow();
            }
            return new Slots(main, absences == cell.parts().size() ? 0 : absences, cell.onCall() == null ? 0 : 1);
        }
    }
}
