package org.roulement.shell.ui.grid;

import java.util.Arrays;
import java.util.Iterator;
import javafx.scene.paint.Color;
import org.roulement.core.rules.Severity;
import org.roulement.shell.ui.kit.UiContext;

/** The grid's colours in the light and the dark theme. A canvas takes none from the stylesheet. */
public record Inks(
        Color paper,
        Color border,
        Color text,
        Color faintText,
        Color line,
        Color strongLine,
        Color weekend,
        Color holiday,
        Color accent,
        Color danger,
        Color warning) {
    /** Codes are pale in both themes, so their text is always dark. */
    public static final Color ON_CODE = Color.web("#1f2328");

    static final Color LEAVE = Color.web("#8fd3a7");

    static final Inks LIGHT = of(
            "#ffffff", "#f6f8fa", "#1f2328", "#59636e", "#e3e7ec", "#afb8c1", "#eceff3", "#fbe3df", "#0969da",
            "#cf222e", "#9a6700");
    static final Inks DARK = of(
            "#0d1117", "#161b22", "#dbe2ea", "#8b949e", "#252b33", "#4b535d", "#1c222b", "#42252a", "#58a6ff",
            "#ff6b63", "#e3b341");

    private static Inks of(String... hex) {
        Iterator<Color> next = Arrays.stream(hex).map(Color::web).iterator();
        return new Inks(
                next.next(),
                next.next(),
                next.next(),
                next.next(),
                next.next(),
                next.next(),
                next.next(),
                next.next(),
                next.next(),
                next.next(),
                next.next());
    }

    public Color of(Sheet.Shade shade, Color otherwise) {
        return switch (shade) {
            case NONE -> otherwise;
            case WEEKEND -> weekend;
            case HOLIDAY -> holiday;
        };
    }

    /** The accent at full strength, which shows on dark paper and on a pale code alike. */
    Color selection() {
        return Color.hsb(accent.getHue(), 1, accent.getBrightness());
    }

    public Color of(Severity severity) {
        return switch (severity) {
            case BINDING, GAP -> danger;
            case WISH -> warning;
            case NOTICE -> faintText;
        };
    }

    public static Inks of(UiContext desk) {
        return desk.dark() ? DARK : LIGHT;
    }
}
