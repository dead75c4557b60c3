package org.roulement.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.day.Planning;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;

/** Offers a unit that has no needs those that its imported planning met. */
final class FoundNeeds {
    private static final int LEAST_DAYS = 14;

    private FoundNeeds() {}

    /** The least is what four days in five had, and the wanted number what half of them had. */
    static void offer(Reading reading, DateRange period) {
        Unit unit = reading.unit;
        if (!unit.demand().isEmpty() || period.length() < LEAST_DAYS) {
            return;
        }
        Planning planning = Planning.of(unit, period);
        List<Need> needs = new ArrayList<>();
        for (Shift shift : Lists.without(unit.shifts(), each -> !each.covers())) {
            List<List<Integer>> counts = Arrays.stream(DayOfWeek.values())
                    .map(weekday -> period.dates().stream()
                            .filter(date -> date.getDayOfWeek() == weekday)
                            .map(date -> (int) IntStream.range(0, unit.people().size())
                                    .filter(rank -> planning.day(rank, period.indexOf(date))
                                            .code()
                                            .equals(shift.code()))
                                    .count())
                            .sorted()
                            .toList())
                    .toList();
            List<Integer> least =
                    counts.stream().map(sorted -> sorted.get(sorted.size() / 5)).toList();
            List<Integer> wanted = counts.stream()
                    .map(sorted -> sorted.get((sorted.size() - 1) / 2))
                    .toList();
            if (Collections.max(wanted) > 0) {
                needs.add(new Need(
                        Need.Subject.of(shift.code()),
                        least,
                        wanted.equals(least) ? List.of() : wanted,
                        List.of(),
                        null));
            }
        }
        List<Message> said = needs.stream()
                .map(need -> Message.of(
                        "found.need",
                        requireNonNull(need.subject().shift()),
                        need.min().stream().map(String::valueOf).collect(joining("\u00a0"))))
                .toList();
        if (!needs.isEmpty() && reading.dialogue.offer(Question.Topic.NEEDS, Message.of("found.needs", said))) {
            reading.unit = unit.edit().demand(needs).build();
            reading.dialogue.note("found.needsAdded", needs.size());
        }
    }
}
