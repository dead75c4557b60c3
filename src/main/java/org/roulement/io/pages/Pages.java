package org.roulement.io.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a document as they are laid out. Each has a heading, and a foot with its version, its date and its
 * number.
 */
public final class Pages {
    private static final float MARGIN = 28;
    private static final Mark.Type FOOT = Mark.Type.faint(7);

    public final Typeface typeface;
    /** What is left of a page for its content. */
    public final Mark.Box area;

    private final PrintJob job;
    private final Mark.Box foot;
    private final Consumer<List<Mark>> finished;
    private @Nullable List<Mark> open;

    Pages(PrintJob job, Typeface typeface, Consumer<List<Mark>> finished) {
        this.finished = finished;
        this.job = job;
        this.typeface = typeface;
        foot = new Mark.Box(
                MARGIN, job.paper().height() - MARGIN - 6, job.paper().width() - 2 * MARGIN, 10);
        area = new Mark.Box(MARGIN, MARGIN + 28, foot.width(), foot.y() - MARGIN - 30);
    }

    /** Starts a page, and returns its marks to add to until the next is started. */
    public List<Mark> add(String title, String subtitle, String version) {
        endPage();
        List<Mark> marks = new ArrayList<>();
        marks.add(Mark.left(new Mark.Box(MARGIN, MARGIN, area.width() * 0.52f, 20), title, Mark.Type.bold(15)));
        marks.add(Mark.right(
                new Mark.Box(MARGIN + area.width() * 0.54f, MARGIN, area.width() * 0.46f, 20),
                subtitle,
                Mark.Type.plain(15)));
        marks.add(Mark.left(
                new Mark.Box(foot.x(), foot.y(), foot.width() - 70, foot.height()),
                (version.isEmpty() ? "" : version + " · ") + job.words().say("print.printedOn", job.today()),
                FOOT));
        open = marks;
        return marks;
    }

    /** A page in place of a list of people that would be empty. */
    public void nobody(String subtitle) {
        add(job.unit().name(), subtitle, "")
                .add(Mark.centred(area, job.words().say("print.nobodyEmployed"), Mark.Type.faint(13)));
    }

    /** Shares rows evenly among as few pages as hold them. */
    public static <T> List<List<T>> shared(List<T> rows, float height, float shortestRow) {
        int fit = Math.max(1, (int) (height / shortestRow));
        int count = Math.max(1, (rows.size() + fit - 1) / fit);
        int each = (rows.size() + count - 1) / count;
        return IntStream.range(0, count)
                .mapToObj(page ->
                        rows.stream().skip((long) page * each).limit(each).toList())
                .toList();
    }

    public float namesWidth() {
        Mark.Type type = Mark.Type.plain(8.5f * job.paper().scale());
        double widest = job.people().stream()
                .mapToDouble(person -> typeface.width(job.person(person).name(), type))
                .max()
                .orElse(0);
        return (float) Math.min(170 * job.paper().scale(), Math.max(70, widest + 10));
    }

    void endPage() {
        if (open != null) {
            finished.accept(open);
            open = null;
        }
    }

    Mark number(int page, int count) {
        return Mark.right(foot, job.words().say("print.page", page, count), FOOT);
    }
}
