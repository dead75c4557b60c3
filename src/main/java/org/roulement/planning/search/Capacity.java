package org.roulement.planning.search;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.Cover;
import org.roulement.core.work.Need;
import org.roulement.engine.Search;
import org.roulement.engine.rows.Multipliers;
import org.roulement.engine.rows.RowGraph;
import org.roulement.engine.rows.RowSearch;

/**
 * How much more some people could work than some needs ask of them, over some days. If absences take more than that,
 * places stay empty whatever the planning.
 *
 * <p>Each is a Lagrangian bound whose prices are 1 on those needs and days, and 0 elsewhere: what one person can give
 * is their longest lawful path. There is one for each day and each run of up to three weeks or weekends, and for each
 * need and each set of needs that some people share. Those leave out the rules on long totals, which the one over the
 * whole period takes in.
 */
public final class Capacity {
    /** One need on one day. */
    public record Slot(LocalDate date, Need.Subject subject) {}

    private static final int MOST_WEEKS = 3;
    private static final int MOST_SETS = 12;

    /** The days on each side that may change to free someone. */
    private static final int MARGIN = 7;

    private static final int PASSES = 5;

    private final Paths paths;
    private final List<PlanningProblem.Place> places;
    private final int first;
    private final int last;
    private final boolean whole;
    private final int[] gives;

    /** What all the capacities of a request share. It belongs to one thread. */
    private static final class Paths {
        final Cells cells;
        final Subproblems subproblems;
        final Map<PersonId, Integer> ranks;
        final RowSearch search = new RowSearch();

        Paths(PlanningProblem problem) {
            cells = problem.cells;
            subproblems = new Subproblems(problem, new Weights(problem), false);
            ranks = cells.request.unit().ranks();
        }
    }

    /** The days between two, or only the Saturdays and Sundays among them. */
    private record Window(int first, int last, boolean weekends) {
        boolean holds(Cells cells, int day) {
            return day >= first
                    && day <= last
                    && (!weekends || cells.timeline.weekday(day).compareTo(DayOfWeek.SATURDAY) >= 0);
        }
    }

    private Capacity(Paths paths, List<PlanningProblem.Place> places, Window window) {
        this.paths = paths;
        this.places = places;
        first = window.first;
        last = window.last;
        whole = window.equals(new Window(paths.cells.first, paths.cells.last, false));
        gives = IntStream.range(0, paths.cells.people())
                .map(person -> most(person, rewards(person, day -> true)))
                .toArray();
    }

    /** Those that there is time for, the shortest first. */
    public static List<Capacity> of(RelaxRequest request, Search search) {
        PlanningProblem problem = new PlanningProblem(request);
        Paths paths = new Paths(problem);
        Cells cells = problem.cells;
        // A grade's need can be met from above, which a plain count would miss.
        List<PlanningProblem.Place> counted = Lists.without(
                problem.places, place -> place.least() == 0 || place.cover().above() != null);
        List<Set<Need.Subject>> sets = sets(cells, counted);
        // Compiling is the long part, and the search may end in it.
        IntStream.range(0, cells.people()).takeWhile(person -> !search.isOver()).forEach(paths.subproblems::of);
        List<Capacity> all = new ArrayList<>();
        for (Window window : windows(cells)) {
            for (Set<Need.Subject> set : sets) {
                List<PlanningProblem.Place> places = counted.stream()
                        .filter(place -> window.holds(cells, place.cover().day())
                                && set.contains(place.cover().need().subject()))
                        .toList();
                if (!places.isEmpty() && !search.isOver()) {
                    all.add(new Capacity(paths, places, window));
                }
            }
        }
        return all;
    }

    private static List<Window> windows(Cells cells) {
        List<Window> windows = new ArrayList<>();
        for (int day = cells.first; day <= cells.last; day++) {
            windows.add(new Window(day, day, false));
            for (int weeks = 0; weeks < MOST_WEEKS; weeks++) {
                if (cells.timeline.weekday(day) == DayOfWeek.MONDAY) {
                    windows.add(new Window(day, day + 7 * weeks + 6, false));
                } else if (cells.timeline.weekday(day) == DayOfWeek.SATURDAY) {
                    windows.add(new Window(day, day + 7 * weeks + 1, true));
                }
            }
        }
        return Stream.concat(
                        windows.stream().filter(window -> window.last <= cells.last),
                        Stream.of(new Window(cells.first, cells.last, false)))
                .distinct()
                .sorted(Comparator.comparingInt(window -> window.last - window.first))
                .toList();
    }

    /** The needs that one person can meet, for the commonest such sets; then each need alone. */
    private static List<Set<Need.Subject>> sets(Cells cells, List<PlanningProblem.Place> places) {
        Map<Set<Need.Subject>, Integer> people = new LinkedHashMap<>();
        IntStream.range(0, cells.people())
                .forEach(person -> people.merge(
                        places.stream()
                                .map(PlanningProblem.Place::cover)
                                .filter(cover -> cover.people().contains(person)
                                        && cover.shifts().stream()
                                                .anyMatch(starts ->
                                                        (starts.codes() & cells.domains[person][starts.cell()]) != 0))
                                .map(cover -> cover.need().subject())
                                .collect(Collectors.toSet()),
                        1,
                        Integer::sum));
        return Stream.concat(
                        people.entrySet().stream()
                                .sorted(Comparator.comparingInt(entry -> -entry.getValue()))
                                .limit(MOST_SETS)
                                .map(Map.Entry::getKey),
                        places.stream().map(place -> Set.of(place.cover().need().subject())))
                .distinct()
                .toList();
    }

    /** By day and code, minus the places that it counts in; null if the person counts in none. */
    private double @Nullable [] rewards(int person, IntPredicate present) {
        int codes = paths.cells.alphabet.size();
        double[] rewards = null;
        for (PlanningProblem.Place place : places) {
            for (Cover.Starts starts :
                    place.cover().people().contains(person) ? place.cover().shifts() : List.<Cover.Starts>of()) {
                long open =
                        present.test(starts.cell()) ? starts.codes() & paths.cells.domains[person][starts.cell()] : 0;
                for (; open != 0; open &= open - 1) {
                    rewards = rewards == null ? new double[paths.cells.timeline.size() * codes] : rewards;
                    rewards[starts.cell() * codes + Long.numberOfTrailingZeros(open)]--;
                }
            }
        }
        return rewards;
    }

    private int most(int person, double @Nullable [] rewards) {
        if (rewards == null) {
            return 0;
        }
        Cells cells = paths.cells;
        RowGraph graph = paths.subproblems.of(person).graph;
        byte[] row = cells.original[person].clone();
        if (whole) {
            Multipliers multipliers = new Multipliers(graph.limits().size());
            for (int pass = 0; pass < PASSES; pass++) {
                row = paths.search.cheaper(graph, graph.limits(), multipliers, rewards, row, first, last);
            }
        } else {
            paths.search.least(
                    graph,
                    List.of(),
                    rewards,
                    row,
                    Math.max(cells.first, first - MARGIN),
                    Math.min(cells.last, last + MARGIN));
        }
        return earned(rewards, row);
    }

    private int earned(double @Nullable [] rewards, byte[] row) {
        int codes = paths.cells.alphabet.size();
        return rewards == null
                ? 0
                : (int) -IntStream.rangeClosed(first - 1, last + 1)
                        .mapToDouble(day -> rewards[day * codes + row[day]])
                        .sum();
    }

    /** Negative if places are bound to stay empty already. */
    public int spare() {
        return Arrays.stream(gives).sum()
                - places.stream().mapToInt(PlanningProblem.Place::least).sum();
    }

    /**
     * How much of that an absence takes. A limit on totals follows the cycle, so over the whole period it takes the
     * cycle's shifts.
     */
    public int loss(Absence absence) {
        int person = requireNonNull(paths.ranks.get(absence.person()));
        int from = paths.cells.day(absence.dates().first());
        int to = paths.cells.day(absence.dates().last());
        if (gives[person] == 0 || !absence.isWhole() || to < first - 1 || from > last + 1) {
            return 0;
        }
        return whole
                ? earned(rewards(person, day -> day >= from && day <= to), paths.cells.original[person])
                : Math.max(0, gives[person] - most(person, rewards(person, day -> day < from || day > to)));
    }

    /** The one over the whole period rests on a search that may fall short, and is only an estimate. */
    public boolean isEstimate() {
        return whole;
    }

    public DateRange days() {
        DateRange dates = paths.cells.timeline.dates();
        return new DateRange(dates.date(first), dates.date(last));
    }

    public Set<Slot> slots() {
        return places.stream()
                .map(place -> new Slot(
                        paths.cells.timeline.dates().date(place.cover().day()),
                        place.cover().need().subject()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
