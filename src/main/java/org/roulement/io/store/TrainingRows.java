package org.roulement.io.store;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.roulement.core.unit.Unit;
import org.roulement.core.unit.UnitBuilder;
import org.roulement.training.Gain;
import org.roulement.training.Post;
import org.roulement.training.Posting;
import org.roulement.training.TrainingPlan;

/** Posts and the training plan in the tables, both ways. */
final class TrainingRows {
    private TrainingRows() {}

    static void write(Rows rows, Unit unit) {
        rows.add(Table.POST, unit.posts(), post -> {
            rows.add(
                    Table.POST_KEY_PERSON,
                    post.oneOf(),
                    person -> new Row().put("post", post.code()).put("person", person));
            return new Row()
                    .put("code", post.code())
                    .put("name", post.name())
                    .put("need", post.need())
                    .put("trainees", post.trainees())
                    .put("min_days", post.minDays())
                    .put("max_days", post.maxDays())
                    .put("days_to_next_level", post.daysToNextLevel())
                    .put("wanted", post.wanted())
                    .put("skill", post.skill());
        });
        TrainingPlan plan = unit.trainingPlan();
        rows.add(
                Table.TRAINING_PERIOD, Stream.ofNullable(plan.period()).toList(), period -> new Row().putDates(period));
        plan.postings()
                .forEach(posting -> rows.of(Table.POSTING)
                        .add(new Row()
                                .put("person", posting.person())
                                .put("post", posting.post())
                                .putDates(posting.dates())
                                .put("forced", posting.forced())));
        rows.add(
                Table.LEVEL_GAINED,
                plan.gains(),
                gain -> new Row()
                        .put("person", gain.person())
                        .put("post", gain.post())
                        .put("level", gain.level())
                        .put("first_day", gain.from()));
    }

    static UnitBuilder read(Rows rows, UnitBuilder into) {
        Function<String, List<Row>> keyPeople = rows.children(Table.POST_KEY_PERSON, "post");
        return into.posts(rows.list(
                        Table.POST,
                        row -> new Post(
                                row.text("code"),
                                row.text("name"),
                                row.whole("need"),
                                row.whole("trainees"),
                                row.whole("min_days"),
                                row.whole("max_days"),
                                keyPeople.apply(row.text("code")).stream()
                                        .map(key -> key.personId("person"))
                                        .toList(),
                                row.list("days_to_next_level", Integer::valueOf),
                                row.whole("wanted"),
                                row.textOrNull("skill"))))
                .trainingPlan(new TrainingPlan(
                        rows.list(Table.TRAINING_PERIOD, Row::dates).stream()
                                .findFirst()
                                .orElse(null),
                        rows.list(
                                Table.POSTING,
                                row -> new Posting(
                                        row.personId("person"), row.text("post"), row.dates(), row.flag("forced"))),
                        rows.list(
                                Table.LEVEL_GAINED,
                                row -> new Gain(
                                        row.personId("person"),
                                        row.text("post"),
                                        row.whole("level"),
                                        row.date("first_day")))));
    }
}
