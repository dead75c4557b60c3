package org.roulement.io.pages;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** People's names as every document prints them: short enough to read, and no two alike. */
final class PrintedNames {
    private static final int LONGEST = 60;
    private static final int KEPT_AT_END = 12;

    private final Unit unit;
    private final Map<String, List<Person>> namesakes;

    PrintedNames(Unit unit) {
        this.unit = unit;
        namesakes = unit.people().stream().collect(Collectors.groupingBy(PrintedNames::key));
    }

    /** The unit with those names. */
    Unit unit() {
        List<Person> people = unit.people().stream()
                .map(person -> person.withName(name(person)))
                .toList();
        return people.equals(unit.people()) ? unit : unit.edit().people(people).build();
    }

    /** What the manager should know of these people's names. */
    List<Message> notes(List<Integer> ranks) {
        List<Message> notes = new ArrayList<>();
        List<String> cut = names(ranks, person -> !shortened(person).equals(person.name()));
        if (!cut.isEmpty()) {
            notes.add(Message.of("print.shortened", cut));
        }
        List<String> byId =
                names(ranks, person -> mark(person).equals(person.id().value()));
        if (!byId.isEmpty()) {
            notes.add(Message.of("print.namesakes", byId));
        }
        return notes;
    }

    private List<String> names(List<Integer> ranks, Predicate<Person> which) {
        return ranks.stream()
                .map(unit.people()::get)
                .filter(which)
                .map(this::name)
                .toList();
    }

    private String name(Person person) {
        String mark = mark(person);
        return shortened(person) + (mark.isEmpty() ? "" : " (" + mark + ")");
    }

    /** What no namesake shares: their job, their staff number, or else their id. Empty if they have no namesake. */
    private String mark(Person person) {
        List<Person> others = Lists.without(namesakes.getOrDefault(key(person), List.of()), person::equals);
        return others.isEmpty()
                ? ""
                : Stream.<Function<Person, String>>of(Person::job, Person::staffNumber)
                        .filter(fact -> !fact.apply(person).isBlank()
                                && others.stream().map(fact).noneMatch(fact.apply(person)::equalsIgnoreCase))
                        .map(fact -> fact.apply(person))
                        .findFirst()
                        .orElse(person.id().value());
    }

    private static String shortened(Person person) {
        int[] letters = person.name().codePoints().toArray();
        return letters.length <= LONGEST
                ? person.name()
                : new String(letters, 0, LONGEST - KEPT_AT_END - 1) + "…"
                        + new String(letters, letters.length - KEPT_AT_END, KEPT_AT_END);
    }

    /** Capitals, accents and hyphens are too little to tell two people apart on a wall. */
    private static String key(Person person) {
        return Normalizer.normalize(shortened(person), Normalizer.Form.NFD)
                .replaceAll("(?U)[\\p{InCombiningDiacriticalMarks}\\s-]", "")
                .toLowerCase(Locale.ROOT);
    }
}
