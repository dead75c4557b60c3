package org.roulement.importing.layout;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Dates;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Values;
import org.roulement.importing.sheet.Vocabulary;

/** What the texts of a sheet look like. A rota has few different ones, so each is judged once. */
final class Looks {
    private static final Pattern WORDS = Pattern.compile("(\\d[°º] )?\\p{L}[\\p{L}\\p{M}.'’_ -]*\\d{0,3}[*?]?");
    private static final Pattern BETWEEN_NAMES = Pattern.compile(" ?[,;/&+] ?");
    private static final int NAME_WORDS = 6;

    private final Grid sheet;
    private final Clues clues;
    private final Map<String, Look> known = new HashMap<>();

    enum Look {
        BLANK,
        /** A dash or the like, which says nothing of what its neighbours are. */
        SIGN,
        FIGURE,
        /** Surely a shift, a rest or an absence. */
        CODE,
        /** A few letters: a code, or initials. */
        SHORT,
        NAME,
        PROSE
    }

    Looks(Grid sheet, Clues clues) {
        this.sheet = sheet;
        this.clues = clues;
    }

    Look of(String text) {
        Look look = known.get(text);
        if (look == null) {
            look = judged(text);
            known.put(text, look);
        }
        return look;
    }

    /** Names on several lines of a cell are no prose. */
    Look of(Cell cell) {
        Look look = of(cell.text());
        return look == Look.PROSE && sheet.lines(cell).stream().allMatch(line -> of(line) == Look.NAME)
                ? Look.NAME
                : look;
    }

    boolean isCode(String text) {
        return clues.isCode().test(text);
    }

    boolean isAbsence(String text) {
        return of(text) == Look.CODE && clues.isAbsence().test(text);
    }

    boolean isPerson(String text) {
        return of(text) == Look.NAME && clues.isPerson().test(text);
    }

    /** The share of the filled cells that look so. */
    double share(Collection<Cell> cells, Look... looks) {
        List<Look> wanted = List.of(looks);
        long filled = cells.stream()
                .filter(cell -> of(cell) != Look.BLANK && of(cell) != Look.SIGN)
                .count();
        return filled == 0
                ? 0
                : (double) cells.stream()
                                .filter(cell -> wanted.contains(of(cell)))
                                .count()
                        / filled;
    }

    /** The share of the filled cells that may name someone, alone or beside their times. */
    double shareOfNames(Collection<Cell> cells) {
        return share(
                cells.stream()
                        .map(cell -> Hours.of(cell.text())
                                .filter(hours -> !hours.words().isEmpty())
                                .map(hours -> cell.saying(hours.words()))
                                .orElse(cell))
                        .toList(),
                Look.NAME,
                Look.SHORT);
    }

    private Look judged(String text) {
        if (text.isEmpty()) {
            return Look.BLANK;
        }
        if (Values.plain(text).isEmpty()) {
            return Look.SIGN;
        }
        Cell cell = new Cell("", 0, 0, text);
        Optional<Hours> hours = Hours.of(text);
        if (hours.isPresent()) {
            return isPerson(hours.get().words()) ? Look.NAME : Look.CODE;
        }
        if (clues.isCode().test(text) || text.matches("#\\p{XDigit}{6}")) {
            return Look.CODE;
        }
        if (Values.isAmount(cell)
                || text.matches("#[A-Z/0!?]+|=.*")
                || Dates.read(text, true).isPresent()
                || Values.time(text).isPresent()) {
            return Look.FIGURE;
        }
        if (clues.isPerson().test(text)) {
            return Look.NAME;
        }
        if (Vocabulary.saysRest(text)
                || Vocabulary.saysLeave(text)
                || Vocabulary.saysSickness(text)
                || Vocabulary.namesShift(text)) {
            return Look.CODE;
        }
        List<String> parts = List.of(BETWEEN_NAMES.split(text.replaceAll(" ?\\([^)]*\\)", ""), -1));
        if (parts.stream().allMatch(part -> isShort(part) || areInitials(part))) {
            return Look.SHORT;
        }
        return parts.stream()
                        .allMatch(part -> part.isEmpty()
                                || (WORDS.matcher(part).matches() && part.split(" ", -1).length <= NAME_WORDS))
                ? Look.NAME
                : Look.PROSE;
    }

    /** Such as "KV HS LM". */
    static boolean areInitials(String text) {
        List<String> words = List.of(text.split(" ", -1));
        return words.size() > 1
                && words.stream().allMatch(word -> word.matches("\\p{L}{2,4}"))
                && 2 * words.stream().filter(word -> word.matches("\\p{Lu}{2}")).count() > words.size();
    }

    private static boolean isShort(String text) {
        return text.length() <= 2 || text.matches("[\\p{Lu}\\d?*]{3}|(?=.*\\d)\\S{3,5}");
    }
}
