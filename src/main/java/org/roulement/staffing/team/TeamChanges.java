package org.roulement.staffing.team;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.Drafts;
import org.roulement.io.text.Words;

/** A team that was found, as a change to the unit. */
public final class TeamChanges {
    private TeamChanges() {}

    /** Someone whose latest contract is a percentage of full time. */
    public static Person at(Person person, int percent) {
        WorkingTime was = person.contract().latest();
        WorkingTime time = new WorkingTime(BigDecimal.valueOf(percent, 2), null, was.yearHours(), was.daysOff());
        return person.withContract(
                person.contract().withTime(person.contract().time().withLast(time)));
    }

    /**
     * Adds each job's cycle. In a unit that has no cycle at work yet, its people take the lines that were drawn for
     * their contracts, and vacancies fill the other posts. Otherwise the cycles are drafts, to be applied from a date.
     */
    public static Unit accepted(Unit unit, Team team, Words words) {
        if (hasCycleAtWork(unit)) {
            return withDrafts(unit, team, words);
        }
        Unit next = unit;
        for (Team.Part part : team.parts()) {
            next = part.seated().isPresent() ? seated(next, part, words) : next;
        }
        return next;
    }

    public static boolean hasCycleAtWork(Unit unit) {
        return unit.cycles().stream()
                .anyMatch(cycle -> cycle.isDesigned() && !unit.membersOf(cycle).isEmpty());
    }

    public static Unit withDrafts(Unit unit, Team team, Words words) {
        Unit next = unit;
        for (Team.Part part : team.parts()) {
            for (Cycle cycle : part.cycles()) {
                next = withDraft(next, cycle, name(part, cycle, words));
            }
        }
        return next;
    }

    /** Keeps a nameless team's cycle as a draft. */
    public static Unit withDraft(Unit unit, Cycle cycle, String name) {
        return Drafts.kept(unit, unit.edit().people(List.of()).build(), cycle, name);
    }

    /** Such as "Nurse, 4 at 80 %". */
    public static String name(Team.Part part, Cycle cycle, Words words) {
        String job = part.posts().job().name();
        String who = part.cycles().size() > 1
                ? new TeamWords(words).contracts(part.contractsOn(cycle))
                : words.say("sizing.cycleName", part.contractsOn(cycle).size());
        return job.isEmpty() ? words.capitalised(who) : job + ", " + who;
    }

    private static Unit seated(Unit unit, Team.Part part, Words words) {
        Posts posts = part.posts();
        Unit next = unit;
        Map<String, String> names = new HashMap<>();
        for (Cycle cycle : part.cycles()) {
            String name = CycleEdits.freeName(next, name(part, cycle, words));
            names.put(cycle.name(), name);
            next = next.edit()
                    .cycles(Lists.plus(next.cycles(), cycle.withName(name)))
                    .build();
        }
        List<Seat> seats = part.seated().orElseThrow().people().stream()
                .map(person -> requireNonNull(person.seat()).withCycle(requireNonNull(names.get(person.cycle()))))
                .toList();
        List<Person> people = new ArrayList<>(unit.people());
        List<Person> free = new ArrayList<>(Lists.without(
                posts.job().people(),
                person -> !posts.job().shifts().stream().allMatch(person::mayWork)
                        || !person.contract().latest().daysOff().isEmpty()));
        Iterator<PersonId> ids = unit.newIds().iterator();
        List<Integer> contracts = posts.contracts();
        for (int post = 0; post < contracts.size(); post++) {
            int percent = contracts.get(post);
            Seat seat = post < seats.size() ? seats.get(post) : null;
            Optional<Person> holder = free.stream()
                    .filter(person -> Job.percent(unit, person) == percent)
                    .findFirst();
            if (holder.isPresent()) {
                free.remove(holder.get());
                people.set(people.indexOf(holder.get()), holder.get().withSeat(seat));
            } else {
                people.add(
                        vacancy(ids.next(), people, words, posts.job(), percent).withSeat(seat));
            }
        }
        return next.edit().people(people).build();
    }

    /** A post that nobody holds yet, with the skills that its job's needs ask for. */
    public static Person vacancy(PersonId id, List<Person> others, Words words, Job job, int percent) {
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> words.say("sizing.vacancy", number))
                .filter(free ->
                        others.stream().noneMatch(person -> person.name().equals(free)))
                .findFirst()
                .orElseThrow();
        return at(Person.named(id, name), percent).withJob(job.name()).withSkills(job.skills());
    }
}
