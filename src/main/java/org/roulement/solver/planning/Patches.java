package org.roulement.solver.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.roulement.rules.Cover;
import org.roulement.rules.time.Stretch;

/** Chooses which part of a planning to solve next. */
final class Patches {
    /** About what CP-SAT settles in a fraction of a second. */
    private static final int CELLS = 300;

    private final Roster roster;
    private final Stretch timeline;
    private final Random random;

    Patches(Roster roster, int seed) {
        this.roster = roster;
        timeline = roster.lowered().timeline();
        random = new Random(seed);
    }

    Patch whole() {
        return new Patch(
                IntStream.range(0, roster.lowered().people()).boxed().toList(), timeline.first(), timeline.last());
    }

    /** Week after week, Monday to Sunday so that no weekend is cut, and in a large unit a few dozen people at a time. */
    List<Patch> sweep() {
        List<Patch> patches = new ArrayList<>();
        int monday = timeline.first() - timeline.weekday(timeline.first()).getValue() + 1;
        for (; monday <= timeline.last(); monday += 7) {
            List<Integer> people = shuffled();
            int groups = (people.size() * 7 + CELLS - 1) / CELLS;
            for (int group = 0; group < groups; group++) {
                patches.add(within(
                        people.subList(group * people.size() / groups, (group + 1) * people.size() / groups),
                        monday,
                        monday + 6));
            }
        }
        return patches;
    }

    /** Many people for a short time, or a few for long, since hours taken in one week may be owed in another. */
    Patch next() {
        int days = Math.min(
                timeline.period().length(), 7 * (1 + random.nextInt(random.nextBoolean() ? 2 : 8)) + random.nextInt(4));
        int first = troubledDay() - random.nextInt(days);
        first = Math.max(timeline.first(), Math.min(first, timeline.last() - days + 1));
        List<Integer> people = shuffled();
        return within(people.subList(0, Math.min(people.size(), Math.max(2, CELLS / days))), first, first + days - 1);
    }

    /** Half the time a day with an empty place, if there is one; else any day. */
    private int troubledDay() {
        List<Cover> gaps = roster.lowered().covers().stream()
                .filter(cover -> cover.missing(cover.present(roster.rows())) > 0)
                .toList();
        return gaps.isEmpty() || random.nextBoolean()
                ? timeline.first() + random.nextInt(timeline.period().length())
                : gaps.get(random.nextInt(gaps.size())).day();
    }

    private List<Integer> shuffled() {
        List<Integer> people = new ArrayList<>(whole().people());
        Collections.shuffle(people, random);
        return people;
    }

    private Patch within(List<Integer> people, int first, int last) {
        return new Patch(people, Math.max(first, timeline.first()), Math.min(last, timeline.last()));
    }
}
