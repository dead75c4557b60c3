package org.roulement.planning.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.rules.kind.Breach;
import org.roulement.core.rules.kind.Clause;
import org.roulement.core.rules.primitive.Bounds;
import org.roulement.core.rules.primitive.Sum;
import org.roulement.core.rules.time.Alphabet;
import org.roulement.core.team.WorkingTime;

/**
 * A part-timer's week should not become a full one: it stays under halfway from their contract to full time, or at what
 * it already was.
 */
final class PartTimeWeeks {
    private PartTimeWeeks() {}

    /** For each week, the most days worked. */
    static List<Clause> of(Cells cells, int person) {
        Alphabet alphabet = cells.alphabet;
        int[] ones = alphabet.ones(alphabet.work());
        List<Clause> weeks = new ArrayList<>();
        double shift = IntStream.rangeClosed(cells.timeline.first(), cells.timeline.last())
                .map(day -> cells.baseline(person, day))
                .filter(code -> code >= 0 && alphabet.isShift(code))
                .map(code -> cells.timeline.minutes(cells.first)[code])
                .average()
                .orElse(0);
        for (int monday = cells.first - cells.timeline.weekday(cells.first).getValue() + 1;
                monday <= cells.last && shift > 0;
                monday += 7) {
            WorkingTime time =
                    cells.person(person).contract().on(cells.timeline.dates().date(monday));
            double fraction = time.fraction().doubleValue();
            if (fraction < 1) {
                int[] days = IntStream.range(monday, monday + 7).toArray();
                double own = time.weeklyMinutes(cells.request.unit().accounting());
                int given = Arrays.stream(days)
                        .map(day -> cells.baseline(person, day))
                        .filter(code -> code >= 0)
                        .map(code -> ones[code])
                        .sum();
                int first = monday;
                Sum worked = new Sum(
                        days, Collections.nCopies(7, ones).toArray(int[][]::new), Bounds.atMost(Math.max(given, (int)
                                ((own + own / fraction) / 2 / shift))));
                weeks.add(Clause.of(
                        worked,
                        row -> Breach.of("tooMany", first, first + 6)
                                .number(worked.total(row), worked.bounds().max()),
                        false,
                        Clause.Phase.EVERY_LINE));
            }
        }
        return weeks;
    }
}
