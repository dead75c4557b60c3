package org.roulement.setup.ui.team;
import static java.util.stream.Collectors.joining;
import java.util.stream.Stream;
import org.roulement.setup.ui.Periods;
import static java.util.Objects.requireNonNull;
import org.roulement.core.base.Validity;
import org.roulement.core.team.Seat;
import java.util.Optional;
import org.roulement.core.base.Dated;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.team.Person;
import java.time.LocalDate;
import org.roulement.io.text.Words;
import java.time.Duration;


/** What the team's list and forms say of a person, as things stand on a day. */
record PersonWords(Words words, LocalDate today) {
boolean hasLeft(Person person) {
LocalDate last = person.contract().dates().to();
return last != null && last.isBefore(today);
}

/** "80 %, off on Wednesday". */
String time(WorkingTime time) {
return words.say("contract.percent", time.fraction().movePointRight(2))
+ (time.weeklyHours() == null ? "" : " (" + words.text(Duration.ofMinutes(Math.round(60 * time.weeklyHours().doubleValue()))) + ")")
+ (time.daysOff().isEmpty() ? "" : ", " + words.say("contract.off", words.list(time.daysOff().stream().map(words.dates()::shortWeekday).toList(), "list.and")));
}

/** The same, with the hours of a year. */
String terms(WorkingTime time) {
return time(time) + (time.yearHours() == null ? "" : ", " + words.say("contract.year", time.yearHours()));
}

/** "80 %, then 50 % from 1 September 2027", with a first or a last day that is still to come. */
String contract(Person person) {
Validity dates = person.contract().dates();
if (hasLeft(person)) { return words.say("team.leftOn", requireNonNull(dates.to())); }
boolean toCome = dates.from() != null && dates.from().isAfter(today);
return andThen(person.contract().time().map(this::time), toCome ? requireNonNull(dates.from()) : today)
+ (toCome ? " · " + words.say("team.arrivesOn", requireNonNull(dates.from())) : "")
+ (dates.to() == null ? "" : " · " + words.say("team.leavesOn", dates.to()));
}

String cycle(Person person) {
return andThen(person.seats().dated().map(seat -> seat.map(Seat::cycle).orElse(words.say("team.noCycle"))), today);
}

/** "3", or "3 → 5" before a move. */
String line(Person person) {
Dated<String> lines = person.seats().dated().map(seat -> seat.map(Seat::line).map(String::valueOf).orElse(""));
return (lines.on(today) + Periods.next(lines, today).map(change -> " → " + change.value()).orElse("")).strip();
}

private String andThen(Dated<String> fact, LocalDate day) {
return Periods.next(fact, day).map(change -> words.say("periods.then", fact.on(day), change.value(), change.from())).orElse(fact.on(day));
}

String seat(Optional<Seat> seat) {
return seat.map(held -> held.line() == null ? held.cycle() : words.say("team.seat", held.cycle(), held.line())).orElse(words.say("team.noCycle"));
}

/** Those that are held or still to come. */
String skills(Person person) {
return Stream.concat(person.skills().stream().map(skill -> skill(skill, new Validity(person.skillsFrom().get(skill), null))),
person.formerSkills().stream().filter(former -> !today.isAfter(requireNonNull(former.dates().to()))).map(former -> skill(former.skill(), former.dates()))).collect(joining(", "));
}

private String skill(String skill, Validity dates) {
if (dates.from() != null && dates.from().isAfter(today)) { return words.say("team.skillToCome", skill, dates.from()); }
return dates.to() == null ? skill : words.say("team.skillEnding", skill, dates.to());
}
}
