package org.roulement.planning.paper;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.io.files.Disk;

/**
 * The events that Roulement's calendars in one folder hold, loose or in zips. An export changes nothing in its unit, so
 * these files are the record of what was given out. Only eight bytes of each UID are kept, which is enough to tell them
 * apart.
 */
final class GivenOut {
    static final GivenOut NOTHING = new GivenOut(new long[0], -1);

    private static final int HEAD_BYTES = 200;
    private static final Pattern UID =
            Pattern.compile("(\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12})@roulement");

    private final long[] uids;
    private final int lastSequence;

    private GivenOut(long[] uids, int lastSequence) {
        this.uids = uids;
        this.lastSequence = lastSequence;
    }

    /**
     * Those of a period, in the folder of a file that is about to be written. A file that cannot be read is told of.
     */
    static GivenOut beside(Path file, DateRange period, Consumer<Message> tell) {
        Path folder = requireNonNullElse(file.toAbsolutePath().getParent(), file);
        Reader reader = new Reader(period);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path each : files) {
                try {
                    reader.read(each);
                } catch (IOException e) {
                    tell.accept(Message.of("export.unread", each));
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            tell.accept(Message.of("export.unread", folder));
        }
        return new GivenOut(reader.packed(), reader.lastSequence);
    }

    boolean isEmpty() {
        return uids.length == 0;
    }

    boolean has(UUID uid) {
        return Arrays.binarySearch(uids, uid.getMostSignificantBits()) >= 0;
    }

    /** The highest SEQUENCE among them, or -1. */
    int lastSequence() {
        return lastSequence;
    }

    private static final class Reader {
        private final String first;
        private final String last;
        private long[] uids = new long[1_024];
        private int count;
        private int lastSequence = -1;

        Reader(DateRange period) {
            // An event starts in universal time, and a night may start on the day after its own.
            first = DateTimeFormatter.BASIC_ISO_DATE.format(period.first().minusDays(1));
            last = DateTimeFormatter.BASIC_ISO_DATE.format(period.last().plusDays(3));
        }

        void read(Path file) throws IOException {
            if (Disk.hasExtension(file, Exports.ICS) && Files.size(file) > 0 && !Files.isDirectory(file)) {
                try (InputStream in = Files.newInputStream(file)) {
                    calendar(in);
                }
            } else if (Disk.hasExtension(file, Exports.ZIP) && Files.size(file) > 0 && !Files.isDirectory(file)) {
                try (ZipInputStream zip =
                        new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)), ISO_8859_1)) {
                    // Another program's archive is left at its first entry.
                    boolean ours = true;
                    while (ours && zip.getNextEntry() != null) {
                        ours = calendar(zip);
                    }
                } catch (ZipException | IllegalArgumentException notOurs) {
                    // Roulement writes no zip with a password, or packed in another way.
                }
            }
        }

        /** False if it is not one of Roulement's. */
        private boolean calendar(InputStream in) throws IOException {
            byte[] head = in.readNBytes(HEAD_BYTES);
            if (!new String(head, ISO_8859_1).contains(IcsWriter.PRODUCT)) {
                return false;
            }
            PushbackInputStream whole = new PushbackInputStream(in, HEAD_BYTES);
            whole.unread(head);
            BufferedReader lines = new BufferedReader(new InputStreamReader(whole, ISO_8859_1));
            List<String> event = new ArrayList<>();
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.equals("END:VEVENT")) {
                    take(event);
                    event.clear();
                } else {
                    event.add(line);
                }
            }
            return true;
        }

        private void take(List<String> event) {
            String day = value(event, "DTSTART");
            Matcher uid = UID.matcher(value(event, "UID"));
            if (day.compareTo(first) < 0 || day.compareTo(last) > 0 || !uid.matches()) {
                return;
            }
            String sequence = value(event, "SEQUENCE");
            if (!sequence.isEmpty()
                    && sequence.length() <= 9
                    && sequence.chars().allMatch(Character::isDigit)) {
                lastSequence = Math.max(lastSequence, Integer.parseInt(sequence));
            }
            if (!event.contains(IcsWriter.STAND_IN)) {
                if (count == uids.length) {
                    uids = packed();
                    count = uids.length;
                    uids = Arrays.copyOf(uids, count + count / 2 + 1_024);
                }
                uids[count++] = UUID.fromString(uid.group(1)).getMostSignificantBits();
            }
        }

        private static String value(List<String> event, String name) {
            return event.stream()
                    .filter(line -> line.startsWith(name))
                    .findFirst()
                    .map(line -> line.substring(line.indexOf(':') + 1))
                    .orElse("");
        }

        /** In order, and each only once, however many files hold it. */
        long[] packed() {
            Arrays.sort(uids, 0, count);
            return IntStream.range(0, count)
                    .filter(index -> index == 0 || uids[index] != uids[index - 1])
                    .mapToLong(index -> uids[index])
                    .toArray();
        }
    }
}
