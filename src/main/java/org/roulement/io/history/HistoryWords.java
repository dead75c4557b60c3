package org.roulement.io.history;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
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
            "counters",
            "workload",
            "shiftDesign",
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
        return unit.codes().contains(code) ? CodeWords.name(words, unit, code) : code.value();
    }

    /** "Team: added Ann Ash". */
    public String part(PartEdit part) {
        if (part.key().equals("closedUntil")) {
            return closing(part);
        }
        if (!OWN_WORDS.contains(part.key())) {
            return words.say(
                    part.key().endsWith("Goals")
                            ? "history.goals"
                            : part.key().startsWith("law") ? "history.law" : "history.settings");
        }
        List<String> added = part.addedFields().stream()
                .map(item -> item(part.key(), item))
                .distinct()
                .toList();
        List<String> removed = part.removedFields().stream()
                .map(item -> item(part.key(), item))
                .distinct()
                .toList();
        List<String> phrases = new ArrayList<>();
        BiConsumer<String, List<String>> say = (key, items) -> {
            if (!items.isEmpty()) {
                phrases.add(words.say(
                        key,
                        items.size() <= NAMED
                                ? items
                                : words.say("list.andOthers", items.subList(0, NAMED - 1), items.size() - NAMED + 1)));
            }
        };
        say.accept("history.added", Lists.without(added, removed::contains));
        say.accept("history.changed", added.stream().filter(removed::contains).toList());
        say.accept("history.removed", Lists.without(removed, added::contains));
        return phrases.isEmpty()
                ? words.say("part." + part.key())
                : words.say("history.part", words.say("part." + part.key()), phrases);
    }

    /** A publication follows a shift's new code or times, which is not worth a word. */
    private static boolean isSideEffect(PartEdit part, PastEdit edit) {
        return part.key().equals("publications")
                && edit.parts().size() > 1
                && part.added().size() == part.removed().size();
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

    private String item(String key, Map<String, String> fields) {
        if (key.equals("rules")) {
            return words.say("history.rule");
        }
        List<String> said = new ArrayList<>();
        Optional.ofNullable(fields.get("person")).ifPresent(id -> said.add(unit.nameOf(new PersonId(id))));
        Stream.of("name", "shift").map(fields::get).filter(Objects::nonNull).forEach(said::add);
        Optional.ofNullable(fields.get("date"))
                .ifPresent(date -> said.add(words.dates().brief(LocalDate.parse(date))));
        if (fields.containsKey("from") && fields.containsKey("to")) {
            said.add(words.dates()
                    .range(new DateRange(LocalDate.parse(fields.get("from")), LocalDate.parse(fields.get("to")))));
        }
        return said.isEmpty()
                ? fields.getOrDefault("code", fields.getOrDefault("start", ""))
                : String.join(" · ", said);
    }
}
