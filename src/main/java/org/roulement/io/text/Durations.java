package org.roulement.io.text;

import java.time.Duration;
import java.util.Locale;

/** Lengths of time, which French and English write alike here. */
public final class Durations {
    private Durations() {}

    /** For a sentence: "12 h", "9 h 45". */
    public static String spoken(Duration duration) {
        Duration size = duration.abs();
        return sign(duration) + size.toHours() + " h"
                + (size.toMinutesPart() == 0 ? "" : String.format(Locale.ROOT, " %02d", size.toMinutesPart()));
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
