package org.roulement.shell.ui.grid;

import java.util.HashMap;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.roulement.shell.ui.kit.Fonts;

/** Draws boxes, crisp lines and text that fits. */
public final class Pen {
    public static final Font PLAIN = Font.font(Fonts.FAMILY, 12.5);
    public static final Font BOLD = Font.font(Fonts.FAMILY, FontWeight.BOLD, 12);
    public static final Font SMALL = Font.font(Fonts.FAMILY, 10.5);

    static final Font TINY = Font.font(Fonts.FAMILY, FontWeight.BOLD, 8.5);
    private static final double PADDING = 7;

    private final GraphicsContext graphics;
    private final Text ruler = new Text();
    private final Map<String, Double> widths = new HashMap<>();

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
        thin(colour, 2);
        graphics.strokeRect(x + 0.5, y + 0.5, width - 1, height - 1);
    }

    /** Slanting lines across a box. */
    void hatch(Color colour, double x, double y, double width, double height) {
        thin(colour, 0);
        for (double along = 4; along < width + height; along += 8) {
            graphics.strokeLine(
                    x + Math.max(0, along - height),
                    y + Math.min(along, height),
                    x + Math.min(along, width),
                    y + Math.max(0, along - width));
        }
    }

    private void thin(Color colour, double dashes) {
        graphics.setStroke(colour);
        graphics.setLineWidth(1);
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineDashes(dashes);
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
        graphics.fillText(text, x + width - PADDING, y + height / 2, width - PADDING - 1);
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

    /** Read from the bottom up. */
    void upright(String text, Font font, Color colour, double x, double y, double width, double height) {
        graphics.save();
        graphics.translate(x, y + height);
        graphics.rotate(-90);
        leftAligned(text, font, colour, Math.max(0, (height - widthOf(text, font)) / 2 - PADDING), 0, height, width);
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
