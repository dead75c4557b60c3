package org.roulement.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;

/**
 * The translations of one language. In a sentence, {@code {0}} is the first argument, written as that language writes
 * it, and {@code {0|day|days}} is the word that agrees with it.
 */
public final class Words {
    public static final List<String> LANGUAGES = List.of("fr", "en");
    static final List<String> BUNDLES = List.of(
            "input",
            "calendar",
            "rules",
            "sentences",
            "accounts",
            "print",
            "command",
            "window",
            "days",
            "cycles",
            "setup",
            "campaign",
            "requests",
            "staffing",
            "tasks",
            "training");

    private static final Pattern FRENCH_SPACE = Pattern.compile(" (?=[:;?!»](?:\\W|$))|(?<=«) ");
    private static final Pattern BLANK = Pattern.compile("\\{(\\d)(?:\\|([^|}]*)\\|([^}]*))?}");

    private final Locale locale;
    private final Map<String, String> sentences = new HashMap<>();
    private final Dates dates;

    private Words(Locale locale) {
        this.locale = locale;
        for (String bundle : BUNDLES) {
            load("/i18n/" + bundle + "_" + locale.getLanguage() + ".properties");
        }
        dates = new Dates(this);
    }

    /** French for {@code fr}, and English for any other language. */
    public static Words of(String language) {
        return new Words(language.equals("fr") ? Locale.FRANCE : Locale.UK);
    }

    private void load(String resource) {
        try (Reader reader =
                new InputStreamReader(requireNonNull(Words.class.getResourceAsStream(resource), resource), UTF_8)) {
            Properties properties = new Properties();
            properties.load(reader);
            properties.stringPropertyNames().forEach(key -> sentences.put(key, unbroken(properties.getProperty(key))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** French puts a space before some marks, and no line may break there, nor within a duration. */
    public static String unbroken(String text) {
        return FRENCH_SPACE.matcher(Durations.unbroken(text)).replaceAll("\u00a0");
    }

    public Locale locale() {
        return locale;
    }

    public Dates dates() {
        return dates;
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(sentences.keySet());
    }

    public String say(String key, Object... arguments) {
        String sentence = requireNonNull(sentences.get(key), key);
        return BLANK.matcher(sentence).replaceAll(blank -> {
            Object argument = arguments[Integer.parseInt(blank.group(1))];
            String text = blank.group(2) == null ? text(argument) : blank.group(isSingular(argument) ? 2 : 3);
            // The point of an abbreviation also ends its sentence.
            boolean twoPoints = text.endsWith(".") && sentence.startsWith(".", blank.end());
            return Matcher.quoteReplacement(twoPoints ? text.substring(0, text.length() - 1) : text);
        });
    }

    public String say(Message message) {
        return say(message.key(), message.arguments().toArray());
    }

    /** A refusal with its place, from the outermost in. */
    public String say(BadInput bad) {
        String text = say(bad.reason());
        for (int i = bad.place().size() - 1; i >= 0; i--) {
            text = say("input.placed", bad.place().get(i), text);
        }
        return text;
    }

    /** Zero is singular in French. */
    private boolean isSingular(Object argument) {
        double number = argument instanceof Collection<?> items ? items.size() : ((Number) argument).doubleValue();
        return locale.getLanguage().equals("fr") ? Math.abs(number) < 2 : number == 1;
    }

    /** A value as this language writes it. */
    public String text(Object argument) {
        if (argument instanceof Message message) {
            return say(message);
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(this::text).collect(joining(", "));
        }
        if (argument instanceof BigDecimal number) {
            return number.toPlainString()
                    .replace('.', DecimalFormatSymbols.getInstance(locale).getDecimalSeparator());
        }
        if (argument instanceof Duration duration) {
            return Durations.spoken(duration);
        }
        if (argument instanceof LocalDate date) {
            return dates.full(date);
        }
        if (argument instanceof DateRange range) {
            return dates.range(range);
        }
        return argument instanceof DayOfWeek day ? dates.weekday(day) : argument.toString();
    }

    /** Such as "M, S or N": the key names the sentence that joins the last item to the others. */
    public String list(List<?> items, String lastJoin) {
        return items.size() < 2
                ? text(items)
                : say(lastJoin, items.subList(0, items.size() - 1), items.get(items.size() - 1));
    }

    /** Two pieces of a sentence, end to end. French elides "de" and "que" before a vowel: « pas d’horaire M ». */
    String joined(String start, String end) {
        return locale.getLanguage().equals("fr")
                        && start.matches(".* (?:de|que) ")
                        && end.matches("(?iu)(?:[aeéiou]|horaire).*")
                ? start.substring(0, start.length() - 2) + "’" + end
                : start + end;
    }

    public String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(locale) + text.substring(1);
    }
}
