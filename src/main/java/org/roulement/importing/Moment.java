package org.roulement.importing;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.entry.DayPart;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Values;

/** What a cell of a list of leave says of the time of day: a half, a time, two times, or nothing. */
record Moment(@Nullable DayPart part, @Nullable LocalTime time) {
    static final Moment NONE = new Moment(null, null);

    private static final String HALF_DAY = "((le |l |the )|(demi journee|half day|1 2) )?";
    private static final Pattern MORNING =
            Pattern.compile(HALF_DAY + "(m|mat|matin|matinee|morning|first half|1ere moitie)");
    private static final Pattern AFTERNOON =
            Pattern.compile(HALF_DAY + "(apres ?midi|aprem|ap? midi|apm|p ?m|afternoon|second half|2e moitie)");
    private static final Pattern AM = Pattern.compile("a ?m");
    private static final Pattern WHOLE =
            Pattern.compile("|j|jour|journee( entiere| complete)?|(full|whole|all)( day)?|day|non|no");

    /** Seconds, and the time zone of a program's export. */
    private static final Pattern SECONDS =
            Pattern.compile("(?<=\\d:\\d\\d):\\d\\d([.,]\\d+)?( ?(Z|UTC|[-+]\\d\\d:?\\d\\d)$)?|(?<=\\d:\\d\\d)Z$");

    /** {@code am} is what "AM" means. Nothing for a text that is none of them. */
    static Optional<Moment> of(Cell cell, DayPart.Half am) {
        String plain = cell.plain();
        String clock = SECONDS.matcher(cell.text()).replaceAll("").replaceFirst("(?i)^(à|at|de|from) ", "");
        if (WHOLE.matcher(plain).matches()) {
            return Optional.of(NONE);
        }
        if (MORNING.matcher(plain).matches() || AFTERNOON.matcher(plain).matches() || saysAm(cell)) {
            return Optional.of(new Moment(
                    saysAm(cell)
                            ? am
                            : MORNING.matcher(plain).matches() ? DayPart.Half.FIRST_HALF : DayPart.Half.SECOND_HALF,
                    null));
        }
        return Values.time(clock)
                .map(time -> new Moment(null, time))
                .or(() -> Values.timed(clock)
                        .filter(timed -> timed.words().isEmpty())
                        .map(timed -> new Moment(new DayPart.Hours(timed.slot()), null)));
    }

    static boolean isSaid(Cell cell) {
        return of(cell, DayPart.Half.FIRST_HALF)
                .filter(moment -> !moment.equals(NONE))
                .isPresent();
    }

    static boolean saysAm(Cell cell) {
        return AM.matcher(cell.plain()).matches();
    }

    /**
     * In French "AM" is the afternoon. It is so in a list that has another word for the morning, and none for the
     * afternoon.
     */
    static DayPart.Half amAmong(List<Cell> cells) {
        return cells.stream().anyMatch(cell -> MORNING.matcher(cell.plain()).matches())
                        && cells.stream()
                                .noneMatch(
                                        cell -> AFTERNOON.matcher(cell.plain()).matches())
                ? DayPart.Half.SECOND_HALF
                : DayPart.Half.FIRST_HALF;
    }

    /** A cell cut in two: its date or its code, and what follows. */
    record Split(Cell head, Cell tail) {
        private static final int LONGEST = 80;
        private static final Pattern SERIAL = Pattern.compile("(\\d{5})[.,](\\d+)");

        /** "07/06/2027 13:00", "7 juin 2027 matin", or Excel's number of days with a fraction. */
        static Split afterDate(Cell cell) {
            Matcher serial = SERIAL.matcher(cell.text());
            if (serial.matches()) {
                long minutes = Math.min(
                        TimeSlot.DAY - 1, Math.round(TimeSlot.DAY * Double.parseDouble("0." + serial.group(2))));
                return new Split(
                        cell.saying(serial.group(1)),
                        cell.saying(LocalTime.MIDNIGHT.plusMinutes(minutes).toString()));
            }
            return first(cell, " T", split -> DateReader.isDate(split.head));
        }

        /** "CA matin". */
        static Split afterCode(Cell cell) {
            return first(cell, " ", split -> isSaid(split.tail));
        }

        private static Split first(Cell cell, String marks, Predicate<Split> fits) {
            String text = cell.text();
            return IntStream.range(1, Math.min(text.length(), LONGEST))
                    .filter(at -> marks.indexOf(text.charAt(at)) >= 0)
                    .mapToObj(at -> new Split(
                            cell.saying(text.substring(0, at).replaceFirst(",$", "")),
                            cell.saying(text.substring(at + 1))))
                    .filter(fits)
                    .findFirst()
                    .orElseGet(() -> new Split(cell, cell.saying("")));
        }
    }
}
