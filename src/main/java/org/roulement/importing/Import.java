package org.roulement.importing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.text.Words;

/**
 * What a file would make of a unit, with the answers given so far. Nothing is stored.
 *
 * @param unit null while a question is open, or if the file is refused
 * @param questions all that the file raises, answered or not
 * @param notes what was read, what was added, and what was left out
 * @param replaced all that the unit holds and would no longer
 * @param taken the cells that were read
 */
public record Import(
        @Nullable Unit unit,
        @Nullable BadInput refusal,
        List<Question> questions,
        List<Message> notes,
        List<Message> replaced,
        Set<Cell> taken) {
    private static final String EVERY_SHEET = "all";
    private static final int NAMED = 6;

    /** The answers are filed under {@link Question#key()}. */
    public static Import of(Words words, List<Kind> known, Unit unit, Spreadsheet source, Map<String, String> answers) {
        Dialogue dialogue = new Dialogue(answers);
        Reading reading = new Reading(words, unit, dialogue);
        try {
            List<Grid> sheets = sheets(source, known, dialogue);

            Map<Grid, Kind> kinds = new LinkedHashMap<>();
            sheets.forEach(
                    sheet -> kind(sheet, known, sheets.size() > 1, dialogue).ifPresent(kind -> kinds.put(sheet, kind)));
            if (kinds.containsValue(Kind.CYCLE) || kinds.containsValue(Kind.PLANNING)) {
                source.sheets().stream()
                        .filter(sheet ->
                                sheets.contains(sheet) || Kind.of(sheet, known).isEmpty())
                        .forEach(new LegendReader(reading)::read);
            }
            kinds.entrySet().stream()
                    .sorted(Comparator.comparingInt(entry -> known.indexOf(entry.getValue())))
                    .forEach(entry -> entry.getValue()
                            .find(entry.getKey())
                            .orElseThrow(() -> new BadInput(Message.of(
                                            "missing." + entry.getValue().name()))
                                    .within(
                                            source.sheets().size() > 1
                                                    ? entry.getKey().name()
                                                    : ""))
                            .read(reading));
            if (dialogue.isSettled()) {
                sumUp(reading, source, sheets);
                Unit read = UnitValidator.validated(reading.unit);
                return new Import(
                        read,
                        null,
                        List.copyOf(dialogue.asked.values()),
                        List.copyOf(dialogue.notes),
                        Replaced.between(words, unit, read),
                        dialogue.taken);
            }
            return unfinished(null, dialogue);
        } catch (BadInput bad) {
            return unfinished(bad, dialogue);
        }
    }

    private static Import unfinished(@Nullable BadInput refusal, Dialogue dialogue) {
        return new Import(null, refusal, List.copyOf(dialogue.asked.values()), List.of(), List.of(), dialogue.taken);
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

    private static List<Grid> sheets(Spreadsheet source, List<Kind> known, Dialogue dialogue) {
        List<Grid> filled = Lists.without(source.sheets(), sheet -> sheet.height() == 0);
        if (filled.isEmpty()) {
            throw new BadInput(Message.of("import.empty"));
        }
        List<Grid> likely = filled.size() == 1
                ? filled
                : Lists.without(
                        filled,
                        sheet -> Kind.of(sheet, known).isEmpty()
                                || PeopleReader.find(sheet)
                                        .filter(found -> found.list().header() < 0)
                                        .isPresent());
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
    private static Optional<Kind> kind(Grid sheet, List<Kind> known, boolean several, Dialogue dialogue) {
        List<Kind> likely = Kind.of(sheet, known);
        Question question = new Question(
                Question.Topic.AS,
                "",
                sheet.filled().findFirst().orElseThrow().place(),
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

    private static void sumUp(Reading reading, Spreadsheet source, List<Grid> read) {
        Dialogue dialogue = reading.dialogue;
        reading.absences.sumUp();
        List<String> newcomers = reading.people.newcomers();
        if (!newcomers.isEmpty()) {
            dialogue.note("import.newPeople", newcomers.size(), some(newcomers));
        }
        List<String> left = read.stream()
                .flatMap(Grid::filled)
                .filter(cell -> !dialogue.taken.contains(cell))
                .map(cell -> cell.address() + " ("
                        + (cell.text().length() > 24 ? cell.text().substring(0, 24) + "…" : cell.text()) + ")")
                .toList();
        if (!left.isEmpty()) {
            dialogue.note("import.leftOut", left.size(), some(left));
        }
        List<String> others = source.sheets().stream()
                .filter(sheet -> sheet.height() > 0 && !read.contains(sheet))
                .map(Grid::name)
                .toList();
        if (!others.isEmpty()) {
            dialogue.note("import.otherSheets", others);
        }
    }

    private static Object some(List<String> items) {
        return items.size() <= NAMED
                ? items
                : Message.of("list.andOthers", items.subList(0, NAMED - 1), items.size() - NAMED + 1);
    }
}
