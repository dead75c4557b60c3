package org.roulement.training;

import java.util.List;
import org.roulement.core.unit.Unit;
import org.roulement.core.unit.UnitBuilder;
import org.roulement.io.json.Fields;
import org.roulement.io.json.Node;

/** Posts and the training plan in JSON, both ways. */
public final class TrainingJson {
    public static final List<String> KEYS = List.of("posts", "trainingPeriod", "postings", "levelsGained");

    private TrainingJson() {}

    public static UnitBuilder read(Node unit, UnitBuilder into) {
        return into.posts(unit.get("posts").list(TrainingJson::post))
                .trainingPlan(new TrainingPlan(
                        unit.get("trainingPeriod")
                                .orNull(period -> period.only("from", "to").dates()),
                        unit.get("postings").list(TrainingJson::posting),
                        unit.get("levelsGained").list(TrainingJson::gain)));
    }

    private static Gain gain(Node node) {
        node.only("person", "post", "level", "from");
        return new Gain(
                node.get("person").personId(),
                node.get("post").text(),
                node.get("level").whole(),
                node.get("from").date());
    }

    private static Post post(Node node) {
        node.only(
                "code",
                "name",
                "need",
                "trainees",
                "minDays",
                "maxDays",
                "oneOf",
                "daysToNextLevel",
                "wanted",
                "skill");
        return new Post(
                node.get("code").text(),
                node.get("name").or("", Node::text),
                node.get("need").whole(),
                node.get("trainees").whole(),
                node.get("minDays").whole(),
                node.get("maxDays").whole(),
                node.get("oneOf").list(Node::personId),
                node.get("daysToNextLevel").list(Node::whole),
                node.get("wanted").or(0, Node::whole),
                node.get("skill").orNull(Node::text));
    }

    private static Posting posting(Node node) {
        node.only("person", "post", "from", "to", "forced");
        return new Posting(
                node.get("person").personId(),
                node.get("post").text(),
                node.dates(),
                node.get("forced").or(false, Node::flag));
    }

    public static Fields write(Unit unit, Fields into) {
        return into.put("posts", unit.posts().stream().map(TrainingJson::write).toList())
                .put("trainingPeriod", new Fields().putDates(unit.trainingPlan().period()))
                .put(
                        "postings",
                        unit.trainingPlan().postings().stream()
                                .map(posting -> new Fields()
                                        .put("person", posting.person())
                                        .put("post", posting.post())
                                        .putDates(posting.dates())
                                        .putUnless("forced", posting.forced(), false))
                                .toList())
                .put(
                        "levelsGained",
                        unit.trainingPlan().gains().stream()
                                .map(gain -> new Fields()
                                        .put("person", gain.person())
                                        .put("post", gain.post())
                                        .put("level", gain.level())
                                        .put("from", gain.from()))
                                .toList());
    }

    private static Fields write(Post post) {
        return new Fields()
                .put("code", post.code())
                .putUnless("name", post.name(), "")
                .put("need", post.need())
                .put("trainees", post.trainees())
                .put("minDays", post.minDays())
                .put("maxDays", post.maxDays())
                .put("oneOf", post.oneOf())
                .put("daysToNextLevel", post.daysToNextLevel())
                .putUnless("wanted", post.wanted(), 0)
                .put("skill", post.skill());
    }
}
