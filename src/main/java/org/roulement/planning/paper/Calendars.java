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
import org.roulement.core.base.Code;
import org.roulement.core.base.Interval;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.WallWords;

/**
 * Shifts and absences as iCalendar. An event's UID depends only on its person and its day, so a file that is imported again updates
 * what is there. A day of rest that had work in the cycle or in a publication, or could have had tasks, is sent as cancelled, which removes it.
 */
public final class Calendars {
    private static final Instant FIRST_SEQUENCE = Instant.parse("2026-01-01T00:00:00Z");

    private final PrintJob job;
    private final Planning planning;
    private final WallWords said;
    private final Instant now;

    private Calendars(PrintJob job, Instant now) {
        this.job = job;
        this.now = now;
        planning = Planning.of(job.unit(), job.period());
        said = new WallWords(job.words(), job.unit());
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
            IntStream.range(0, job.period().length())
                    .filter(day -> hasEvent(person, day))
                    .forEach(day -> calendar.addEvent(event(person, day, prefix)));
        }
        return Biweekly.write(calendar).go().getBytes(UTF_8);
    }

    private boolean hasEvent(int person, int day) {
        Day cell = planning.day(person, day);
        LocalDate date = job.period().date(day);
        return !cell.code().isRest()
                || !cell.cycleCode().isRest()
                || planning.realTime(person, day).isPresent()
                || planning.followsTasks(person, day)
                || job.unit().publications().stream()
                        .anyMatch(old -> old.period().contains(date)
                                && !old.code(job.unit().people().get(person).id(), date)
                                        .isRest());
    }

    /** The library's dates are the JDK's old ones. */
    @SuppressWarnings("JavaUtilDate")
    private VEvent event(int person, int day, String prefix) {
        Unit unit = job.unit();
        Person who = unit.people().get(person);
        LocalDate date = job.period().date(day);
        Code code = planning.day(person, day).code();
        VEvent event = new VEvent();
        event.setUid(UUID.nameUUIDFromBytes((unit.calendarSeed() + " " + date + " " + who.id()).getBytes(UTF_8))
                + "@roulement");
        event.setDateTimeStamp(Date.from(now));
        event.setSequence(
                (int) Math.max(0, Duration.between(FIRST_SEQUENCE, now).toSeconds() / 10));
        boolean ofTasks = planning.taskShift(person, day).isPresent();
        event.setSummary(plain(prefix + (ofTasks ? job.words().say("place.TASKS") : said.name(code))));
        event.setDescription(Stream.concat(
                        Stream.of(who.name() + " · " + unit.name()),
                        planning.agenda(person, day).stream().map(job.words()::say))
                .map(Calendars::plain)
                .collect(joining("\n")));
        planning.shift(person, day)
                .ifPresentOrElse(
                        shift -> {
                            Interval span = shift.times().last().span();
                            event.setDateStart(
                                    Date.from(span.startOn(date, unit.zone()).toInstant()));
                            event.setDateEnd(
                                    Date.from(span.endOn(date, unit.zone()).toInstant()));
                            event.setStatus(Status.confirmed());
                        },
                        () -> {
                            event.setDateStart(new DateStart(allDay(date)));
                            event.setDateEnd(new DateEnd(allDay(date.plusDays(1))));
                            event.setTransparency(Transparency.transparent());
                            event.setStatus(code.isRest() ? Status.cancelled() : Status.confirmed());
                        });
        return event;
    }

    private static ICalDate allDay(LocalDate date) {
        return new ICalDate(new DateTimeComponents(date.getYear(), date.getMonthValue(), date.getDayOfMonth()), false);
    }

    private static String plain(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }
}
