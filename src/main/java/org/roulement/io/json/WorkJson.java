package org.roulement.io.json;

import static org.roulement.io.json.Codec.CODE;
import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.WHOLE;
import static org.roulement.io.json.Shape.DATES;
import static org.roulement.io.json.Shape.TIMES;

import java.util.List;
import java.util.Map;
import org.roulement.core.base.Dated;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.work.Need;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.RestKind;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftGroup;
import org.roulement.core.work.ShiftTimes;

/** The keys of shifts, their groups, rests, kinds of on-call and needs. */
public final class WorkJson {
    /** A start and an end, or a list of them in their place. */
    static final Keys<List<TimeSlot>> PARTS = Keys.of(
            List.of("start", "end", "parts"),
            object -> {
                if (!object.get("parts").isPresent()) {
                    return List.of(TIMES.readFrom(object));
                }
                if (TIMES.isIn(object)) {
                    throw object.refusal("input.partsOrTimes");
                }
                return object.get("parts").list(TIMES.object()::read);
            },
            (object, parts) -> {
                if (parts.size() == 1) {
                    TIMES.writeTo(object, parts.get(0));
                } else {
                    object.set("parts", TIMES.object().list().write(parts));
                }
            });

    private record Written(List<TimeSlot> parts, boolean nextDay, int breakMinutes) {}

    static final Keys<Dated<ShiftTimes>> SHIFT_TIMES = DatedJson.of(
            "changes",
            Shape.of(Written.class)
                    .spread("parts", PARTS)
                    .key("nextDay", FLAG.or(false))
                    .key("break", "breakMinutes", WHOLE.or(0))
                    .as(
                            written -> ShiftTimes.of(written.parts, written.nextDay, written.breakMinutes),
                            times -> new Written(times.slots(), times.startsNextDay(), times.breakMinutes())),
            Map.of("nextDay", FLAG.write(false)));

    public static final Shape<Shift> SHIFT = Shape.of(Shift.class)
            .key("code", CODE)
            .key("name", TEXT)
            .spread("times", SHIFT_TIMES)
            .key("covers", FLAG.or(true));

    static final Shape<RestKind> REST =
            Shape.of(RestKind.class).key("code", CODE).key("name", TEXT);

    static final Shape<OnCallKind> ON_CALL_KIND =
            Shape.of(OnCallKind.class).key("code", CODE).key("name", TEXT).spread("time", TIMES);

    public static final Shape<ShiftGroup> GROUP =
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

    public static final Shape<Need.Subject> SUBJECT = Shape.of(Need.Subject.class)
            .optional("shift", CODE)
            .spreadIfAny("time", TIMES)
            .optional("skill", TEXT)
            .optional("role", TEXT);

    public static final Shape<Need> NEED = Shape.of(Need.class)
            .spread("subject", SUBJECT)
            .key("min", HEADCOUNTS)
            .key("target", HEADCOUNTS)
            .key("max", HEADCOUNTS)
            .spreadIfAny("dates", DATES);

    private WorkJson() {}
}
