package org.roulement.leave.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Absence;
import org.roulement.engine.Search;
import org.roulement.leave.Wish;
import org.roulement.planning.search.PlanningProposal;

/**
 * For those who get none of their choices, the nearest dates that work. They are all tried in one planning, so they can
 * be granted together. Those that lie nearest to its gaps then move on, and it is tried again.
 */
final class NearestDates {
    /** Dates this near to some that failed would fail too. */
    private static final int ALIKE_DAYS = 4;

    /** There is time for only a few plannings, so after so many failures it goes on to a shorter leave. */
    private static final int TRIES_OF_A_LENGTH = 2;

    /** A day or two is no stand-in for a week. */
    private static final int FEWEST_DAYS = 5;

    private final Referee referee;
    private final List<Absence> granted;
    private final Map<Wish, Absence> working = new LinkedHashMap<>();
    private final List<Absence> failed = new ArrayList<>();
    private PlanningProposal planning;

    private NearestDates(Referee referee, List<Absence> granted, PlanningProposal planning) {
        this.referee = referee;
        this.granted = granted;
        this.planning = planning;
    }

    /** Each planning that is tried may take so long. */
    static Map<Wish, Absence> of(
            Referee referee,
            List<Wish> leftOut,
            List<Absence> granted,
            PlanningProposal planning,
            Duration each,
            Search search) {
        NearestDates finder = new NearestDates(referee, granted, planning);
        Map<Wish, Absence> trying = finder.proposed(leftOut, search);
        while (!trying.isEmpty() && !search.isOver()) {
            Map<Wish, Absence> cleared = finder.tried(trying, each, search);
            trying = cleared.isEmpty()
                    ? finder.proposed(Lists.without(leftOut, finder.working::containsKey), search)
                    : cleared;
        }
        return finder.working;
    }

    private List<Absence> leave(Map<Wish, Absence> more) {
        return Stream.of(granted, working.values(), more.values())
                .flatMap(Collection::stream)
                .toList();
    }

    private Map<Wish, Absence> proposed(List<Wish> wishes, Search search) {
        Map<Wish, Absence> proposed = new LinkedHashMap<>();
        for (Wish wish : wishes) {
            List<Absence> others = leave(proposed);
            Supplier<Stream<Absence>> untried = () -> candidates(wish.first().absence())
                    .takeWhile(moved -> !search.isOver())
                    .filter(moved -> !wish.dates().contains(moved.dates()) && !isHopeless(moved));
            untried.get()
                    .filter(moved -> referee.doubts(moved, others) == 0 && referee.isPossible(moved, others))
                    .findFirst()
                    .or(() -> untried.get()
                            .filter(moved -> referee.isPossible(moved, others))
                            .min(Comparator.comparingLong(moved -> referee.doubts(moved, others))))
                    .ifPresent(moved -> proposed.put(wish, moved));
        }
        return proposed;
    }

    private boolean isHopeless(Absence moved) {
        List<Absence> asLong = Lists.without(
                failed,
                other -> !other.person().equals(moved.person())
                        || other.dates().length() != moved.dates().length());
        return (asLong.size() >= TRIES_OF_A_LENGTH && moved.dates().length() - 7 >= FEWEST_DAYS)
                || asLong.stream()
                        .anyMatch(other ->
                                Math.abs(moved.dates().indexOf(other.dates().first())) < ALIKE_DAYS);
    }

    /** As long as what was asked, the nearest first; then a week shorter at a time. */
    private Stream<Absence> candidates(Absence asked) {
        DateRange period = referee.request.period();
        int days = asked.dates().length();
        return Stream.iterate(
                        days, length -> asked.isWhole() && length >= Math.min(days, FEWEST_DAYS), length -> length - 7)
                .flatMap(length -> period.dates().stream()
                        .filter(first -> !first.isBefore(referee.request.today())
                                && period.contains(first.plusDays(length - 1L)))
                        .sorted(Comparator.comparingInt(
                                first -> Math.abs(asked.dates().indexOf(first))))
                        .map(first -> asked.withDates(new DateRange(first, first.plusDays(length - 1L)))));
    }

    /** Keeps them all if they work. If not, returns those that are not to blame. */
    private Map<Wish, Absence> tried(Map<Wish, Absence> trying, Duration most, Search search) {
        PlanningProposal tried = referee.tried(leave(trying), planning, most, search);
        if (referee.standing.accepts(tried.report())) {
            working.putAll(trying);
            planning = tried;
            return Map.of();
        }
        Set<Absence> blamed = referee.standing.newGaps(tried).stream()
                .map(gap -> Collections.min(
                        trying.values(),
                        Comparator.<Absence, Boolean>comparing(offer ->
                                        !referee.teams.able(gap.subject()).contains(offer.person()))
                                .thenComparingInt(offer -> offer.dates().distanceTo(DateRange.of(gap.date())))))
                .collect(Collectors.toSet());
        failed.addAll(blamed.isEmpty() ? trying.values() : blamed);
        Map<Wish, Absence> cleared = new LinkedHashMap<>(trying);
        cleared.values().removeAll(failed);
        return cleared;
    }
}
