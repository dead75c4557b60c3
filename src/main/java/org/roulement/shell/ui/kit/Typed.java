package org.roulement.shell.ui.kit;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.io.text.Words;

/** Reads what was typed in a field, as people write it, and refuses the rest with the field's name. */
public final class Typed {
    private static final Pattern TIME = Pattern.compile("(\\d{1,2})\\h*[:hH.]?\\h*([0-5]\\d)?");
    private static final Pattern HOURS = Pattern.compile("([-−]?)(\\d{1,5})\\h*[:hH]\\h*([0-5]\\d)?");

    private Typed() {}

    /** A short field for a number or a time. */
    public static TextField field(String id, String text) {
        TextField field = Controls.named(id, new TextField(text));
        field.setPrefWidth(68);
        field.setMaxWidth(68);
        return field;
    }

    /** "7", "7h30", "0730" or "07:30"; 24:00 is midnight. */
    public static LocalTime time(String label, String text) {
        Matcher time = TIME.matcher(text.strip());
        int minutes = time.matches()
                ? 60 * Integer.parseInt(time.group(1)) + Integer.parseInt(requireNonNullElse(time.group(2), "0"))
                : -1;
        if (minutes < 0 || minutes > 24 * 60) {
            throw refusal(label, text, "input.notTime");
        }
        return LocalTime.MIDNIGHT.plusMinutes(minutes);
    }

    public static int whole(String label, String text, int least, int most) {
        if (!text.strip().matches("-?\\d{1,9}")) {
            throw refusal(label, text, "input.notWhole");
        }
        int number = Integer.parseInt(text.strip());
        if (number < least || number > most) {
            throw BadInput.at(place(label), "input.outOfRange", number, least, most);
        }
        return number;
    }

    /** "7.5" or "7,5". */
    public static BigDecimal number(String label, String text) {
        if (!text.strip().matches("-?\\d{1,9}([.,]\\d{1,6})?")) {
            throw refusal(label, text, "input.notNumber");
        }
        return new BigDecimal(text.strip().replace(',', '.'));
    }

    /** A field for a number that may be missing, written as the language writes it. */
    public static TextField field(Words words, String id, @Nullable BigDecimal number) {
        return field(id, number == null ? "" : words.text(number));
    }

    /** A number of hours, or "7h30". */
    public static BigDecimal hours(String label, String text) {
        Matcher hours = HOURS.matcher(text.strip());
        if (!hours.matches()) {
            return number(label, text);
        }
        long minutes = 60 * Long.parseLong(hours.group(2)) + Long.parseLong(requireNonNullElse(hours.group(3), "0"));
        return BigDecimal.valueOf(hours.group(1).isEmpty() ? minutes : -minutes)
                .divide(BigDecimal.valueOf(60), 4, RoundingMode.HALF_UP);
    }

    /** The same, in minutes and within limits. */
    public static int minutes(String label, String text, int least, int most) {
        long minutes = Math.round(60 * hours(label, text).doubleValue());
        if (minutes < least || minutes > most) {
            throw BadInput.at(
                    place(label),
                    "input.outOfRange",
                    text.strip(),
                    Duration.ofMinutes(least),
                    Duration.ofMinutes(most));
        }
        return (int) minutes;
    }

    /** Items separated by commas. */
    public static List<String> list(String text) {
        return Arrays.stream(text.split("[,;]", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .distinct()
                .toList();
    }

    /** A field's label as the place of a refusal. */
    static Message place(String label) {
        return Message.of("form.place", label);
    }

    private static BadInput refusal(String label, String text, String key) {
        return text.isBlank()
                ? BadInput.at(place(label), "input.missing")
                : BadInput.at(place(label), key, text.strip());
    }
}
