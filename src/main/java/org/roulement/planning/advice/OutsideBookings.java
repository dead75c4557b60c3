package org.roulement.planning.advice;

import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.OutsideHelp;
import org.roulement.core.unit.Unit;

/** A unit's outside help: asking for it, confirming it, and what it adds up to. */
public final class OutsideBookings {
    /**
     * What one origin has sent in a month.
     *
     * @param asked the shifts that are not confirmed yet, which are in neither of the other figures
     */
    public record Total(YearMonth month, OutsideHelp.Origin origin, int shifts, Duration hours, int asked) {}

    private OutsideBookings() {}

    /**
     * Adds one, replaces an old one, or with no new one removes it. Two can be alike, and only one of them is touched.
     */
    public static Unit put(Unit unit, @Nullable OutsideHelp old, @Nullable OutsideHelp help) {
        List<OutsideHelp> all = new ArrayList<>(unit.outsideHelp());
        all.remove(old);
        Optional.ofNullable(help).ifPresent(all::add);
        all.sort(Comparator.comparing(OutsideHelp::date));
        return unit.edit().outsideHelp(all).build();
    }

    public static Unit confirm(Unit unit, OutsideHelp help) {
        return put(unit, help, help.answered(help.origin(), help.name(), true));
    }

    /** What has been asked for a gap, and is not confirmed. */
    public static List<OutsideHelp> askedFor(Unit unit, Gap gap) {
        return unit.outsideHelp().stream()
                .filter(help -> !help.confirmed()
                        && gap.shifts().contains(new Vacancy(help.date(), help.shift(), help.skill()))
                        && Objects.equals(help.role(), gap.place().role()))
                .toList();
    }

    public static List<Total> byMonth(Unit unit) {
        return unit.outsideHelp().stream()
                .collect(Collectors.groupingBy(help -> Map.entry(YearMonth.from(help.date()), help.origin())))
                .entrySet()
                .stream()
                .map(group -> {
                    List<OutsideHelp> confirmed = Lists.without(group.getValue(), help -> !help.confirmed());
                    return new Total(
                            group.getKey().getKey(),
                            group.getKey().getValue(),
                            confirmed.size(),
                            confirmed.stream()
                                    .map(help -> unit.shift(help.shift())
                                            .orElseThrow()
                                            .paidOn(help.date(), unit.zone()))
                                    .reduce(Duration.ZERO, Duration::plus),
                            group.getValue().size() - confirmed.size());
                })
                .sorted(Comparator.comparing(Total::month).thenComparing(Total::origin))
                .toList();
    }
}
