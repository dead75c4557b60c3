package org.roulement.io.text;

import java.math.BigDecimal;
import java.time.Duration;
import org.roulement.core.rules.check.Quality;

/** An ergonomic figure in words. */
public final class QualityWords {
    private QualityWords() {}

    public static String of(Words words, Quality.Figure figure) {
        return words.say("quality.figure", name(words, figure.aspect()), value(words, figure));
    }

    public static String name(Words words, Quality.Aspect aspect) {
        return words.capitalised(words.say("quality." + aspect));
    }

    public static String value(Words words, Quality.Figure figure) {
        return switch (figure.aspect()) {
            case WEEKENDS_OFF -> words.say("quality.share", figure.value(), figure.other());
            case DAYS_IN_A_ROW -> words.say("quality.range", figure.value(), figure.other());
            case HOURS_BETWEEN_DAYS_OFF, SHIFT_LENGTH, HOURS_IN_SEVEN_DAYS ->
                words.text(Duration.ofMinutes(figure.value()));
            case SLEEPINESS ->
                words.say(
                        "quality.percent", BigDecimal.valueOf(figure.value(), 1).stripTrailingZeros());
            default -> words.text(figure.value());
        };
    }

    /** How its light is set. */
    public static String scale(Words words, Quality.Figure figure) {
        return words.say("level." + figure.level()) + ". " + words.say("scale." + figure.aspect());
    }
}
