package org.roulement.training;

import static org.roulement.io.json.Codec.DATE;
import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.PERSON;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.WHOLE;
import static org.roulement.io.json.Shape.DATES;

import java.time.LocalTime;
import java.util.List;
import org.roulement.core.work.ShiftTimes;
import org.roulement.io.json.Codec;
import org.roulement.io.json.FeatureJson;
import org.roulement.io.json.Keys;
import org.roulement.io.json.Shape;
import org.roulement.training.scenario.ScenarioJson;

/** The keys of posts, of people's standing on them, and of the training plan. */
final class TrainingJson {
    /** The hours of a post, which are in one part. */
    private record Hours(LocalTime start, LocalTime end, int breakMinutes) {}

    private static final Codec<ShiftTimes> HOURS = Shape.of(Hours.class)
            .key("start", Codec.TIME)
            .key("end", Codec.TIME)
            .key("break", "breakMinutes", WHOLE.or(0))
            .object()
            .as(
                    hours -> ShiftTimes.of(hours.start, hours.end, hours.breakMinutes),
                    times -> new Hours(
                            times.span().clock().start(), times.span().clock().end(), times.breakMinutes()));

    /** A post's code, or a list of the codes that share a rank. */
    private static final Codec<List<String>> RANK = Codec.of(
            node -> node.json().isArray() ? TEXT.list().read(node) : List.of(node.text()),
            codes -> codes.size() == 1 ? TEXT.write(codes.get(0)) : TEXT.list().write(codes));

    private static final Shape<TrainingSettings> SETTINGS = Shape.of(TrainingSettings.class)
            .spread(
                    "scale",
                    Shape.of(Scale.class)
                            .key("levels", "names", TEXT.list())
                            .key("competentFrom", "competent", WHOLE.or(Scale.USUAL.competent())))
            .key("weights", ScenarioJson.WEIGHTS.object().or(Weights.USUAL))
            .key("lastWeeks", WHOLE.or(TrainingSettings.USUAL.lastWeeks()));

    private static final Shape<Post> POST = Shape.of(Post.class)
            .key("code", TEXT)
            .key("name", TEXT.or(""))
            .key("need", WHOLE)
            .key("trainees", WHOLE)
            .key("minDays", WHOLE)
            .key("maxDays", WHOLE)
            .key("oneOf", PERSON.list())
            .key("daysToNextLevel", WHOLE.list())
            .key("wanted", WHOLE.or(0))
            .optional("skill", TEXT)
            .key("jobs", TEXT.list())
            .spread(
                    "opening",
                    Shape.of(Opening.class)
                            .key("weekdays", Codec.WEEKDAY.list().or(Opening.EVERY_DAY))
                            .optional("hours", HOURS));

    private static final Shape<Training> STANDING = Shape.of(Training.class)
            .key("levels", WHOLE.map())
            .key("priorities", RANK.list().as(Priorities::new, Priorities::ranks))
            .key("daysToNextLevel", "pace", WHOLE.list().map())
            .spreadIfAny(
                    "stay",
                    Keys.one(
                            "post",
                            Shape.of(Training.Stay.class)
                                    .key("code", "post", TEXT)
                                    .key("days", WHOLE.or(0).alwaysWritten())
                                    .object()));

    private static final Shape<TrainingPlan> PLAN = Shape.of(TrainingPlan.class)
            .spreadIfAny("period", Keys.one("trainingPeriod", DATES.object()))
            .key(
                    "postings",
                    Shape.of(Posting.class)
                            .key("person", PERSON)
                            .key("post", TEXT)
                            .spread("dates", DATES)
                            .key("forced", FLAG.or(false))
                            .object()
                            .list())
            .key(
                    "levelsGained",
                    "gains",
                    Shape.of(Gain.class)
                            .key("person", PERSON)
                            .key("post", TEXT)
                            .key("level", WHOLE)
                            .key("from", DATE)
                            .object()
                            .list());

    static final FeatureJson<TrainingBook> FORMAT = new FeatureJson<>(
            TrainingBook.FEATURE,
            TrainingBook.class,
            Shape.of(TrainingBook.class)
                    .key("posts", POST.object().list())
                    .spread("people", FeatureJson.ofEachPerson(STANDING))
                    .spread("plan", PLAN)
                    .key("trainingSettings", "settings", SETTINGS.object().or(TrainingSettings.USUAL))
                    .key("trainingScenarios", "scenarios", ScenarioJson.SCENARIO.list()));

    private TrainingJson() {}
}
