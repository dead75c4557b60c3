package org.roulement.io.pages;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** The fonts of one document: the embedded ones, then the computer's. */
public final class Typeface {
    private static final Pattern SPACE = Pattern.compile("(?U)\\s");

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\uFE00-\\uFE0F]");
    private static final int BOX = '□';

    private final PDFont regular;
    private final PDFont bold;
    private final SystemFonts system = new SystemFonts();
    private final Map<Integer, Boolean> embedded = new HashMap<>();
    private final Map<Map.Entry<String, Boolean>, Run> outlined = new HashMap<>();

    /** Letters of one source. Those of the embedded font have no outline. */
    record Run(String text, SystemFonts.@Nullable Outline outline) {}

    Typeface(PDDocument document) throws IOException {
        regular = load(document, "Regular");
        bold = load(document, "Bold");
    }

    private static PDFont load(PDDocument document, String style) throws IOException {
        try (InputStream in = Typeface.class.getResourceAsStream("/liberation/LiberationSans-" + style + ".ttf")) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // Seeking ligatures in every code is most of what a page would cost.
            font.setEnableGsub(false);
            return PDType0Font.load(document, font, true);
        }
    }

    void keepOnlyUsedLetters() throws IOException {
        regular.subset();
        bold.subset();
    }

    PDFont font(Mark.Type type) {
        return type.bold() ? bold : regular;
    }

    public float width(String text, Mark.Type type) {
        float width = 0;
        for (Run run : runs(text, type)) {
            width += width(run, type);
        }
        return width;
    }

    float width(Run run, Mark.Type type) {
        try {
            return (run.outline() == null
                            ? font(type).getStringWidth(run.text())
                            : run.outline().width())
                    * type.size()
                    / SystemFonts.EM;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A text from left to right, cut where its font changes. A box stands for a character that no font has. */
    List<Run> runs(String text, Mark.Type type) {
        if (isPlain(text)) {
            return List.of(new Run(text, null));
        }
        int[] letters =
                letters(text).map(letter -> prints(letter) ? letter : BOX).toArray();
        List<Run> runs = new ArrayList<>();
        int start = 0;
        while (start < letters.length) {
            boolean borrowed = isBorrowed(letters[start]);
            int end = start + 1;
            for (int next = end; next < letters.length; next++) {
                if (isBorrowed(letters[next]) == borrowed) {
                    end = next + 1;
                } else if (!borrowed || !joins(letters[next])) {
                    break;
                }
            }
            String part = new String(letters, start, end - start);
            runs.add(
                    borrowed
                            ? outlined.computeIfAbsent(
                                    Map.entry(part, type.bold()),
                                    key -> new Run(part, system.outline(part, type.bold())))
                            : new Run(INVISIBLE.matcher(part).replaceAll(""), null));
            start = end;
        }
        return runs;
    }

    /** Whether some font has each of its characters. */
    boolean prints(String text) {
        return isPlain(text) || letters(text).allMatch(this::prints);
    }

    /** Nearly every text is a code or a figure in ASCII, which needs no look at the fonts. */
    private static boolean isPlain(String text) {
        return text.chars().allMatch(letter -> letter >= ' ' && letter <= '~');
    }

    private static IntStream letters(String text) {
        return SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .codePoints();
    }

    private boolean prints(int letter) {
        return isEmbedded(letter) || (!Character.isISOControl(letter) && system.has(letter));
    }

    private boolean isBorrowed(int letter) {
        return !isEmbedded(letter);
    }

    /** The words of one name stay in one run, or those of an Arabic name would come in the wrong order. */
    private static boolean joins(int letter) {
        return letter == ' '
                || letter == '-'
                || isInvisible(letter)
                || Character.getType(letter) == Character.NON_SPACING_MARK;
    }

    private static boolean isInvisible(int letter) {
        return INVISIBLE.matcher(Character.toString(letter)).matches();
    }

    /** The embedded font has Hebrew letters, but would set them from left to right. */
    private boolean isEmbedded(int letter) {
        return embedded.computeIfAbsent(
                letter,
                first -> isInvisible(letter)
                        || (Character.getDirectionality(letter) != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                                && has(regular, letter)
                                && has(bold, letter)));
    }

    private static boolean has(PDFont font, int letter) {
        try {
            return font.encode(Character.toString(letter)).length > 0;
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    /** Cut between words into lines of a width. A single word that is wider is left for its mark to shrink. */
    public List<String> wrapped(String text, Mark.Type type, float width) {
        List<String> lines = new ArrayList<>();
        for (String word : text.strip().split("\\s+", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last) + " " + word, type) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }
}
