package org.roulement.setup.ui.team;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Validity;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.WorkingTime;
import org.roulement.io.text.Words;
import org.roulement.setup.ui.Periods;

/** What the team's list and forms say of a person, as things stand on a day. */
record PersonWords(Words words, LocalDate today) {
    boolean hasLeft(Person person) {
        LocalDate last = person.contract().dates().to();
        return last != null && last.isBefore(today);
    }

    /** "80 %", with its weekly hours if they are not pro rata. */
    private String time(WorkingTime time) {
        return words.say("contract.percent", time.fraction().movePointRight(2))
                + (time.weeklyHours() == null
                        ? ""
                        : " ("
                                + words.text(Duration.ofMinutes(
                                        Math.round(60 * time.weeklyHours().doubleValue()))) + ")");
    }

    private String daysOff(WorkingTime time) {
        return time.daysOff().stream().map(words.dates()::shortWeekday).collect(joining(" "));
    }

    String daysOff(Person person) {
        return changing(person.contract().time().map(this::daysOff));
    }

    /** All of it: "80 %, off Wed · 1607 h a year at full time". */
    String terms(WorkingTime time) {
        return time(time)
                + (time.daysOff().isEmpty() ? "" : ", " + words.say("contract.off", daysOff(time)))
                + (time.yearHours() == null ? "" : " · " + words.say("contract.year", time.yearHours()));
    }

    /** "80 %, then 50 % from 1 September 2027", with a first or a last day that is still to come. */
    String contract(Person person) {
        Validity dates = person.contract().dates();
        if (hasLeft(person)) {
            return words.say("team.leftOn", requireNonNull(dates.to()));
        }
        boolean toCome = dates.from() != null && dates.from().isAfter(today);
        return andThen(person.contract().time().map(this::time), toCome ? requireNonNull(dates.from()) : today)
                + (toCome ? " · " + words.say("team.arrivesOn", requireNonNull(dates.from())) : "")
                + (dates.to() == null ? "" : " · " + words.say("team.leavesOn", dates.to()));
    }

    String cycle(Person person) {
        return andThen(seats(person).map(seat -> seat.map(Seat::cycle).orElse(words.say("team.noCycle"))), today);
    }

    String line(Person person) {
        return changing(seats(person)
                .map(seat -> seat.map(Seat::line).map(String::valueOf).orElse("")));
    }

    /** Without the line that a coming departure frees, since the contract already tells of it. */
    private Dated<Optional<Seat>> seats(Person person) {
        LocalDate last = person.contract().dates().to();
        return (last == null || hasLeft(person)
                        ? person.seats()
                        : person.seats().before(last.plusDays(1)))
                .dated();
    }

    /** For a narrow column: "3", or "3 → 5" before a change. */
    private String changing(Dated<String> fact) {
        Dated<String> dashed = fact.map(text -> text.isEmpty() ? "–" : text);
        return Periods.next(dashed, today)
                .map(change -> dashed.on(today) + " → " + change.value())
                .orElse(fact.on(today));
    }

    private String andThen(Dated<String> fact, LocalDate day) {
        return Periods.next(fact, day)
                .map(change -> words.say("periods.then", fact.on(day), change.value(), change.from()))
                .orElse(fact.on(day));
    }

    String seat(Optional<Seat> seat) {
        return seat.map(held -> held.line() == null ? held.cycle() : words.say("team.seat", held.cycle(), held.line()))
                .orElse(words.say("team.noCycle"));
    }

    /** Those that are held or still to come, but for the one that only repeats their job. */
    String skills(Person person) {
        return Stream.concat(
                        person.skills().stream()
                                .filter(skill -> !skill.equals(person.job())
                                        || person.skillsFrom().containsKey(skill))
                                .map(skill -> skill(
                                        skill, new Validity(person.skillsFrom().get(skill), null))),
                        person.formerSkills().stream()
                                .filter(former -> !today.isAfter(
                                        requireNonNull(former.dates().to())))
                                .map(former -> skill(former.skill(), former.dates())))
                .collect(joining(", "));
    }

    private String skill(String skill, Validity dates) {
        if (dates.from() != null && dates.from().isAfter(today)) {
            return words.say("team.skillToCome", skill, dates.from());
        }
        return dates.to() == null ? skill : words.say("team.skillEnding", skill, dates.to());
    }
}
