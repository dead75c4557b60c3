package org.roulement.core.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seats;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.Unit;

/** Changes to a unit's people. */
public final class TeamEdits {
    private TeamEdits() {}

    /** Adds a person for each name, otherwise like the model. */
    public static Unit add(Unit unit, List<String> names, UnaryOperator<Person> model) {
        Iterator<PersonId> ids = unit.newIds().iterator();
        List<Person> people = new ArrayList<>(unit.people());
        names.forEach(name -> people.add(withSkillOfJob(unit, "", model.apply(Person.named(ids.next(), name)))));
        return CycleEdits.seatEveryone(unit.edit().people(people).build());
    }

    /** A new last day frees the person's line from the day after it. */
    public static Unit replace(Unit unit, Person person) {
        return CycleEdits.seatEveryone(unit.withPeople(old -> old.id().equals(person.id())
                ? reseated(old.contract().dates().to(), withSkillOfJob(unit, old.job(), person))
                : old));
    }

    /** Where a need asks for a job by name, that job is also a skill, which comes and goes with it. */
    private static Person withSkillOfJob(Unit unit, String formerJob, Person person) {
        if (formerJob.equals(person.job())) {
            return person;
        }
        Predicate<String> needed = job -> unit.demand().stream()
                .anyMatch(need -> job.equals(need.subject().skill()));
        // The last to leave a job keep its skill, or the need would name one that nobody has.
        boolean loses = needed.test(formerJob)
                && !person.skillsFrom().containsKey(formerJob)
                && unit.people().stream()
                        .anyMatch(other -> !other.id().equals(person.id())
                                && other.skills().contains(formerJob));
        Person freed = loses ? person.withSkills(Lists.without(person.skills(), formerJob::equals)) : person;
        return needed.test(person.job()) ? holding(freed, person.job()) : freed;
    }

    /** So that a need may ask for a job as it does for a skill. */
    static Unit withJobAsSkill(Unit unit, @Nullable String skill) {
        return skill == null || unit.skills().contains(skill)
                ? unit
                : unit.withPeople(person -> person.job().equals(skill) ? holding(person, skill) : person);
    }

    private static Person holding(Person person, String skill) {
        return person.skills().contains(skill) ? person : person.withSkills(Lists.plus(person.skills(), skill));
    }

    private static Person reseated(@Nullable LocalDate formerLastDay, Person person) {
        LocalDate lastDay = person.contract().dates().to();
        if (Objects.equals(lastDay, formerLastDay)) {
            return person;
        }
        Seats seats = person.seats();
        if (formerLastDay != null
                && seats.last() == null
                && formerLastDay.plusDays(1).equals(seats.since())) {
            seats = seats.before(formerLastDay.plusDays(1));
        }
        return person.withSeats(
                lastDay == null || seats.on(lastDay) == null ? seats : seats.moved(lastDay.plusDays(1), null));
    }

    /** Sets someone's last day. Their past stays whole. */
    public static Unit leave(Unit unit, PersonId id, LocalDate lastDay) {
        Person person = unit.person(id).orElseThrow();
        return replace(
                unit,
                person.withContract(person.contract()
                        .withDates(new Validity(person.contract().dates().from(), lastDay))));
    }

    /** Erases a person with all their days, and the rules that were about them alone. */
    public static Unit erase(Unit unit, PersonId id) {
        return EntryEdits.without(unit, id)
                .edit()
                .people(Lists.without(unit.people(), person -> person.id().equals(id)))
                .absences(Lists.without(
                        unit.absences(), absence -> absence.person().equals(id)))
                .leaveRequests(Lists.without(
                        unit.leaveRequests(),
                        request -> request.absence().person().equals(id)))
                .deviations(Lists.without(
                        unit.deviations(), deviation -> deviation.person().equals(id)))
                .rules(unit.rules().stream()
                        .flatMap(rule -> rule.without(id).stream())
                        .toList())
                .featureData(unit.featureData().values().stream()
                        .collect(Collectors.toMap(FeatureData::feature, data -> data.without(id))))
                .build();
    }
}
