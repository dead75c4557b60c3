package org.roulement.planning.paper;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.unit.CellCode;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Legend;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.TeamRow;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.Words;

/**
 * The planning to pin on the wall: a month to a page, and as many pages as the people need, each with its own headers.
 */
public final class WallPlanning {
    private static final float SHORTEST_ROW = 11;

    /** For cells of two lines. */
    private static final float SHORTEST_DOUBLE_ROW = 12;
    /** Between the table and its legend. */
    private static final float GAP = 6;

    /** Six weeks still read well across one page. */
    private static final int MOST_DAYS = 42;

    private final PrintJob job;
    private final Pages pages;
    private final WallCodes codes;

    public WallPlanning(PrintJob job, Pages pages) {
        this.job = job;
        this.pages = pages;
        codes = new WallCodes(job.words(), job.unit());
    }

    public void write() {
        for (DateRange part : job.period().length() <= MOST_DAYS
                ? List.of(job.period())
                : job.period().byMonth()) {
            write(Planning.of(job.unit(), part));
        }
    }

    private void write(Planning planning) {
        WallRows rows = new WallRows(job, planning);
        if (rows.people().isEmpty()) {
            pages.nobody(job.title(planning.period()));
            return;
        }
        Mark.Box area = pages.area.strip(
                0, pages.area.height() - legend(planning, rows.people()).height() - GAP);
        boolean doubled = cells(planning, rows.people()).stream()
                .anyMatch(cell -> cell.codes().count() > 1);
        float fit = (area.height() - PlanningTable.HEADER * job.paper().scale())
                / (doubled ? SHORTEST_DOUBLE_ROW : SHORTEST_ROW);
        List<List<Integer>> detailed = shared(rows, fit, true);
        List<List<Integer>> brief = shared(rows, fit, false);
        // A count for each shift is not worth another page.
        boolean byShift = detailed.size() <= brief.size();
        for (List<Integer> people : byShift ? detailed : brief) {
            List<Mark> marks = pages.add(
                    job.unit().name(),
                    job.title(planning.period()),
                    codes.said().version(planning));
            marks.addAll(
                    new PlanningTable(job, planning, pages.typeface, area, rows, rows.of(people, byShift)).marks());
            marks.addAll(legend(planning, people).marks(area.x(), area.y() + area.height() + GAP));
        }
    }

    private List<List<Integer>> shared(WallRows rows, float fit, boolean byShift) {
        return TeamRow.pages(
                job, rows.people(), Math.max(1, (int) fit), page -> WallRows.height(rows.of(page, byShift)) <= fit);
    }

    private Set<CellCode> cells(Planning planning, List<Integer> people) {
        return people.stream()
                .flatMap(person -> IntStream.range(0, planning.period().length())
                        .mapToObj(day -> PlanningTable.cell(job.words(), codes.said(), planning, person, day)))
                .collect(Collectors.toSet());
    }

    /** It explains what the rows of these people hold, and nothing else. */
    private Legend legend(Planning planning, List<Integer> people) {
        Words words = job.words();
        Legend legend = new Legend(pages.typeface, pages.area.width());
        Set<CellCode> cells = cells(planning, people);
        codes.explain(legend, cells, planning.period());
        Predicate<BiPredicate<Integer, Integer>> anyDay = holds -> people.stream()
                .anyMatch(person ->
                        IntStream.range(0, planning.period().length()).anyMatch(day -> holds.test(person, day)));
        if (cells.stream().anyMatch(cell -> cell.parts().size() > 1)) {
            legend.add(words.say("print.inParts"), box -> List.of(Mark.centred(box, "/", Mark.Type.bold(7.5f))));
        }
        if (anyDay.test((person, day) -> planning.taskShift(person, day).isPresent())) {
            legend.add(words.say("print.taskHours"), box -> List.of(Mark.centred(box, "7:00", Mark.Type.plain(6.5f))));
        }
        if (anyDay.test((person, day) -> planning.day(person, day).unplanned())) {
            legend.add(words.say("print.unplanned"), box -> Mark.frame(box, Colour.RULE, 0.4f));
        }
        if (anyDay.test((person, day) -> !planning.day(person, day).employed())) {
            legend.add(words.say("print.noContract"), box -> List.of(PlanningTable.noContract(box)));
        }
        if (anyDay.test(planning::departs)) {
            legend.add(
                    words.say("print.changed"),
                    box -> Lists.plus(Mark.frame(box, Colour.RULE, 0.4f), new Mark.Corner(box, Colour.INK)));
        }
        Published published = new Published(job.unit(), planning.period());
        if (anyDay.test((person, day) -> published
                .change(job.person(person).id(), day, planning.day(person, day))
                .isPresent())) {
            legend.add(words.say("print.changedSince"), box -> Mark.frame(box, Colour.INK, 1));
        }
        legend.add(words.say("print.weekend"), box -> List.of(new Mark.Fill(box, Colour.WEEKEND)));
        PublicHolidays holidays = PublicHolidays.of(job.unit());
        for (LocalDate date : planning.period().dates()) {
            holidays.on(date)
                    .ifPresent(holiday -> legend.add(
                            words.dates().holiday(holiday),
                            box -> List.of(
                                    new Mark.Fill(box, Colour.HOLIDAY),
                                    Mark.centred(
                                            box,
                                            date.getDayOfMonth() + "*",
                                            new Mark.Type(7.5f, true, Colour.ALERT)))));
            if (!job.unit().note(null, date).isEmpty()) {
                legend.add(
                        words.dates().brief(date) + " · " + job.unit().note(null, date),
                        box -> List.of(Mark.centred(box, date.getDayOfMonth() + "°", Mark.Type.bold(7.5f))));
            }
        }
        return legend;
    }
}
