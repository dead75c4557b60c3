package org.roulement.shell.ui.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.ImagePattern;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.roulement.shell.ui.kit.Fonts;

/** Draws boxes, crisp lines and text that fits. */
public final class Pen {
    public static final Font PLAIN = Font.font(Fonts.FAMILY, 12.5);
    public static final Font BOLD = Font.font(Fonts.FAMILY, FontWeight.BOLD, 12);
    public static final Font SMALL = Font.font(Fonts.FAMILY, 10.5);

    static final Font SMALL_BOLD = Font.font(Fonts.FAMILY, FontWeight.BOLD, 10.5);
    static final Font FIGURE = Font.font(Fonts.FAMILY, 11.5);
    static final Font TINY = Font.font(Fonts.FAMILY, FontWeight.BOLD, 8.5);
    /** From this width, a day’s cover is written at full size. */
    static final double ROOMY_FIGURE = 34;

    private static final double PADDING = 7;
    private static final double FIGURE_PADDING = 4;
    private static final int HATCH = 7;

    private final GraphicsContext graphics;
    private final Text ruler = new Text();
    private final Map<String, Double> widths = new HashMap<>();
    private @Nullable ImagePattern hatching;

    public Pen(GraphicsContext graphics) {
        this.graphics = graphics;
    }

    public void fill(Color colour, double x, double y, double width, double height) {
        graphics.setFill(colour);
        graphics.fillRect(x, y, width, height);
    }

    public void chip(Color colour, double x, double y, double width, double height) {
        graphics.setFill(colour);
        graphics.fillRoundRect(x, y, width, height, 5, 5);
    }

    public void outline(Color colour, boolean dashed, double x, double y, double width, double height) {
        graphics.setStroke(colour);
        graphics.setLineWidth(2);
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineDashes(dashed ? 3 : 0);
        graphics.strokeRect(x + 1, y + 1, width - 2, height - 2);
    }

    void dotted(Color colour, double x, double y, double width, double height) {
        graphics.setStroke(colour);
        graphics.setLineWidth(1);
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineDashes(2);
        graphics.strokeRect(x + 0.5, y + 0.5, width - 1, height - 1);
    }

    /** Slanting lines across a box, in a grey that suits both themes. */
    void hatch(double x, double y, double width, double height) {
        if (hatching == null) {
            WritableImage tile = new WritableImage(HATCH, HATCH);
            IntStream.range(0, HATCH)
                    .forEach(at -> tile.getPixelWriter().setColor(at, HATCH - 1 - at, Color.gray(0.5, 0.45)));
            hatching = new ImagePattern(tile, 0, 0, HATCH, HATCH, false);
        }
        graphics.setFill(hatching);
        graphics.fillRect(x, y, width, height);
    }

    void corner(Color colour, double right, double top) {
        graphics.setFill(colour);
        graphics.fillPolygon(new double[] {right - 6, right, right}, new double[] {top, top, top + 6}, 3);
    }

    /** A drawing pin, stuck in from the top left. */
    public void pin(Color colour, double left, double top) {
        graphics.setFill(colour);
        graphics.fillOval(left, top, 5.5, 5.5);
        graphics.fillPolygon(
                new double[] {left + 2, left + 3.5, left + 8.5}, new double[] {top + 3.5, top + 2, top + 8.5}, 3);
    }

    /** Squeezed if need be, which suits codes and figures. */
    public void centred(String text, Font font, Color colour, double x, double y, double width, double height) {
        use(font, colour, TextAlignment.CENTER);
        graphics.fillText(text, x + width / 2, y + height / 2, width - 3);
    }

    public void rightAligned(String text, Font font, Color colour, double x, double y, double width, double height) {
        use(font, colour, TextAlignment.RIGHT);
        graphics.fillText(text, x + width - FIGURE_PADDING, y + height / 2, width - FIGURE_PADDING - 1);
    }

    /** The width of a column whose heading is this, on one line or two. */
    public static double columnFor(String heading) {
        Text lines = new Text(heading.replaceFirst(" ", "\n"));
        lines.setFont(SMALL);
        return Math.ceil(lines.getLayoutBounds().getWidth()) + 2 * FIGURE_PADDING;
    }

    /** Such as "3/2", centred, with what follows the count in a fainter ink. */
    void fraction(String text, Color ink, Color faint, double x, double y, double width, double height) {
        int slash = text.indexOf('/');
        boolean roomy = width >= ROOMY_FIGURE;
        Font counted = roomy ? PLAIN : FIGURE;
        Font needed = roomy ? PLAIN : SMALL;
        if (slash < 0 || widthOf(text, needed) > width - 4) {
            centred(text, SMALL, ink, x, y, width, height);
            return;
        }
        String count = text.substring(0, slash);
        String need = text.substring(slash);
        double joint = x + (width + widthOf(count, counted) - widthOf(need, needed)) / 2;
        use(counted, ink, TextAlignment.RIGHT);
        graphics.fillText(count, joint, y + height / 2);
        use(needed, faint, TextAlignment.LEFT);
        graphics.fillText(need, joint, y + height / 2);
    }

    /** Shortened if need be, which suits names. */
    public void leftAligned(String text, Font font, Color colour, double x, double y, double width, double height) {
        String shown = text;
        for (int keep = Math.min(text.length(), (int) width / 3);
                keep > 0 && widthOf(shown, font) > width - PADDING - 2;
                keep--) {
            shown = text.substring(0, keep - 1).stripTrailing() + "…";
        }
        use(font, colour, TextAlignment.LEFT);
        graphics.fillText(shown, x + PADDING, y + height / 2);
    }

    /** Read from the bottom up, in the middle of a strip. */
    void upright(String text, Font font, Color colour, double x, double y, double thickness, double length) {
        graphics.save();
        graphics.translate(x, y + length);
        graphics.rotate(-90);
        leftAligned(
                text, font, colour, Math.max(0, (length - widthOf(text, font)) / 2 - PADDING), 0, length, thickness);
        graphics.restore();
    }

    private double widthOf(String text, Font font) {
        return widths.computeIfAbsent(font.getName() + font.getSize() + text, key -> {
            ruler.setFont(font);
            ruler.setText(text);
            return ruler.getLayoutBounds().getWidth();
        });
    }

    private void use(Font font, Color colour, TextAlignment alignment) {
        graphics.setFont(font);
        graphics.setFill(colour);
        graphics.setTextAlign(alignment);
        graphics.setTextBaseline(VPos.CENTER);
    }

    public void clear(double x, double y, double width, double height) {
        graphics.clearRect(x, y, width, height);
    }

    void zoom(double factor) {
        graphics.setTransform(factor, 0, 0, factor, 0, 0);
    }
}
