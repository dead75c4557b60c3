package org.roulement.rules;

import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.model.Need;
import org.roulement.model.Unit;
import org.roulement.rules.time.Alphabet;

/**
 * The one primitive that runs across people: how many of them hold a code on a day.
 *
 * @param people those who count, by their rank in the unit
 */
public record Cover(Need need, int day, int code, List<Integer> people, int least, int wanted, int most) {
    static Cover of(Need need, int day, DayOfWeek column, Alphabet alphabet, List<Integer> people) {
        return new Cover(
                need,
                day,
                alphabet.number(need.shift()),
                people,
                need.least(column),
                need.wanted(column),
                need.most(column));
    }

    static List<Integer> counted(Unit unit, Need need) {
        return IntStream.range(0, unit.people().size())
                .filter(person -> need.counts(unit.people().get(person)))
                .boxed()
                .toList();
    }

    public int present(byte[][] rows) {
        int present = 0;
        for (int i = 0; i < people.size(); i++) {
            present += rows[people.get(i)][day] == code ? 1 : 0;
        }
        return present;
    }

    public int missing(int present) {
        return Math.max(0, least - present);
    }

    public int belowTarget(int present) {
        return Math.max(0, wanted - present);
    }

    public int excess(int present) {
        return Math.max(0, present - most);
    }
}
