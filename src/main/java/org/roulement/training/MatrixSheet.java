package org.roulement.training;

import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.base.Lists;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.training.check.TrainingCheck;

/** The skills matrix on paper. */
final class MatrixSheet {
    private static final int POSTS_A_PAGE = 12;

    private final PrintJob job;
    private final Pages pages;
    private final TrainingCheck check;
    private final List<Post> posts;
    private final float size;

    MatrixSheet(PrintJob job, Pages pages) {
        this.job = job;
        this.pages = pages;
        check = TrainingCheck.of(job.unit(), job.period().first());
        posts = Post.allOf(TrainingEdits.requirePosts(job.unit()));
        size = 8.5f * job.paper().scale();
    }

    /** As it stands on the first day of the period asked for. */
    void layOut() {
        int day = check.dayNear(job.period().first());
        for (List<Integer> some :
                Pages.shared(IntStream.range(0, posts.size()).boxed().toList(), POSTS_A_PAGE, 1)) {
            for (List<Integer> people : Pages.shared(
                    Lists.without(job.people(), person -> !check.postings().isEmployed(person, day)),
                    pages.area.height() - 2 * 1.7f * size,
                    1.7f * size)) {
                List<Mark> marks = pages.add(
                        job.unit().name(),
                        job.words().say("training.levelsOn", check.period().date(day)),
                        job.words().say("document.MATRIX"));
                Lattice grid = new Lattice(
                        pages, size, some.size(), Math.min(3 * size, pages.area.height() / (people.size() + 2)));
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
        Scale scale = Scale.of(job.unit());
        marks.add(Mark.centred(grid.cells(0, column, 1), posts.get(post).title(), Mark.Type.bold(size)));
        for (int row = 0; row < people.size(); row++) {
            int level = check.levels().level(people.get(row), post, day);
            Mark.Box box = grid.cells(row + 1, column, 1);
            if (level >= scale.competent()) {
                marks.add(new Mark.Fill(box, CodeColours.nth(post)));
            }
            marks.add(Mark.centred(
                    box,
                    scale.label(job.words(), level),
                    level >= scale.competent()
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
}
