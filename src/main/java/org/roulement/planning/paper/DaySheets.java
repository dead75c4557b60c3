package org.roulement.planning.paper;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.rules.Holders;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.team.FormerSkill;
import org.roulement.core.team.Person;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.RestKind;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Columns;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.TeamRow;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.OutsideWords;
import org.roulement.io.text.Words;

/** A page for each day: who holds each shift, who is on call, the places that are empty, and who is away. */
public final class DaySheets {
    /** The largest that keeps a day on one page is taken. */
    private static final List<Float> SIZES = List.of(12f, 11f, 10f, 9f, 8f);

    private record Section(String heading, Colour colour, List<Columns.Item> items) {}

    private final PrintJob job;
    private final Words words;
    private final Pages pages;
    private final WallCodes codes;
    private final Planning planning;
    private final Holders holders;

    private DaySheets(PrintJob job, Pages pages) {
        this.job = job;
        words = job.words();
        this.pages = pages;
        codes = new WallCodes(words, job.unit());
        planning = Planning.of(job.unit(), job.period());
        holders = Holders.of(job.unit(), job.period());
    }

    /** A month is held at a time, however long the period. */
    public static void write(PrintJob job, Pages pages) {
        job.period()
                .byMonth()
                .forEach(month -> new DaySheets(
                                new PrintJob(job.words(), job.unit(), month, job.people(), job.today(), job.paper()),
                                pages)
                        .write());
    }

    private void write() {
        List<List<Headcount>> counts =
                PlanningCheck.of(job.unit(), job.period()).headcounts();
        IntStream.range(0, job.period().length()).forEach(day -> day(day, counts.get(day)));
    }

    private void day(int day, List<Headcount> counts) {
        LocalDate date = job.period().date(day);
        List<Section> posts = posts(day, counts);
        List<Section> others = others(day);
        float size = SIZES.stream()
                .filter(tried -> {
                    AtomicInteger count = new AtomicInteger();
                    flow(posts, others, tried, () -> {
                        count.incrementAndGet();
                        return new ArrayList<>();
                    });
                    return count.get() == 1;
                })
                .findFirst()
                .orElse(SIZES.get(0));
        String version = codes.said().version(Planning.of(job.unit(), DateRange.of(date)));
        flow(
                posts,
                others,
                size,
                () -> pages.add(
                        job.unit().name(),
                        words.capitalised(words.dates().weekday(date.getDayOfWeek())) + " "
                                + words.dates().full(date),
                        version));
    }

    private void flow(List<Section> posts, List<Section> others, float size, Supplier<List<Mark>> newPage) {
        Columns columns = new Columns(
                pages,
                Math.max(3, Math.min(5, posts.size() + 1)),
                size * job.paper().scale(),
                newPage);
        for (Section post : posts) {
            columns.addItems(post.heading(), post.colour(), post.items());
            columns.spread();
        }
        others.forEach(section -> columns.addItems(section.heading(), section.colour(), section.items()));
    }

    /** The shifts in the order of their starts, then on-call. */
    private List<Section> posts(int day, List<Headcount> counts) {
        LocalDate date = job.period().date(day);
        return Stream.concat(
                        job.unit().shifts().stream()
                                .sorted(Comparator.comparingInt(
                                        shift -> shift.times().on(date).span().start()))
                                .map(Shift::code),
                        job.unit().onCallKinds().stream().map(OnCallKind::code))
                .map(code -> post(code, day, counts))
                .filter(section -> !section.items().isEmpty())
                .toList();
    }

    private Section post(Code code, int day, List<Headcount> counts) {
        LocalDate date = job.period().date(day);
        List<Columns.Item> present = lines(
                day,
                held -> held.code().equals(code) || code.equals(held.codes().onCall()),
                (person, held) -> held.code().equals(code) ? atWork(person, held, date) : onCall(person, held, date));
        OutsideWords.confirmed(job.unit(), date, code)
                .forEach(help -> present.add(Columns.Item.plain(OutsideWords.who(words, help))));
        return new Section(
                code + " · " + codes.said().meaning(code, date),
                codes.colour(code).orElse(Colour.WEEKEND),
                Stream.concat(
                                present.stream(),
                                counts.stream()
                                        .filter(count -> count.missing() > 0
                                                && count.cover().need().isFor(code))
                                        .map(count -> Columns.Item.plain(words.say(
                                                "print.toFill",
                                                count.missing(),
                                                count.cover().need().subject()))))
                        .toList());
    }

    private List<Section> others(int day) {
        LocalDate date = job.period().date(day);
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(
                words.say("print.otherHours"),
                Colour.WEEKEND,
                lines(
                        day,
                        held -> held.due() == null && held.source() == Day.Source.REAL_TIMES,
                        (person, held) -> atWork(person, held, date))));
        sections.add(new Section(
                words.say("print.today"),
                Colour.HOLIDAY,
                Stream.concat(
                                PublicHolidays.of(job.unit()).on(date).map(words.dates()::holiday).stream(),
                                Stream.of(job.unit().note(null, date)))
                        .filter(text -> !text.isEmpty())
                        .map(Columns.Item::plain)
                        .toList()));
        if (job.people().stream().allMatch(person -> planning.day(person, day).work() == null)) {
            sections.add(new Section(
                    words.say("print.atWork"), Colour.WEEKEND, List.of(Columns.Item.plain(words.say("print.nobody")))));
        }
        List<Columns.Item> away =
                lines(day, held -> held.absent() || !held.away().isEmpty(), this::away);
        sections.add(new Section(
                words.say("print.away"),
                Colour.WEEKEND,
                away.isEmpty() ? List.of(Columns.Item.plain(words.say("print.nobody"))) : away));
        for (RestKind rest : job.unit().rests()) {
            sections.add(new Section(
                    codes.said().title(rest.code()),
                    Colour.WEEKEND,
                    lines(
                            day,
                            held -> held.rests() && held.code().equals(rest.code()),
                            (person, held) -> person.name())));
        }
        return Lists.without(sections, section -> section.items().isEmpty());
    }

    private List<Columns.Item> lines(int day, Predicate<Day> which, BiFunction<Person, Day, String> line) {
        List<Columns.Item> items = new ArrayList<>();
        for (TeamRow row : TeamRow.of(
                job,
                Lists.without(job.people(), person -> !which.test(codes.said().day(planning, person, day))))) {
            if (row instanceof TeamRow.Member member) {
                items.add(Columns.Item.plain(line.apply(job.person(member.rank()), planning.day(member.rank(), day))));
            } else if (row instanceof TeamRow.Heading heading) {
                items.add(new Columns.Item(heading.job(), true));
            }
        }
        return items;
    }

    /** With the skills that they hold on that date, less the one that only repeats their job. */
    private String who(Person person, LocalDate date) {
        List<String> skills = Stream.concat(
                        person.skills().stream(), person.formerSkills().stream().map(FormerSkill::skill))
                .filter(skill -> person.holds(skill, date) && !skill.equals(person.job()))
                .distinct()
                .toList();
        return person.name() + (skills.isEmpty() ? "" : " (" + words.text(skills) + ")");
    }

    /** With their role, and their times where those are not the shift's. */
    private String atWork(Person person, Day day, LocalDate date) {
        ShiftTimes work = day.work();
        return holders.role(person.id(), date)
                        .map(role -> words.say("role.printed", role, person.name()))
                        .orElse(who(person, date))
                + (work == null || work.equals(day.due())
                        ? ""
                        : " " + codes.said().times(work.parts()));
    }

    private String onCall(Person person, Day day, LocalDate date) {
        // A number is never cut between two lines.
        return Stream.concat(
                        Stream.of(who(person, date), person.phone().replace(' ', '\u00a0')),
                        codes.said().onCall(day).stream().skip(1).map(calls -> "· " + calls.text()))
                .filter(text -> !text.isEmpty())
                .collect(joining(" "));
    }

    private String away(Person person, Day day) {
        return person.name() + " ("
                + codes.said().parts(day).stream()
                        .filter(part -> job.unit().absenceKind(part.code()).isPresent())
                        .map(part -> (codes.said().symbol(part.code()) + " " + part.times()).strip())
                        .collect(joining(", "))
                + ")";
    }
}
