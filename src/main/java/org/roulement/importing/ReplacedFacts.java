package org.roulement.importing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Message;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.io.text.Words;

/**
 * The facts of one person that are not what they were, each with its old value and its new one. A blank that is filled
 * is no loss.
 */
final class ReplacedFacts {
    private static final Set<String> TOLD = Set.of(
            "name",
            "staffNumber",
            "job",
            "phone",
            "seats",
            "skills",
            "skillsFrom",
            "formerSkills",
            "shifts",
            "contract");

    private final Words words;
    private final Person was;
    private final Person is;
    private final List<Message> said = new ArrayList<>();

    private ReplacedFacts(Words words, Person was, Person is) {
        this.words = words;
        this.was = was;
        this.is = is;
    }

    static List<Message> between(Words words, Person was, Person is) {
        ReplacedFacts facts = new ReplacedFacts(words, was, is);
        facts.text("import.factName", Person::name);
        facts.text("import.factNumber", Person::staffNumber);
        facts.text("import.factJob", Person::job);
        facts.text("import.factPhone", Person::phone);
        facts.contract();
        facts.dated("import.factCycle", person -> person.seats().dated().map(facts::seat));
        facts.skills();
        facts.text(
                "import.factShifts",
                person -> person.shifts() == null ? words.say("import.anyShift") : facts.listed(person.shifts()));
        Replaced.lost(was, is, TOLD).forEach(part -> facts.said.add(Message.of("import.factOther", part)));
        return facts.said;
    }

    private void text(String key, Function<Person, String> fact) {
        if (!fact.apply(was).isEmpty() && !fact.apply(was).equals(fact.apply(is))) {
            said.add(Message.of(
                    key, fact.apply(was), fact.apply(is).isEmpty() ? words.say("import.none") : fact.apply(is)));
        }
    }

    private void dated(String key, Function<Person, Dated<String>> fact) {
        text(key, person -> {
            Dated<String> values = fact.apply(person).tidied();
            String text = values.first();
            for (Dated.Change<String> change : values.changes()) {
                text = words.say("import.thenFrom", text, change.value(), change.from());
            }
            return text;
        });
    }

    private void contract() {
        dated(
                "import.factFraction",
                person -> person.contract()
                        .time()
                        .map(time -> words.say(
                                "import.percent",
                                time.fraction().movePointRight(2).stripTrailingZeros())));
        text("import.factFirstDay", person -> date(person.contract().dates().from()));
        text("import.factLastDay", person -> date(person.contract().dates().to()));
        if (Stream.of(was, is)
                        .map(person -> person.contract()
                                .time()
                                .map(time -> time.withFraction(BigDecimal.ONE))
                                .tidied())
                        .distinct()
                        .count()
                > 1) {
            said.add(Message.of("import.factOther", "contract"));
        }
    }

    private void skills() {
        if (!skillsOf(is).containsAll(skillsOf(was))) {
            text("import.factSkills", person -> listed(skillsOf(person)));
        }
    }

    private List<Object> skillsOf(Person person) {
        return Stream.<Object>concat(
                        person.skills().stream()
                                .map(skill -> skill(skill, person.skillsFrom().get(skill), null)),
                        person.formerSkills().stream()
                                .map(former -> skill(
                                        former.skill(),
                                        former.dates().from(),
                                        former.dates().to())))
                .toList();
    }

    private static Object skill(String skill, @Nullable LocalDate from, @Nullable LocalDate to) {
        Object since = from == null ? skill : Message.of("import.since", skill, from);
        return to == null ? since : Message.of("import.until", since, to);
    }

    private String seat(Optional<Seat> seat) {
        return seat.map(held ->
                        held.line() == null ? held.cycle() : words.say("import.seat", held.cycle(), held.line()))
                .orElse(words.say("import.none"));
    }

    private String date(@Nullable LocalDate date) {
        return date == null ? words.say("import.none") : words.text(date);
    }

    private String listed(List<?> items) {
        return items.isEmpty() ? words.say("import.none") : words.text(items);
    }
}
