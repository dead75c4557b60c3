package org.roulement.io.json;

import static org.roulement.io.json.Codec.CODE;
import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.TIME;
import static org.roulement.io.json.Codec.WHOLE;
import static org.roulement.io.json.Shape.DATES;
import static org.roulement.io.json.Shape.TIMES;

import java.time.Duration;
import java.util.List;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;

/** The keys of shifts, their groups and needs. */
final class WorkJson {
    static final Shape<Shift> SHIFT = Shape.of(Shift.class)
            .key("code", CODE)
            .key("name", TEXT)
            .key("start", TIME)
            .key("end", TIME)
            .key("break", "unpaidBreak", WHOLE.or(0).as(Duration::ofMinutes, length -> (int) length.toMinutes()))
            .key("covers", FLAG.or(true));

    static final Shape<ShiftGroup> GROUP =
            Shape.of(ShiftGroup.class).key("name", TEXT).key("shifts", CODE.list());

    /** Left out, they are none; given, they are seven, which the validator checks. */
    private static final Codec<List<Integer>> HEADCOUNTS = Codec.of(
                    node -> {
                        List<Integer> numbers = node.list(Node::whole);
                        if (numbers.isEmpty()) {
                            throw node.refusal("input.notSeven", 0);
                        }
                        return numbers;
                    },
                    WHOLE.list()::write)
            .or(List.of());

    static final Shape<Need> NEED = Shape.of(Need.class)
            .spread(
                    "subject",
                    Shape.of(Need.Subject.class)
                            .optional("shift", CODE)
                            .spreadIfAny("time", TIMES)
                            .optional("skill", TEXT))
            .key("min", HEADCOUNTS)
            .key("target", HEADCOUNTS)
            .key("max", HEADCOUNTS)
            .spreadIfAny("dates", DATES);

    private WorkJson() {}
}
