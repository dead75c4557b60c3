package org.roulement.requests;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Letters;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.StaffRequest;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.io.text.Words;

/**
 * One line of a pasted text: a label, a colon and a value, in either language.
 *
 * @param number from 1
 */
record RequestLine(int number, String text) {
    /** What a line is for. */
    enum Label {
        HEAD("app.name"),
        NAME("line.name"),
        LEAVE("line.leave"),
        ELSE("line.else"),
        WISH("line.wish"),
        SWAP("line.swap"),
        EXTRA("line.extra"),
        END("line.end");

        private final String key;

        Label(String key) {
            this.key = key;
        }
    }

    private static final List<Words> LANGUAGES =
            Words.LANGUAGES.stream().map(Words::of).toList();
    private static final int SHOWN = 60;

    /** Its groups are the weekday, if any, then the day, the month and the year. */
    private static final String DATE = "(?:(\\p{L}+)\\.? )?(\\d{1,2})/(\\d{1,2})/(\\d{4})";

    private static final int DATE_GROUPS = 4;
    private static final Pattern PERIOD = Pattern.compile(DATE + "(?: ?(?:[-–—]|to|au) ?" + DATE + ")?");
    private static final Pattern WISH = Pattern.compile(DATE + ", ?(\\S+)");
    private static final Pattern SWAP = Pattern.compile(DATE + "(?:, ?" + DATE + ")?, ?(\\p{L}+) (.+)");

    /** Without the marks with which mail quotes a message, and with single plain spaces. */
    static List<RequestLine> of(String pasted) {
        List<String> lines = pasted.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(index ->
                        new RequestLine(index + 1, tidy(lines.get(index)).replaceFirst("^[> ]+", "")))
                .filter(line -> !line.text.isEmpty())
                .toList();
    }

    private static String tidy(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\s\\p{Z}\\p{Cc}\\uFEFF\\u200B]+", " ")
                .strip();
    }

    /** Whether two texts are the same but for their case, accents and spaces. */
    static boolean same(String one, String other) {
        return plain(one).equals(plain(other));
    }

    private static String plain(String text) {
        return Letters.plain(tidy(text)).replace('’', '\'');
    }

    private static boolean says(String text, String key) {
        return LANGUAGES.stream().anyMatch(words -> same(text, words.say(key)));
    }

    Optional<Label> label() {
        return Arrays.stream(Label.values())
                .filter(label -> text.contains(":") && says(text.substring(0, text.indexOf(':')), label.key))
                .findFirst();
    }

    boolean is(Label label) {
        return label().equals(Optional.of(label));
    }

    String value() {
        return text.substring(text.indexOf(':') + 1).strip();
    }

    DateRange period() {
        Matcher found = matched(PERIOD);
        LocalDate first = date(found, 0);
        LocalDate last = found.group(DATE_GROUPS + 2) == null ? first : date(found, DATE_GROUPS);
        return placed(() -> Limits.checked(new DateRange(first, last)));
    }

    StaffRequest wish(Unit unit, PersonId person) {
        Matcher found = matched(WISH);
        String word = found.group(DATE_GROUPS + 1);
        Code code = says(word, "line.rest")
                ? Code.REST
                : unit.shift(new Code(word))
                        .map(Shift::code)
                        .orElseThrow(() -> refusal(
                                "input.unknownCode",
                                word,
                                unit.shifts().stream().map(Shift::code).toList()));
        return StaffRequest.wish(person, date(found, 0), code);
    }

    StaffRequest swap(Unit unit, PersonId person) {
        Matcher found = matched(SWAP);
        if (!says(found.group(2 * DATE_GROUPS + 1), "line.with")) {
            throw unreadable();
        }
        PersonId colleague = person(unit, found.group(2 * DATE_GROUPS + 2));
        if (colleague.equals(person)) {
            throw refusal("swap.samePerson");
        }
        return StaffRequest.swap(
                person,
                date(found, 0),
                colleague,
                found.group(DATE_GROUPS + 2) == null ? null : date(found, DATE_GROUPS));
    }

    /** A name that is written exactly wins over those that are only alike. */
    PersonId person(Unit unit, String name) {
        List<Person> alike = Lists.without(
                unit.people(),
                person -> !same(name, person.name()) && !same(name, person.name() + " (" + person.id() + ")"));
        List<Person> found = alike.size() < 2
                ? alike
                : Lists.without(alike, person -> !tidy(unit.signatureOf(person)).equals(name));
        if (found.size() != 1) {
            throw refusal(alike.isEmpty() ? "paste.unknownPerson" : "paste.namesakes", shortened(name));
        }
        return found.get(0).id();
    }

    private Matcher matched(Pattern pattern) {
        Matcher found = pattern.matcher(value());
        if (!found.matches()) {
            throw unreadable();
        }
        return found;
    }

    private LocalDate date(Matcher found, int before) {
        LocalDate date;
        try {
            date = LocalDate.of(
                    Integer.parseInt(found.group(before + 4)),
                    Integer.parseInt(found.group(before + 3)),
                    Integer.parseInt(found.group(before + 2)));
        } catch (DateTimeException e) {
            throw refusal(
                    "paste.noSuchDay",
                    found.group(before + 2) + "/" + found.group(before + 3) + "/" + found.group(before + 4));
        }
        String weekday = found.group(before + 1);
        if (weekday != null
                && LANGUAGES.stream()
                        .noneMatch(words -> plain(words.dates().weekday(date.getDayOfWeek()))
                                .startsWith(plain(weekday)))) {
            throw refusal("paste.otherWeekday", date, date.getDayOfWeek(), weekday);
        }
        return placed(() -> Limits.checked(date));
    }

    private <T> T placed(Supplier<T> read) {
        try {
            return read.get();
        } catch (BadInput bad) {
            throw bad.within(Message.of("paste.line", number));
        }
    }

    BadInput unreadable() {
        return refusal("paste.unreadable", shortened(text));
    }

    static String shortened(String text) {
        return text.length() > SHOWN ? text.substring(0, SHOWN) + "…" : text;
    }

    BadInput refusal(String key, Object... arguments) {
        return BadInput.at(Message.of("paste.line", number), key, arguments);
    }
}
