package org.roulement.planning.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.roulement.core.base.Interval;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.PartAway;
import org.roulement.core.unit.OtherWork;
import org.roulement.core.work.ShiftTimes;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.WallWords;

/**
 * The calendar events of one person's day. An event's UID depends only on its person, its day and its place in that
 * day, so a file that is imported again updates what is there. One that may have been given out and is gone is sent as
 * cancelled.
 */
final class DayEvents {
    private static final String FREE = "TRANSP:TRANSPARENT";
    private static final String CONFIRMED = "STATUS:CONFIRMED";

    private final PrintJob job;
    private final Whose whose;
    private final LocalDate date;
    private final UUID first;

    /** {@code prefix} starts each title. */
    record Whose(PersonId id, String name, String prefix) {}

    DayEvents(PrintJob job, Whose whose, LocalDate date) {
        this.job = job;
        this.whose = whose;
        this.date = date;
        first = hash(job.unit().calendarSeed() + " " + date + " " + whose.id());
    }

    private static UUID hash(String seed) {
        return UUID.nameUUIDFromBytes(seed.getBytes(UTF_8));
    }

    private static String text(UUID uid) {
        return uid + "@roulement";
    }

    private UUID workUid(int part) {
        return part == 0 ? first : hash(text(first) + " work " + part);
    }

    private UUID awayUid(int part) {
        return hash(text(first) + " away " + part);
    }

    private UUID onCallUid() {
        return hash(text(first) + " on-call");
    }

    /** What earlier files held of this day. */
    Slots in(GivenOut given) {
        return given.isEmpty()
                ? Slots.NONE
                : new Slots(count(given, this::workUid), count(given, this::awayUid), given.has(onCallUid()) ? 1 : 0);
    }

    private static int count(GivenOut given, IntFunction<UUID> uid) {
        int count = 0;
        while (given.has(uid.apply(count))) {
            count++;
        }
        return count;
    }

    /** What the day holds now. */
    List<IcsWriter.Event> held(WallWords said, Day day, List<String> agenda) {
        List<IcsWriter.Event> events = new ArrayList<>();
        ShiftTimes work = day.work();
        if (work != null) {
            String name = day.source() == Day.Source.OTHER_WORK
                    ? job.words().say(OtherWork.nameIn(job.unit()))
                    : said.name(day.code());
            for (Interval part : work.parts()) {
                events.add(event(workUid(events.size()), name, agenda, during(part), CONFIRMED));
            }
        } else if (day.absent()) {
            events.add(event(first, said.name(day.label()), agenda, IcsWriter.wholeDay(date), FREE, CONFIRMED));
        }
        for (int part = 0; part < Slots.of(day).away(); part++) {
            PartAway away = day.away().get(part);
            Interval time = new Interval(
                    away.times().get(0).start(),
                    away.times().get(away.times().size() - 1).end());
            events.add(event(awayUid(part), said.name(away.code()), agenda, during(time), CONFIRMED, FREE));
        }
        Day.Wait wait = day.onCall();
        if (wait != null) {
            events.add(event(
                    onCallUid(),
                    said.name(wait.code()),
                    said.onCall(day).stream().skip(1).map(WallWords.Part::text).toList(),
                    during(wait.time()),
                    CONFIRMED,
                    FREE));
        }
        return events;
    }

    /** Outlook is reported to show a cancelled event like any other, so its title says what is gone, and never more. */
    List<IcsWriter.Event> gone(Slots held, Slots sent) {
        List<IcsWriter.Event> events = new ArrayList<>();
        for (int part = held.main(); part < sent.main(); part++) {
            events.add(cancelled(workUid(part), part == 0 ? "export.goneShift" : "export.goneHours"));
        }
        for (int part = held.away(); part < sent.away(); part++) {
            events.add(cancelled(awayUid(part), "export.goneAbsence"));
        }
        if (held.onCall() < sent.onCall()) {
            events.add(cancelled(onCallUid(), "export.goneOnCall"));
        }
        return events;
    }

    /** It has the UID of that day's work, which takes its place if there ever is any. */
    IcsWriter.Event standIn() {
        return event(
                first,
                job.words().say("export.nothingPlanned"),
                List.of(),
                IcsWriter.wholeDay(date),
                FREE,
                CONFIRMED,
                IcsWriter.STAND_IN);
    }

    private IcsWriter.Event cancelled(UUID uid, String key) {
        return event(uid, job.words().say(key), List.of(), IcsWriter.wholeDay(date), FREE, "STATUS:CANCELLED");
    }

    private List<String> during(Interval time) {
        return IcsWriter.between(
                time.startOn(date, job.unit().zone()),
                time.endOn(date, job.unit().zone()));
    }

    private IcsWriter.Event event(UUID uid, String name, List<String> details, List<String> when, String... more) {
        String owner = (whose.name().isEmpty() ? "" : whose.name() + " · ")
                + job.unit().name();
        return new IcsWriter.Event(
                text(uid),
                whose.prefix() + name,
                Stream.concat(Stream.of(owner), details.stream()).toList(),
                when,
                List.of(more));
    }
}
