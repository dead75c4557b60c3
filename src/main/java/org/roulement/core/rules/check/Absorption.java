package org.roulement.core.rules.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.CycleNeeds;
import org.roulement.core.rules.LivedCycles;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;

/**
 * How many of the shifts that a cycle's people work could be missed, one at a time, with nobody called in on a rest
 * day: either the needs hold without that person, or a colleague who is in reserve that day can take their place.
 */
public record Absorption(int absorbed, int shifts) {
    public static Absorption of(Unit unit, Cycle cycle) {
        LivedCycles lived = new LivedCycles(unit);
        Alphabet alphabet = lived.timeline().alphabet();
        long reserve = alphabet.shiftsWhere(shift -> unit.isReserve(alphabet.code(shift)));
        byte[][] rows = lived.rows();
        List<Need> own = new CycleNeeds(unit).of(cycle);
        Map<List<Integer>, List<Cover>> exposed = new HashMap<>();
        for (Cover cover : Lists.without(lived.covers(), each -> !own.contains(each.need()) || each.least() == 0)) {
            for (int person : cover.own(rows) > cover.least() ? List.<Integer>of() : cover.people()) {
                cover.shifts().stream()
                        .filter(starts -> Alphabet.contains(starts.codes(), rows[person][starts.cell()]))
                        .forEach(starts -> exposed.computeIfAbsent(
                                        List.of(person, starts.cell()), first -> new ArrayList<>())
                                .add(cover));
            }
        }
        int absorbed = 0;
        int shifts = 0;
        for (int person = 0; person < rows.length; person++) {
            for (int day = 0;
                    day < rows[person].length && unit.people().get(person).follows(cycle);
                    day++) {
                if (alphabet.isShift(rows[person][day])) {
                    shifts++;
                    List<Cover> covers = exposed.getOrDefault(List.of(person, day), List.of());
                    absorbed += covers.isEmpty()
                                    || hasStandIn(unit, rows, reserve, covers, day, alphabet.code(rows[person][day]))
                            ? 1
                            : 0;
                }
            }
        }
        return new Absorption(absorbed, shifts);
    }

    private static boolean hasStandIn(Unit unit, byte[][] rows, long reserve, List<Cover> covers, int day, Code shift) {
        return covers.get(0).people().stream()
                .anyMatch(other -> Alphabet.contains(reserve, rows[other][day])
                        && unit.people().get(other).mayWork(shift)
                        && covers.stream().allMatch(cover -> cover.people().contains(other)));
    }

    /** Rounded down, so that only all of them make 100. */
    public int percent() {
        return shifts == 0 ? 0 : 100 * absorbed / shifts;
    }
}
