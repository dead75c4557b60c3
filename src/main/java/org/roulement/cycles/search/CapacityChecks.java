package org.roulement.cycles.search;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.rules.Covers;
import org.roulement.core.rules.CycleNeeds;
import org.roulement.core.rules.data.Term;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;

/**
 * Counting arguments that no cycle exists: the places needed against those that the team can fill. Each objection is a
 * proof. Apart from the limit on length, they only apply when every cycle that has people is to be designed, since one
 * that exists need not be lawful.
 */
final class CapacityChecks {
    private final Unit unit;
    private final List<Person> team;
    private final RequiredPlaces places;
    private final List<Message> found = new ArrayList<>();

    private CapacityChecks(Unit whole) {
        unit = whole.edit()
                .demand(Lists.minus(whole.demand(), new CycleNeeds(whole).leftToPlanning()))
                .build();
        team = unit.people().stream().filter(person -> person.seat() != null).toList();
        places = new RequiredPlaces(unit, team);
    }

    static List<Message> objections(Unit unit) {
        CapacityChecks sums = new CapacityChecks(unit);
        sums.length();
        if (unit.cycles().stream()
                .noneMatch(cycle -> cycle.isDesigned() && !unit.membersOf(cycle).isEmpty())) {
            for (Runnable sum : List.<Runnable>of(
                    sums::able,
                    sums::busiestDay,
                    sums::sundays,
                    sums::weekends,
                    sums::days,
                    sums::hours,
                    sums::contracts)) {
                if (sums.found.isEmpty()) {
                    sum.run();
                }
            }
        }
        return sums.found;
    }

    private void length() {
        places.limits("cycle-length", "max")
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
            DayOfWeek day = RequiredPlaces.busiest(need::least);
            if (need.subject().shift() != null && need.least(day) > able) {
                found.add(Message.of("why.able", need.subject(), need.least(day), day, able));
            }
        }
    }

    private void busiestDay() {
        DayOfWeek day = RequiredPlaces.busiest(places::on);
        if (places.on(day) > team.size()) {
            found.add(Message.of("why.day", day, places.on(day), team.size()));
        }
    }

    private void sundays() {
        int sundays = 2 * places.on(DayOfWeek.SUNDAY);
        if (!places.limits("fortnight-rest", "days").isEmpty() && sundays > team.size()) {
            found.add(Message.of("why.sundays", sundays, team.size()));
        }
    }

    private void weekends() {
        int each = Math.max(places.on(DayOfWeek.SATURDAY), places.on(DayOfWeek.SUNDAY));
        for (RequiredPlaces.Limit limit : places.limits("weekend-rhythm", "max")) {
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
        int week = places.week();
        for (RequiredPlaces.Limit limit : places.limits("run", "max")) {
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
        long needed = places.hours().toMinutes();
        for (RequiredPlaces.Limit limit : Stream.concat(
                        places.limits("cycle-average", "max").stream(), places.limits("hours", "max").stream())
                .toList()) {
            long fillable = 7L * team.size() * limit.value() / limit.days();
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

    /** The same, with those who are owed days of their own held to their contracts. */
    private void contracts() {
        for (RequiredPlaces.Limit limit : places.limits("cycle-average", "max")) {
            long fillable = team.stream()
                    .mapToLong(person -> Course.limit(
                                    unit,
                                    unit.cycle(requireNonNull(person.cycle())).orElseThrow(),
                                    person)
                            .map(own -> Math.min(
                                    limit.value(), own.kind().slot("max").value(own.rule())))
                            .orElse(limit.value()))
                    .sum();
            if (places.hours().toMinutes() > fillable) {
                found.add(Message.of(
                        "why.contracts",
                        places.hours(),
                        team.size(),
                        Duration.ofMinutes(fillable),
                        limit.provision().rule()));
            }
        }
    }
}
