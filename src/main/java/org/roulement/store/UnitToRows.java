package org.roulement.store;

import java.util.List;
import org.roulement.model.Cycle;
import org.roulement.model.Person;
import org.roulement.model.Post;
import org.roulement.model.Training;
import org.roulement.model.Unit;

/** Lays a unit out in the tables. */
final class UnitToRows {
    private UnitToRows() {}

    static Rows of(Unit unit) {
        Rows rows = new Rows();
        rows.of(Table.UNIT)
                .add(new Row()
                        .put("id", 1)
                        .put("name", unit.name())
                        .put("time_zone", unit.zone())
                        .put("holidays", unit.holidays())
                        .put("start", unit.start())
                        .put("law", unit.law()));
        rows.add(
                Table.SHIFT,
                unit.shifts(),
                shift -> new Row()
                        .put("code", shift.code())
                        .put("name", shift.name())
                        .put("start_time", shift.start())
                        .put("end_time", shift.end()));
        rows.add(Table.CYCLE, unit.cycles(), cycle -> cycle(rows, cycle));
        rows.add(Table.PERSON, unit.people(), person -> person(rows, person));
        rows.add(
                Table.NEED,
                unit.demand(),
                need -> new Row()
                        .put("shift", need.shift())
                        .put("skill", need.skill())
                        .put("least", need.min())
                        .put("wanted", need.target())
                        .put("most", need.max())
                        .putDates(need.dates()));
        rows.add(
                Table.ABSENCE,
                unit.absences(),
                absence -> new Row()
                        .put("person", absence.person())
                        .putDates(absence.dates())
                        .put("code", absence.code()));
        unit.deviations()
                .forEach(deviation -> rows.of(Table.DEVIATION)
                        .add(new Row()
                                .put("person", deviation.person())
                                .put("day", deviation.date())
                                .put("code", deviation.code())
                                .put("author", deviation.author())));
        RuleRows.write(rows, unit.rules());
        rows.add(Table.POST, unit.posts(), post -> post(rows, post));
        return rows;
    }

    private static Row cycle(Rows rows, Cycle cycle) {
        rows.add(
                Table.CYCLE_DAY,
                cycle.days(),
                code -> new Row().put("cycle", cycle.name()).put("code", code));
        return new Row().put("name", cycle.name()).put("weeks", cycle.weeks());
    }

    private static Row person(Rows rows, Person person) {
        rows.add(
                Table.PERSON_SKILL,
                person.skills(),
                skill -> new Row().put("person", person.id()).put("skill", skill));
        rows.add(
                Table.PERSON_LEVEL,
                List.copyOf(person.training().levels().entrySet()),
                level -> new Row()
                        .put("person", person.id())
                        .put("post", level.getKey())
                        .put("level", level.getValue()));
        Training.Stay stay = person.training().stay();
        return new Row()
                .put("id", person.id())
                .put("name", person.name())
                .put("cycle", person.cycle())
                .put("line", person.line())
                .put("shifts", person.shifts())
                .put("post", stay == null ? null : stay.post())
                .put("post_days", stay == null ? null : stay.days());
    }

    private static Row post(Rows rows, Post post) {
        rows.add(
                Table.POST_KEY_PERSON,
                post.oneOf(),
                person -> new Row().put("post", post.code()).put("person", person));
        return new Row()
                .put("code", post.code())
                .put("need", post.need())
                .put("trainees", post.trainees())
                .put("min_days", post.minDays())
                .put("max_days", post.maxDays())
                .put("days_to_next_level", post.daysToNextLevel());
    }
}
