package org.roulement.leave.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Absence;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.leave.Wish;
import org.roulement.planning.search.PlanningProposal;

/** For those who get none of their choices, the nearest dates that work. All of them can be granted together. */
final class NearestDates {
    private static final int MOST_TRIALS = 4;

    /** Dates this near to some that failed would fail too. */
    private static final int ALIKE_DAYS = 4;

    private final Referee referee;
    private final List<Absence> leave;
    private Unit planning;

    NearestDates(Referee referee, List<Absence> granted, Unit planning) {
        this.referee = referee;
        leave = new ArrayList<>(granted);
        this.planning = planning;
    }

    /** As long as the first choice if that can be, or else a week shorter at a time. */
    Optional<DateRange> of(Wish wish, Search search) {
        Absence asked = wish.first().absence();
        List<DateRange> failed = new ArrayList<>();
        for (int length = asked.dates().length(); length > 0 && asked.isWhole(); length -= 7) {
            for (DateRange dates : candidates(asked.dates(), length)) {
                if (search.isOver() || failed.size() == MOST_TRIALS) {
                    return Optional.empty();
                }
                Absence moved = asked.withDates(dates);
                if (!wish.dates().contains(dates)
                        && failed.stream()
                                .noneMatch(other -> other.length() == dates.length()
                                        && Math.abs(other.indexOf(dates.first())) < ALIKE_DAYS)
                        && referee.likelyObstacle(moved, leave, referee.standing.spareGaps())
                                .isEmpty()) {
                    if (works(moved, search.part(search.remaining().dividedBy(2)))) {
                        return Optional.of(dates);
                    }
                    failed.add(dates);
                }
            }
            // A day or two is no stand-in for a week.
            length = length < 12 ? 0 : length;
        }
        return Optional.empty();
    }

    private List<DateRange> candidates(DateRange asked, int length) {
        DateRange period = referee.request.period();
        return period.dates().stream()
                .filter(first ->
                        !first.isBefore(referee.request.today()) && period.contains(first.plusDays(length - 1L)))
                .sorted(Comparator.comparingInt(first -> Math.abs(asked.indexOf(first))))
                .map(first -> new DateRange(first, first.plusDays(length - 1L)))
                .toList();
    }

    private boolean works(Absence moved, Search search) {
        PlanningProposal tried = referee.tried(Lists.plus(leave, moved), planning, search);
        boolean works = referee.standing.accepts(tried.report());
        if (works) {
            leave.add(moved);
            planning = tried.unit();
        }
        return works;
    }
}
