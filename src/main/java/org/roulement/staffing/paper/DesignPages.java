package org.roulement.staffing.paper;

import static org.roulement.core.base.TimeSlot.DAY;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Interval;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.Printable;
import org.roulement.io.text.Words;
import org.roulement.staffing.DesignWords;
import org.roulement.staffing.search.Design;
import org.roulement.staffing.search.Hours;
import org.roulement.staffing.workload.Timetable;
import org.roulement.staffing.workload.Workload;
import org.roulement.staffing.workload.Workloads;

/**
 * The workloads day by day, with the activities behind them and the shifts that cover them.
 *
 * @param design null for the workloads alone
 * @param notes under the charts
 */
public record DesignPages(Workloads workloads, @Nullable Design design, List<String> notes) implements Printable {
    private static final float SIZE = 9;
    private static final float LINE = 14;
    private static final float CHART = 78;
    private static final float SIDE = 18;
    private static final Colour BARS = new Colour(0xA9C7EE);

    @Override
    public String key() {
        return design == null ? "workload.paper" : "design.paper";
    }

    @Override
    public void layOut(PrintJob job, Pages pages) {
        DesignWords said = new DesignWords(job.words());
        Flow flow =
                new Flow(pages, () -> pages.add(job.unit().name(), job.words().say(key()), ""));
        Map<String, Workload> needed = workloads.needed();
        needed.forEach((skill, workload) -> {
            Mark.Box box = flow.take(CHART + 3 * LINE + 6);
            String total = job.words().say("workload.total", workload.total());
            flow.add(Mark.left(
                    box.strip(0, LINE),
                    needed.size() == 1 && skill.isEmpty() ? total : said.skill(skill) + " · " + total,
                    Mark.Type.bold(SIZE + 1)));
            week(
                    flow,
                    box.strip(LINE, CHART + 2 * LINE),
                    workload,
                    design == null ? new int[0] : design.cover(skill),
                    job.words());
        });
        if (!workloads.activities().isEmpty()) {
            Mark.Box hours = flow.take(LINE);
            IntStream.rangeClosed(1, 3)
                    .forEach(quarter -> flow.add(Mark.centred(
                            new Mark.Box(hours.x() + hours.width() * (4 + quarter) / 8 - 12, hours.y(), 24, LINE),
                            Hours.time(quarter * DAY / 4).toString(),
                            Mark.Type.faint(7))));
            Timetable.of(workloads.activities()).placed().forEach(placed -> activity(flow, placed, job.words()));
            flow.take(6);
        }
        notes.forEach(note -> flow.paragraph(note, Mark.Type.plain(SIZE)));
        if (design != null) {
            table(flow, said.table(design, DayOfWeek.MONDAY));
            breaks(flow, design, job.words());
        }
    }

    private static void week(Flow flow, Mark.Box box, Workload workload, int[] cover, Words words) {
        int peak = Math.max(workload.peak(), Arrays.stream(cover).max().orElse(1));
        float width = (box.width() - SIDE) / 7;
        float foot = box.y() + LINE + CHART;
        for (int people = 0; people <= peak; people += 1 + peak / 6) {
            float y = foot - CHART * people / peak;
            flow.add(Mark.right(
                    new Mark.Box(box.x(), y - 4, SIDE - 4, 8), String.valueOf(people), Mark.Type.faint(6.5f)));
            flow.add(new Mark.Fill(new Mark.Box(box.x() + SIDE, y, box.width() - SIDE, 0.3f), Colour.RULE));
        }
        for (int day = 0; day < 7; day++) {
            float left = box.x() + SIDE + day * width;
            float minute = width / DAY;
            flow.add(Mark.centred(
                    new Mark.Box(left, box.y(), width, LINE),
                    words.capitalised(words.dates().weekday(DayOfWeek.of(day + 1))),
                    Mark.Type.plain(8)));
            for (int from = 0; from < DAY; from += workload.step()) {
                float height = CHART * workload.at(day, from) / peak;
                flow.add(new Mark.Fill(
                        new Mark.Box(left + from * minute, foot - height, workload.step() * minute + 0.1f, height),
                        BARS));
            }
            for (int hour = 6; hour < 24; hour += 6) {
                flow.add(Mark.centred(
                        new Mark.Box(left + 60 * hour * minute - 12, foot, 24, 10),
                        Hours.time(60 * hour).toString(),
                        Mark.Type.faint(6)));
            }
            flow.add(Mark.down(left, box.y() + LINE, CHART));
        }
        line(flow, new Mark.Box(box.x() + SIDE, box.y() + LINE, 7 * width, CHART), cover, peak);
    }

    private static void line(Flow flow, Mark.Box box, int[] cover, int peak) {
        int from = 0;
        for (int minute = 1; minute <= cover.length; minute++) {
            if (minute == cover.length || cover[minute] != cover[from]) {
                float left = box.x() + box.width() * from / cover.length;
                float right = box.x() + box.width() * minute / cover.length;
                float y = box.y() + box.height() * (peak - cover[from]) / peak;
                float next = box.y() + box.height() * (peak - cover[Math.min(minute, cover.length - 1)]) / peak;
                flow.add(new Mark.Fill(new Mark.Box(left, y - 0.4f, right - left, 0.8f), Colour.INK));
                flow.add(new Mark.Fill(
                        new Mark.Box(right - 0.3f, Math.min(y, next), 0.6f, Math.abs(y - next)), Colour.INK));
                from = minute;
            }
        }
    }

    private static void activity(Flow flow, Timetable.Placed placed, Words words) {
        Mark.Box box = flow.take(LINE);
        float left = box.x() + box.width() / 2;
        float minute = box.width() / 2 / DAY;
        flow.add(Mark.left(
                new Mark.Box(box.x(), box.y(), box.width() / 2 - 8, LINE),
                new DesignWords(words).activity(placed),
                Mark.Type.plain(SIZE)));
        IntStream.rangeClosed(0, 4)
                .forEach(quarter -> flow.add(Mark.down(left + quarter * DAY * minute / 4, box.y(), LINE)));
        BiConsumer<Interval, Colour> bar = (time, colour) -> Timetable.withinDay(time)
                .forEach(part -> flow.add(new Mark.Fill(
                        new Mark.Box(left + part.start() * minute, box.y() + 3, part.length() * minute, LINE - 6),
                        colour)));
        bar.accept(placed.possible(), Colour.WEEKEND);
        bar.accept(placed.time(), Colour.FAINT_INK);
    }

    /** The breaks have lines of their own, so the last column is left out. */
    private static void table(Flow flow, List<List<String>> rows) {
        flow.take(8);
        for (int row = 0; row < rows.size(); row++) {
            Mark.Box box = flow.take(LINE + 2);
            int columns = rows.get(row).size() - 1;
            for (int column = 0; column < columns; column++) {
                flow.add(Mark.left(
                        new Mark.Box(
                                box.x() + column * box.width() / columns,
                                box.y(),
                                box.width() / columns - 4,
                                box.height()),
                        rows.get(row).get(column),
                        row == 0 ? Mark.Type.bold(SIZE) : Mark.Type.plain(SIZE)));
            }
            flow.add(Mark.across(box.x(), box.y() + box.height(), box.width(), row == 0));
        }
    }

    /** Days with the same breaks are told together. */
    private static void breaks(Flow flow, Design design, Words words) {
        DesignWords said = new DesignWords(words);
        flow.take(8);
        for (Design.Line line : design.lines()) {
            Map<List<Interval>, List<String>> days = new LinkedHashMap<>();
            for (DayOfWeek day : DayOfWeek.values()) {
                days.computeIfAbsent(line.breaks().get(day.getValue() - 1), first -> new ArrayList<>())
                        .add(words.dates().shortWeekday(day));
            }
            days.remove(List.<Interval>of());
            days.forEach((breaks, names) -> flow.paragraph(
                    words.say(
                            "design.breaksOf",
                            (DesignWords.times(line.hours()) + " " + line.skill()).strip(),
                            names,
                            said.breaks(breaks)),
                    Mark.Type.plain(8)));
        }
    }
}
