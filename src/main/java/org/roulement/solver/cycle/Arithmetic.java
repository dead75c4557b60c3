package org.roulement.solver.cycle;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.roulement.model.Message;
import org.roulement.model.Need;
import org.roulement.model.Person;
import org.roulement.model.Shift;
import org.roulement.model.Term;
import org.roulement.model.Unit;
import org.roulement.rules.Covers;
import org.roulement.rules.Provision;

/**
 * Sums that show at a glance that no cycle exists: the places needed against those that the team can fill. Each is a
 * proof. They are only drawn when every cycle that has people is to be designed, since one that exists need not be lawful.
 */
final class Arithmetic {
    private final Unit unit;
    private final List<Person> team;
    private final List<Provision> binding;
    private final List<Message> found = new ArrayList<>();

    private Arithmetic(Unit unit) {
        this.unit = unit;
        team = unit.people().stream().filter(person -> person.seat() != null).toList();
        binding = Provision.onCycles(unit).stream()
                .filter(provision -> provision.isBinding()
                        && !provision.rule().force().isAgainst()
                        && team.stream().allMatch(provision.rule()::concerns))
                .toList();
    }

    static List<Message> objections(Unit unit) {
        Arithmetic sums = new Arithmetic(unit);
        sums.length();
        if (unit.cycles().stream()
                .noneMatch(cycle -> cycle.isDesigned() && !unit.membersOf(cycle).isEmpty())) {
            for (Runnable sum : List.<Runnable>of(
                    sums::able, sums::busiestDay, sums::sundays, sums::weekends, sums::days, sums::hours)) {
                if (sums.found.isEmpty()) {
                    sum.run();
                }
            }
        }
        return sums.found;
    }

    private void length() {
        limits("cycle-length", "max")
                .forEach(limit -> unit.liveCycles().stream()
                        .filter(cycle -> !cycle.isDesigned() && cycle.weeks() > limit.value())
                        .forEach(cycle ->
                                found.add(Message.of("why.length", cycle.name(), cycle.weeks(), limit.value()))));
    }

    private void able() {
        for (Need need : unit.usualNeeds()) {
            long able = team.stream()
                    .filter(person -> Covers.canMeet(unit, person, need))
                    .count();
            DayOfWeek day = busiest(need::least);
            if (need.subject().shift() != null && need.least(day) > able) {
                found.add(Message.of("why.able", need.subject(), need.least(day), day, able));
            }
        }
    }

    private void busiestDay() {
        DayOfWeek day = busiest(this::places);
        if (places(day) > team.size()) {
            found.add(Message.of("why.day", day, places(day), team.size()));
        }
    }

    private void sundays() {
        int places = 2 * places(DayOfWeek.SUNDAY);
        if (!limits("fortnight-rest", "days").isEmpty() && places > team.size()) {
            found.add(Message.of("why.sundays", places, team.size()));
        }
    }

    private void weekends() {
        int each = Math.max(places(DayOfWeek.SATURDAY), places(DayOfWeek.SUNDAY));
        for (Limit limit : limits("weekend-rhythm", "max")) {
            int weeks = limit.other("weeks");
            if (each * weeks > limit.value() * team.size()) {
                found.add(Message.of(
                        "why.weekends",
                        each * weeks,
                        weeks,
                        team.size(),
                        limit.value() * team.size(),
                        limit.provision().rule()));
            }
        }
    }

    /** At most n days in a row leaves one day in n + 1 free. */
    private void days() {
        int week = Arrays.stream(DayOfWeek.values()).mapToInt(this::places).sum();
        for (Limit limit : limits("run", "max")) {
            int fillable = 7 * team.size() * limit.value() / (limit.value() + 1);
            if (limit.provision().rule().codeNames().contains(Term.Codes.WORK) && week > fillable) {
                found.add(Message.of(
                        "why.days",
                        week,
                        team.size(),
                        fillable,
                        limit.provision().rule()));
            }
        }
    }

    private void hours() {
        long needed = unit.shifts().stream()
                .mapToLong(shift -> shift.paid().toMinutes()
                        * Arrays.stream(DayOfWeek.values())
                                .mapToInt(day -> places(shift, day))
                                .sum())
                .sum();
        for (Limit limit : Stream.concat(limits("cycle-average", "max").stream(), limits("hours", "max").stream())
                .toList()) {
            int days = limit.provision().rule().terms().containsKey("days") ? limit.other("days") : 7;
            long fillable = 7L * team.size() * limit.value() / days;
            if (needed > fillable) {
                found.add(Message.of(
                        "why.hours",
                        Duration.ofMinutes(needed),
                        team.size(),
                        Duration.ofMinutes(fillable),
                        limit.provision().rule()));
            }
        }
    }

    /** A value of a rule that binds the whole team. */
    private record Limit(Provision provision, int value) {
        int other(String slot) {
            return provision.kind().slot(slot).value(provision.rule());
        }
    }

    private List<Limit> limits(String kind, String slot) {
        return binding.stream()
                .filter(provision -> provision.rule().kind().equals(kind)
                        && provision.rule().terms().containsKey(slot))
                .map(provision ->
                        new Limit(provision, provision.kind().slot(slot).value(provision.rule())))
                .toList();
    }

    private int places(DayOfWeek day) {
        return unit.shifts().stream().mapToInt(shift -> places(shift, day)).sum();
    }

    /** One person may meet several of a shift's needs, so only the largest is certain. */
    private int places(Shift shift, DayOfWeek day) {
        return unit.usualNeeds().stream()
                .filter(need -> need.isFor(shift.code()))
                .mapToInt(need -> need.least(day))
                .max()
                .orElse(0);
    }

    private static DayOfWeek busiest(ToIntFunction<DayOfWeek> places) {
        return Arrays.stream(DayOfWeek.values())
                .max(Comparator.comparingInt(places))
                .orElseThrow();
    }
}
