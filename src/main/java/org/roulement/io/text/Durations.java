package org.roulement.io.text;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;

/** Lengths of time, which French and English write alike here. */
public final class Durations {
    private static final Pattern SPACE_IN_DURATION =
            Pattern.compile("(?<=[\\d}]) (?=(?:h|min)(?![\\p{L}’']))|(?<=\\d h) (?=\\d\\d\\b)");
    private static final Pattern KEPT_TOGETHER =
            Pattern.compile("(?<=\\d)\u00a0(?=h|min)|(?<=\\d\u00a0h)\u00a0(?=\\d)");

    private Durations() {}

    /** For a sentence: "12 h", "9 h 45", with spaces at which no line breaks. */
    public static String spoken(Duration duration) {
        Duration size = duration.abs();
        return sign(duration) + size.toHours() + "\u00a0h"
                + (size.toMinutesPart() == 0 ? "" : String.format(Locale.ROOT, "\u00a0%02d", size.toMinutesPart()));
    }

    /**
     * A translation in which no line breaks within a duration, whether that is spelt out or has a blank for its number.
     */
    static String unbroken(String text) {
        return SPACE_IN_DURATION.matcher(text).replaceAll("\u00a0");
    }

    /** A text with ordinary spaces in its durations, for what is stored or read by a program. */
    public static String plain(String text) {
        return KEPT_TOGETHER.matcher(text).replaceAll(" ");
    }

    /** For a column: "112:30". */
    public static String clock(Duration duration) {
        return sign(duration)
                + String.format(
                        Locale.ROOT,
                        "%d:%02d",
                        duration.abs().toHours(),
                        duration.abs().toMinutesPart());
    }

    /** For a balance: "+2:30", "−4:00", "0:00". */
    public static String signed(Duration duration) {
        return (duration.isNegative() || duration.isZero() ? "" : "+") + clock(duration);
    }

    private static String sign(Duration duration) {
        return duration.isNegative() ? "−" : "";
    }
}
