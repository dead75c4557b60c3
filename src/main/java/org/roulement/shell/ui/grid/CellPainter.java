package org.roulement.shell.ui.grid;

import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.roulement.io.pages.Colour;
import org.roulement.shell.ui.kit.Controls;

/** Draws one cell: its code or its two halves, a band below for on-call or for an absence in hours, then its marks. */
final class CellPainter {
    private static final Color WAITING = Color.web("#4a5b8c");
    private static final Color CALLED = Color.web("#b84a00");

    /** From this width, halves lie side by side. */
    private static final double ROOMY = 44;

    private static final double NARROW = 27;
    private static final double LOW = 21;

    private final Pen pen;
    private final Inks inks;
    private final Sheet.Cell cell;

    CellPainter(Pen pen, Inks inks, Sheet.Cell cell) {
        this.pen = pen;
        this.inks = inks;
        this.cell = cell;
    }

    void paint(boolean selected, Rectangle2D box) {
        double x = box.getMinX();
        double y = box.getMinY();
        double width = box.getWidth();
        double height = box.getHeight();
        boolean shaded = has(Sheet.Sign.HOLIDAY) || has(Sheet.Sign.WEEKEND);
        if (shaded) {
            pen.fill(
                    (has(Sheet.Sign.HOLIDAY) ? inks.danger() : inks.faintText()).deriveColor(0, 1, 1, 0.3),
                    x,
                    y,
                    width,
                    height);
        }
        if (selected) {
            pen.fill(inks.accent().deriveColor(0, 1, 1, 0.14), x, y, width, height);
        }
        if (has(Sheet.Sign.UNPLANNED)) {
            pen.dotted(inks.strongLine(), x + 3, y + 3, width - 6, height - 6);
        }
        double margin = shaded && cell.extras().equals(Sheet.Extras.NONE) ? 2.5 : 1;
        // In a small cell, long codes and codes on two lines take the margins too.
        double beside = width < NARROW && cell.symbol().length() > 2 ? 0 : margin;
        double above = height < LOW && !cell.extras().equals(Sheet.Extras.NONE) ? 0 : margin;
        codes(x + beside, y + above, width - 2 * beside, height - 2 * above);
        if (has(Sheet.Sign.CLOSED)) {
            pen.hatch(x, y, width, height);
        }
        marks(x, y, width, height);
    }

    private boolean has(Sheet.Sign sign) {
        return cell.signs().contains(sign);
    }

    private Color ink(@Nullable Colour ground) {
        return ground == null ? inks.text() : Inks.ON_CODE;
    }

    private Color ground(@Nullable Colour colour) {
        return colour == null
                ? inks.paper()
                : Controls.colour(colour).interpolate(inks.paper(), cell.ghost() ? 0.3 : 0);
    }

    private void codes(double x, double y, double width, double height) {
        Sheet.Patch half = cell.extras().half();
        boolean banded = cell.extras().hours() != null || cell.extras().onCall() != null;
        // The line of an alert would hide the foot of a band's letters.
        double bottom = height - (banded && cell.alert() != null ? 1.5 : 0);
        double top = banded ? Math.floor(0.54 * bottom) : height;
        Sheet.Patch first = new Sheet.Patch(cell.symbol(), cell.colour());
        if (half == null) {
            Font font = banded || first.symbol().length() * 10 + 3 > width ? Pen.SMALL : Pen.BOLD;
            patch(first, banded && height < LOW ? Pen.TINY : font, x, y, width, top);
        } else if (width >= ROOMY || banded) {
            Font font = width >= ROOMY ? Pen.SMALL : Pen.TINY;
            patch(first, font, x, y, width / 2, top);
            patch(half, font, x + width / 2, y, width / 2, top);
        } else {
            patch(first, Pen.TINY, x, y, width, top / 2);
            patch(half, Pen.TINY, x, y + top / 2, width, top / 2);
        }
        if (banded) {
            band(x, y + top, width, bottom - top);
        }
    }

    private void patch(Sheet.Patch patch, Font font, double x, double y, double width, double height) {
        if (patch.colour() != null) {
            pen.chip(ground(patch.colour()), x, y, width, height);
        }
        pen.centred(patch.symbol(), font, ink(patch.colour()), x - 1, y, width + 2, height);
    }

    private void band(double x, double y, double width, double height) {
        Sheet.Patch hours = cell.extras().hours();
        Sheet.Patch onCall = cell.extras().onCall();
        double each = hours != null && onCall != null ? width / 2 : width;
        if (hours != null) {
            // Narrower than a half day, which it would otherwise look like.
            double inset = onCall == null ? 0.2 * each : 0;
            if (cell.colour() != null) {
                pen.chip(ground(cell.colour()), x, y - 4, inset + 3, height + 4);
            }
            patch(hours, Pen.TINY, x + inset, y, each - inset, height);
        }
        if (onCall != null) {
            boolean called = has(Sheet.Sign.CALLED);
            pen.chip(called ? CALLED : WAITING, x + width - each, y, each, height);
            pen.centred(
                    onCall.symbol() + (called ? "*" : ""),
                    Pen.TINY,
                    Color.WHITE,
                    x + width - each - 1,
                    y,
                    each + 2,
                    height);
        }
    }

    private void marks(double x, double y, double width, double height) {
        Color ink = ink(cell.colour());
        if (cell.changed()) {
            pen.corner(ink, x + width - 1, y + 1);
        }
        if (cell.pinned()) {
            pen.pin(ink, x + 2, y + 2);
        }
        if (cell.alert() != null) {
            pen.fill(inks.of(cell.alert()), x - 1, y + height - 2.5, width + 1, 2.5);
        }
        if (has(Sheet.Sign.NOTE)) {
            pen.chip(ink, x + width - 6.5, y + height - 7.5, 4.5, 4.5);
        }
        if (has(Sheet.Sign.REAL_TIME)) {
            pen.fill(ink, x + 1, y + 5, 2, height - 10);
        }
        if (has(Sheet.Sign.SINCE_PUBLISHED)) {
            pen.outline(inks.text(), false, x - 0.5, y - 0.5, width + 1, height + 1);
        }
        if (cell.ghost()) {
            pen.outline(inks.accent(), true, x, y, width, height);
        }
    }
}
