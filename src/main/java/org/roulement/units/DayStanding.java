package org.roulement.units;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Cover;
import org.roulement.core.rules.LoweredPlanning;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;

/**
 * How one unit stands on one day.
 *
 * @param missing for each need that is short, by how many
 * @param spare people at work who could all go with no place left empty
 */
public record DayStanding(Map<Need.Subject, Integer> missing, List<Spare> spare) {
    /** Someone, and the shift that they are on. */
    public record Spare(Person person, Code shift) {}

    public static List<DayStanding> of(Unit unit, DateRange period) {
        LoweredPlanning planning = new LoweredPlanning(
                unit.edit().law(null).lawValues(List.of()).rules(List.of()).build(), period);
        return IntStream.rangeClosed(
                        planning.timeline().first(), planning.timeline().last())
                .mapToObj(day -> of(planning, day))
                .toList();
    }

    private static DayStanding of(LoweredPlanning planning, int day) {
        byte[][] rows = planning.rows();
        Alphabet alphabet = planning.timeline().alphabet();
        Map<Need.Subject, Integer> missing = new LinkedHashMap<>();
        Stream.concat(planning.covers().stream(), planning.onCallCovers(day).stream())
                .filter(cover -> cover.day() == day && cover.missing(cover.present(rows)) > 0)
                .forEach(cover -> missing.merge(cover.need().subject(), cover.missing(cover.present(rows)), Math::max));
        List<Cover> touched = Lists.without(
                planning.covers(), cover -> cover.shifts().stream().noneMatch(starts -> starts.cell() == day));
        IntSupplier empty = () -> touched.stream()
                .mapToInt(cover -> cover.missing(cover.present(rows)))
                .sum();
        int before = empty.getAsInt();
        List<Spare> spare = new ArrayList<>();
        for (int person = 0; person < rows.length; person++) {
            byte code = rows[person][day];
            if (alphabet.isShift(code)
                    && (alphabet.shift(code).covers() || planning.unit().isReserve(alphabet.code(code)))
                    && !planning.planning().day(person, day).hasOwnTimes()) {
                rows[person][day] = alphabet.rest();
                if (empty.getAsInt() > before) {
                    rows[person][day] = code;
                } else {
                    spare.add(new Spare(planning.unit().people().get(person), alphabet.code(code)));
                }
            }
        }
        return new DayStanding(missing, spare);
    }

    public int gaps() {
        return missing.values().stream().mapToInt(count -> count).sum();
    }
}
