package org.roulement.io.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row of a table of people: someone, by rank, or the heading of a job. */
public sealed interface TeamRow {
    /** The name of the job of those below. */
    record Heading(String job) implements TeamRow {
        public List<Mark> marks(Mark.Box row, float size) {
            return List.of(new Mark.Fill(row, Colour.HEADING), Mark.left(row.inset(1), job, Mark.Type.bold(size)));
        }
    }

    /** Someone's row. */
    record Member(int rank) implements TeamRow {}

    /** Job by job, each under its heading. A unit without jobs has no headings. */
    static List<TeamRow> of(PrintJob job, List<Integer> people) {
        List<TeamRow> rows = new ArrayList<>();
        boolean headed = !job.unit().jobs().isEmpty();
        for (List<Integer> group : job.byJob(people)) {
            String name = job.person(group.get(0)).job();
            if (headed) {
                rows.add(new Heading(name.isEmpty() ? job.words().say("print.noJob") : name));
            }
            group.forEach(rank -> rows.add(new Member(rank)));
        }
        return rows;
    }

    /** Shares people among as few pages as hold them with their headings. A job is cut only if that saves a page. */
    static List<List<Integer>> pages(PrintJob job, List<Integer> people, float height, float shortestRow) {
        int fit = Math.max(2, (int) (height / shortestRow));
        return pages(job, people, fit, page -> of(job, page).size() <= fit);
    }

    /** The same, for pages that hold more than those rows. None holds more than {@code fit} people. */
    static List<List<Integer>> pages(PrintJob job, List<Integer> people, int fit, Predicate<List<Integer>> fits) {
        List<List<Integer>> whole = new ArrayList<>();
        for (List<Integer> group : job.byJob(people)) {
            int last = whole.size() - 1;
            List<Integer> longer = last < 0
                    ? group
                    : Stream.concat(whole.get(last).stream(), group.stream()).toList();
            if (last >= 0 && fits.test(longer)) {
                whole.set(last, longer);
            } else {
                whole.add(group);
            }
        }
        List<Integer> ordered = whole.stream().flatMap(List::stream).toList();
        List<List<Integer>> even = IntStream.iterate(fit, most -> most - 1)
                .mapToObj(most -> Pages.shared(ordered, most, 1))
                .filter(pages -> pages.stream().allMatch(page -> page.size() <= 1 || fits.test(page)))
                .findFirst()
                .orElseThrow();
        return whole.size() == even.size() && whole.stream().allMatch(fits) ? whole : even;
    }
}
