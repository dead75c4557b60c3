package org.roulement.training.scenario;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.Checks;
import org.roulement.core.validation.Names;
import org.roulement.io.text.Words;
import org.roulement.training.PostValidator;
import org.roulement.training.Scale;
import org.roulement.training.TrainingEdits;

/**
 * Recruits arrive.
 *
 * @param like the colleague whose job, cycle and line they take; null for no cycle
 * @param competentOn the codes of the posts that they can hold at once
 */
public record Arrival(int count, LocalDate from, @Nullable PersonId like, List<String> competentOn) implements Event {
    public static final int MOST = 50;

    @Override
    public Unit applied(Unit unit, Words words) {
        List<String> names = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> words.say("scenario.recruit", number))
                .filter(name ->
                        unit.people().stream().noneMatch(person -> person.name().equals(name)))
                .limit(count)
                .toList();
        Optional<Person> model = Optional.ofNullable(like).flatMap(unit::person);
        Unit next = TeamEdits.add(
                unit,
                names,
                person -> person.withContract(person.contract().withDates(new Validity(from, null)))
                        .withJob(model.map(Person::job).orElse(""))
                        .withSeat(
                                model.map(colleague -> seatOf(colleague, from)).orElse(null)));
        int level = Scale.of(unit).competent();
        for (Person recruit :
                next.people().subList(unit.people().size(), next.people().size())) {
            for (String post : competentOn) {
                next = TrainingEdits.withTraining(next, recruit.id(), training -> training.withLevel(post, level));
            }
        }
        return next;
    }

    /**
     * A colleague's line without their own days; their last one if they are not there then, since a recruit may succeed
     * them.
     */
    static @Nullable Seat seatOf(Person colleague, LocalDate date) {
        Seat seat = colleague.contract().dates().contains(date)
                ? colleague.seats().on(date)
                : colleague.seats().latest().orElse(null);
        return seat == null ? null : seat.withOwnDays(List.of());
    }

    @Override
    public String described(Words words, Unit unit) {
        String said = competentOn.isEmpty()
                ? words.say("event.beginners", count, from)
                : words.say(
                        "event.recruits",
                        count,
                        from,
                        competentOn.stream()
                                .map(code -> TrainingEdits.post(unit, code).title())
                                .toList());
        return like == null ? said : words.say("event.withDaysOf", said, unit.nameOf(like));
    }

    @Override
    public void validate(String place, Unit unit) {
        Checks.between(place + ".count", count, 1, MOST);
        if (like != null) {
            new Names(unit).person(place + ".like", like);
        }
        Checks.each(place + ".competentOn", competentOn, (at, post) -> PostValidator.known(at, post, unit));
    }

    @Override
    public Optional<Event> without(PersonId erased) {
        return Optional.of(erased.equals(like) ? new Arrival(count, from, null, competentOn) : this);
    }

    @Override
    public Optional<Event> recoded(String old, @Nullable String to) {
        return Optional.of(new Arrival(
                count,
                from,
                like,
                to == null ? Lists.without(competentOn, old::equals) : Lists.replacing(competentOn, old, to)));
    }
}
