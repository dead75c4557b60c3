package org.roulement.training;

import static org.roulement.io.json.Codec.DATE;
import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.PERSON;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.WHOLE;
import static org.roulement.io.json.Shape.DATES;

import org.roulement.io.json.FeatureJson;
import org.roulement.io.json.Keys;
import org.roulement.io.json.Shape;

/** The keys of posts, of people's standing on them, and of the training plan. */
final class TrainingJson {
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
            .optional("skill", TEXT);

    private static final Shape<Training> STANDING = Shape.of(Training.class)
            .key("levels", WHOLE.map())
            .key("priorities", TEXT.list())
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
                    .spread("plan", PLAN));

    private TrainingJson() {}
}
