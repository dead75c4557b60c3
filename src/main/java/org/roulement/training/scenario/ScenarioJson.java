package org.roulement.training.scenario;

import static org.roulement.io.json.Codec.DATE;
import static org.roulement.io.json.Codec.PERSON;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.WEEKDAY;
import static org.roulement.io.json.Codec.WHOLE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.io.json.Codec;
import org.roulement.io.json.Keys;
import org.roulement.io.json.Node;
import org.roulement.io.json.Shape;
import org.roulement.training.PostFigure;
import org.roulement.training.Weights;

/** The keys of a scenario. Each of its events says which kind it is under {@code event}. */
public final class ScenarioJson {
    private static final String KIND = "event";

    public static final Shape<Weights> WEIGHTS = Shape.of(Weights.class)
            .key("stays", WHOLE.or(Weights.NORMAL))
            .key("competence", WHOLE.or(Weights.NORMAL))
            .key("priorities", WHOLE.or(Weights.NORMAL));

    private static final Keys<Map<PostFigure, Integer>> FIGURES = Keys.of(
            Arrays.stream(PostFigure.values()).map(figure -> figure.key).toList(),
            object -> Arrays.stream(PostFigure.values())
                    .filter(figure -> object.json().hasNonNull(figure.key))
                    .collect(Collectors.toMap(
                            figure -> figure, figure -> object.get(figure.key).whole())),
            (object, figures) -> figures.forEach((figure, value) -> object.put(figure.key, value)));

    private static final List<Kind<?>> KINDS = List.of(
            kind(
                    "leaves",
                    PersonEvent.Leaves.class,
                    shape -> shape.key("person", PERSON).key("lastDay", DATE)),
            kind(
                    "away",
                    PersonEvent.Away.class,
                    shape -> shape.key("person", PERSON).spread("dates", Shape.DATES)),
            kind(
                    "part-time",
                    PersonEvent.WorksPartTime.class,
                    shape -> shape.key("person", PERSON)
                            .key("from", DATE)
                            .key("percent", WHOLE)
                            .key("daysOff", WEEKDAY.list())),
            kind(
                    "moves",
                    PersonEvent.Moves.class,
                    shape -> shape.key("person", PERSON).key("from", DATE).key("like", PERSON)),
            kind(
                    "qualifies",
                    PersonEvent.Qualifies.class,
                    shape -> shape.key("person", PERSON).key("post", TEXT).key("from", DATE)),
            kind(
                    "arrive",
                    Arrival.class,
                    shape -> shape.key("count", WHOLE)
                            .key("from", DATE)
                            .optional("like", PERSON)
                            .key("competentOn", TEXT.list())),
            kind(
                    "post",
                    PostChange.class,
                    shape -> shape.key("post", TEXT).spread("figures", FIGURES).key("weekdays", WEEKDAY.list())),
            kind("weights", OtherWeights.class, shape -> shape.spread("weights", WEIGHTS)));

    public static final Codec<Scenario> SCENARIO = Shape.of(Scenario.class)
            .key("name", TEXT)
            .key("events", Codec.of(ScenarioJson::read, ScenarioJson::write).list())
            .object();

    private ScenarioJson() {}

    private record Kind<E extends Event>(String word, Class<E> type, Keys<E> keys) {
        JsonNode write(Event event) {
            ObjectNode object = JsonNodeFactory.instance.objectNode().put(KIND, word);
            keys.writeTo(object, type.cast(event));
            return object;
        }
    }

    private static <E extends Record & Event> Kind<E> kind(String word, Class<E> type, UnaryOperator<Shape<E>> keys) {
        return new Kind<>(word, type, keys.apply(Shape.of(type)));
    }

    private static Event read(Node node) {
        String word = node.get(KIND).text();
        Kind<?> kind = KINDS.stream()
                .filter(each -> each.word.equals(word))
                .findFirst()
                .orElseThrow(() -> node.get(KIND)
                        .placed(new BadInput(Message.of(
                                "input.unknownValue",
                                word,
                                KINDS.stream().map(Kind::word).toList()))));
        return kind.keys.readFrom(node.only(Lists.plus(kind.keys.names(), KIND)));
    }

    private static JsonNode write(Event event) {
        return KINDS.stream()
                .filter(kind -> kind.type.isInstance(event))
                .findFirst()
                .orElseThrow()
                .write(event);
    }
}
