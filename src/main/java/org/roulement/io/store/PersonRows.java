package org.roulement.io.store;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Account;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.team.Seats;
import org.roulement.training.Training;

/** A unit's people in the tables, both ways. */
final class PersonRows {
    private PersonRows() {}

    static void write(Rows rows, List<Person> people) {
        rows.add(Table.PERSON, people, person -> {
            PersonId id = person.id();
            rows.add(
                    Table.PERSON_SKILL,
                    person.skills(),
                    skill -> new Row()
                            .put("person", id)
                            .put("skill", skill)
                            .put("first_day", person.skillsFrom().get(skill)));
            rows.add(
                    Table.PERSON_LEVEL,
                    List.copyOf(person.training().levels().entrySet()),
                    level -> new Row()
                            .put("person", id)
                            .put("post", level.getKey())
                            .put("level", level.getValue()));
            person.opening()
                    .forEach((account, amount) -> rows.of(Table.PERSON_OPENING)
                            .add(new Row()
                                    .put("person", id)
                                    .put("account", account)
                                    .put("amount", amount)));
            rows.add(
                    Table.PERSON_MOVE,
                    person.seats().moves(),
                    move -> seated(move.seat()).put("person", id).put("first_day", move.from()));
            rows.add(
                    Table.PERSON_PRIORITY,
                    person.training().priorities(),
                    post -> new Row().put("person", id).put("post", post));
            person.training()
                    .pace()
                    .forEach((post, days) -> rows.of(Table.PERSON_PACE)
                            .add(new Row().put("person", id).put("post", post).put("days_to_next_level", days)));
            Training.Stay stay = person.training().stay();
            Contract contract = person.contract();
            return seated(person.seats().first())
                    .put("id", id)
                    .put("name", person.name())
                    .put("shifts", person.shifts())
                    .put("post", stay == null ? null : stay.post())
                    .put("post_days", stay == null ? null : stay.days())
                    .put("fraction", contract.fraction())
                    .put("weekly_hours", contract.weeklyHours())
                    .put("year_hours", contract.yearHours())
                    .putValidity(contract.dates());
        });
    }

    static List<Person> read(Rows rows) {
        Function<String, List<Row>> skills = rows.children(Table.PERSON_SKILL, "person");
        Function<String, List<Row>> levels = rows.children(Table.PERSON_LEVEL, "person");
        Function<String, List<Row>> openings = rows.children(Table.PERSON_OPENING, "person");
        Function<String, List<Row>> moves = rows.children(Table.PERSON_MOVE, "person");
        Function<String, List<Row>> priorities = rows.children(Table.PERSON_PRIORITY, "person");
        Function<String, List<Row>> paces = rows.children(Table.PERSON_PACE, "person");
        return rows.list(Table.PERSON, row -> {
            String id = row.text("id");
            return new Person(
                    new PersonId(id),
                    row.text("name"),
                    new Seats(
                            seat(row),
                            moves.apply(id).stream()
                                    .map(move -> new Seats.Move(move.date("first_day"), seat(move)))
                                    .toList()),
                    skills.apply(id).stream().map(skill -> skill.text("skill")).toList(),
                    skills.apply(id).stream()
                            .filter(skill -> skill.has("first_day"))
                            .collect(Collectors.toMap(
                                    skill -> skill.text("skill"),
                                    skill -> skill.date("first_day"),
                                    (same, again) -> same)),
                    row.has("shifts") ? row.list("shifts", Code::new) : null,
                    new Contract(
                            row.amount("fraction"),
                            row.orNull("weekly_hours", BigDecimal::new),
                            row.orNull("year_hours", BigDecimal::new),
                            row.validity()),
                    openings.apply(id).stream()
                            .collect(Collectors.toMap(
                                    opening -> Account.valueOf(opening.text("account")),
                                    opening -> opening.amount("amount"))),
                    training(row, levels.apply(id), priorities.apply(id), paces.apply(id)));
        });
    }

    private static Row seated(@Nullable Seat seat) {
        return new Row()
                .put("cycle", seat == null ? null : seat.cycle())
                .put("line", seat == null ? null : seat.line());
    }

    private static @Nullable Seat seat(Row row) {
        return row.has("cycle") ? new Seat(row.text("cycle"), row.orNull("line", Integer::valueOf)) : null;
    }

    private static Training training(Row person, List<Row> levelRows, List<Row> priorities, List<Row> paces) {
        Map<String, Integer> levels = new LinkedHashMap<>();
        levelRows.forEach(level -> levels.put(level.text("post"), level.whole("level")));
        return new Training(
                levels,
                person.has("post") ? new Training.Stay(person.text("post"), person.whole("post_days")) : null,
                priorities.stream().map(row -> row.text("post")).toList(),
                paces.stream()
                        .collect(Collectors.toMap(
                                row -> row.text("post"), row -> row.list("days_to_next_level", Integer::valueOf))));
    }
}
