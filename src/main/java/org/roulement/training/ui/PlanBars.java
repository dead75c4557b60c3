package org.roulement.training.ui;

import static org.roulement.training.check.Postings.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.grid.Bars;
import org.roulement.shell.ui.grid.Sheet;
import org.roulement.training.Post;
import org.roulement.training.check.Run;
import org.roulement.training.check.TrainingCheck;

/** Some months of a training plan, as bars. */
final class PlanBars {
    private PlanBars() {}

    /** The changed days are by person, or none at all. */
    static Bars of(Words words, TrainingCheck check, DateRange shown, List<List<Integer>> changed) {
        int offset = check.period().indexOf(shown.first());
        List<Integer> missing = IntStream.range(offset, offset + shown.length())
                .map(check::missingOn)
                .mapToObj(count -> count == 0 ? -1 : count)
                .toList();
        return new Bars(
                shown.dates().stream()
                        .map(date -> Sheet.Shade.of(date.getDayOfWeek()))
                        .toList(),
                shown.byMonth().stream()
                        .map(DateRange::first)
                        .collect(Collectors.toMap(shown::indexOf, words.dates()::monthName)),
                words.say("training.postsKnown"),
                people(check, shown).stream()
                        .map(person -> row(
                                check,
                                person,
                                offset,
                                shown.length(),
                                changed.isEmpty() ? List.of() : changed.get(person)))
                        .toList(),
                List.of(new Bars.Band(words.say("training.missing"), missing)));
    }

    /** The rows: those who are in the unit on some of these days. */
    static List<Integer> people(TrainingCheck check, DateRange shown) {
        return check.postings()
                .present(check.period().indexOf(shown.first()), check.period().indexOf(shown.last()));
    }

    private static Bars.Row row(TrainingCheck check, int person, int offset, int length, List<Integer> changed) {
        List<Bars.Bar> bars = new ArrayList<>();
        for (Run run : Run.of(check, person, offset, offset + length - 1)) {
            Bars.Look look = run.post() == NONE ? Bars.Look.STRUCK : run.trains() ? Bars.Look.HOLLOW : Bars.Look.SOLID;
            bars.add(new Bars.Bar(
                    run.first() - offset,
                    run.last() - offset,
                    run.code(),
                    look,
                    run.post() == NONE ? null : CodeColours.nth(run.post())));
            if (run.forced()) {
                bars.add(new Bars.Bar(run.first() - offset, run.last() - offset, "", Bars.Look.UNDERLINED, null));
            }
        }
        Set<Integer> marked = changed.stream()
                .map(day -> day - offset)
                .filter(day -> day >= 0 && day < length)
                .collect(Collectors.toCollection(TreeSet::new));
        for (int first : Lists.without(List.copyOf(marked), day -> marked.contains(day - 1))) {
            int last = first;
            while (marked.contains(last + 1)) {
                last++;
            }
            bars.add(new Bars.Bar(first, last, "", Bars.Look.DASHED, null));
        }
        return new Bars.Row(
                check.unit().people().get(person).name(),
                false,
                bars,
                known(check, person, Math.max(0, offset)) + " → "
                        + known(check, person, Math.min(check.period().length(), offset + length) - 1));
    }

    private static long known(TrainingCheck check, int person, int day) {
        return IntStream.range(0, Post.allOf(check.unit()).size())
                .filter(post -> check.levels().isCompetent(person, post, day))
                .count();
    }
}
