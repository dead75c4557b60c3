package org.roulement.tasks;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;

/** The chart of projects and rooms on paper, three months to a page. */
final class ProjectPages {
    private static final int MONTHS = 3;
    private static final float HEAD = 24;
    private static final float ROW = 17;
    private static final float NAMES = 150;
    private static final float FIGURES = 46;

    private final PrintJob job;
    private final Pages pages;

    ProjectPages(PrintJob job, Pages pages) {
        this.job = job;
        this.pages = pages;
    }

    void write() {
        List<DateRange> months = job.period().byMonth();
        List<ProjectChart> charts = IntStream.iterate(0, month -> month < months.size(), month -> month + MONTHS)
                .mapToObj(month -> new DateRange(
                        months.get(month).first(),
                        months.get(Math.min(months.size(), month + MONTHS) - 1).last()))
                .map(days -> ProjectChart.of(job.unit(), days, job.words()))
                .filter(chart -> !chart.lines().isEmpty())
                .toList();
        if (charts.isEmpty()) {
            throw new BadInput(Message.of("tasks.noneInPeriod"));
        }
        charts.forEach(chart -> Pages.shared(chart.lines(), pages.area.height() - HEAD - ROW, ROW)
                .forEach(lines -> page(chart.period(), lines)));
    }

    private void page(DateRange days, List<ProjectChart.Line> lines) {
        List<Mark> marks = pages.add(job.unit().name(), job.title(days), "");
        Mark.Box area = pages.area;
        float width = (area.width() - NAMES - FIGURES) / days.length();
        float row = Math.min(1.6f * ROW, (area.height() - HEAD - ROW) / lines.size());
        float bottom = HEAD + row * lines.size();
        IntFunction<Float> x = day -> area.x() + NAMES + day * width;
        for (int day = 0; day < days.length(); day++) {
            LocalDate date = days.date(day);
            if (date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0) {
                marks.add(new Mark.Fill(
                        new Mark.Box(x.apply(day), area.y() + HEAD / 2, width, bottom - HEAD / 2), Colour.WEEKEND));
            }
            if (day == 0 || date.getDayOfMonth() == 1) {
                marks.add(Mark.down(x.apply(day), area.y(), bottom));
                marks.add(Mark.left(
                        new Mark.Box(
                                x.apply(day) + 3,
                                area.y(),
                                (date.lengthOfMonth() - date.getDayOfMonth() + 1) * width - 4,
                                HEAD / 2),
                        job.words().capitalised(job.words().dates().monthName(date)),
                        Mark.Type.bold(8)));
            }
            Mark.Box head = new Mark.Box(x.apply(day), area.y() + HEAD / 2, width, HEAD / 2);
            String number = String.valueOf(date.getDayOfMonth());
            // Narrow days would run their numbers together, so only Mondays have one.
            if (width >= 10) {
                marks.add(Mark.centred(head, number, Mark.Type.faint(7)));
            } else if (date.getDayOfWeek() == DayOfWeek.MONDAY) {
                marks.add(Mark.left(head.slice(0.5f, 2 * width), number, Mark.Type.faint(7)));
            }
        }
        for (int index = 0; index < lines.size(); index++) {
            ProjectChart.Line line = lines.get(index);
            float y = area.y() + HEAD + index * row;
            marks.add(Mark.across(area.x(), y, area.width(), line.opensGroup()));
            marks.add(Mark.left(
                    new Mark.Box(area.x(), y, NAMES - 4, row),
                    line.head(),
                    line.opensGroup() || line.sort() == ProjectChart.Sort.ROOM
                            ? Mark.Type.bold(8.5f)
                            : Mark.Type.plain(8.5f)));
            marks.add(Mark.right(
                    new Mark.Box(x.apply(days.length()), y, FIGURES, row), line.figure(), Mark.Type.plain(8.5f)));
            for (ProjectChart.Bar bar : line.bars()) {
                Mark.Box box =
                        new Mark.Box(x.apply(bar.first()), y + 3, (bar.last() - bar.first() + 1) * width, row - 6);
                marks.add(new Mark.Fill(
                        box, bar.over() ? Colour.HOLIDAY : line.colour().pale()));
                marks.addAll(Mark.frame(box, bar.over() ? Colour.INK : Colour.FAINT_INK, bar.over() ? 1.2f : 0.3f));
                marks.add(Mark.centred(box, bar.label(), bar.over() ? Mark.Type.bold(8) : Mark.Type.plain(8)));
            }
        }
        marks.add(Mark.across(area.x(), area.y() + bottom, area.width(), true));
        marks.add(Mark.left(area.strip(bottom, ROW), job.words().say("projects.legend"), Mark.Type.faint(8)));
    }
}
