package org.roulement.cycles.search;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.roulement.core.rules.Provision;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;

/** The places that a unit's usual needs ask for, and the limits of the rules that bind all of a team. */
public final class RequiredPlaces {
    private final Unit unit;
    private final List<Provision> binding;

    /** A value of a rule that binds the whole team. */
    public record Limit(Provision provision, int value) {
        public int other(String slot) {
            return provision.kind().slot(slot).value(provision.rule());
        }

        /** The days over which it counts. */
        public int days() {
            return provision.rule().terms().containsKey("days") ? other("days") : 7;
        }
    }

    public RequiredPlaces(Unit unit, List<Person> team) {
        this.unit = unit;
        binding = Provision.onCycles(unit).stream()
                .filter(provision -> provision.isBinding()
                        && !provision.rule().force().isAgainst()
                        && team.stream().allMatch(provision.rule()::concerns))
                .toList();
    }

    public List<Limit> limits(String kind, String slot) {
        return binding.stream()
                .filter(provision -> provision.rule().kind().equals(kind)
                        && provision.rule().terms().containsKey(slot))
                .map(provision ->
                        new Limit(provision, provision.kind().slot(slot).value(provision.rule())))
                .toList();
    }

    public int on(DayOfWeek day) {
        return unit.shifts().stream().mapToInt(shift -> on(shift, day)).sum();
    }

    /** One person may meet several of a shift's needs, so only the largest is certain. */
    public int on(Shift shift, DayOfWeek day) {
        return unit.usualNeeds().stream()
                .filter(need -> need.isFor(shift.code()))
                .mapToInt(need -> need.least(day))
                .max()
                .orElse(0);
    }

    public int week() {
        return Arrays.stream(DayOfWeek.values()).mapToInt(this::on).sum();
    }

    /** The paid time of a week's places. */
    public Duration hours() {
        return unit.shifts().stream()
                .map(shift -> shift.paid()
                        .multipliedBy(Arrays.stream(DayOfWeek.values())
                                .mapToInt(day -> on(shift, day))
                                .sum()))
                .reduce(Duration.ZERO, Duration::plus);
    }

    public static DayOfWeek busiest(ToIntFunction<DayOfWeek> places) {
        return Arrays.stream(DayOfWeek.values())
                .max(Comparator.comparingInt(places))
                .orElseThrow();
    }
}
