package org.roulement.io.pages;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The computer's own fonts, for what the embedded one lacks. Java 2D joins the letters and orders them, right to left
 * if need be. Their outlines go on the page, so the PDF reads the same on a computer that lacks the font.
 */
final class SystemFonts {
    /** The size at which outlines are made. */
    static final float EM = 1000;

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private final Map<Integer, Optional<Font>> chosen = new HashMap<>();

    /** Some letters from the origin on, with y downwards. */
    record Outline(Shape shape, float width) {}

    /** Listing the fonts takes a moment, which a document in Latin letters never spends. */
    private static final class Installed {
        static final List<Font> FONTS = list();

        private static List<Font> list() {
            try {
                String[] families =
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames();
                return Stream.concat(Stream.of(Font.SANS_SERIF), Arrays.stream(families))
                        .map(family -> new Font(family, Font.PLAIN, (int) EM))
                        .toList();
            } catch (RuntimeException | InternalError | LinkageError e) {
                // This is how Java fails on a server that has no font at all.
                return List.of();
            }
        }
    }

    boolean has(int character) {
        return font(character).isPresent();
    }

    /** A font of coloured pictures claims its characters, but has no outlines for them. */
    private Optional<Font> font(int character) {
        return chosen.computeIfAbsent(
                character,
                first -> Installed.FONTS.stream()
                        .filter(font -> font.canDisplay(character)
                                && !font.createGlyphVector(EXACT, Character.toString(character))
                                        .getOutline()
                                        .getBounds2D()
                                        .isEmpty())
                        .findFirst());
    }

    /** Of a text that starts with a character that some font has. A space takes the font of the letter before it. */
    Outline outline(String text, boolean bold) {
        AttributedString styled = new AttributedString(text);
        Font font = font(text.codePointAt(0)).orElseThrow();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            font = font.canDisplay(character) ? font : font(character).orElse(font);
            styled.addAttribute(
                    TextAttribute.FONT, bold ? font.deriveFont(Font.BOLD) : font, at, text.offsetByCodePoints(at, 1));
        }
        TextLayout layout = new TextLayout(styled.getIterator(), EXACT);
        return new Outline(layout.getOutline(null), layout.getAdvance());
    }
}
