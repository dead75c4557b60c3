package org.roulement.planning.paper;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Legend;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.Words;

/** The planning to pin on the wall: a month to a page, and as many pages as the people need, each with its own headers. */
public final class WallPlanning {
    private static final float SHORTEST_ROW = 12;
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
            Planning planning = Planning.of(job.unit(), part);
            Legend legend = legend(planning);
            Mark.Box area = pages.area.strip(0, pages.area.height() - legend.height() - 8);
            for (List<Integer> people : Pages.shared(
                    job.people(),
                    area.height() - PlanningTable.HEADER * job.paper().scale(),
                    SHORTEST_ROW)) {
                List<Mark> marks = pages.add(
                        job.unit().name(), job.title(part), codes.said().version(planning));
                marks.addAll(new PlanningTable(job, planning, area, pages.namesWidth()).marks(people));
                marks.addAll(legend.marks(area.x(), area.y() + area.height() + 8));
            }
        }
    }

    private Legend legend(Planning planning) {
        Words words = job.words();
        Legend legend = new Legend(pages.typeface, pages.area.width());
        codes.explain(
                legend,
                job.people().stream()
                        .flatMap(person -> IntStream.range(0, planning.period().length())
                                .mapToObj(day -> planning.day(person, day).code()))
                        .collect(Collectors.toSet()));
        if (planning.departures() > 0) {
            legend.add(
                    words.say("print.changed"),
                    box -> Lists.plus(Mark.frame(box, Colour.RULE, 0.4f), new Mark.Corner(box, Colour.INK)));
        }
        if (!new Published(job.unit(), planning.period()).changes(planning).isEmpty()) {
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
