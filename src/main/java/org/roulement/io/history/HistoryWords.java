package org.roulement.io.history;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Change;
import org.roulement.core.entry.Deviation;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.FindingWords;
import org.roulement.io.text.Words;

/** A past edit in words. */
public final class HistoryWords {
    private static final int NAMED = 3;
    private static final Set<String> OWN_WORDS = Set.of(
            "people",
            "shifts",
            "cycles",
            "groups",
            "absenceKinds",
            "rests",
            "onCallKinds",
            "onCall",
            "absences",
            "demand",
            "rules",
            "notes",
            "realTimes",
            "publications",
            "leaveRequests",
            "campaigns",
            "staffRequests",
            "contacts",
            "outsideHelp",
            "counters",
            "holdings",
            "corrections",
            "holidayChanges",
            "workload",
            "shiftDesign",
            "skillWorkloads",
            "pastCounts",
            "activities",
            "shiftCosts",
            "whatIfs",
            "tasks",
            "projects",
            "protocols",
            "meetings",
            "posts",
            "postings",
            "trainingPeriod");

    private final Words words;
    private final Unit unit;

    public HistoryWords(Words words, Unit unit) {
        this.words = words;
        this.unit = unit;
    }

    public String when(PastEdit edit) {
        ZonedDateTime at = edit.at().atZone(unit.zone());
        return words.say("history.at", at.toLocalDate(), at.toLocalTime().truncatedTo(ChronoUnit.MINUTES));
    }

    public String what(PastEdit edit) {
        if (edit.replacedTheUnit()) {
            return words.say(
                    "history.replaced",
                    edit.parts().stream()
                            .filter(part -> part.key().equals("name"))
                            .map(part -> part.removed().get(0).asText())
                            .findFirst()
                            .orElse(unit.name()));
        }
        List<String> said = Stream.concat(
                        edit.parts().stream()
                                .filter(part -> !isSideEffect(part, edit))
                                .map(this::part),
                        edit.cells().isEmpty() ? Stream.empty() : Stream.of(cells(edit.cells())))
                .distinct()
                .toList();
        return said.isEmpty() ? words.say("history.settings") : String.join(". ", said);
    }

    private String cells(List<CellEdit> cells) {
        List<PersonId> people =
                cells.stream().map(cell -> cell.change().person()).distinct().toList();
        Change first = cells.get(0).change();
        String where = FindingWords.names(words, unit, people) + " · "
                + words.dates()
                        .brief(new DateRange(
                                first.date(),
                                cells.get(cells.size() - 1).change().date()));
        if (cells.stream()
                .allMatch(cell -> cell.change().from().equals(cell.change().to())
                        && cell.before().isPinned() != cell.after().isPinned())) {
            return words.say(cells.get(0).after().isPinned() ? "history.pinned" : "history.freed", where);
        }
        if (cells.stream()
                        .map(cell -> cell.after().deviation())
                        .anyMatch(deviation -> deviation != null && deviation.author() == Deviation.Author.SOLVER)
                && cells.size() > 1
                && cells.stream()
                        .anyMatch(cell ->
                                cell.after().absence() == null && cell.before().absence() == null)) {
            return words.say("history.adapted", where, cells.size());
        }
        if (cells.size() == 1) {
            return words.say("history.cell", where, name(first.from()), name(first.to()));
        }
        if (cells.stream().allMatch(cell -> cell.change().to().equals(first.to()))) {
            return words.say("history.alike", where, name(first.to()));
        }
        return words.say(
                cells.stream()
                                .allMatch(cell -> cell.before().absence() != null
                                        && cell.after().absence() == null)
                        ? "history.back"
                        : "history.cells",
                where,
                cells.size());
    }

    private String name(Code code) {
        return CodeWords.name(words, unit, code);
    }

    /** "Team: added Ann Ash". */
    public String part(PartEdit part) {
        if (part.key().equals("closedUntil")) {
            return closing(part);
        }
        if (part.key().equals("recounts")) {
            return words.say("history.recounts");
        }
        if (!OWN_WORDS.contains(part.key())) {
            return words.say(
                    part.key().endsWith("Goals")
                            ? "history.goals"
                            : part.key().startsWith("law") || part.key().equals("agreement")
                                    ? "history.law"
                                    : "history.settings");
        }
        Map<String, JsonNode> added = items(part, part.added());
        Map<String, JsonNode> removed = items(part, part.removed());
        List<String> phrases = new ArrayList<>();
        BiConsumer<String, List<String>> say = (key, items) -> {
            if (!items.isEmpty()) {
                phrases.add(words.say(key, few(items)));
            }
        };
        say.accept("history.added", Lists.without(List.copyOf(added.keySet()), removed::containsKey));
        added.keySet().stream()
                .filter(removed::containsKey)
                .collect(Collectors.groupingBy(
                        item -> how(requireNonNull(removed.get(item)), requireNonNull(added.get(item))),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((how, items) -> phrases.add(words.say("history.changed", few(items)) + how));
        say.accept("history.removed", Lists.without(List.copyOf(removed.keySet()), added::containsKey));
        return phrases.isEmpty()
                ? words.say("part." + part.key())
                : words.say("history.part", words.say("part." + part.key()), phrases);
    }

    /**
     * A publication follows a shift's new code or times, people take their lines anew with new weeks, and a reopened
     * month notes its figures. None is worth a word.
     */
    private static boolean isSideEffect(PartEdit part, PastEdit edit) {
        if (part.key().equals("paid")) {
            return true;
        }
        if (part.key().equals("people")) {
            return edit.parts().stream().anyMatch(other -> other.key().equals("cycles"))
                    && part.byItem()
                    && withoutLines(part.added()).equals(withoutLines(part.removed()));
        }
        return part.key().equals("publications")
                && edit.parts().size() > 1
                && part.added().size() == part.removed().size();
    }

    /** People with the cycles that they follow in turn, but not their lines. */
    private static List<List<Object>> withoutLines(List<JsonNode> people) {
        return people.stream()
                .map(person -> {
                    ObjectNode rest = person.deepCopy();
                    rest.remove(List.of("line", "moves"));
                    return List.<Object>of(
                            rest,
                            Stream.concat(
                                            Stream.of(person),
                                            person.path("moves").valueStream())
                                    .map(seat -> seat.path("cycle").asText())
                                    .distinct()
                                    .toList());
                })
                .toList();
    }

    private String closing(PartEdit part) {
        Optional<LocalDate> was = part.removed().stream()
                .map(date -> LocalDate.parse(date.asText()))
                .findFirst();
        Optional<LocalDate> is = part.added().stream()
                .map(date -> LocalDate.parse(date.asText()))
                .findFirst();
        if (is.isEmpty()) {
            return words.say("history.reopenedAll", was.orElseThrow());
        }
        return was.filter(is.get()::isBefore)
                .map(last -> words.say("history.reopened", is.get().plusDays(1), last))
                .orElseGet(() -> words.say("history.closed", is.get()));
    }

    private Object few(List<String> items) {
        return items.size() <= NAMED
                ? items
                : words.say("list.andOthers", items.subList(0, NAMED - 1), items.size() - NAMED + 1);
    }

    /** What is worth adding to "changed": from when, a last day, or the calls of an on-call. */
    private String how(JsonNode was, JsonNode is) {
        JsonNode lastDay = is.path("contract").path("to");
        if (lastDay.isTextual() && !lastDay.equals(was.path("contract").path("to"))) {
            return " " + words.say("history.lastDay", LocalDate.parse(lastDay.asText()));
        }
        if (!is.path("calls").equals(was.path("calls"))) {
            return " " + words.say("history.calls", is.path("calls").size());
        }
        return firstDate(is, was)
                .map(date -> " " + words.say("history.from", date))
                .or(() -> firstDate(was, is).map(date -> " " + words.say("history.takenBack", date)))
                .orElse("");
    }

    /** The earliest of the dated changes that one item has and the other has not. */
    private static Optional<LocalDate> firstDate(JsonNode item, JsonNode other) {
        return Lists.minus(dated(item), dated(other)).stream()
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder());
    }

    private static List<Map.Entry<LocalDate, Object>> dated(JsonNode item) {
        return Stream.of(
                        Stream.of("changes", "moves")
                                .flatMap(key -> item.findValues(key).stream())
                                .flatMap(JsonNode::valueStream)
                                .map(change -> Map.<LocalDate, Object>entry(
                                        LocalDate.parse(change.path("from").asText()), change)),
                        item.path("skillsFrom")
                                .propertyStream()
                                .map(skill -> Map.<LocalDate, Object>entry(
                                        LocalDate.parse(skill.getValue().asText()), skill.getKey())))
                .flatMap(changes -> changes)
                .toList();
    }

    /** By their words, which an item keeps when it is changed. */
    private Map<String, JsonNode> items(PartEdit part, List<JsonNode> items) {
        Map<String, JsonNode> named = new LinkedHashMap<>();
        if (part.byItem()) {
            items.forEach(item -> named.putIfAbsent(item(part.key(), item), item));
        }
        return named;
    }

    private String item(String key, JsonNode item) {
        if (key.equals("rules")) {
            return words.say("history.rule");
        }
        Function<String, Optional<String>> field = name ->
                Optional.of(item.path(name)).filter(JsonNode::isValueNode).map(JsonNode::asText);
        List<String> said = new ArrayList<>();
        field.apply("person").ifPresent(id -> said.add(unit.nameOf(new PersonId(id))));
        Stream.of("name", "shift", "role", "reason")
                .map(field)
                .flatMap(Optional::stream)
                .forEach(said::add);
        field.apply("date").ifPresent(date -> said.add(words.dates().brief(LocalDate.parse(date))));
        field.apply("from")
                .ifPresent(from -> field.apply("to")
                        .ifPresent(to -> said.add(
                                words.dates().range(new DateRange(LocalDate.parse(from), LocalDate.parse(to))))));
        if (key.equals("absences") || key.equals("onCall")) {
            field.apply("code")
                    .map(Code::new)
                    .ifPresent(code -> said.add(code.isRest() ? words.say("history.noOnCall") : name(code)));
        }
        if (key.equals("absences")) {
            field.apply("part")
                    .ifPresent(half -> said.add(
                            words.say(half.equals("first-half") ? "history.firstHalf" : "history.secondHalf")));
            field.apply("start")
                    .ifPresent(start -> said.add(start + "–" + item.path("end").asText()));
        }
        return said.isEmpty()
                ? field.apply("code").or(() -> field.apply("start")).orElse("")
                : String.join(" · ", said);
    }
}
