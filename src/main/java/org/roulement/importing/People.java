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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Values;

/**
 * Who the names of a file are. Accents, case and the order of the words count for nothing; anything less alike is
 * asked.
 */
public final class People {
    private static final String NEW = "new";
    private static final String SKIP = Dialogue.SKIP;

    private final Reading reading;
    private final Map<String, List<Person>> byName = new HashMap<>();
    private final Map<String, PersonId> byId = new HashMap<>();
    private final Map<String, List<Person>> added = new HashMap<>();
    private final Map<String, PersonId> addedByNumber = new HashMap<>();
    private final Map<String, List<Row>> rowsByName = new HashMap<>();

    /** Those whom a row of this table names by their number, and who are therefore on no other. */
    private final Set<PersonId> claimed = new HashSet<>();

    private final Set<PersonId> seen = new HashSet<>();
    private final List<String> newcomers = new ArrayList<>();
    private boolean indexed;

    /** A name in a table, with what stands beside it. */
    record Row(Cell cell, String name, RowNumbers numbers) {}

    People(Reading reading) {
        this.reading = reading;
    }

    private static List<String> words(String name) {
        return Arrays.stream(Values.plain(name).split(" ", -1)).sorted().toList();
    }

    static String key(String name) {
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
        return !namesakes(name).isEmpty() || byId.containsKey(name);
    }

    /** Everyone of that name, as they are now, newcomers included. */
    private List<Person> namesakes(String name) {
        return Stream.concat(named(name).stream(), added.getOrDefault(key(name), List.of()).stream())
                .flatMap(person -> reading.unit.person(person.id()).stream())
                .toList();
    }

    private Optional<PersonId> holder(RowNumbers numbers) {
        return numbers.first().isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(addedByNumber.get(numbers.first()))
                        .or(() -> numbers.holder(reading.unit).map(Person::id));
    }

    /** Whether this file brought them into the unit. */
    boolean isNew(PersonId id) {
        return indexed && !byId.containsKey(id.value());
    }

    /** Starts a table in which each person has one row. */
    void newTable(List<Row> rows) {
        seen.clear();
        claimed.clear();
        rowsByName.clear();
        for (Row row : rows) {
            holder(row.numbers())
                    .ifPresentOrElse(
                            claimed::add,
                            () -> rowsByName
                                    .computeIfAbsent(key(row.name()), first -> new ArrayList<>())
                                    .add(row));
        }
    }

    /** The numbers of a row of days only tell namesakes apart, since a column headed Id may just count the rows. */
    Row ofDays(Cell cell, String name, RowNumbers numbers) {
        List<Person> same = namesakes(name);
        boolean telling = holder(numbers)
                .map(id -> same.stream().anyMatch(person -> person.id().equals(id)))
                .orElseGet(() -> same.isEmpty()
                        ? !numbers.staffNumber().isEmpty() && !numbers.idColumn() && !isFamiliar(name)
                        : same.stream().allMatch(person -> numbers.on(person) == RowNumbers.Verdict.OTHER));
        return new Row(cell, name, telling ? numbers : RowNumbers.NONE);
    }

    /**
     * The person of a row in such a table. Someone like nobody in the unit joins it. Nothing if skipped, or still to be
     * asked.
     */
    Optional<PersonId> ofRow(Row row) {
        Optional<PersonId> found = holder(row.numbers()).or(() -> withoutHolder(row));
        if (found.isPresent() && !seen.add(found.get())) {
            return ask(row, row.cell().address(), Message.of("ask.twice", row.name()), List.of());
        }
        return found;
    }

    private Optional<PersonId> withoutHolder(Row row) {
        RowNumbers numbers = row.numbers();
        List<Person> same = namesakes(row.name());
        List<Person> possible = Lists.without(
                same, person -> claimed.contains(person.id()) || numbers.on(person) == RowNumbers.Verdict.OTHER);
        if (!numbers.first().isEmpty() && possible.isEmpty() && (!same.isEmpty() || !byId.containsKey(row.name()))) {
            if (!same.isEmpty()) {
                reading.dialogue.note("import.namesake", row.name(), numbers.first());
            }
            return Optional.of(add(row));
        }
        if (possible.isEmpty()) {
            return same.isEmpty()
                    ? unknown(row, true)
                    : ask(row, row.cell().address(), Message.of("ask.twice", row.name()), List.of());
        }
        Person only = possible.get(0);
        if (possible.size() > 1) {
            return ask(row, row.cell().address(), Message.of("ask.homonym", row.name()), possible);
        }
        if (seen.contains(only.id())) {
            return Optional.of(only.id());
        }
        if (!isNew(only.id()) && numbers.on(only) == RowNumbers.Verdict.UNSURE) {
            return askOfNumber(row, possible);
        }
        return isContested(row)
                ? ask(row, row.cell().address(), Message.of("ask.twoRows", row.name()), possible)
                : Optional.of(only.id());
    }

    /** Whether another row of that name may be the person whom the unit has. */
    private boolean isContested(Row row) {
        Function<Row, Optional<String>> answer = each ->
                reading.dialogue.given(Question.Topic.PERSON.key(each.cell().address()));
        return answer.apply(row).isPresent()
                || rowsByName.getOrDefault(key(row.name()), List.of()).stream()
                        .anyMatch(other -> !other.equals(row)
                                && answer.apply(other)
                                        .filter(given -> given.equalsIgnoreCase(NEW) || given.equalsIgnoreCase(SKIP))
                                        .isEmpty());
    }

    private Optional<PersonId> askOfNumber(Row row, List<Person> offered) {
        return ask(
                row,
                row.numbers().first(),
                Message.of("ask.otherNumber", row.name(), row.numbers().first()),
                offered);
    }

    /** Whose days a table with no names holds: the one person whom its titles name, or else whoever she says. */
    Optional<PersonId> owner(Cell cell, String sheet, List<String> titles) {
        String subject = sheet.isEmpty() ? cell.address() : sheet;
        List<Person> all = reading.unit.people();
        List<Person> titled = Lists.without(
                all, person -> titles.stream().noneMatch(title -> words(title).containsAll(words(person.name()))));
        if (titled.size() == 1
                && reading.dialogue.given(Question.Topic.PERSON.key(subject)).isEmpty()) {
            return Optional.of(titled.get(0).id());
        }
        List<Question.Choice> choices = new ArrayList<>(List.of(
                new Question.Choice(subject, Message.of("ask.newPerson"), true), Dialogue.choice(SKIP, "ask.skip")));
        all.forEach(person -> choices.add(new Question.Choice(person.id().value(), person.name())));
        return reading.dialogue
                .ask(new Question(Question.Topic.PERSON, subject, cell.place(), Message.of("ask.whose"), choices))
                .filter(answer -> !answer.equals(SKIP))
                .map(answer -> {
                    String name = answer.equals(NEW) ? subject : answer.strip();
                    return reading.unit
                            .person(new PersonId(name))
                            .or(() -> namesakes(name).stream().findFirst())
                            .map(Person::id)
                            .orElseGet(() -> add(new Row(cell, name, RowNumbers.NONE)));
                });
    }

    /** Someone whom a row speaks of, and other rows may too. An unknown name is asked about. */
    public Optional<PersonId> mentioned(Cell cell, String name) {
        return mentioned(new Row(cell, name, RowNumbers.NONE));
    }

    /** The same, in a list that may give their number too. */
    Optional<PersonId> mentioned(Listing list, int row) {
        RowNumbers numbers = RowNumbers.of(list, row);
        return holder(numbers).or(() -> mentioned(new Row(list.cell(row, Column.NAME), list.name(row), numbers)));
    }

    private Optional<PersonId> mentioned(Row row) {
        List<Person> same = namesakes(row.name());
        List<Person> possible = Lists.without(same, person -> row.numbers().on(person) == RowNumbers.Verdict.OTHER);
        if (possible.isEmpty()) {
            return same.isEmpty() ? unknown(row, false) : askOfNumber(row, same);
        }
        return possible.size() == 1
                ? Optional.of(possible.get(0).id())
                : ask(row, row.cell().address(), Message.of("ask.homonym", row.name()), possible);
    }

    private List<Person> alike(String name) {
        List<String> words = words(name);
        return byName.entrySet().stream()
                .filter(entry -> resembles(words, List.of(entry.getKey().split(" ", -1))))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
    }

    private boolean isFamiliar(String name) {
        return byId.containsKey(name)
                || !alike(name).isEmpty()
                || reading.dialogue.given(Question.Topic.PERSON.key(name)).isPresent();
    }

    /** For a name that nobody has. It may be an id. */
    private Optional<PersonId> unknown(Row row, boolean adds) {
        String name = row.name();
        if (byId.containsKey(name)) {
            return Optional.of(byId.get(name));
        }
        return adds && !isFamiliar(name)
                ? Optional.of(add(row))
                : ask(
                        row,
                        name,
                        Message.of("ask.person", name),
                        Stream.concat(
                                        alike(name).stream(),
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

    private Optional<PersonId> ask(Row row, String subject, Message text, List<Person> offered) {
        List<Question.Choice> choices =
                new ArrayList<>(List.of(Dialogue.choice(NEW, "ask.newPerson"), Dialogue.choice(SKIP, "ask.skip")));
        offered.forEach(person -> choices.add(new Question.Choice(
                person.id().value(),
                person.name() + " (" + person.id() + (person.cycle() == null ? "" : ", " + person.cycle()) + ")")));
        return reading.dialogue
                .choose(new Question(Question.Topic.PERSON, subject, row.cell().place(), text, choices))
                .filter(answer -> !answer.equals(SKIP))
                .map(answer -> answer.equals(NEW) ? add(row) : new PersonId(answer));
    }

    /** Under the row's number, unless it has none or that id is or was someone else's. */
    private PersonId add(Row row) {
        String name = row.name();
        String wanted = row.numbers().first();
        Unit unit = reading.unit;
        if (unit.people().size() >= Limits.PEOPLE) {
            throw row.cell().refusal("import.tooManyPeople", Limits.PEOPLE);
        }
        PersonId id = new PersonId(wanted);
        if (wanted.isEmpty() || unit.erasedIds().contains(id) || unit.person(id).isPresent()) {
            id = unit.newIds().findFirst().orElseThrow();
        }
        if (!wanted.isEmpty()) {
            addedByNumber.put(wanted, id);
            claimed.add(id);
            if (!id.value().equals(wanted)) {
                reading.dialogue.note("import.otherId", wanted, name, id.value());
            }
        }
        Person person = Person.named(id, name).withStaffNumber(row.numbers().staffNumber());
        reading.unit = unit.edit().people(Lists.plus(unit.people(), person)).build();
        added.computeIfAbsent(key(name), first -> new ArrayList<>()).add(person);
        newcomers.add(name);
        return id;
    }

    List<String> newcomers() {
        return newcomers;
    }
}
