package org.roulement.leave.search;

import org.roulement.core.entry.Absence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.Comparator;
import org.roulement.core.base.DateRange;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import org.roulement.core.base.Lists;
import java.util.Map;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.engine.Search;
import java.util.Set;
import java.util.stream.Stream;
import org.roulement.core.unit.Unit;
import org.roulement.leave.Wish;

/**
 * For those who get none of their choices, the nearest dates that work. They are all tried in one planning, so they can be granted together. Those that lie nearest to its gaps then move on, and it is tried again.
 */
final class NearestDates {
    /** Dates this near to some that failed would fail too. */
    private static final int ALIKE_DAYS = 4;

    /** A day or two is no stand-in for a week. */
    private static final int FEWEST_DAYS = 5;

    private final Referee referee;
    private final List<Absence> granted;
    private final Map<Wish, Absence> working = new LinkedHashMap<>();
    private final List<Absence> failed = new ArrayList<>();
    private Unit planning;

    private NearestDates(Referee referee, List<Absence> granted, Unit planning) {
        this.referee = referee;
        this.granted = granted;
        this.planning = planning;
    }

    /** Each planning that is tried may take so long. */
    static Map<Wish, Absence> of(Referee referee, List<Wish> leftOut, List<Absence> granted, Unit planning, Duration each, Search search) {
        NearestDates finder = new NearestDates(referee, granted, planning);
        Map<Wish, Absence> trying = finder.proposed(leftOut, search);
        while (!trying.isEmpty() && !search.isOver()) {
            Map<Wish, Absence> cleared = finder.tried(trying, search.part(each));
            trying = cleared.isEmpty() ? finder.proposed(Lists.without(leftOut, finder.working::containsKey), search) : cleared;
        }
        return finder.working;
    }

    private List<Absence> leave(Map<Wish, Absence> more) {
        return Stream.of(granted, working.values(), more.values()).flatMap(Collection::stream).toList();
    }

    private Map<Wish, Absence> proposed(List<Wish> wishes, Search search) {
        Map<Wish, Absence> proposed = new LinkedHashMap<>();
        for (Wish wish : wishes) {
            List<Absence> others = leave(proposed);
            candidates(wish.first().absence())
                    .takeWhile(moved -> !search.isOver())
                    .filter(moved -> !wish.dates().contains(moved.dates()) && failed.stream().noneMatch(other -> areAlike(moved, other)) && referee.isLikelyFree(moved, others))
                    .findFirst()
                    .ifPresent(moved -> proposed.put(wish, moved));
        }
        return proposed;
    }

    private static boolean areAlike(Absence one, Absence other) {
        return one.person().equals(other.person()) && one.dates().length() == other.dates().length() && Math.abs(one.dates().indexOf(other.dates().first())) < ALIKE_DAYS;
    }

    /** As long as what was asked, the nearest first; then a week shorter at a time. */
    private Stream<Absence> candidates(Absence asked) {
        DateRange period = referee.request.period();
        int days = asked.dates().length();
        return Stream.iterate(days, length -> asked.isWhole() && length >= Math.min(days, FEWEST_DAYS), length -> length - 7)
                .flatMap(length -> period.dates().stream()
                        .filter(first -> !first.isBefore(referee.request.today()) && period.contains(first.plusDays(length - 1L)))
                        .sorted(Comparator.comparingInt(first -> Math.abs(asked.dates().indexOf(first))))
                        .map(first -> asked.withDates(new DateRange(first, first.plusDays(length - 1L)))));
    }

    /** Keeps them all if they work. If not, returns those that are not to blame. */
    private Map<Wish, Absence> tried(Map<Wish, Absence> trying, Search search) {
        PlanningProposal tried = referee.tried(leave(trying), planning, search);
        if (referee.standing.accepts(tried.report())) {
            working.putAll(trying);
            planning = tried.unit();
            return Map.of();
        }
        Set<Absence> blamed = Standing.gapsOf(tried).entrySet().stream()
                .filter(gap -> gap.getValue() > referee.standing.gaps().getOrDefault(gap.getKey(), 0))
                .map(gap -> Collections.min(trying.values(), Comparator.comparingInt(offer -> offer.dates().distanceTo(DateRange.of(gap.getKey().date())))))
                .collect(Collectors.toSet());
        failed.addAll(blamed.isEmpty() ? trying.values() : blamed);
        Map<Wish, Absence> cleared = new LinkedHashMap<>(trying);
        cleared.values().removeAll(failed);
        return cleared;
    }
}
