package org.roulement.training;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.roulement.core.base.Limits;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;

/**
 * Moves a unit onto another scale of levels. Whoever was on a level that goes falls to the one below, and the days from
 * one level that stays to another remain the same.
 *
 * @param origins for each level of the other scale, the level that it was, or 0 for one that is added
 */
public record Rescaling(Scale scale, List<Integer> origins) {
    public Unit applied(Unit unit) {
        TrainingBook book = TrainingBook.of(unit);
        Map<PersonId, Training> people = new HashMap<>(book.people());
        people.replaceAll((person, training) -> training.withLevels(mapped(training.levels(), this::level))
                .withPace(mapped(training.pace(), this::pace)));
        List<Gain> gains = book.plan().gains().stream().map(this::gain).toList();
        return unit.with(new TrainingBook(
                book.posts().stream()
                        .map(post -> post.withDaysToNextLevel(pace(post.daysToNextLevel())))
                        .toList(),
                people,
                book.plan().withGains(gains),
                book.settings().withScale(scale),
                book.scenarios()));
    }

    private Gain gain(Gain old) {
        return new Gain(old.person(), old.post(), level(old.level()), old.from());
    }

    private static <T> Map<String, T> mapped(Map<String, T> byPost, UnaryOperator<T> change) {
        Map<String, T> changed = new LinkedHashMap<>(byPost);
        changed.replaceAll((post, value) -> change.apply(value));
        return changed;
    }

    private int level(int old) {
        return IntStream.range(0, origins.size())
                        .filter(index -> origins.get(index) != 0 && origins.get(index) <= old)
                        .max()
                        .orElse(0)
                + 1;
    }

    /** The days of each step of the other scale, from those of the former one. */
    public List<Integer> pace(List<Integer> old) {
        return old.isEmpty()
                ? old
                : IntStream.range(1, origins.size())
                        .mapToObj(index -> Math.min(Limits.STAY_DAYS, daysTo(index, old) - daysTo(index - 1, old)))
                        .toList();
    }

    /** An added level lies evenly between its neighbours. Beyond them, each takes as long as the last step did. */
    private int daysTo(int index, List<Integer> old) {
        if (origins.get(index) != 0) {
            return old.stream()
                    .limit(origins.get(index) - 1L)
                    .mapToInt(days -> days)
                    .sum();
        }
        int below = kept(index, -1);
        int above = kept(index, 1);
        int last = old.get(old.size() - 1);
        if (below < 0) {
            return above == origins.size() ? last * index : daysTo(above, old) - old.get(0) * (above - index);
        }
        return above == origins.size()
                ? daysTo(below, old) + last * (index - below)
                : daysTo(below, old) + (daysTo(above, old) - daysTo(below, old)) * (index - below) / (above - below);
    }

    /** The nearest level that stays, in one direction; just outside the scale if there is none. */
    private int kept(int from, int step) {
        int index = from;
        while (index >= 0 && index < origins.size() && origins.get(index) == 0) {
            index += step;
        }
        return index;
    }
}
