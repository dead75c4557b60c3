package org.roulement.io.pages;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The embedded fonts of one document. */
public final class Typeface {
    private static final Pattern SPACE = Pattern.compile("(?U)\\s");

    private final PDFont regular;
    private final PDFont bold;
    private final Map<PDFont, Map<String, Boolean>> known = new HashMap<>();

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
        try {
            return font(type).getStringWidth(printable(text, type)) * type.size() / 1000;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text with a box in place of each character that the font lacks. */
    String printable(String text, Mark.Type type) {
        Map<String, Boolean> letters = known.computeIfAbsent(font(type), font -> new HashMap<>());
        return SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .codePoints()
                .mapToObj(Character::toString)
                .map(character -> letters.computeIfAbsent(character, first -> has(font(type), first)) ? character : "□")
                .collect(joining());
    }

    private static boolean has(PDFont font, String character) {
        try {
            return font.encode(character).length > 0;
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
