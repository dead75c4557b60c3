package org.roulement.planning.paper;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Disk;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.WallWords;

/**
 * Shifts, absences and on-call as iCalendar, in one file or in one for each person. The days of one person are held at
 * a time.
 */
final class Calendars {
    private static final Instant FIRST_SEQUENCE = Instant.parse("2026-01-01T00:00:00Z");

    private final PrintJob job;
    private final GivenOut given;
    private final Instant now;
    private final Consumer<Message> tell;
    private final int sequence;
    private boolean withAgendas = true;

    Calendars(PrintJob job, GivenOut given, Instant now, Consumer<Message> tell) {
        this.job = job;
        this.given = given;
        this.now = now;
        this.tell = tell;
        // A calendar only takes a higher number than it has, and a clock may be behind or not have moved on.
        sequence = (int) Math.max(
                given.lastSequence() + 1, Duration.between(FIRST_SEQUENCE, now).toSeconds() / 10);
    }

    /** For a file that anyone may read: a task can name a patient. */
    Calendars withoutAgendas() {
        withAgendas = false;
        return this;
    }

    /** With several people, each event starts with its person's name. */
    void write(OutputStream out) throws IOException {
        IcsWriter calendar = new IcsWriter(() -> out, now, sequence);
        for (PersonId id : people()) {
            add(calendar, id, job.people().size() > 1 || job.unit().person(id).isEmpty());
        }
        if (calendar.isEmpty()) {
            PersonId id = people().stream().findFirst().orElse(new PersonId(""));
            DayEvents.Whose whose = new DayEvents.Whose(
                    id, job.people().size() == 1 ? job.unit().nameOf(id) : "", "");
            calendar.add(new DayEvents(job, whose, job.period().first()).standIn());
            tell.accept(Message.of("export.empty", job.period()));
        }
        calendar.end();
    }

    /** A zip with a file for each person who has an event. */
    void writeEach(OutputStream out) throws IOException {
        Set<String> taken = new HashSet<>();
        List<Person> without = new ArrayList<>();
        Map<PersonId, Integer> ranks = job.unit().ranks();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            // In the unit's order, so that two namesakes keep their files from one export to the next.
            for (PersonId id : people().stream()
                    .sorted(Comparator.comparing(each -> ranks.getOrDefault(each, ranks.size())))
                    .toList()) {
                String name = Disk.fileName(job.unit().nameOf(id));
                while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                    name += " " + (ranks.getOrDefault(id, ranks.size()) + 1);
                }
                ZipEntry entry = new ZipEntry(name + Exports.ICS);
                IcsWriter calendar = new IcsWriter(
                        () -> {
                            zip.putNextEntry(entry);
                            return new BufferedOutputStream(zip);
                        },
                        now,
                        sequence);
                add(calendar, id, false);
                calendar.end();
                if (calendar.isEmpty() && job.people().contains(ranks.getOrDefault(id, -1))) {
                    without.add(job.unit().person(id).orElseThrow());
                }
            }
        }
        without.stream()
                .collect(Collectors.partitioningBy(
                        person -> !isEmployed(person), Collectors.mapping(Person::name, Collectors.toList())))
                .forEach((away, names) -> {
                    if (!names.isEmpty()) {
                        tell.accept(Message.of(away ? "export.notEmployed" : "export.nothingFor", names));
                    }
                });
    }

    /** The whole team includes those who have left or were erased, who are in no view but may have events to cancel. */
    private List<PersonId> people() {
        Unit unit = job.unit();
        List<PersonId> asked =
                job.people().stream().map(rank -> job.person(rank).id()).toList();
        List<Person> others = Lists.without(unit.people(), person -> asked.contains(person.id()));
        boolean wholeTeam =
                others.isEmpty() || (asked.size() > 1 && others.stream().noneMatch(this::isEmployed));
        return wholeTeam
                ? Stream.of(asked.stream(), others.stream().map(Person::id), unit.erasedIds().stream())
                        .flatMap(ids -> ids)
                        .toList()
                : asked;
    }

    private boolean isEmployed(Person person) {
        return person.contract().dates().within(job.period()).isPresent();
    }

    private void add(IcsWriter calendar, PersonId id, boolean named) throws IOException {
        String name = job.unit().nameOf(id);
        DayEvents.Whose whose = new DayEvents.Whose(id, name, named ? name + " · " : "");
        Person person = job.unit().person(id).orElse(null);
        if (person == null) {
            for (LocalDate date : job.period().dates()) {
                DayEvents events = new DayEvents(job, whose, date);
                calendar.addAll(events.gone(Slots.NONE, events.in(given)));
            }
            return;
        }
        Planning planning = Planning.of(job.unit(), person, job.period());
        Slots.Finder likely = new Slots.Finder(planning);
        WallWords said = new WallWords(job.words(), job.unit());
        for (int index = 0; index < job.period().length(); index++) {
            Day day = planning.day(0, index);
            DayEvents events = new DayEvents(job, whose, job.period().date(index));
            calendar.addAll(events.held(
                    said,
                    day,
                    withAgendas
                            ? planning.agenda(0, index).stream()
                                    .map(job.words()::say)
                                    .toList()
                            : List.of()));
            calendar.addAll(events.gone(Slots.of(day), events.in(given).or(likely.of(0, index))));
        }
    }
}
