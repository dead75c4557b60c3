package org.roulement.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.io.text.Words;

/**
 * What a file would make of a unit, with the answers given so far. Nothing is stored.
 *
 * @param unit null while a question is open, or if the file is refused
 * @param questions all that the file raises, answered or not
 * @param notes what was read, what was added, and what was left out
 * @param replaced all that the unit holds and would no longer
 * @param offers what more it could do, each with a topic to answer "yes"
 * @param leftOut what the notes say of cells and sheets that were not read
 * @param roles what the cells that were understood are taken for
 */
public record Import(
        @Nullable Unit unit,
        @Nullable BadInput refusal,
        List<Question> questions,
        List<Message> notes,
        List<Message> replaced,
        List<Question> offers,
        List<Message> leftOut,
        Map<Cell, Role> roles) {
    /** What a cell is taken for. */
    public enum Role {
        DAY,
        NAME,
        /** A shift, or any other value. */
        VALUE
    }

    private static final String EVERY_SHEET = "all";
    private static final int NAMED = 6;

    /** The answers are filed under {@link Question#key()}. */
    public static Import of(Words words, List<Kind> known, Unit unit, Spreadsheet file, Map<String, String> answers) {
        Dialogue dialogue = new Dialogue(answers);
        Reading reading = new Reading(words, unit, dialogue, file.name());
        try {
            Spreadsheet source = new Spreadsheet(
                    file.name(),
                    file.sheets().stream()
                            .map(sheet -> sheet.without(dialogue.areas(Question.Topic.SKIP, sheet)))
                            .toList());
            LikelyKinds likely = new LikelyKinds(known, reading);
            List<Grid> sheets = sheets(source, likely, dialogue);

            Map<Grid, Kind> kinds = new LinkedHashMap<>();
            sheets.forEach(sheet -> kind(sheet, likely.of(sheet), known, sheets.size() > 1, dialogue)
                    .ifPresent(kind -> kinds.put(sheet, kind)));
            if (kinds.containsValue(Kind.CYCLE) || kinds.containsValue(Kind.PLANNING)) {
                source.sheets().stream()
                        .filter(sheet ->
                                sheets.contains(sheet) || likely.of(sheet).isEmpty())
                        .forEach(new LegendReader(reading)::read);
            }
            kinds.entrySet().stream()
                    .sorted(Comparator.comparingInt(entry -> known.indexOf(entry.getValue())))
                    .forEach(entry -> entry.getValue()
                            .find(entry.getKey(), reading)
                            .orElseThrow(() -> new BadInput(Message.of(
                                            "missing." + entry.getValue().name()))
                                    .within(
                                            source.sheets().size() > 1
                                                    ? entry.getKey().name()
                                                    : ""))
                            .read(reading));
            if (dialogue.isSettled()) {
                if (reading.planned != null) {
                    FoundNeeds.offer(reading, reading.planned);
                    new FoundCycles(reading, FoundCycles.period(reading.unit, reading.planned)).offer();
                }
                sumUp(reading);
                List<Message> leftOut = leftOut(dialogue, file, sheets);
                dialogue.notes.addAll(leftOut);
                Unit read = UnitValidator.validated(reading.unit);
                return new Import(
                        read,
                        null,
                        List.copyOf(dialogue.asked.values()),
                        List.copyOf(dialogue.notes),
                        Replaced.between(words, unit, read),
                        dialogue.offers,
                        leftOut,
                        roles(dialogue));
            }
            return unfinished(null, dialogue);
        } catch (BadInput bad) {
            return unfinished(bad, dialogue);
        }
    }

    private static Import unfinished(@Nullable BadInput refusal, Dialogue dialogue) {
        return new Import(
                null,
                refusal,
                List.copyOf(dialogue.asked.values()),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                roles(dialogue));
    }

    private static Map<Cell, Role> roles(Dialogue dialogue) {
        dialogue.taken.forEach(cell -> dialogue.roles.putIfAbsent(cell, Role.VALUE));
        return dialogue.roles;
    }

    /** All that there is to say of it, line by line. */
    public List<Message> report() {
        return replaced.isEmpty()
                ? notes
                : Stream.concat(
                                Lists.plus(notes, Message.of("import.replaced")).stream(),
                                replaced.stream().map(line -> Message.of("import.item", line)))
                        .toList();
    }

    private static List<Grid> sheets(Spreadsheet source, LikelyKinds kinds, Dialogue dialogue) {
        List<Grid> filled = Lists.without(source.sheets(), sheet -> sheet.height() == 0);
        if (filled.isEmpty()) {
            throw new BadInput(Message.of("import.empty"));
        }
        List<Grid> likely = filled.size() == 1
                ? filled
                : Lists.without(
                        filled,
                        sheet -> kinds.of(sheet).isEmpty()
                                || PeopleReader.find(sheet)
                                        .filter(found -> found.list().header() < 0)
                                        .isPresent());
        List<Grid> pointed = Lists.without(
                filled,
                sheet -> dialogue.areas(Question.Topic.DAYS, sheet).isEmpty()
                        && dialogue.areas(Question.Topic.NAMES, sheet).isEmpty());
        if (pointed.size() == 1 && dialogue.given(Question.Topic.SHEET.key("")).isEmpty()) {
            return pointed;
        }
        if (likely.size() == 1 && dialogue.given(Question.Topic.SHEET.key("")).isEmpty()) {
            return likely;
        }
        List<Question.Choice> choices = Lists.plus(
                filled.stream()
                        .map(sheet -> new Question.Choice(sheet.name(), sheet.name()))
                        .toList(),
                Dialogue.choice(EVERY_SHEET, "ask.everySheet"));
        return dialogue.choose(new Question(
                        Question.Topic.SHEET, "", Message.of("import.workbook"), Message.of("ask.sheet"), choices))
                .map(answer -> filled.stream()
                        .filter(sheet -> sheet.name().equals(answer))
                        .findFirst()
                        .map(List::of)
                        .orElse(likely.isEmpty() ? filled : likely))
                .orElse(List.of());
    }

    /** An answer overrules what a lone sheet looks like. */
    private static Optional<Kind> kind(
            Grid sheet, List<Kind> likely, List<Kind> known, boolean several, Dialogue dialogue) {
        Question question = new Question(
                Question.Topic.AS,
                "",
                sheet.filled().findFirst().orElse(sheet.cell(0, 0)).place(),
                Message.of("ask.kind"),
                Stream.concat(likely.stream(), known.stream())
                        .distinct()
                        .map(kind -> Dialogue.choice(kind.word(), "kind." + kind.name()))
                        .toList());
        if (likely.size() == 1 && (several || dialogue.given(question.key()).isEmpty())) {
            dialogue.note("import.readAs", Message.of("kind." + likely.get(0).name()));
            return Optional.of(likely.get(0));
        }
        return dialogue.choose(question)
                .flatMap(word -> known.stream()
                        .filter(kind -> kind.word().equalsIgnoreCase(word))
                        .findFirst());
    }

    private static void sumUp(Reading reading) {
        Dialogue dialogue = reading.dialogue;
        reading.absences.sumUp();
        List<String> newcomers = reading.people.newcomers();
        if (!newcomers.isEmpty()) {
            dialogue.note("import.newPeople", newcomers.size(), some(newcomers));
        }
    }

    private static List<Message> leftOut(Dialogue dialogue, Spreadsheet source, List<Grid> read) {
        List<Message> said = new ArrayList<>();
        List<String> names = read.stream().map(Grid::name).toList();
        List<String> left = source.sheets().stream()
                .filter(sheet -> names.contains(sheet.name()))
                .flatMap(sheet -> sheet.filled().filter(cell -> !sheet.isCopy(cell)))
                .filter(cell -> !dialogue.taken.contains(cell))
                .map(cell -> cell.address() + " ("
                        + (cell.text().length() > 24 ? cell.text().substring(0, 24) + "…" : cell.text()) + ")")
                .toList();
        if (!left.isEmpty()) {
            said.add(Message.of("import.leftOut", left.size(), some(left)));
        }
        List<String> others = source.sheets().stream()
                .filter(sheet -> sheet.height() > 0 && !names.contains(sheet.name()))
                .map(Grid::name)
                .toList();
        if (!others.isEmpty()) {
            said.add(Message.of("import.otherSheets", others));
        }
        return said;
    }

    private static Object some(List<String> items) {
        return items.size() <= NAMED
                ? items
                : Message.of("list.andOthers", items.subList(0, NAMED - 1), items.size() - NAMED + 1);
    }
}
