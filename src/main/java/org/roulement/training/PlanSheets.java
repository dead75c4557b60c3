package org.roulement.training;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.WallWords;
import org.roulement.training.check.Postings;
import org.roulement.training.check.Presumption;
import org.roulement.training.check.Run;
import org.roulement.training.check.TrainingCheck;

/** The training plan on paper: a timeline, then its risks. */
final class PlanSheets {
    private static final int DAYS_A_PAGE = 62;

    private static final Colour WHITE = Colour.of("#ffffff");

    private final PrintJob job;
    private final Pages pages;
    private final TrainingCheck check;
    private final List<Post> posts;
    private final float size;

    PlanSheets(PrintJob job, Pages pages) {
        this.job = job;
        this.pages = pages;
        check = TrainingCheck.of(job.unit(), job.period().first());
        posts = Post.allOf(TrainingEdits.requirePosts(job.unit()));
        size = 8.5f * job.paper().scale();
    }

    void layOut() {
        List<LocalDate> dates = job.period().datesIn(check.period());
        if (TrainingPlan.of(job.unit()).period() == null || dates.isEmpty()) {
            throw new BadInput(Message.of("training.noPlanThen"));
        }
        List<String> legend = pages.typeface.wrapped(
                posts.stream()
                                .filter(post -> !post.name().isEmpty())
                                .map(post -> post.code() + " " + post.name() + " · ")
                                .collect(Collectors.joining())
                        + job.words().say("training.paperLegend"),
                Mark.Type.plain(size),
                pages.area.width());
        float height = pages.area.height() - 1.4f * size * (legend.size() + 1);
        DateRange sheet = null;
        for (DateRange month : new DateRange(dates.get(0), dates.get(dates.size() - 1)).byMonth()) {
            if (sheet != null && sheet.spanning(month).length() > DAYS_A_PAGE) {
                timeline(sheet, height, legend);
                sheet = null;
            }
            sheet = sheet == null ? month : sheet.spanning(month);
        }
        timeline(requireNonNull(sheet), height, legend);
        risks(check.period().indexOf(dates.get(0)));
    }

    /** Those who are in the unit on some of these days. */
    private List<Integer> present(DateRange dates) {
        List<Integer> all = check.postings()
                .present(check.period().indexOf(dates.first()), check.period().indexOf(dates.last()));
        return Lists.without(job.people(), person -> !all.contains(person));
    }

    /** A last page, if there is anything to say. It names people, so it is left off the plan of only some of them. */
    private void risks(int day) {
        Warnings warnings = new Warnings(job.words(), check);
        List<String> lines = Stream.concat(
                        warnings.presumed(Presumption.of(check)).stream(),
                        warnings.risks(day).stream().map(Warnings.Warning::line))
                .flatMap(text -> Stream.concat(
                        pages.typeface.wrapped(text, Mark.Type.plain(1.2f * size), pages.area.width()).stream(),
                        Stream.of("")))
                .toList();
        if (lines.isEmpty()
                || !job.people()
                        .containsAll(
                                check.postings().present(day, check.period().length() - 1))) {
            return;
        }
        for (List<String> some : Pages.shared(lines, pages.area.height(), 1.5f * size)) {
            List<Mark> marks = pages.add(
                    job.unit().name(),
                    job.words().say("risk.title"),
                    job.words().say("document.TRAINING"));
            for (int line = 0; line < some.size(); line++) {
                marks.add(Mark.left(
                        pages.area.strip(1.5f * size * line, 1.5f * size),
                        some.get(line),
                        Mark.Type.plain(1.2f * size)));
            }
        }
    }

    private void timeline(DateRange dates, float height, List<String> legend) {
        for (List<Integer> people : Pages.shared(present(dates), height - 3 * 1.7f * size, 1.7f * size)) {
            List<Mark> marks = pages.add(
                    job.unit().name(),
                    job.words().dates().range(dates),
                    job.words().say("document.TRAINING"));
            Lattice grid = new Lattice(pages, size, dates.length(), Math.min(3 * size, height / (people.size() + 3)));
            int first = check.period().indexOf(dates.first());
            for (int day = 0; day < dates.length(); day++) {
                head(marks, grid, dates.date(day), day, people.size() + 3);
                int missing = check.missingOn(first + day);
                marks.add(Mark.centred(
                        grid.cells(people.size() + 2, day, 1),
                        missing == 0 ? "" : String.valueOf(missing),
                        new Mark.Type(size, true, Colour.ALERT)));
            }
            for (int row = 0; row < people.size(); row++) {
                grid.name(marks, row + 2, job.person(people.get(row)).name(), false);
                absentDays(marks, grid, row + 2, people.get(row), first);
                for (Run run : Run.of(check, people.get(row), first, first + dates.length() - 1)) {
                    bars(marks, grid, row + 2, people.get(row), run, first);
                }
            }
            grid.name(marks, people.size() + 2, job.words().say("training.missing"), true);
            for (int line = 0; line < legend.size(); line++) {
                marks.add(Mark.left(
                        new Mark.Box(
                                pages.area.x(),
                                grid.cells(people.size() + 3, 0, 1).y() + size * (0.7f + 1.4f * line),
                                pages.area.width(),
                                1.4f * size),
                        legend.get(line),
                        Mark.Type.faint(size)));
            }
        }
    }

    /** Says so across the days before someone arrives, and those after they leave. */
    private void absentDays(List<Mark> marks, Lattice grid, int line, int person, int first) {
        for (Stretch days :
                stretches(0, grid.columns - 1, day -> !check.postings().isEmployed(person, first + day))) {
            marks.add(Mark.centred(
                    grid.cells(line, days.first, days.length),
                    days.length < 3 ? "×" : job.words().say("gap.notEmployed"),
                    Mark.Type.faint(size)));
        }
    }

    private void head(List<Mark> marks, Lattice grid, LocalDate date, int day, int rows) {
        Mark.Box box = grid.cells(1, day, 1);
        if (date.getDayOfWeek().getValue() > 5) {
            marks.add(
                    new Mark.Fill(new Mark.Box(box.x(), box.y(), box.width(), (rows - 1) * grid.row), Colour.WEEKEND));
        }
        marks.add(Mark.centred(box, String.valueOf(date.getDayOfMonth()), Mark.Type.plain(0.75f * size)));
        if (day == 0 || date.getDayOfMonth() == 1) {
            int left = Math.min(grid.columns - day, date.lengthOfMonth() - date.getDayOfMonth() + 1);
            marks.add(Mark.down(box.x(), pages.area.y(), rows * grid.row));
            marks.add(Mark.left(
                    grid.cells(0, day, left), " " + job.words().dates().monthName(date), Mark.Type.bold(size)));
        }
    }

    /**
     * A bar for each stretch of days on the post, so that rests show. A single day is only named if it is the first.
     */
    private void bars(List<Mark> marks, Lattice grid, int line, int person, Run run, int first) {
        for (Stretch days :
                stretches(run.first(), run.last(), day -> check.postings().post(person, day) == run.post())) {
            bar(
                    marks,
                    run,
                    grid.cells(line, days.first - first, days.length),
                    days.length > 1 || days.first == run.first());
        }
    }

    private record Stretch(int first, int length) {}

    private static List<Stretch> stretches(int first, int last, IntPredicate within) {
        return IntStream.rangeClosed(first, last)
                .filter(day -> within.test(day) && (day == first || !within.test(day - 1)))
                .mapToObj(start -> new Stretch(start, (int)
                        IntStream.rangeClosed(start, last).takeWhile(within).count()))
                .toList();
    }

    private void bar(List<Mark> marks, Run run, Mark.Box cells, boolean named) {
        Mark.Box box = new Mark.Box(cells.x() + 0.5f, cells.y() + 2, cells.width() - 1, cells.height() - 4);
        boolean away = run.post() == Postings.NONE;
        if (!away) {
            marks.add(new Mark.Fill(box, run.trains() ? WHITE : CodeColours.nth(run.post())));
            marks.addAll(Mark.frame(box, CodeColours.nth(run.post()), 1.5f));
        }
        if (away) {
            marks.add(new Mark.Fill(box, Colour.of(AbsenceKind.GREY)));
        }
        if (run.forced()) {
            marks.add(
                    new Mark.Fill(new Mark.Box(box.x(), box.y() + box.height() - 1.5f, box.width(), 1.5f), Colour.INK));
        }
        if (named) {
            marks.add(Mark.centred(
                    box,
                    away ? new WallWords(job.words(), job.unit()).symbol(new Code(run.code())) : run.code(),
                    away ? Mark.Type.faint(size) : Mark.Type.bold(size)));
        }
    }
}
