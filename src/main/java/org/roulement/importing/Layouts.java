package org.roulement.importing;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.unit.Unit;
import org.roulement.importing.sheet.Almanac;
import org.roulement.importing.sheet.Area;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Spreadsheet;
import org.roulement.importing.sheet.Values;
import org.roulement.shell.Settings;

/**
 * Remembers what she pointed at and what she said of codes, to read next month's sheet the same way. A sheet is known
 * again by its words, of which only hash codes are kept.
 */
public final class Layouts {
    private static final int KEPT = 8;
    private static final int WORDS = 150;
    private static final double ALIKE = 0.6;
    private static final String KEY = "layout.";
    private static final Set<Question.Topic> LASTING = EnumSet.of(
            Question.Topic.AS,
            Question.Topic.DAYS,
            Question.Topic.NAMES,
            Question.Topic.SHIFTS,
            Question.Topic.SKIP,
            Question.Topic.CELLS,
            Question.Topic.CLOCK,
            Question.Topic.LASTS,
            Question.Topic.DATES,
            Question.Topic.CODE);

    private final Settings settings;

    public Layouts(Settings settings) {
        this.settings = settings;
    }

    /** Figures and the names of days and months change from one sheet to the next. */
    private static Set<String> words(Spreadsheet file) {
        return file.sheets().stream()
                .flatMap(Grid::filled)
                .limit(20_000)
                .map(Cell::text)
                .distinct()
                .map(Values::plain)
                .filter(text -> !text.matches("[\\d ]*")
                        && Arrays.stream(text.split(" ", -1))
                                .noneMatch(word -> word.length() > 2
                                        && (Almanac.isWeekday(word, 0)
                                                || Almanac.isWeekday(word, 1)
                                                || Almanac.monthInWords(word).isPresent())))
                .limit(WORDS)
                .map(text -> Integer.toString(text.hashCode() & 0xFFFFF, 36))
                .collect(Collectors.toSet());
    }

    private OptionalInt slotOf(Set<String> words) {
        return IntStream.range(0, KEPT)
                .filter(slot -> {
                    Set<String> kept = Set.copyOf(List.of(
                            settings.recall(KEY + slot + ".words").orElse("").split(" ", -1)));
                    return words.stream().filter(kept::contains).count() >= ALIKE * Math.max(words.size(), kept.size());
                })
                .findFirst();
    }

    public void remember(Spreadsheet file, Map<String, String> answers) {
        Map<String, String> lasting = new TreeMap<>(answers);
        lasting.entrySet()
                .removeIf(answer -> answer.getValue().isBlank()
                        || LASTING.stream().noneMatch(topic -> answer.getKey().startsWith(topic.key(""))));
        Set<String> words = words(file);
        OptionalInt known = slotOf(words);
        if (known.isPresent() || !lasting.isEmpty()) {
            int slot = known.orElseGet(() -> (int) settings.recall(KEY + "next", 0) % KEPT);
            if (known.isEmpty()) {
                settings.remember(KEY + "next", slot + 1);
            }
            settings.remember(KEY + slot + ".words", String.join(" ", words));
            settings.remember(
                    KEY + slot + ".answers",
                    lasting.entrySet().stream()
                            .map(answer -> answer.getKey() + "\t" + answer.getValue())
                            .collect(joining("\f")));
        }
    }

    /** Less what it says of codes that the unit now has, or of a code that it lacks. */
    public Map<String, String> recall(Spreadsheet file, Unit unit) {
        Map<String, String> answers = new HashMap<>();
        Set<String> codes = unit.codes().stream()
                .map(code -> code.value().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        slotOf(words(file))
                .ifPresent(slot -> Arrays.stream(settings.recall(KEY + slot + ".answers")
                                .orElse("")
                                .split("\f", -1))
                        .map(line -> line.split("\t", 2))
                        .filter(pair -> pair.length == 2)
                        .forEach(pair -> answers.put(pair[0], pair[1])));
        String code = Question.Topic.CODE.key("");
        answers.entrySet()
                .removeIf(answer -> answer.getKey().startsWith(code)
                        && (codes.contains(answer.getKey().substring(code.length()))
                                || !(codes.contains(answer.getValue().toLowerCase(Locale.ROOT))
                                        || answer.getValue().matches(".*[:/].*|[a-z-]{4,}"))));
        Stream.of(Question.Topic.DAYS, Question.Topic.NAMES, Question.Topic.SHIFTS, Question.Topic.SKIP)
                .forEach(topic -> answers.computeIfPresent(
                        topic.key(""),
                        (key, ranges) -> ranges.lines()
                                .flatMap(range -> Area.of(range).stream())
                                .map(area -> file.sheets().stream().anyMatch(area::isOn) ? area : area.onSheet(""))
                                .map(area -> topic == Question.Topic.SKIP
                                        ? area
                                        : fitted(
                                                area,
                                                topic == Question.Topic.DAYS,
                                                file.sheets().stream()
                                                        .filter(area::isOn)
                                                        .findFirst()
                                                        .orElseThrow()))
                                .map(Area::toString)
                                .collect(joining("\n"))));
        return answers;
    }

    /** A month may be longer or shorter than the last, and a team larger: a line of cells ends where they now do. */
    private static Area fitted(Area area, boolean days, Grid sheet) {
        boolean down = area.bottom() - area.top() > area.right() - area.left();
        if (area.bottom() == Area.FAR || area.right() == Area.FAR) {
            return area;
        }
        Grid grid = down ? sheet.turned() : sheet;
        int row = down ? area.left() : area.top();
        int first = down ? area.top() : area.left();
        IntPredicate continues = column -> {
            Cell cell = grid.cell(row, column);
            return !cell.isBlank() && !Values.saysTotal(cell) && !Column.ASIDE.heads(cell);
        };
        int last = down ? area.bottom() : area.right();
        if (!continues.test(first)) {
            return area;
        }
        while (!continues.test(last)) {
            last--;
        }
        // Past the last day there may be other headings.
        while (continues.test(last + 1)
                && (!days
                        || grid.text(row, last + 1).matches(".*\\d.*")
                        || Almanac.isWeekday(grid.cell(row, last + 1).plain()))) {
            last++;
        }
        return down
                ? new Area(area.sheet(), first, area.left(), last, area.right())
                : new Area(area.sheet(), area.top(), first, area.bottom(), last);
    }
}
