package org.roulement.planning.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.roulement.io.files.Disk;

/** An iCalendar file (RFC 5545), event by event. It begins with its first event, so that it is never empty. */
final class IcsWriter {
    static final String PRODUCT = "PRODID:-//Roulement//Planning//EN";

    /** Marks the event that stands in a calendar with nothing in it. */
    static final String STAND_IN = "X-ROULEMENT-EMPTY:TRUE";

    private static final int OCTETS = 75;
    private static final DateTimeFormatter MOMENT =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Disk.Access<OutputStream> opener;
    private final String stamp;
    private final int sequence;
    private final ByteArrayOutputStream lines = new ByteArrayOutputStream();
    private @Nullable OutputStream out;

    /** One event. {@code when} is one of {@link #between} and {@link #wholeDay}, and {@code more} holds whole lines. */
    record Event(String uid, String title, List<String> description, List<String> when, List<String> more) {}

    IcsWriter(Disk.Access<OutputStream> opener, Instant now, int sequence) {
        this.opener = opener;
        stamp = MOMENT.format(now);
        this.sequence = sequence;
    }

    static List<String> between(ZonedDateTime start, ZonedDateTime end) {
        return List.of("DTSTART:" + MOMENT.format(start), "DTEND:" + MOMENT.format(end));
    }

    static List<String> wholeDay(LocalDate date) {
        return List.of(
                "DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(date),
                "DTEND;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(date.plusDays(1)));
    }

    boolean isEmpty() {
        return out == null;
    }

    void addAll(List<Event> events) throws IOException {
        for (Event event : events) {
            add(event);
        }
    }

    void add(Event event) throws IOException {
        if (out == null) {
            out = opener.run();
            List.of("BEGIN:VCALENDAR", "VERSION:2.0", PRODUCT).forEach(this::line);
        }
        line("BEGIN:VEVENT");
        line("UID:" + event.uid());
        line("DTSTAMP:" + stamp);
        line("SEQUENCE:" + sequence);
        line("SUMMARY:" + escaped(event.title()));
        line("DESCRIPTION:"
                + event.description().stream().map(IcsWriter::escaped).collect(joining("\\n")));
        event.when().forEach(this::line);
        event.more().forEach(this::line);
        line("END:VEVENT");
        send(out);
    }

    void end() throws IOException {
        if (out != null) {
            line("END:VCALENDAR");
            send(out);
            out.flush();
        }
    }

    private void send(OutputStream to) throws IOException {
        lines.writeTo(to);
        lines.reset();
    }

    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        text.chars()
                .forEach(letter -> escaped.append(letter == '\\' || letter == ';' || letter == ',' ? "\\" : "")
                        .append(Character.isISOControl(letter) ? ' ' : (char) letter));
        return escaped.toString();
    }

    /** A long line goes on after a space, and is never cut within the bytes of one character. */
    private void line(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        int from = 0;
        while (from < bytes.length) {
            int to = Math.min(bytes.length, from + (from == 0 ? OCTETS : OCTETS - 1));
            while (to < bytes.length && (bytes[to] & 0xC0) == 0x80) {
                to--;
            }
            if (from > 0) {
                lines.write(' ');
            }
            lines.write(bytes, from, to - from);
            lines.write('\r');
            lines.write('\n');
            from = to;
        }
    }
}
