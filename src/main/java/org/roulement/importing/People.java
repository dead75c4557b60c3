package org.roulement.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** Who the names of a file are. Accents, case and the order of the words count for nothing; anything less alike is asked. */
public final class People {
    private static final String NEW = "new";
    private static final String SKIP = "skip";

    private final Reading reading;
    private final Map<String, List<Person>> byName = new HashMap<>();
    private final Map<String, PersonId> byId = new HashMap<>();
    private final Map<String, PersonId> added = new HashMap<>();
    private final Set<PersonId> seen = new HashSet<>();
    private final List<String> newcomers = new ArrayList<>();
    private boolean indexed;

    People(Reading reading) {
        this.reading = reading;
    }

    private static List<String> words(String name) {
        return Arrays.stream(Values.plain(name).split(" ", -1)).sorted().toList();
    }

    private static String key(String name) {
        return Values.plain(name).isEmpty() ? name : String.join(" ", words(name));
    }

    private List<Person> named(String name) {
        if (!indexed) {
            indexed = true;
            reading.unit.people().forEach(person -> byId.put(person.id().value(), person.id()));
            byName.putAll(reading.unit.people().stream().collect(Collectors.groupingBy(person -> key(person.name()))));
        }
        return byName.getOrDefault(key(name), List.of());
    }

    boolean knows(String name) {
        return !named(name).isEmpty() || byId.containsKey(name) || added.containsKey(key(name));
    }

    /** Whoever has a row's id, or else its staff number. A staff number may also be the id of someone who has no other. */
    Optional<PersonId> numbered(Listing list, int row) {
        String number = list.cell(row, Column.STAFF_NUMBER).text();
        Unit unit = reading.unit;
        return unit.person(new PersonId(list.cell(row, Column.ID).text()))
                .or(() -> unit.people().stream()
                        .filter(person -> !number.isEmpty() && Values.sameNumber(person.staffNumber(), number))
                        .findFirst())
                .or(() -> unit.person(new PersonId(number))
                        .filter(person -> person.staffNumber().isEmpty() && !list.has(Column.ID)))
                .map(Person::id);
    }

    /** Whether this file brought them into the unit. */
    boolean isNew(PersonId id) {
        return indexed && !byId.containsKey(id.value());
    }

    /** Starts a table in which each person has one row. */
    void newTable() {
        seen.clear();
    }

    /** The person of a row in such a table. Someone like nobody in the unit joins it. Nothing if skipped, or still to be asked. */
    Optional<PersonId> ofRow(Cell cell, String name) {
        Optional<PersonId> found = find(cell, name, true);
        if (found.isPresent() && !seen.add(found.get())) {
            return ask(cell, name, cell.address(), Message.of("ask.twice", name), List.of());
        }
        return found;
    }

    /** Someone whom a row speaks of, and other rows may too. An unknown name is asked about. */
    public Optional<PersonId> mentioned(Cell cell, String name) {
        return find(cell, name, false);
    }

    private Optional<PersonId> find(Cell cell, String name, boolean adds) {
        List<Person> same = named(name);
        if (same.size() > 1) {
            return ask(cell, name, cell.address(), Message.of("ask.homonym", name), same);
        }
        Optional<PersonId> known = same.stream()
                .map(Person::id)
                .findFirst()
                .or(() -> Optional.ofNullable(byId.getOrDefault(name, added.get(key(name)))));
        if (known.isPresent()) {
            return known;
        }
        List<String> words = words(name);
        List<Person> alike = byName.entrySet().stream()
                .filter(entry -> resembles(words, List.of(entry.getKey().split(" ", -1))))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
        return alike.isEmpty()
                        && adds
                        && reading.dialogue
                                .given(Question.Topic.PERSON.key(name))
                                .isEmpty()
                ? Optional.of(add(cell, name, null))
                : ask(
                        cell,
                        name,
                        name,
                        Message.of("ask.person", name),
                        Stream.concat(
                                        alike.stream(),
                                        byName.values().stream()
                                                .flatMap(List::stream)
                                                .sorted(Comparator.comparing(Person::name)))
                                .distinct()
                                .toList());
    }

    /** Whether each word of the shorter name starts a word of the other, or is one slip of the keyboard from it. */
    private static boolean resembles(List<String> one, List<String> other) {
        List<String> longer = one.size() <= other.size() ? other : one;
        return (one.size() <= other.size() ? one : other)
                .stream()
                        .allMatch(word -> longer.stream()
                                .anyMatch(
                                        each -> each.startsWith(word) || word.startsWith(each) || isSlip(word, each)));
    }

    private static boolean isSlip(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int head = (int) IntStream.range(0, shorter)
                .takeWhile(at -> one.charAt(at) == other.charAt(at))
                .count();
        int tail = (int) IntStream.range(0, shorter - head)
                .takeWhile(at -> one.charAt(one.length() - 1 - at) == other.charAt(other.length() - 1 - at))
                .count();
        return shorter >= 4 && head + tail >= Math.max(one.length(), other.length()) - 1;
    }

    private Optional<PersonId> ask(Cell cell, String name, String subject, Message text, List<Person> offered) {
        List<Question.Choice> choices =
                new ArrayList<>(List.of(Dialogue.choice(NEW, "ask.newPerson"), Dialogue.choice(SKIP, "ask.skip")));
        offered.forEach(person -> choices.add(new Question.Choice(
                person.id().value(),
                person.name() + " (" + person.id() + (person.cycle() == null ? "" : ", " + person.cycle()) + ")")));
        return reading.dialogue
                .choose(new Question(Question.Topic.PERSON, subject, cell.place(), text, choices))
                .filter(answer -> !answer.equals(SKIP))
                .map(answer -> answer.equals(NEW) ? add(cell, name, null) : new PersonId(answer));
    }

    /** With null, or an id that is or was someone else's, under the next free id. */
    PersonId add(Cell cell, String name, @Nullable PersonId wanted) {
        named(name);
        Unit unit = reading.unit;
        if (unit.people().size() >= Limits.PEOPLE) {
            throw cell.refusal("import.tooManyPeople", Limits.PEOPLE);
        }
        PersonId id = wanted == null
                        || unit.erasedIds().contains(wanted)
                        || unit.person(wanted).isPresent()
                ? unit.newIds().findFirst().orElseThrow()
                : wanted;
        if (wanted != null && !id.equals(wanted)) {
            reading.dialogue.note("import.otherId", wanted.value(), name, id.value());
        }
        reading.unit = unit.edit()
                .people(Lists.plus(unit.people(), Person.named(id, name)))
                .build();
        added.putIfAbsent(key(name), id);
        seen.remove(id);
        newcomers.add(name);
        return id;
    }

    List<String> newcomers() {
        return newcomers;
    }
}
