package org.roulement.planning.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.entry.Change;
import org.roulement.core.entry.OutsideHelp;
import org.roulement.core.rules.Holders;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.io.files.Disk;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.OutsideWords;
import org.roulement.io.text.WallWords;
import org.roulement.io.text.Words;

/**
 * The planning as one web page for the team, or for one person. Anyone may read it, so every absence is only "absent",
 * and it has no note, phone or balance.
 *
 * <p>All but the writing of requests works with no script, since some phones run none in an attachment.
 */
final class StaffPage {
    private static final int MOST_DAYS = 366;

    private final PrintJob job;
    private final Words words;
    private final Unit unit;
    private final Planning planning;
    private final WallCodes codes;
    private final WallWords said;
    private final Holders holders;
    private final List<Integer> people;
    private final List<Change> changes;
    private int since;

    StaffPage(PrintJob asked) {
        if (asked.period().length() > MOST_DAYS) {
            throw new BadInput(Message.of("input.periodTooLong", asked.period().length(), MOST_DAYS));
        }
        words = asked.words();
        unit = discreet(asked.unit());
        job = new PrintJob(words, unit, asked.period(), asked.people(), asked.today(), asked.paper());
        planning = Planning.of(unit, job.period());
        codes = new WallCodes(words, unit);
        said = codes.said();
        holders = Holders.of(unit, job.period());
        people = job.employedIn(job.period());
        // A planning that has just been published is compared with the version before.
        since = new Published(unit, job.period()).version();
        if (since > 0 && changesSince(since).isEmpty()) {
            since = new Published(unit, job.period(), since - 1).version();
        }
        changes = changesSince(since);
    }

    private static Unit discreet(Unit unit) {
        return WallWords.discreet(unit).edit().notes(List.of()).build();
    }

    /** One kind of absence in place of another is no change here. */
    private List<Change> changesSince(int version) {
        return Lists.without(
                new Published(unit, job.period(), version).changes(planning),
                change -> change.formerTimes() == null
                        && said.symbol(change.from()).equals(said.symbol(change.to())));
    }

    void write(OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        try {
            page(new Html(writer));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        writer.flush();
    }

    private void page(Html html) throws IOException {
        html.raw("<!DOCTYPE html>\n")
                .open("html", "lang", words.locale().getLanguage())
                .open("head")
                .open("meta", "charset", "utf-8")
                .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .open("meta", "name", "robots", "content", "noindex")
                .open(
                        "meta",
                        "http-equiv",
                        "Content-Security-Policy",
                        "content",
                        "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'")
                .element("title", unit.name() + " – " + job.title(job.period()))
                .embed("style", "/page/staff.css")
                .close("head")
                .open("body")
                .open("header")
                .element("h1", unit.name())
                .element("p", job.title(job.period()) + " · " + said.version(planning))
                .close("header");
        if (people.size() > 1) {
            html.open("label", "class", "scripted who")
                    .text(words.say("page.who"))
                    .open("select", "id", "who")
                    .element("option", words.say("page.choose"), "value", "");
            people.forEach(rank -> html.element("option", unit.signatureOf(job.person(rank)), "value", "p" + rank));
            html.close("select").close("label");
        }
        for (int rank : people) {
            person(html, rank);
        }
        new RequestFields(job, html).write();
        html.open("section", "id", "days").element("h2", words.say("page.byDay"));
        IntStream.range(0, job.period().length()).forEach(day -> day(html, day));
        html.close("section")
                .element("footer", words.say("page.made", job.today()))
                .embed("script", "/page/staff.js")
                .close("body")
                .close("html");
    }

    private void person(Html html, int rank) throws IOException {
        Person person = job.person(rank);
        List<Change> own = Lists.without(changes, change -> !change.person().equals(person.id()));
        html.open("section", "class", "person", "id", "p" + rank, "data-name", unit.signatureOf(person))
                .element("h2", unit.signatureOf(person));
        for (DateRange month : job.period().byMonth()) {
            if (!month.equals(job.period())) {
                html.element("h3", words.dates().monthName(month.first()));
            }
            html.open("div", "class", "month");
            Arrays.stream(DayOfWeek.values())
                    .forEach(weekday -> html.element("b", words.dates().initials(weekday)));
            month.dates()
                    .forEach(date -> cell(
                            html,
                            rank,
                            date,
                            date.equals(month.first()),
                            own.stream().anyMatch(change -> change.date().equals(date))));
            html.close("div");
        }
        html.open("div", "class", "detail scripted", "aria-live", "polite")
                .text(words.say("page.tap"))
                .close("div")
                .open("ul", "class", "legend");
        for (Code code : codes.used(IntStream.range(0, job.period().length())
                .mapToObj(day -> WallWords.withoutRest(planning.day(rank, day).codes()))
                .toList())) {
            html.open("li")
                    .element("b", said.symbol(code), "style", background(code))
                    .text(said.meaning(code, job.period()))
                    .close("li");
        }
        html.close("ul");
        if (since > 0) {
            html.element("h3", words.say("page.changes", since)).open("ul", "class", "changes");
            own.forEach(change -> html.element("li", said.change(change)));
            html.close("ul");
            if (own.isEmpty()) {
                html.element("p", words.say("page.noChange"), "class", "note");
            }
        }
        html.element(
                        "a",
                        words.say("page.calendar"),
                        "class",
                        "button calendar",
                        "download",
                        Disk.fileName(person.name()) + Exports.ICS,
                        "href",
                        calendar(rank))
                .close("section");
    }

    private void cell(Html html, int rank, LocalDate date, boolean opensMonth, boolean changed) {
        Day day = planning.day(rank, job.period().indexOf(date));
        CellCode shown = WallWords.withoutRest(day.codes());
        String text = Stream.concat(
                        said.parts(day).stream(), said.onCall(day).stream().limit(1))
                .map(WallWords.Part::text)
                .collect(joining(" / "));
        html.open(
                        "a",
                        "href",
                        "#d" + date,
                        "title",
                        text,
                        "class",
                        changed ? "changed" : "",
                        "style",
                        (opensMonth ? "grid-column:" + date.getDayOfWeek().getValue() + ";" : "")
                                + background(day.code()))
                .element("small", String.valueOf(date.getDayOfMonth()))
                .text(said.symbol(shown))
                .close("a");
    }

    private String background(Code code) {
        return codes.colour(code).map(colour -> "background:" + colour.hex()).orElse("");
    }

    /** The same events as the calendar export, so that one updates the other. */
    private String calendar(int rank) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        new Calendars(
                        new PrintJob(words, unit, job.period(), List.of(rank), job.today(), job.paper()),
                        GivenOut.NOTHING,
                        Instant.now(),
                        note -> {})
                .withoutAgendas()
                .write(file);
        return "data:text/calendar;base64," + Base64.getEncoder().encodeToString(file.toByteArray());
    }

    /** One person's page has only the shifts that they are on. */
    private void day(Html html, int day) {
        LocalDate date = job.period().date(day);
        html.open("article", "id", "d" + date)
                .element("h3", words.capitalised(words.dates().brief(date)));
        for (Shift shift : unit.shifts().stream()
                .sorted(Comparator.comparingInt(
                        each -> each.times().on(date).span().start()))
                .toList()) {
            List<Integer> there = Lists.without(
                    unit.ranksByTeam(),
                    rank -> planning.day(rank, day).work() == null
                            || !planning.day(rank, day).code().equals(shift.code()));
            List<OutsideHelp> helpers = OutsideWords.confirmed(unit, date, shift.code());
            if (people.size() == 1 ? there.contains(people.get(0)) : !there.isEmpty() || !helpers.isEmpty()) {
                html.open(
                                "div",
                                "data-people",
                                there.stream().map(rank -> "p" + rank).collect(joining(" ")))
                        .element("b", said.meaning(shift.code(), date), "style", background(shift.code()))
                        .element(
                                "p",
                                Stream.concat(
                                                there.stream().map(rank -> named(rank, date)),
                                                helpers.stream().map(help -> OutsideWords.who(words, help)))
                                        .collect(joining(", ")))
                        .close("div");
            }
        }
        html.close("article");
    }

    private String named(int rank, LocalDate date) {
        Person person = job.person(rank);
        return unit.signatureOf(person)
                + holders.role(person.id(), date).map(role -> " (" + role + ")").orElse("");
    }
}
