package org.roulement.importing.sheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.roulement.core.base.TimeSlot;

/** Words, numbers and times, as people write them in cells. */
public final class Values {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}\\p{Cs}\\uFEFF\\u200B]+");
    private static final int ACCENTS =
            1 << Character.NON_SPACING_MARK | 1 << Character.COMBINING_SPACING_MARK | 1 << Character.ENCLOSING_MARK;
    private static final int NUMBERS =
            1 << Character.DECIMAL_DIGIT_NUMBER | 1 << Character.LETTER_NUMBER | 1 << Character.OTHER_NUMBER;
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,9}([.,]\\d{0,20})?|[.,]\\d{1,20})([eE](-\\d\\d?|\\+?0?[0-4]))?");
    private static final Pattern AMOUNT =
            Pattern.compile("[-+−]?\\d[\\d :.,/h%!]*(e[-+]\\d+)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern TOTAL = Pattern.compile(
            "(sous |sub ?|grand )?(total|totals|totaux|totale|totali|totales|totaal|gesamt\\w*|insgesamt|effectifs?|besoins?|couverture|anzahl|besetzung|aantal|bezetting|headcount)( .*)?");

    /** These are names too, as in Sum Wai Chan, so what follows them must be no name. */
    private static final Pattern SUM = Pattern.compile("(somme|sum|summe|somma|suma|nb|nbre|nombre|count)( (.*))?");

    private static final Pattern COUNTED = Pattern.compile(
            "(de|des|d|du|par|of|per|der|di|heures|hours|jours|days|agents?|staff|presents?|personnes|people|\\d+)( .*)?");
    private static final String CLOCK = "(\\d{1,2}) ?(?:[:h] ?([0-5]\\d)?(?::00)?|(?=[ap]\\.?m))(?: ?([ap])\\.?m\\.?)?";
    private static final Pattern TIME = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
    private static final Pattern SLOT = Pattern.compile(
            "(.{0,60}?)\\(?(?<!\\d)" + CLOCK + " ?(?:[-–—/à]|to) ?" + CLOCK + "\\)?", Pattern.CASE_INSENSITIVE);

    private Values() {}

    /** With single plain spaces, none at the ends, and without the apostrophe that keeps a formula as text. */
    public static String tidy(String text) {
        if (text.isEmpty()) {
            return text;
        }
        String tidy = Normalizer.normalize(SPACES.matcher(text).replaceAll(" ").strip(), Normalizer.Form.NFC);
        return tidy.length() > 1 && tidy.charAt(0) == '\'' && "=+-@".indexOf(tidy.charAt(1)) >= 0
                ? tidy.substring(1)
                : tidy;
    }

    /** For comparing: in lower case, with no accents, and a space for any punctuation. */
    public static String plain(String text) {
        // Every cell of a workbook comes through here many times, so it takes one pass.
        String letters = Normalizer.normalize(text, Normalizer.Form.NFKD);
        StringBuilder plain = new StringBuilder(letters.length());
        for (int at = 0; at < letters.length(); ) {
            int sign = letters.codePointAt(at);
            at += Character.charCount(sign);
            int type = 1 << Character.getType(sign);
            if (Character.isLetter(sign) || (type & NUMBERS) != 0 || sign == '%') {
                plain.appendCodePoint(sign);
            } else if ((type & ACCENTS) == 0 && !plain.isEmpty() && plain.charAt(plain.length() - 1) != ' ') {
                plain.append(' ');
            }
        }
        return plain.toString().strip().toLowerCase(Locale.ROOT);
    }

    public static Optional<BigDecimal> number(String text) {
        return Optional.of(text)
                .filter(NUMBER.asMatchPredicate())
                .map(number -> new BigDecimal(number.replace(',', '.')));
    }

    /** Whether it is a count or a number of hours, as totals are. */
    public static boolean isAmount(Cell cell) {
        return AMOUNT.matcher(cell.text()).matches();
    }

    /**
     * Whether two staff numbers are one, although a spreadsheet has grouped the digits of one, or dropped its leading
     * zeros.
     */
    public static boolean sameNumber(String one, String other) {
        return one.equals(other) || digits(one).equals(digits(other));
    }

    private static String digits(String number) {
        String whole = number.matches("\\d{1,3}([ ,.]\\d{3}){1,5}")
                ? number.replaceAll("\\D", "")
                : number.replaceFirst("^(\\d+)[.,]00?$", "$1");
        return whole.replaceFirst("^0+(?=\\d+$)", "");
    }

    public static boolean saysTotal(Cell cell) {
        String plain = cell.plain();
        Matcher sum = SUM.matcher(plain);
        return TOTAL.matcher(plain).matches()
                || (sum.matches()
                        && (sum.group(3) == null
                                || COUNTED.matcher(sum.group(3)).matches()
                                || cell.text().matches("\\S+ [\\p{Lu}\\d]{1,3}")
                                || Vocabulary.namesShift(sum.group(3))));
    }

    public static int whole(Cell cell, int least, int most) {
        BigDecimal number = number(cell.text())
                .filter(read -> read.stripTrailingZeros().scale() <= 0)
                .orElseThrow(() -> cell.refusal("input.notWhole", cell.text()));
        if (number.doubleValue() < least || number.doubleValue() > most) {
            throw cell.refusal("input.outOfRange", number, least, most);
        }
        return number.intValue();
    }

    /** "80 %", "0,8" or "80". Between 1 and 10 it is neither a likely fraction nor a likely percentage. */
    public static BigDecimal fraction(Cell cell) {
        boolean percent = cell.text().contains("%");
        return number(cell.text().replace("%", "").strip())
                .map(number -> percent || number.doubleValue() >= 10 ? number.movePointLeft(2) : number)
                .filter(number -> number.doubleValue() >= 0.01 && number.doubleValue() <= 1)
                .orElseThrow(() -> cell.refusal("import.notFraction", cell.text()));
    }

    /** "7h30", "7h", "07:30" or "7:30 pm". */
    public static Optional<LocalTime> time(String text) {
        Matcher time = TIME.matcher(text);
        return time.matches() ? time(time, 1) : Optional.empty();
    }

    private static Optional<LocalTime> time(Matcher found, int group) {
        int hour = Integer.parseInt(found.group(group));
        int minute = found.group(group + 1) == null ? 0 : Integer.parseInt(found.group(group + 1));
        String half = found.group(group + 2);
        if (60 * hour + minute > 24 * 60 || (half != null && hour > 12)) {
            return Optional.empty();
        }
        return Optional.of(
                LocalTime.of(half == null ? hour % 24 : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0), minute));
    }

    /** Two times, and the words before them. */
    public record Timed(String words, TimeSlot slot) {}

    /** "7h30-15h", or "Morning (07:30 – 15:00)". */
    public static Optional<Timed> timed(String text) {
        Matcher found = SLOT.matcher(text);
        return !found.matches()
                ? Optional.empty()
                : time(found, 2)
                        .flatMap(start -> time(found, 5)
                                .map(end -> new Timed(found.group(1).strip(), new TimeSlot(start, end))));
    }

    public static List<String> list(Cell cell) {
        return Arrays.stream(cell.text().split("[,;|/+]", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .distinct()
                .toList();
    }
}
