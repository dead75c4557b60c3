package org.roulement.planning.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import biweekly.Biweekly;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.property.DateEnd;
import biweekly.property.DateStart;
import biweekly.property.Status;
import biweekly.property.Transparency;
import biweekly.util.DateTimeComponents;
import biweekly.util.ICalDate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Interval;
import org.roulement.core.day.Day;
import org.roulement.core.day.PartAway;
import org.roulement.core.day.Planning;
import org.roulement.core.work.ShiftTimes;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.WallWords;

/**
 * Shifts, absences and on-call as iCalendar. An event's UID depends only on its person, its day and its place in that day, so a file
 * that is imported again updates what is there. An event that may have been sent and is gone is sent as cancelled, which removes it.
 */
public final class Calendars {
    private static final Instant FIRST_SEQUENCE = Instant.parse("2026-01-01T00:00:00Z");

    private final PrintJob job;
    private final Planning planning;
    private final WallWords said;
    private final Instant now;
    private final Slots.Finder slots;

    private Calendars(PrintJob job, Instant now) {
        this.job = job;
        this.now = now;
        planning = Planning.of(job.unit(), job.period());
        said = new WallWords(job.words(), job.unit());
        slots = new Slots.Finder(planning);
    }

    /** With several people, each event starts with its person's name. */
    public static byte[] write(PrintJob job, Instant now) {
        return new Calendars(job, now).write(job.people());
    }

    /** A file for each person, by rank. */
    public static Map<Integer, byte[]> each(PrintJob job, Instant now) {
        Calendars calendars = new Calendars(job, now);
        return job.people().stream()
                .collect(Collectors.toMap(person -> person, person -> calendars.write(List.of(person))));
    }

    private byte[] write(List<Integer> people) {
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//Roulement//Planning//EN");
        for (int person : people) {
            String prefix = people.size() > 1 ? job.unit().people().get(person).name() + " · " : "";
            IntStream.range(0, job.period().length()).forEach(day -> new Events(calendar, person, day, prefix).add());
        }
        return Biweekly.write(calendar).go().getBytes(UTF_8);
    }

    /** The events of one person's day. The library's dates are the JDK's old ones. */
    @SuppressWarnings("JavaUtilDate")
    private final class Events {
        private final ICalendar calendar;
        private final int person;
        private final int index;
        private final String prefix;
        private final LocalDate date;
        private final Day day;

        Events(ICalendar calendar, int person, int index, String prefix) {
            this.calendar = calendar;
            this.person = person;
            this.index = index;
            this.prefix = prefix;
            date = job.period().date(index);
            day = planning.day(person, index);
        }

        void add() {
            Slots all = slots.of(person, index);
            String uid = uid(job.unit().calendarSeed() + " " + date + " "
                    + job.person(person).id());
            for (int part = 0; part < all.main(); part++) {
                main(part == 0 ? uid : uid(uid + " work " + part), part);
            }
            for (int part = 0; part < all.away(); part++) {
                away(uid(uid + " away " + part), part);
            }
            if (all.onCall() > 0) {
                onCall(uid(uid + " on-call"));
            }
        }

        private void main(String uid, int part) {
            ShiftTimes work = day.work();
            String name = day.source() == Day.Source.OTHER_WORK
                    ? job.words().say("place.TASKS")
                    : said.name(day.absent() ? day.label() : day.code());
            if (work != null && part < work.parts().size()) {
                timed(event(uid, name), work.parts().get(part));
            } else {
                allDay(event(uid, name), day.absent() && part == 0 ? Status.confirmed() : Status.cancelled());
            }
        }

        private void away(String uid, int part) {
            if (day.absent() || part >= day.away().size()) {
                allDay(event(uid, job.words().say("print.absent")), Status.cancelled());
                return;
            }
            PartAway away = day.away().get(part);
            VEvent event = event(uid, said.name(away.code()));
            timed(
                    event,
                    new Interval(
                            away.times().get(0).start(),
                            away.times().get(away.times().size() - 1).end()));
            event.setTransparency(Transparency.transparent());
        }

        private void onCall(String uid) {
            Day.Wait wait = day.onCall();
            if (wait == null) {
                allDay(event(uid, job.words().say("print.onCall")), Status.cancelled());
                return;
            }
            VEvent event = event(
                    uid,
                    said.name(wait.code()),
                    said.onCall(day).stream().skip(1).map(WallWords.Part::text));
            timed(event, wait.time());
            event.setTransparency(Transparency.transparent());
        }

        private VEvent event(String uid, String name) {
            return event(uid, name, planning.agenda(person, index).stream().map(job.words()::say));
        }

        private VEvent event(String uid, String name, Stream<String> details) {
            VEvent event = new VEvent();
            event.setUid(uid);
            event.setDateTimeStamp(Date.from(now));
            event.setSequence(
                    (int) Math.max(0, Duration.between(FIRST_SEQUENCE, now).toSeconds() / 10));
            event.setSummary(plain(prefix + name));
            event.setDescription(Stream.concat(
                            Stream.of(job.person(person).name() + " · "
                                    + job.unit().name()),
                            details)
                    .map(Calendars::plain)
                    .collect(joining("\n")));
            calendar.addEvent(event);
            return event;
        }

        private void timed(VEvent event, Interval time) {
            event.setDateStart(Date.from(time.startOn(date, job.unit().zone()).toInstant()));
            event.setDateEnd(Date.from(time.endOn(date, job.unit().zone()).toInstant()));
            event.setStatus(Status.confirmed());
        }

        private void allDay(VEvent event, Status status) {
            event.setDateStart(new DateStart(wholeDay(date)));
            event.setDateEnd(new DateEnd(wholeDay(date.plusDays(1))));
            event.setTransparency(Transparency.transparent());
            event.setStatus(status);
        }
    }

    private static String uid(String seed) {
        return UUID.nameUUIDFromBytes(seed.getBytes(UTF_8)) + "@roulement";
    }

    private static ICalDate wholeDay(LocalDate date) {
        return new ICalDate(new DateTimeComponents(date.getYear(), date.getMonthValue(), date.getDayOfMonth()), false);
    }

    private static String plain(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }
}
