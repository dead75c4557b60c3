package org.roulement.text;

import java.time.Duration;
import org.roulement.rules.check.Quality;

/** An ergonomic figure in words. */
public final class QualityWords {
    private QualityWords() {}

    public static String of(Words words, Quality.Figure figure) {
        boolean time = figure.aspect() == Quality.Aspect.HOURS_BETWEEN_DAYS_OFF
                || figure.aspect() == Quality.Aspect.SHIFT_LENGTH;
        return words.capitalised(words.say(
                "quality." + figure.aspect(),
                time ? Duration.ofMinutes(figure.value()) : (Object) figure.value(),
                figure.other()));
    }

    /** How its light is set. */
    public static String scale(Words words, Quality.Figure figure) {
        return words.say("level." + figure.level()) + ". " + words.say("scale." + figure.aspect());
    }
}
