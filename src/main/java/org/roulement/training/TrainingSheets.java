package org.roulement.training;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.WallWords;
import org.roulement.training.check.Postings;
import org.roulement.training.check.Run;
import org.roulement.training.check.TrainingCheck;

/** The training plan as a timeline, and the skills matrix. */
public final class TrainingSheets {
    private static final int DAYS_A_PAGE = 62;
    private static final int POSTS_A_PAGE = 12;

    private final PrintJob job;
    private final Pages pages;
    private final TrainingCheck check;
    private final List<Post> posts;
    private final float size;
    private final float names;

    public TrainingSheets(PrintJob job, Pages pages) {
        this.job = job;
        this.pages = pages;
        check = TrainingCheck.of(job.unit());
        posts = Post.allOf(job.unit());
        size = 8.5f * job.paper().scale();
        names = Math.max(12 * size, pages.namesWidth());
        if (posts.isEmpty()) {
            throw new BadInput(Message.of("training.noPosts"));
        }
    }

    public void plan() {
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
    }

    private void timeline(DateRange dates, float height, List<String> legend) {
        for (List<Integer> people : Pages.shared(job.people(), height - 3 * 1.7f * size, 1.7f * size)) {
            List<Mark> marks = pages.add(
                    job.unit().name(),
                    job.words().dates().range(dates),
                    job.words().say("document.TRAINING"));
            Lattice grid = new Lattice(dates.length(), Math.min(3 * size, height / (people.size() + 3)));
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
                for (Run run : Run.of(check, people.get(row), first, first + dates.length() - 1)) {
                    bar(marks, run, grid.cells(row + 2, run.first() - first, run.last() - run.first() + 1));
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

    private void bar(List<Mark> marks, Run run, Mark.Box cells) {
        Mark.Box box = new Mark.Box(cells.x() + 0.5f, cells.y() + 2, cells.width() - 1, cells.height() - 4);
        boolean away = run.post() == Postings.NONE;
        if (!away) {
            marks.add(new Mark.Fill(box, run.trains() ? Colour.of("#ffffff") : CodeColours.nth(run.post())));
            marks.addAll(Mark.frame(box, CodeColours.nth(run.post()), 1.5f));
        }
        if (run.forced()) {
            marks.add(
                    new Mark.Fill(new Mark.Box(box.x(), box.y() + box.height() - 1.5f, box.width(), 1.5f), Colour.INK));
        }
        marks.add(Mark.centred(
                box,
                away ? new WallWords(job.words(), job.unit()).symbol(new Code(run.code())) : run.code(),
                away ? Mark.Type.faint(size) : Mark.Type.bold(size)));
    }

    /** As it stands on the first day of the period asked for. */
    public void matrix() {
        int day = check.dayNear(job.period().first());
        for (List<Integer> some :
                Pages.shared(IntStream.range(0, posts.size()).boxed().toList(), POSTS_A_PAGE, 1)) {
            for (List<Integer> people :
                    Pages.shared(job.people(), pages.area.height() - 2 * 1.7f * size, 1.7f * size)) {
                List<Mark> marks = pages.add(
                        job.unit().name(),
                        job.words().say("training.levelsOn", check.period().date(day)),
                        job.words().say("document.MATRIX"));
                Lattice grid = new Lattice(some.size(), Math.min(3 * size, pages.area.height() / (people.size() + 2)));
                for (int column = 0; column < some.size(); column++) {
                    levels(marks, grid, column, some.get(column), people, day);
                }
                for (int row = 0; row < people.size(); row++) {
                    grid.name(marks, row + 1, job.person(people.get(row)).name(), false);
                }
                grid.name(marks, people.size() + 1, job.words().say("training.competentWanted"), true);
            }
        }
    }

    private void levels(List<Mark> marks, Lattice grid, int column, int post, List<Integer> people, int day) {
        marks.add(Mark.centred(grid.cells(0, column, 1), posts.get(post).title(), Mark.Type.bold(size)));
        for (int row = 0; row < people.size(); row++) {
            int level = check.levels().level(people.get(row), post, day);
            Mark.Box box = grid.cells(row + 1, column, 1);
            if (level >= Training.COMPETENT) {
                marks.add(new Mark.Fill(box, CodeColours.nth(post)));
            }
            marks.add(Mark.centred(
                    box,
                    TrainingWords.level(job.words(), level),
                    level >= Training.COMPETENT
                            ? Mark.Type.bold(size)
                            : level == 1 ? Mark.Type.faint(size) : Mark.Type.plain(size)));
        }
        marks.add(Mark.down(grid.cells(0, column, 1).x(), pages.area.y(), (people.size() + 2) * grid.row));
        marks.add(Mark.centred(
                grid.cells(people.size() + 1, column, 1),
                check.levels().competent(post, day).size() + " / "
                        + posts.get(post).competentWanted(),
                Mark.Type.bold(size)));
    }

    /** Equal columns to the right of the names. */
    private final class Lattice {
        final int columns;
        final float row;

        Lattice(int columns, float row) {
            this.columns = columns;
            this.row = row;
        }

        Mark.Box cells(int line, int column, int count) {
            float width = (pages.area.width() - names) / columns;
            return new Mark.Box(
                    pages.area.x() + names + column * width, pages.area.y() + line * row, count * width, row);
        }

        void name(List<Mark> marks, int line, String name, boolean strong) {
            float y = pages.area.y() + line * row;
            marks.add(Mark.across(pages.area.x(), y, pages.area.width(), strong));
            marks.add(Mark.left(
                    new Mark.Box(pages.area.x(), y, names - 4, row),
                    name,
                    strong ? Mark.Type.bold(size) : Mark.Type.plain(size)));
        }
    }
}
