package org.roulement.cycles.search;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.CycleNeeds;
import org.roulement.core.rules.OwnDays;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.engine.Explanation;

/**
 * Candidate changes that might let a cycle exist. They come in ladders: lists of one kind of change, the mildest first.
 * None touches the law.
 */
final class Remedies {
    private static final int MOST_STEPS = 12;

    private final Unit unit;

    Remedies(Unit unit) {
        this.unit = unit;
    }

    static List<Integer> week(ToIntFunction<DayOfWeek> number) {
        return Arrays.stream(DayOfWeek.values()).map(number::applyAsInt).toList();
    }

    List<Source.Own> bindingRules() {
        return Provision.onCycles(unit).stream()
                .filter(Provision::isBinding)
                .flatMap(provision -> provision.source() instanceof Source.Own own ? Stream.of(own) : Stream.empty())
                .toList();
    }

    Explanation.Remedy asWish(Source.Own own) {
        return withRule(
                Message.of("remedy.wish", own.rule()),
                own,
                own.rule().withForce(own.rule().force().softened()));
    }

    List<List<Explanation.Remedy>> loosenings(Source.Own own) {
        return List.of(loosened(own, "min", -1), oftener(own), loosened(own, "max", 1));
    }

    /** Other needs, or another length. */
    List<List<Explanation.Remedy>> others(List<Explanation.Demand> demands) {
        List<Cycle> undesigned = Lists.without(unit.liveCycles(), Cycle::isDesigned);
        Stream<List<Explanation.Remedy>> needs = demands.stream()
                .flatMap(demand ->
                        demand instanceof Explanation.Needed needed ? Stream.of(eased(needed)) : Stream.empty());
        return Stream.of(needs, undesigned.stream().filter(Cycle::isWeekly).map(this::otherLengths))
                .flatMap(ladders -> ladders)
                .toList();
    }

    /** One fewer, or room for one more: on Sundays alone if that is among the days, then on all of them. */
    private List<Explanation.Remedy> eased(Explanation.Needed needed) {
        Need need = needed.need();
        return Stream.of(Lists.without(needed.days(), day -> day != DayOfWeek.SUNDAY), needed.days())
                .map(days -> Lists.without(
                        days, day -> needed.least() ? need.least(day) == 0 : need.most(day) == Need.NO_LIMIT))
                .filter(days -> !days.isEmpty())
                .distinct()
                .map(days -> {
                    // What is no longer required is still wanted.
                    Need eased = needed.least()
                            ? new Need(
                                    need.subject(),
                                    week(day -> need.least(day) - (days.contains(day) ? 1 : 0)),
                                    week(need::wanted),
                                    need.max(),
                                    null)
                            : new Need(
                                    need.subject(),
                                    need.min(),
                                    need.target(),
                                    week(day -> need.most(day) + (days.contains(day) ? 1 : 0)),
                                    null);
                    return new Explanation.Remedy(
                            Message.of(
                                    needed.least() ? "remedy.fewer" : "remedy.more",
                                    need.subject(),
                                    new Term.Weekdays(days)),
                            unit.edit()
                                    .demand(Lists.replacing(unit.demand(), need, eased))
                                    .build());
                })
                .toList();
    }

    /** By one, then by more; for hours, by the length of the longest shift. */
    private List<Explanation.Remedy> loosened(Source.Own own, String end, int direction) {
        Rule rule = own.rule();
        if (rule.force().isAgainst() || !(rule.terms().get(end) instanceof Term.Amount amount)) {
            return List.of();
        }
        Slot slot = Catalogue.kindOf(rule).slot(end);
        long step = slot.type() == Slot.Type.HOURS
                ? Math.max(
                        1,
                        unit.shifts().stream()
                                .mapToLong(shift -> (shift.paid().toMinutes() + 59) / 60)
                                .max()
                                .orElse(1))
                : 1;
        return IntStream.rangeClosed(1, MOST_STEPS)
                .mapToObj(steps -> amount.value().add(BigDecimal.valueOf(step * steps * direction)))
                .filter(value -> value.signum() > 0 && value.intValue() < slot.most())
                .map(value -> rule.with(end, new Term.Amount(value)))
                .map(loosened -> withRule(Message.of("remedy.loosen", loosened), own, loosened))
                .toList();
    }

    /** The same most over fewer weeks, or fewer days: one weekend in three becomes one in two. */
    private List<Explanation.Remedy> oftener(Source.Own own) {
        Rule rule = own.rule();
        String window = rule.kind().equals("weekend-rhythm") ? "weeks" : "days";
        if (rule.force().isAgainst()
                || rule.kind().equals("hours")
                || !(rule.terms().get("max") instanceof Term.Amount most)
                || !(rule.terms().get(window) instanceof Term.Amount length)) {
            return List.of();
        }
        // A count of some weekdays only changes by whole weeks.
        int step = rule.terms().containsKey("weekdays") ? 7 : 1;
        return IntStream.iterate(
                        length.value().intValue() - step,
                        shorter -> shorter >= step * (most.value().intValue() + 1),
                        shorter -> shorter - step)
                .limit(MOST_STEPS)
                .mapToObj(shorter -> rule.with(window, shorter))
                .map(eased -> withRule(Message.of("remedy.loosen", eased), own, eased))
                .toList();
    }

    /** The needs that nobody at all can meet, left to people who are still to come. */
    List<List<Explanation.Remedy>> leftToOthers() {
        CycleNeeds needs = new CycleNeeds(unit);
        List<Need.Subject> nobodys = Lists.minus(
                        Lists.minus(unit.usualNeeds(), needs.proposedFor(unit.people())), needs.leftToPlanning())
                .stream()
                .map(Need::subject)
                .toList();
        return unit.liveCycles().stream()
                .filter(cycle -> !cycle.isDesigned() && !nobodys.isEmpty())
                .limit(1)
                .map(cycle -> List.of(new Explanation.Remedy(
                        Message.of("remedy.leave", nobodys),
                        unit.with(cycle.withOptions(cycle.options()
                                .withLeaves(Stream.concat(cycle.options().leaves().stream(), nobodys.stream())
                                        .toList()))))))
                .toList();
    }

    List<List<Explanation.Remedy>> morePeople() {
        return Lists.without(unit.liveCycles(), Cycle::isDesigned).stream()
                .map(this::morePeople)
                .toList();
    }

    private Explanation.Remedy withRule(Message what, Source.Own own, Rule rule) {
        return new Explanation.Remedy(
                what,
                unit.edit().rules(Lists.with(unit.rules(), own.index(), rule)).build());
    }

    /**
     * Newcomers like the cycle's first person of the longest contract, each with a week of their own where every line
     * had one person. They are nameless until applied.
     */
    private List<Explanation.Remedy> morePeople(Cycle cycle) {
        List<Person> members = unit.membersOf(cycle);
        Person model = members.stream()
                .max(Comparator.comparingDouble(person -> OwnDays.due(unit, person)))
                .orElse(Person.named(new PersonId(""), ""));
        List<Explanation.Remedy> ladder = new ArrayList<>();
        for (int more = 1; more <= Math.max(MOST_STEPS, 2 * members.size()); more++) {
            Unit larger = unit.edit()
                    .people(Stream.concat(
                                    unit.people().stream(),
                                    unit.newIds()
                                            .limit(more)
                                            .map(id -> Person.named(id, id.value())
                                                    .withSeat(new Seat(cycle.name(), null))
                                                    .withSkills(model.skills(), Map.of())
                                                    .withShifts(model.shifts())
                                                    .withJob(model.job())
                                                    .withContract(
                                                            Contract.FULL_TIME.withTime(Dated.always(model.contract()
                                                                    .latest()
                                                                    .withDaysOff(List.of()))))))
                            .toList())
                    .build();
            if (cycle.isWeekly() && members.size() == cycle.weeks()) {
                ladder.add(new Explanation.Remedy(
                        Message.of("remedy.peopleAndWeeks", more, cycle.name(), cycle.weeks() + more),
                        resized(larger, cycle, cycle.weeks() + more)));
            }
            ladder.add(new Explanation.Remedy(Message.of("remedy.people", more, cycle.name()), larger));
        }
        return ladder;
    }

    /** Lengths of up to twelve weeks that leave as many people on every line, the longest first. */
    private List<Explanation.Remedy> otherLengths(Cycle cycle) {
        int people = unit.membersOf(cycle).size();
        return IntStream.iterate(12, weeks -> weeks > 1, weeks -> weeks - 1)
                .filter(weeks -> weeks != cycle.weeks() && (people % weeks == 0 || (weeks == 12 && cycle.weeks() > 12)))
                .limit(2)
                .mapToObj(weeks -> new Explanation.Remedy(
                        Message.of("remedy.length", cycle.name(), weeks), resized(unit, cycle, weeks)))
                .toList();
    }

    /** The unit with a blank cycle at another length, and its people's lines to be chosen again. */
    static Unit resized(Unit unit, Cycle cycle, int weeks) {
        return unit.with(cycle.resized(7 * weeks, 7))
                .withPeople(person ->
                        person.withSeats(person.seats().changing(cycle.name(), seat -> new Seat(cycle.name(), null))));
    }

    /** Each cycle without its pins. */
    List<List<Explanation.Remedy>> unpinned() {
        return unit.liveCycles().stream()
                .filter(cycle -> !cycle.isDesigned() && !cycle.pins().isEmpty())
                .map(cycle -> List.of(new Explanation.Remedy(
                        Message.of("remedy.unpin", cycle.name()), unit.with(cycle.withPins(Map.of())))))
                .toList();
    }
}
