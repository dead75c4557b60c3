package org.roulement.planning.paper;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.work.Shift;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Columns;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.Words;

/** A page for each day: who holds each shift, the places that are empty, and who is away. */
public final class DaySheets {
    private final PrintJob job;
    private final Words words;
    private final Pages pages;
    private final WallCodes codes;
    private final Planning planning;

    public DaySheets(PrintJob job, Pages pages) {
        this.job = job;
        words = job.words();
        this.pages = pages;
        codes = new WallCodes(words, job.unit());
        planning = Planning.of(job.unit(), job.period());
    }

    public void write() {
        List<List<Headcount>> counts =
                PlanningCheck.of(job.unit(), job.period()).headcounts();
        IntStream.range(0, job.period().length()).forEach(day -> day(day, counts.get(day)));
    }

    private void day(int day, List<Headcount> counts) {
        LocalDate date = job.period().date(day);
        String version = codes.said().version(Planning.of(job.unit(), DateRange.of(date)));
        Map<Shift, List<String>> holders = new LinkedHashMap<>();
        job.unit().shifts().stream()
                .sorted(Comparator.comparing(Shift::start))
                .forEach(shift -> holders.put(shift, lines(day, shift, counts)));
        holders.values().removeIf(List::isEmpty);
        Columns columns = new Columns(
                pages,
                Math.max(3, Math.min(5, holders.size() + 1)),
                12 * job.paper().scale(),
                () -> pages.add(
                        job.unit().name(),
                        words.capitalised(words.dates().weekday(date.getDayOfWeek())) + " "
                                + words.dates().full(date),
                        version));
        holders.forEach((shift, lines) -> {
            columns.add(
                    shift.code() + " · " + codes.said().meaning(shift.code()),
                    codes.colour(shift.code()).orElseThrow(),
                    lines);
            columns.spread();
        });
        List<String> remarks = Stream.concat(
                        PublicHolidays.of(job.unit()).on(date).map(words.dates()::holiday).stream(),
                        Stream.of(job.unit().note(null, date)))
                .filter(text -> !text.isEmpty())
                .toList();
        if (!remarks.isEmpty()) {
            columns.add(words.say("print.today"), Colour.HOLIDAY, remarks);
        }
        List<String> away = job.people().stream()
                .filter(person -> planning.day(person, day).absent())
                .map(person -> job.person(person).name() + " ("
                        + codes.said().symbol(planning.day(person, day).code()) + ")")
                .toList();
        columns.add(
                words.say("print.away"), Colour.WEEKEND, away.isEmpty() ? List.of(words.say("print.nobody")) : away);
    }

    private List<String> lines(int day, Shift shift, List<Headcount> counts) {
        return Stream.concat(
                        job.people().stream()
                                .filter(person ->
                                        planning.day(person, day).code().equals(shift.code()))
                                .map(job::person)
                                .map(person -> person.name()
                                        + (person.skills().isEmpty() ? "" : " (" + words.text(person.skills()) + ")")),
                        counts.stream()
                                .filter(count -> count.missing() > 0
                                        && count.cover().need().isFor(shift.code()))
                                .map(count -> words.say(
                                        "print.toFill",
                                        count.missing(),
                                        count.cover().need().subject())))
                .toList();
    }
}
