package org.roulement.io.json;

import static org.roulement.io.json.Codec.CODE;
import static org.roulement.io.json.Codec.CODES;
import static org.roulement.io.json.Codec.NUMBER;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.WHOLE;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.CycleOptions;
import org.roulement.core.work.CyclePattern;
import org.roulement.core.work.WeekLoad;

/** The keys of a cycle. Days and weeks are numbered from 1. */
final class CycleJson {
    private static final Codec<List<Code>> WEEK = CODES.as(
            codes -> {
                if (codes.size() != 7) {
                    throw new BadInput(Message.of("input.notSevenCodes", codes.size()));
                }
                return codes;
            },
            codes -> codes);

    /** A cycle's days as they are written: in weeks or in days, and drawn or only measured. */
    private record Written(
            List<List<Code>> weeks,
            @Nullable Integer length,
            List<Code> days,
            @Nullable Integer lengthInDays,
            @Nullable Integer apart,
            @Nullable Integer restartWeek) {}

    private static final Shape<Written> WRITTEN = Shape.of(Written.class)
            .key("weeks", WEEK.list())
            .optional("length", WHOLE)
            .key("days", CODES.or(List.of()))
            .optional("lengthInDays", WHOLE)
            .optional("apart", WHOLE)
            .optional("restartWeek", WHOLE);

    private static final Keys<CyclePattern> PATTERN = Keys.of(
            WRITTEN.names(), CycleJson::pattern, (object, pattern) -> WRITTEN.writeTo(object, written(pattern)));

    private static final Keys<Map<Integer, BigDecimal>> HIGH = Keys.one("highWeeks", numbered(NUMBER));
    private static final Keys<Map<Integer, BigDecimal>> LOW = Keys.one("lowWeeks", numbered(NUMBER));

    private static final Shape<CycleOptions> OPTIONS = Shape.of(CycleOptions.class)
            .key("leaves", WorkJson.SUBJECT.object().list())
            .key("proRata", Codec.FLAG.or(false))
            .key("rttDays", "givesRtt", Codec.FLAG.or(false))
            .key("spareDays", Codec.WEEKDAY.list())
            .key("spareAnywhere", Codec.FLAG.or(false))
            .optional("reserve", CODE)
            .key("crews", TEXT.map(key -> index(key) + 1, String::valueOf))
            .key("draft", Codec.FLAG.or(false))
            .key("draftSeats", PersonJson.SEAT_KEYS.object().byPerson());

    static final Shape<Cycle> SHAPE = Shape.of(Cycle.class)
            .key("name", TEXT)
            .spread("patterns", DatedJson.of("changes", PATTERN, Map.of()))
            .key("pins", numbered(CODE))
            .spread("loads", Keys.of(List.of("highWeeks", "lowWeeks"), CycleJson::loads, (object, loads) -> {
                HIGH.writeTo(object, hours(loads, true));
                LOW.writeTo(object, hours(loads, false));
            }))
            .spread("options", OPTIONS);

    private CycleJson() {}

    private static CyclePattern pattern(Node node) {
        Written written = WRITTEN.readFrom(node);
        if (Stream.of("days", "lengthInDays", "apart")
                .noneMatch(key -> node.get(key).isPresent())) {
            return new CyclePattern(
                    7 * length(node, "length", written.weeks.size(), Limits.CYCLE_WEEKS),
                    7,
                    written.weeks.stream().flatMap(List::stream).toList(),
                    written.restartWeek);
        }
        if (node.get("weeks").isPresent() || written.length != null) {
            throw node.refusal("input.weeksOrDays");
        }
        return new CyclePattern(
                length(node, "lengthInDays", written.days.size(), Limits.CYCLE_DAYS),
                node.get("apart").whole(),
                written.days,
                written.restartWeek);
    }

    private static int length(Node cycle, String key, int drawn, int most) {
        Node length = cycle.get(key);
        if (!length.isPresent()) {
            if (drawn == 0) {
                throw cycle.refusal(key.equals("length") ? "input.cycleWithoutWeeks" : "input.cycleWithoutDays");
            }
            return drawn;
        }
        if (drawn > 0 && length.whole() != drawn) {
            throw length.refusal(
                    key.equals("length") ? "input.lengthMismatch" : "input.daysMismatch", length.whole(), drawn);
        }
        if (length.whole() < 1 || length.whole() > most) {
            throw length.refusal("input.outOfRange", length.whole(), 1, most);
        }
        return length.whole();
    }

    private static Written written(CyclePattern pattern) {
        boolean drawn = pattern.isDesigned();
        return pattern.isWeekly()
                ? new Written(
                        IntStream.range(0, pattern.days().size() / 7)
                                .mapToObj(week -> pattern.days().subList(7 * week, 7 * week + 7))
                                .toList(),
                        drawn ? null : pattern.length() / 7,
                        List.of(),
                        null,
                        null,
                        pattern.restartWeek())
                : new Written(
                        List.of(),
                        null,
                        pattern.days(),
                        drawn ? null : pattern.length(),
                        pattern.apart(),
                        pattern.restartWeek());
    }

    private static Map<Integer, WeekLoad> loads(Node node) {
        Map<Integer, WeekLoad> loads = new HashMap<>();
        HIGH.readFrom(node).forEach((week, hours) -> loads.put(week, new WeekLoad(true, hours)));
        LOW.readFrom(node).forEach((week, hours) -> {
            if (loads.put(week, new WeekLoad(false, hours)) != null) {
                throw node.get("lowWeeks").refusal("input.highAndLow", week + 1);
            }
        });
        return loads;
    }

    private static Map<Integer, BigDecimal> hours(Map<Integer, WeekLoad> loads, boolean high) {
        Map<Integer, BigDecimal> hours = new TreeMap<>();
        loads.forEach((week, load) -> hours.compute(week, (same, none) -> load.high() == high ? load.hours() : null));
        return hours;
    }

    private static <T> Codec<Map<Integer, T>> numbered(Codec<T> value) {
        return value.map(CycleJson::index, index -> String.valueOf(index + 1));
    }

    private static int index(String key) {
        if (!key.matches("[1-9]\\d{0,5}")) {
            throw new BadInput(Message.of("input.notWhole", key));
        }
        return Integer.parseInt(key) - 1;
    }
}
