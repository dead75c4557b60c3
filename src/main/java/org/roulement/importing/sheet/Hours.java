package org.roulement.importing.sheet;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roulement.core.base.TimeSlot;

/**
 * The times of work in a text: "7h30-15h", "0600-1400", "Early (7am to 3pm)" or "8-12 / 14-18".
 *
 * @param words what is left of the text
 * @param sure false for such as "9-5" and "2-10", where the afternoon is a guess
 */
public record Hours(String words, List<TimeSlot> slots, boolean sure) {
    private static final String CLOCK =
            "(\\d{1,2}?)(?:([:.hu] ?)?([0-5]\\d)(?::00)?|( ?[hu](?![a-z])))?(?:(?: (?=[ap]\\.?m))?([ap])\\.?m?\\.?(?![a-z]))?(?: ?(?:uhr|uur|hrs?|h)(?![a-z]))?";
    private static final Pattern SLOT = Pattern.compile(
            "(?<![\\d:]|\\d\\.)" + CLOCK + " ?([-–—~/à]|to|bis|tot|alle|a) ?" + CLOCK + "(?![\\d:]|\\.\\d)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern TIME = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE = Pattern.compile(
            ".*\\d[-/.]\\d\\d?[-/.]\\d{4}.*|.*\\d{4}-\\d\\d-\\d\\d.*|\\d\\d?([-/])\\d\\d?\\1\\d\\d|20\\d\\d ?- ?20[2-9]\\d|20[23]\\d-(0[1-9]|1[0-2])");
    private static final Pattern LENGTH =
            Pattern.compile("\\( ?[\\d:.,h ]+ ?(hrs?|hours|heures|h|std)? ?\\)", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST = 120;

    public static Optional<Hours> of(String text) {
        if (text.length() < 3 || text.length() > LONGEST || DATE.matcher(text).matches()) {
            return Optional.empty();
        }
        List<TimeSlot> slots = new ArrayList<>();
        boolean sure = true;
        StringBuilder words = new StringBuilder();
        Matcher found = SLOT.matcher(text);
        while (found.find()) {
            int start = minutes(found, 1);
            int end = minutes(found, 7);
            boolean marked = isMarked(found, 1) || isMarked(found, 7);
            if (start < 0
                    || end < 0
                    || (!marked && (!found.group(6).matches("[-–—~]|to") || followsLetter(text, found.start())))) {
                return Optional.empty();
            }
            if (found.group(5) == null
                    && "p".equalsIgnoreCase(found.group(11))
                    && start < 12 * 60
                    && start + 12 * 60 < end) {
                start += 12 * 60;
            } else if (start < 13 * 60 && end < 13 * 60 && isTwelveHour(found, 1) && isTwelveHour(found, 7)) {
                sure &= start >= 5 * 60 ? end > start : start == 0;
                start += start > 0 && start < 5 * 60 ? 12 * 60 : 0;
                end += end <= start ? 12 * 60 : 0;
            }
            slots.add(new TimeSlot(clock(start), clock(end)));
            found.appendReplacement(words, " ");
        }
        String left = LENGTH.matcher(found.appendTail(words))
                .replaceAll(" ")
                .replaceAll("(?i)\\(\\s*\\)|(?<=^|\\s)([-/+&,;:=]|et|and|und|de|from|von|van|dalle)(?=\\s|$)", " ")
                .replaceAll("\\s+", " ")
                .replaceAll("^[ :,']+|[ :,']+$", "");
        return slots.isEmpty() ? Optional.empty() : Optional.of(new Hours(left, slots, sure));
    }

    private static boolean followsLetter(String text, int at) {
        return at > 0 && Character.isLetter(text.charAt(at - 1));
    }

    /** Whether it can only be a time. */
    private static boolean isMarked(Matcher found, int group) {
        return IntStream.of(1, 3, 4).anyMatch(part -> found.group(group + part) != null);
    }

    /** A leading zero, an "h" or four figures belong to the 24-hour clock. */
    private static boolean isTwelveHour(Matcher found, int group) {
        return !found.group(group).startsWith("0")
                && found.group(group + 3) == null
                && found.group(group + 4) == null
                && (found.group(group + 2) == null
                        || requireNonNullElse(found.group(group + 1), "h").matches("[:.] ?"));
    }

    /** Negative for no time of day. */
    private static int minutes(Matcher found, int group) {
        int hour = Integer.parseInt(found.group(group));
        int minute = found.group(group + 2) == null ? 0 : Integer.parseInt(found.group(group + 2));
        String half = found.group(group + 4);
        if (60 * hour + minute > TimeSlot.DAY) {
            return -1;
        }
        return 60 * (half == null || hour > 12 ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0)) + minute;
    }

    private static LocalTime clock(int minutes) {
        return LocalTime.MIDNIGHT.plusMinutes(minutes);
    }

    /** A start or an end in a cell of its own, perhaps after its date, in a form that {@link #of} reads. */
    public static Optional<String> time(String text) {
        String time = text.replaceFirst("^.*\\d[ T](?=\\d{1,2}:\\d\\d)", "");
        if (time.matches("\\d{1,2}[.,]5")) {
            time = time.replaceFirst("[.,]5", ":30");
        }
        Matcher found = TIME.matcher(time);
        return found.matches() && minutes(found, 1) >= 0 ? Optional.of(time) : Optional.empty();
    }

    /** As an answer gives them. */
    public String typed() {
        return slots.stream().map(slot -> slot.start() + "-" + slot.end()).collect(joining(" "));
    }
}
