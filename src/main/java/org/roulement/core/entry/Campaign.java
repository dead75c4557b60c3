package org.roulement.core.entry;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;

/**
 * A period whose requests for leave are decided together, and the terms on which they are.
 *
 * @param weeks the most annual leave that one person gets in it; null for no limit
 * @param mostAway by job, how many may be away at once; those with no job are under the empty name
 * @param gaps how many places the planning may leave empty
 * @param parents they have priority for a first choice that touches the school holidays
 * @param gaveWay they have priority, having missed their first choice the year before
 */
public record Campaign(
        DateRange period,
        @Nullable Integer weeks,
        Map<String, Integer> mostAway,
        int gaps,
        List<PersonId> parents,
        List<DateRange> schoolHolidays,
        List<PersonId> gaveWay) {
    public static final int MOST_WEEKS = 53;

    public Campaign {
        mostAway = Collections.unmodifiableMap(new TreeMap<>(mostAway));
        parents = List.copyOf(parents);
        schoolHolidays = List.copyOf(schoolHolidays);
        gaveWay = List.copyOf(gaveWay);
    }

    public boolean isParentInHolidays(Absence asked) {
        return parents.contains(asked.person()) && schoolHolidays.stream().anyMatch(asked.dates()::overlaps);
    }

    public Campaign over(DateRange other) {
        return new Campaign(other, weeks, mostAway, gaps, parents, schoolHolidays, gaveWay);
    }

    public Campaign withParents(List<PersonId> people) {
        return new Campaign(period, weeks, mostAway, gaps, people, schoolHolidays, gaveWay);
    }

    public Campaign withGaveWay(List<PersonId> people) {
        return new Campaign(period, weeks, mostAway, gaps, parents, schoolHolidays, people);
    }

    public Campaign without(PersonId person) {
        return withParents(Lists.without(parents, person::equals)).withGaveWay(Lists.without(gaveWay, person::equals));
    }
}
