package org.roulement.store;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.roulement.model.Absence;
import org.roulement.model.Code;
import org.roulement.model.Cycle;
import org.roulement.model.Deviation;
import org.roulement.model.Need;
import org.roulement.model.Person;
import org.roulement.model.Post;
import org.roulement.model.Seat;
import org.roulement.model.Shift;
import org.roulement.model.Training;
import org.roulement.model.Unit;

/** Puts a unit together from the tables. */
final class RowsToUnit {
    private RowsToUnit() {}

    static Unit of(Rows rows) {
        Row unit = rows.of(Table.UNIT).get(0);
        return Unit.empty(unit.text("name"), unit.date("start"))
                .edit()
                .zone(ZoneId.of(unit.text("time_zone")))
                .holidays(unit.textOrNull("holidays"))
                .law(unit.textOrNull("law"))
                .shifts(rows.list(
                        Table.SHIFT,
                        row -> new Shift(
                                row.code("code"),
                                row.text("name"),
                                LocalTime.parse(row.text("start_time")),
                                LocalTime.parse(row.text("end_time")))))
                .cycles(cycles(rows))
                .people(people(rows))
                .demand(rows.list(
                        Table.NEED,
                        row -> new Need(
                                row.code("shift"),
                                row.textOrNull("skill"),
                                row.list("least", Integer::valueOf),
                                row.list("wanted", Integer::valueOf),
                                row.list("most", Integer::valueOf),
                                row.datesOrNull())))
                .absences(rows.list(
                        Table.ABSENCE, row -> new Absence(row.personId("person"), row.dates(), row.code("code"))))
                .deviations(rows.list(
                        Table.DEVIATION,
                        row -> new Deviation(
                                row.personId("person"),
                                row.date("day"),
                                row.code("code"),
                                Deviation.Author.valueOf(row.text("author")))))
                .rules(RuleRows.read(rows))
                .posts(posts(rows))
                .build();
    }

    private static List<Cycle> cycles(Rows rows) {
        Function<String, List<Row>> days = rows.children(Table.CYCLE_DAY, "cycle");
        return rows.list(
                Table.CYCLE,
                row -> new Cycle(
                        row.text("name"),
                        row.whole("weeks"),
                        days.apply(row.text("name")).stream()
                                .map(day -> day.code("code"))
                                .toList()));
    }

    private static List<Person> people(Rows rows) {
        Function<String, List<Row>> skills = rows.children(Table.PERSON_SKILL, "person");
        Function<String, List<Row>> levels = rows.children(Table.PERSON_LEVEL, "person");
        return rows.list(
                Table.PERSON,
                row -> new Person(
                        row.personId("id"),
                        row.text("name"),
                        row.has("cycle")
                                ? new Seat(row.text("cycle"), row.has("line") ? row.whole("line") : null)
                                : null,
                        skills.apply(row.text("id")).stream()
                                .map(skill -> skill.text("skill"))
                                .toList(),
                        row.has("shifts") ? row.list("shifts", Code::new) : null,
                        training(row, levels.apply(row.text("id")))));
    }

    private static Training training(Row person, List<Row> levelRows) {
        Map<String, Integer> levels = new LinkedHashMap<>();
        levelRows.forEach(level -> levels.put(level.text("post"), level.whole("level")));
        return new Training(
                levels, person.has("post") ? new Training.Stay(person.text("post"), person.whole("post_days")) : null);
    }

    private static List<Post> posts(Rows rows) {
        Function<String, List<Row>> keyPeople = rows.children(Table.POST_KEY_PERSON, "post");
        return rows.list(
                Table.POST,
                row -> new Post(
                        row.text("code"),
                        row.whole("need"),
                        row.whole("trainees"),
                        row.whole("min_days"),
                        row.whole("max_days"),
                        keyPeople.apply(row.text("code")).stream()
                                .map(key -> key.personId("person"))
                                .toList(),
                        row.list("days_to_next_level", Integer::valueOf)));
    }
}
