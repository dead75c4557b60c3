package org.roulement.io.json;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.Limits;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.WeekLoad;

/** A cycle as JSON, both ways. Days and weeks are numbered from 1. */
final class CycleJson {
    private CycleJson() {}

    static Cycle read(Node node) {
        node.only("name", "weeks", "length", "days", "lengthInDays", "apart", "pins", "highWeeks", "lowWeeks");
        boolean inDays = Stream.of("days", "lengthInDays", "apart")
                .anyMatch(key -> node.get(key).isPresent());
        if (inDays && (node.get("weeks").isPresent() || node.get("length").isPresent())) {
            throw node.refusal("input.weeksOrDays");
        }
        Map<Integer, WeekLoad> loads =
                new HashMap<>(numbered(node.get("highWeeks"), hours -> new WeekLoad(true, hours.number())));
        numbered(node.get("lowWeeks"), hours -> new WeekLoad(false, hours.number()))
                .forEach((week, load) -> {
                    if (loads.put(week, load) != null) {
                        throw node.get("lowWeeks").refusal("input.highAndLow", week + 1);
                    }
                });
        return (inDays ? inDays(node) : inWeeks(node))
                .withPins(numbered(node.get("pins"), Node::code))
                .withLoads(loads);
    }

    private static Cycle inWeeks(Node node) {
        List<List<Code>> weeks = node.get("weeks").list(CycleJson::week);
        int length = length(node, "length", weeks.size(), Limits.CYCLE_WEEKS);
        return Cycle.toDesign(node.get("name").text(), length)
                .withDays(weeks.stream().flatMap(List::stream).toList());
    }

    private static Cycle inDays(Node node) {
        List<Code> days = node.get("days").or(List.of(), CycleJson::codes);
        int length = length(node, "lengthInDays", days.size(), Limits.CYCLE_DAYS);
        return Cycle.inDays(node.get("name").text(), length, node.get("apart").whole())
                .withDays(days);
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

    private static List<Code> week(Node node) {
        List<Code> codes = codes(node);
        if (codes.size() != 7) {
            throw node.refusal("input.notSevenCodes", codes.size());
        }
        return codes;
    }

    private static List<Code> codes(Node node) {
        return Arrays.stream(node.text().split("(?U)\\s+", -1))
                .filter(code -> !code.isEmpty())
                .map(Code::new)
                .toList();
    }

    private static <T> Map<Integer, T> numbered(Node node, Function<Node, T> read) {
        Map<Integer, T> values = new HashMap<>();
        node.map(read).forEach((key, value) -> {
            if (!key.matches("[1-9]\\d{0,5}")) {
                throw node.get(key).refusal("input.notWhole", key);
            }
            values.put(Integer.parseInt(key) - 1, value);
        });
        return values;
    }

    static Fields write(Cycle cycle) {
        Fields fields = new Fields().put("name", cycle.name());
        if (!cycle.isWeekly()) {
            fields.put("days", cycle.isDesigned() ? spelt(cycle.days()) : null)
                    .put("lengthInDays", cycle.isDesigned() ? null : cycle.length())
                    .put("apart", cycle.apart());
        } else if (cycle.isDesigned()) {
            fields.put(
                    "weeks",
                    IntStream.range(0, cycle.weeks())
                            .mapToObj(week -> spelt(cycle.days().subList(7 * week, 7 * week + 7)))
                            .toList());
        } else {
            fields.put("length", cycle.weeks());
        }
        Fields pins = new Fields();
        cycle.pins().forEach((day, code) -> pins.put(String.valueOf(day + 1), code));
        Fields high = new Fields();
        Fields low = new Fields();
        cycle.loads().forEach((week, load) -> (load.high() ? high : low).put(String.valueOf(week + 1), load.hours()));
        return fields.put("pins", pins).put("highWeeks", high).put("lowWeeks", low);
    }

    private static String spelt(List<Code> codes) {
        return codes.stream().map(Code::value).collect(joining(" "));
    }
}
