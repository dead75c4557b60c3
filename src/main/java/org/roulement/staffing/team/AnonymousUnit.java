package org.roulement.staffing.team;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Limits;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Scope;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.RuleKind;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.cycles.search.RequiredPlaces;

/**
 * A unit with its team replaced by people of whom nothing is known: full-time, able to work any shift and to meet any
 * need. What is left is its undated needs, and the rules that would bind anyone.
 */
final class AnonymousUnit {
    static final String CYCLE = "1";

    private final Unit unit;
    private final Unit bare;
    private @Nullable Map<Capacity, Rule> capacities;

    AnonymousUnit(Unit unit) {
        this.unit = unit;
        bare = Unit.empty(unit.name(), unit.start())
                .edit()
                .law(unit.law())
                .lawValues(unit.lawValues())
                .fridayNightInWeekend(unit.fridayNightInWeekend())
                .shifts(unit.shifts())
                .groups(unit.groups())
                .accounting(unit.accounting())
                .absenceKinds(unit.absenceKinds())
                .cycleGoals(unit.cycleGoals())
                .rules(unit.rules().stream()
                        .filter(this::bindsAnyone)
                        .map(rule -> rule.withScope(Scope.EVERYONE))
                        .toList())
                .demand(needs(skill -> true))
                .build();
    }

    private boolean bindsAnyone(Rule rule) {
        Scope scope = rule.scope();
        return scope.who() == null
                && scope.skill() == null
                && unit.liveCycles().stream().allMatch(scope::includesAllOf)
                && rule.terms().values().stream().noneMatch(Term.Colleague.class::isInstance)
                && Catalogue.kindOf(rule).reads() != RuleKind.Reads.TEAM;
    }

    /** How many binding rules on cycles are left out, because they are about certain people. */
    long rulesLeftOut() {
        return unit.rules().stream()
                .filter(rule ->
                        rule.enabled() && rule.force().binds() && Catalogue.suitsCycles(rule) && !bindsAnyone(rule))
                .count();
    }

    Unit team(int people, int weeks) {
        return bare.edit()
                .cycles(List.of(Cycle.toDesign(CYCLE, weeks)))
                .people(bare.newIds()
                        .limit(people)
                        .map(id -> Person.named(id, id.value()).withSeat(new Seat(CYCLE, null)))
                        .toList())
                .build();
    }

    Map<Capacity, Rule> capacities() {
        if (capacities == null) {
            capacities = Capacity.of(team(1, 1));
        }
        return capacities;
    }

    /** The weeks of the longest cycle that the rules allow, if they say. */
    OptionalInt longestCycle() {
        Unit one = team(1, 1);
        return new RequiredPlaces(one, one.people())
                .limits("cycle-length", "max").stream()
                        .mapToInt(RequiredPlaces.Limit::value)
                        .min();
    }

    /** The first size at which the hours that people must make exceed those that the needs have room for. */
    int overstaffed() {
        Unit one = team(1, 1);
        long room = one.shifts().stream()
                .mapToLong(shift -> shift.paid().toMinutes()
                        * Arrays.stream(DayOfWeek.values())
                                .mapToLong(day -> one.usualNeeds().stream()
                                        .filter(need -> need.isFor(shift.code()))
                                        .mapToInt(need -> need.most(day))
                                        .min()
                                        .orElse(Need.NO_LIMIT))
                                .sum())
                .sum();
        return (int) new RequiredPlaces(one, one.people())
                .limits("hours", "min").stream()
                        .filter(limit -> limit.value() > 0)
                        .mapToLong(limit -> Math.min(Limits.PEOPLE, room * limit.days() / (7L * limit.value())) + 1)
                        .min()
                        .orElse(Limits.PEOPLE + 1);
    }

    /**
     * The same unit with only the needs that holders of a skill must meet: a grade's own, and those of the grades
     * above.
     */
    Unit forSkill(String skill) {
        List<String> counted = unit.grades().contains(skill)
                ? unit.grades().subList(0, unit.grades().indexOf(skill) + 1)
                : List.of(skill);
        return team(1, 1)
                .edit()
                .demand(needs(each -> each.filter(counted::contains).isPresent()))
                .build();
    }

    /**
     * One need for each shift or time. Grades add up, since each place takes its own person; other skills may overlap.
     */
    private List<Need> needs(Predicate<Optional<String>> counted) {
        Map<Need.Subject, List<Need>> bySubject = unit.usualNeeds().stream()
                .filter(need -> counted.test(Optional.ofNullable(need.subject().skill())))
                .collect(Collectors.groupingBy(
                        need -> need.subject().withSkill(null), LinkedHashMap::new, Collectors.toList()));
        return bySubject.entrySet().stream()
                .map(entry -> new Need(
                        entry.getKey(),
                        merged(entry.getValue(), Need::least),
                        merged(entry.getValue(), Need::wanted),
                        entry.getValue().stream()
                                .filter(need -> need.subject().skill() == null)
                                .map(Need::max)
                                .findFirst()
                                .orElse(List.of()),
                        null))
                .toList();
    }

    private List<Integer> merged(List<Need> needs, BiFunction<Need, DayOfWeek, Integer> number) {
        return Arrays.stream(DayOfWeek.values())
                .map(day -> Math.max(
                        needs.stream()
                                .mapToInt(need -> number.apply(need, day))
                                .max()
                                .orElse(0),
                        needs.stream()
                                .filter(need -> need.subject().skill() != null
                                        && unit.grades().contains(need.subject().skill()))
                                .mapToInt(need -> number.apply(need, day))
                                .sum()))
                .toList();
    }
}
