package org.roulement.cycles;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.rules.check.Quality;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Comparison;
import org.roulement.io.pages.Legend;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.Printable;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.Words;

/** Some cycles side by side on a page, with what each is like to live and a box to tick. */
public record Ballot(List<Candidate> candidates) implements Printable {
    private static final int ON_A_PAGE = 6;
    private static final float NAMES = 150;
    private static final float ROW = 14;
    private static final float HEAD = 34;
    private static final float VOTE = 40;
    private static final List<Quality.Aspect> LIVED = List.of(
            Quality.Aspect.WEEKENDS_OFF,
            Quality.Aspect.WEEKENDS_IN_A_ROW,
            Quality.Aspect.DAYS_IN_A_ROW,
            Quality.Aspect.NIGHTS_IN_A_ROW,
            Quality.Aspect.LONE_DAYS_OFF,
            Quality.Aspect.HOURS_IN_SEVEN_DAYS,
            Quality.Aspect.SLEEPINESS);

    @Override
    public String key() {
        return "ballot.title";
    }

    @Override
    public void layOut(PrintJob job, Pages pages) {
        Words words = job.words();
        for (List<Candidate> some : Pages.shared(candidates, ON_A_PAGE, 1)) {
            List<Mark> marks = pages.add(job.unit().name(), words.say(key()), "");
            List<Comparison.Row> rows = Stream.concat(
                            Stream.of(new Comparison.Row(
                                    words.say("compare.average"),
                                    some.stream()
                                            .map(each -> new Comparison.Figure(
                                                    words.text(each.figures().averageWeek()), 0))
                                            .toList())),
                            LIVED.stream().map(aspect -> Candidate.row(words, some, aspect)))
                    .toList();
            Legend legend = new Legend(pages.typeface, pages.area.width());
            Unit all = Template.withShifts(
                    job.unit(),
                    some.stream()
                            .flatMap(each -> each.proposal().unit().shifts().stream())
                            .filter(shift -> job.unit().shift(shift.code()).isEmpty())
                            .toList());
            new WallCodes(words, all)
                    .explain(
                            legend,
                            some.stream()
                                    .flatMap(each -> each.cycle().days().stream())
                                    .map(new CodeBook(all)::split)
                                    .toList(),
                            new DateRange(job.today(), LocalDate.MAX));
            Mark.Box area = pages.area.strip(0, pages.area.height() - legend.height() - 6);
            float table = area.height() - VOTE - ROW * rows.size();
            float width = Math.min(220, (area.width() - NAMES) / some.size());
            for (int index = 0; index < some.size(); index++) {
                Mark.Box column = new Mark.Box(area.x() + NAMES + index * width, area.y(), width - 12, area.height());
                cycle(marks, words, some.get(index), column.strip(0, table - 8));
                for (int row = 0; row < rows.size(); row++) {
                    marks.add(Mark.centred(
                            column.strip(table + row * ROW, ROW),
                            rows.get(row).figures().get(index).text(),
                            Mark.Type.plain(8.5f)));
                }
                marks.addAll(Mark.frame(
                        new Mark.Box(
                                column.x() + column.width() / 2 - 11, area.y() + area.height() - VOTE + 12, 22, 22),
                        Colour.INK,
                        1.2f));
            }
            for (int row = 0; row < rows.size(); row++) {
                marks.add(Mark.across(area.x(), area.y() + table + row * ROW, area.width(), row == 0));
                marks.add(Mark.left(
                        new Mark.Box(area.x(), area.y() + table + row * ROW, NAMES - 8, ROW),
                        rows.get(row).name(),
                        Mark.Type.plain(8.5f)));
            }
            marks.add(Mark.across(area.x(), area.y() + area.height() - VOTE, area.width(), true));
            marks.add(Mark.left(
                    new Mark.Box(area.x(), area.y() + area.height() - VOTE + 12, NAMES - 8, 22),
                    words.say("ballot.choice"),
                    Mark.Type.bold(11)));
            marks.addAll(legend.marks(area.x(), area.y() + area.height() + 6));
        }
    }

    /** Seven days to a row, under their weekdays if it is a cycle of weeks. */
    private static void cycle(List<Mark> marks, Words words, Candidate candidate, Mark.Box box) {
        Cycle cycle = candidate.cycle();
        WallCodes codes = new WallCodes(words, candidate.proposal().unit());
        CodeBook book = new CodeBook(candidate.proposal().unit());
        marks.add(Mark.centred(box.strip(0, 14), candidate.name(), Mark.Type.bold(11)));
        marks.add(Mark.centred(box.strip(14, 10), CycleWords.shape(words, cycle), Mark.Type.faint(8)));
        float width = box.width() / 7;
        int rows = (cycle.length() + 6) / 7;
        float height = Math.min(22, (box.height() - HEAD - 4) / rows);
        for (int day = 0; day < cycle.length(); day++) {
            int row = day / 7;
            Mark.Box cell = new Mark.Box(box.x() + day % 7 * width, box.y() + HEAD + 4 + row * height, width, height);
            if (cycle.isWeekly() && day < 7) {
                marks.add(Mark.centred(
                        cell.strip(-11, 10), words.dates().initials(DayOfWeek.MONDAY.plus(day)), Mark.Type.faint(7)));
            }
            if (cycle.isWeekly() && day % 7 >= 5) {
                marks.add(new Mark.Fill(cell, Colour.WEEKEND));
            }
            marks.addAll(codes.chip(
                    book.split(cycle.codeAt(day)),
                    cell.inset(Math.min(1, height / 12)),
                    Math.min(8.5f, 0.8f * height)));
        }
    }
}
