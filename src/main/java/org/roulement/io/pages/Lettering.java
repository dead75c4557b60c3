package org.roulement.io.pages;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream;

/** Fits a text in its box, and draws it. */
final class Lettering {
    /** A shorter text is a code or a figure, which stays on one line. */
    private static final int SHORTEST_CUT = 16;
    /** How far a text shrinks before a second line is tried. */
    private static final float SHRUNK = 0.75f;
    /** How far the straight lines that make a curve may stray from it, in points. */
    private static final double FLATNESS = 0.01;

    private final Typeface typeface;
    private final Paper paper;

    Lettering(Typeface typeface, Paper paper) {
        this.typeface = typeface;
        this.paper = paper;
    }

    void write(PDPageContentStream out, Mark.Text text) throws IOException {
        if (text.text().isEmpty()) {
            return;
        }
        Mark.Box box = text.box();
        List<String> lines = List.of(text.text());
        float size = fitted(lines, text);
        if (size < SHRUNK * text.type().size() && text.text().length() >= SHORTEST_CUT) {
            List<String> halves = halves(text.text());
            float onTwo = Math.min(fitted(halves, text), box.height() / 2.1f);
            if (onTwo > size) {
                lines = halves;
                size = onTwo;
            }
        }
        Mark.Type type = new Mark.Type(size, text.type().bold(), text.type().colour());
        for (int line = 0; line < lines.size(); line++) {
            float slack = box.width() - typeface.width(lines.get(line), type);
            float x = box.x()
                    + switch (text.align()) {
                        case LEFT -> 0;
                        case CENTRE -> slack / 2;
                        case RIGHT -> slack;
                    };
            float middle = box.y() + box.height() / 2 + (line - (lines.size() - 1) / 2f) * 1.05f * size;
            // Capitals are about 0.7 of the size, so this centres them.
            line(out, lines.get(line), type, x, paper.height() - middle - 0.35f * size);
        }
    }

    private float fitted(List<String> lines, Mark.Text text) {
        float widest = 0;
        for (String line : lines) {
            widest = Math.max(widest, typeface.width(line, text.type()));
        }
        return text.type().size() * (widest > text.box().width() ? text.box().width() / widest : 1);
    }

    /** Cut after a space or a hyphen near the middle, or else at the middle. */
    private static List<String> halves(String text) {
        int middle = text.offsetByCodePoints(0, text.codePointCount(0, text.length()) / 2);
        int cut = IntStream.range(middle / 2, middle * 3 / 2)
                .filter(at -> " -".indexOf(text.charAt(at - 1)) >= 0)
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(at - middle)))
                .orElse(middle);
        return List.of(text.substring(0, cut).strip(), text.substring(cut).strip());
    }

    private void line(PDPageContentStream out, String text, Mark.Type type, float left, float baseline)
            throws IOException {
        float x = left;
        for (Typeface.Run run : typeface.runs(text, type)) {
            if (run.outline() == null) {
                out.beginText();
                out.setFont(typeface.font(type), type.size());
                out.newLineAtOffset(x, baseline);
                out.showText(run.text());
                out.endText();
            } else {
                float scale = type.size() / SystemFonts.EM;
                fill(
                        out,
                        run.outline()
                                .shape()
                                .getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, baseline), FLATNESS));
            }
            x += typeface.width(run, type);
        }
    }

    private static void fill(PDPageContentStream out, PathIterator path) throws IOException {
        float[] point = new float[6];
        for (; !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> out.moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> out.lineTo(point[0], point[1]);
                default -> out.closePath();
            }
        }
        out.fill();
    }
}
