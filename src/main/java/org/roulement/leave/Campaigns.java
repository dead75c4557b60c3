package org.roulement.leave;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Campaign;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.unit.Unit;

/** A unit's campaigns, and what a new one takes from those before it. */
public final class Campaigns {
    private static final int WEEKS_IN_A_YEAR = 52;

    private Campaigns() {}

    /** The campaign that shares days with a period, if one does. */
    public static Optional<Campaign> touching(Unit unit, DateRange period) {
        return unit.campaigns().stream()
                .max(Comparator.comparingInt(
                        campaign -> campaign.period().datesIn(period).size()))
                .filter(campaign -> campaign.period().overlaps(period));
    }

    /** The terms on which a period is decided: its campaign's, or else no limits and no gaps. */
    public static Campaign termsOf(Unit unit, DateRange period) {
        return touching(unit, period)
                .map(campaign -> campaign.over(period))
                .orElseGet(() -> new Campaign(period, null, Map.of(), 0, List.of(), List.of(), gaveWay(unit, period)));
    }

    /** Those who were refused a first choice of annual leave in the same season of the year before. */
    public static List<PersonId> gaveWay(Unit unit, DateRange period) {
        DateRange before =
                new DateRange(period.first().minusYears(1), period.last().minusYears(1));
        return unit.leaveRequests().stream()
                .filter(request -> request.refused()
                        && !request.isNeedless()
                        && request.rank() == 1
                        && request.absence().code().equals(unit.annualLeave())
                        && request.absence().dates().overlaps(before))
                .map(LeaveRequest::person)
                .distinct()
                .toList();
    }

    /** The first that has wishes waiting, or else the latest. */
    public static Optional<Campaign> current(Unit unit) {
        Comparator<Campaign> byDate =
                Comparator.comparing(campaign -> campaign.period().first());
        return unit.campaigns().stream()
                .filter(campaign -> !Wish.waiting(unit, campaign.period()).isEmpty())
                .min(byDate)
                .or(() -> unit.campaigns().stream().max(byDate));
    }

    /** A likely next one: the latest a year on, or else the coming summer. */
    public static Campaign next(Unit unit, LocalDate today) {
        return unit.campaigns().stream()
                .max(Comparator.comparing(campaign -> campaign.period().first()))
                .map(last -> {
                    DateRange period = aYearOn(last.period());
                    return new Campaign(
                            period,
                            last.weeks(),
                            last.mostAway(),
                            last.gaps(),
                            last.parents(),
                            last.schoolHolidays().stream()
                                    .map(Campaigns::aYearOn)
                                    .toList(),
                            gaveWay(unit, period));
                })
                .orElseGet(() -> {
                    LocalDate from = Collections.max(List.of(today, unit.start()));
                    LocalDate june = LocalDate.of(
                                    from.getYear() + (from.getMonthValue() < Month.JUNE.getValue() ? 0 : 1),
                                    Month.JUNE,
                                    21)
                            .with(DayOfWeek.MONDAY);
                    return termsOf(unit, new DateRange(june, june.plusWeeks(12).minusDays(1)));
                });
    }

    private static DateRange aYearOn(DateRange dates) {
        return new DateRange(
                dates.first().plusWeeks(WEEKS_IN_A_YEAR), dates.last().plusWeeks(WEEKS_IN_A_YEAR));
    }

    /** Adds one, or replaces an old one. */
    public static Unit put(Unit unit, @Nullable Campaign old, Campaign campaign) {
        return unit.edit()
                .campaigns(
                        old == null
                                ? Lists.plus(unit.campaigns(), campaign)
                                : Lists.replacing(unit.campaigns(), old, campaign))
                .build();
    }

    /** Its requests stay. */
    public static Unit remove(Unit unit, Campaign campaign) {
        return unit.edit()
                .campaigns(Lists.without(unit.campaigns(), campaign::equals))
                .build();
    }
}
