package org.roulement.training.scenario;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.Checks;
import org.roulement.core.validation.Names;
import org.roulement.io.text.Words;
import org.roulement.training.Gain;
import org.roulement.training.PostValidator;
import org.roulement.training.Scale;
import org.roulement.training.TrainingEdits;
import org.roulement.training.TrainingPlan;
import org.roulement.training.TrainingWords;

/** Something that happens to one member of the team. */
public sealed interface PersonEvent extends Event {
    PersonId person();

    @Override
    default Optional<Event> without(PersonId erased) {
        return erased.equals(person()) ? Optional.empty() : Optional.of(this);
    }

    @Override
    default void validate(String place, Unit unit) {
        new Names(unit).person(place + ".person", person());
    }

    /** They leave, unless their contract ends sooner anyway. */
    record Leaves(PersonId person, LocalDate lastDay) implements PersonEvent {
        @Override
        public Unit applied(Unit unit, Words words) {
            Validity dates = unit.person(person).orElseThrow().contract().dates();
            if (dates.from() != null && dates.from().isAfter(lastDay)) {
                throw new BadInput(Message.of("event.beforeArrival", unit.nameOf(person), dates.from()));
            }
            return dates.contains(lastDay) ? TeamEdits.leave(unit, person, lastDay) : unit;
        }

        @Override
        public String described(Words words, Unit unit) {
            return words.say("event.leaves", unit.nameOf(person), lastDay);
        }
    }

    /** A long absence. Those that they already have on these days stay as they are. */
    record Away(PersonId person, DateRange dates) implements PersonEvent {
        @Override
        public Unit applied(Unit unit, Words words) {
            List<DateRange> free = List.of(dates);
            for (Absence known :
                    Lists.without(unit.absences(), each -> !each.person().equals(person))) {
                free = free.stream()
                        .flatMap(piece -> piece.minus(known.dates()).stream())
                        .toList();
            }
            Stream<Absence> added = free.stream().map(piece -> new Absence(person, piece, unit.sickness()));
            return unit.edit()
                    .absences(Stream.concat(unit.absences().stream(), added).toList())
                    .build();
        }

        @Override
        public String described(Words words, Unit unit) {
            return words.say("event.away", unit.nameOf(person), dates);
        }
    }

    /** Another share of full time, with the weekdays that they then never work. */
    record WorksPartTime(PersonId person, LocalDate from, int percent, List<DayOfWeek> daysOff) implements PersonEvent {
        @Override
        public Unit applied(Unit unit, Words words) {
            Person who = unit.person(person).orElseThrow();
            Contract contract = who.contract();
            WorkingTime time = new WorkingTime(
                    BigDecimal.valueOf(percent, 2), null, contract.on(from).yearHours(), daysOff);
            return TeamEdits.replace(
                    unit,
                    who.withContract(
                            contract.withTime(contract.time().before(from).from(from, time))));
        }

        @Override
        public String described(Words words, Unit unit) {
            String share = words.say("event.partTime", unit.nameOf(person), percent, from);
            return daysOff.isEmpty()
                    ? share
                    : words.say("event.daysOff", share, TrainingWords.weekdays(words, daysOff));
        }

        @Override
        public void validate(String place, Unit unit) {
            PersonEvent.super.validate(place, unit);
            Checks.between(place + ".percent", percent, 1, 100);
        }
    }

    /** They take the cycle and the line that a colleague has on that date, and so that colleague's shifts. */
    record Moves(PersonId person, LocalDate from, PersonId like) implements PersonEvent {
        @Override
        public Unit applied(Unit unit, Words words) {
            Person who = unit.person(person).orElseThrow();
            Seat seat = Arrival.seatOf(unit.person(like).orElseThrow(), from);
            return TeamEdits.replace(unit, who.withSeats(who.seats().moved(from, seat)));
        }

        @Override
        public String described(Words words, Unit unit) {
            return words.say("event.moves", unit.nameOf(person), unit.nameOf(like), from);
        }

        @Override
        public Optional<Event> without(PersonId erased) {
            return erased.equals(like) ? Optional.empty() : PersonEvent.super.without(erased);
        }

        @Override
        public void validate(String place, Unit unit) {
            PersonEvent.super.validate(place, unit);
            new Names(unit).person(place + ".like", like);
        }
    }

    /** They are competent on a post from a date, as after a course. */
    record Qualifies(PersonId person, String post, LocalDate from) implements PersonEvent {
        @Override
        public Unit applied(Unit unit, Words words) {
            TrainingPlan plan = TrainingPlan.of(unit);
            return plan.withGains(Lists.plus(
                            plan.gains(), new Gain(person, post, Scale.of(unit).competent(), from)))
                    .in(unit);
        }

        @Override
        public String described(Words words, Unit unit) {
            return words.say(
                    "event.qualifies",
                    unit.nameOf(person),
                    TrainingEdits.post(unit, post).title(),
                    from);
        }

        @Override
        public Optional<Event> recoded(String old, @Nullable String to) {
            return post.equals(old)
                    ? Optional.ofNullable(to).map(code -> new Qualifies(person, code, from))
                    : Optional.of(this);
        }

        @Override
        public void validate(String place, Unit unit) {
            PersonEvent.super.validate(place, unit);
            PostValidator.known(place + ".post", post, unit);
        }
    }
}
