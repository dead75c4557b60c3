package org.roulement.planning.paper;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.team.Person;
import org.roulement.core.unit.CellCode;
import org.roulement.core.work.Shift;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.TeamRow;
import org.roulement.io.pages.Typeface;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Durations;
import org.roulement.io.text.WallWords;
import org.roulement.io.text.Words;

/**
 * The table of a printed planning: dates across the top, a row for each person, and their hours on the right. It fills
 * its area. For a small team it is cut into bands of days, one below the other, where that makes the cells larger.
 */
final class PlanningTable {
    static final float HEADER = 22;
    private static final float HOURS = 34;
    private static final float FRACTION = 24;
    private static final float WIDEST_TEAM = 52;
    private static final float WIDEST_NAME = 130;
    private static final float BETWEEN_BANDS = 10;
    private static final float TALLEST_ROW = 120;
    /** The size of text that those widths are for. */
    private static final float USUAL = 8.5f;

    private static final float LARGEST = 13;

    private final PrintJob job;
    private final Planning planning;
    private final Published published;
    private final WallCodes codes;
    private final Typeface typeface;
    private final List<WallRows.Row> rows;
    private final Mark.Box area;
    private final float teams;
    private final float names;
    private final Sizes sizes;
    private final List<Mark> marks = new ArrayList<>();

    /**
     * How large things are for a number of bands.
     *
     * @param zoom of the headings and the side columns
     */
    private record Sizes(int bands, int days, float zoom, float row, float column) {
        float text() {
            return Math.min(USUAL * zoom, 0.64f * row);
        }

        float code() {
            return Math.min(0.64f * row, Math.min(0.5f * column, 2 * USUAL * zoom));
        }
    }

    PlanningTable(
            PrintJob job, Planning planning, Typeface typeface, Mark.Box area, WallRows all, List<WallRows.Row> rows) {
        this.job = job;
        this.planning = planning;
        this.typeface = typeface;
        this.area = area;
        this.rows = rows;
        published = new Published(job.unit(), planning.period());
        codes = new WallCodes(job.words(), job.unit());
        teams = all.teams().isEmpty() ? 0 : Math.min(WIDEST_TEAM, 0.8f * widest(all.teams().stream()) + 7);
        names = Math.min(
                WIDEST_NAME,
                Math.max(
                        60,
                        widest(all.people().stream()
                                        .map(rank -> job.person(rank).name()))
                                + 5));
        sizes = IntStream.rangeClosed(1, (planning.period().length() + 13) / 14)
                .mapToObj(this::sizes)
                .max(Comparator.comparingDouble(tried -> Math.min(tried.row(), tried.column())))
                .orElseThrow();
    }

    private float widest(Stream<String> texts) {
        return (float) texts.mapToDouble(text -> typeface.width(text, Mark.Type.plain(USUAL)))
                .max()
                .orElse(0);
    }

    private Sizes sizes(int bands) {
        int days = (planning.period().length() + bands - 1) / bands;
        float scale = job.paper().scale();
        float height = (area.height() - (bands - 1) * BETWEEN_BANDS) / bands;
        float tall = Math.max(1, WallRows.height(rows));
        // The side grows only with both the rows and the days, since it takes its width from the days.
        float room = Math.min(0.5f * height / (tall + 1), 0.27f * area.width() / days);
        float zoom = Math.max(scale, Math.min(LARGEST * scale, room) / USUAL);
        return new Sizes(
                bands,
                days,
                zoom,
                Math.min(TALLEST_ROW * scale, (height - HEADER * zoom) / tall),
                (area.width() - (teams + names + FRACTION + HOURS) * zoom) / days);
    }

    /** What a cell shows. The hours that tasks make stand in place of a code, and a holiday in place of plain rest. */
    static CellCode cell(Words words, WallWords said, Planning planning, int person, int day) {
        CellCode cell = WallWords.shown(said.day(planning, person, day));
        Optional<Shift> tasks = planning.taskShift(person, day);
        if (tasks.isPresent()) {
            return cell.map(code -> planning.unit().isRest(code)
                    ? new Code(Durations.clock(tasks.get().paid()))
                    : code);
        }
        return cell.main().isRest()
                        && planning.day(person, day).work() == null
                        && PublicHolidays.of(planning.unit())
                                .contains(planning.period().date(day))
                ? cell.map(code -> code.isRest() ? CodeWords.holiday(words) : code)
                : cell;
    }

    /** A line through a day before someone comes, or after they leave. */
    static Mark noContract(Mark.Box box) {
        return new Mark.Fill(box.strip(box.height() / 2 - 0.4f, 0.8f), Colour.RULE);
    }

    List<Mark> marks() {
        float height = HEADER * sizes.zoom() + sizes.row() * WallRows.height(rows);
        for (int band = 0; band < sizes.bands(); band++) {
            int first = band * sizes.days();
            new Band(
                            area.strip(band * (height + BETWEEN_BANDS), height),
                            first,
                            Math.min(planning.period().length(), first + sizes.days()))
                    .draw();
        }
        return marks;
    }

    /** "80", or "100→80" if it changes within the period. */
    private String fraction(Person person) {
        List<LocalDate> days = person.contract()
                .dates()
                .within(planning.period())
                .orElse(planning.period())
                .dates();
        return Stream.of(days.get(0), days.get(days.size() - 1))
                .map(date ->
                        job.words().text(person.contract().on(date).fraction().movePointRight(2)))
                .distinct()
                .collect(Collectors.joining("→"));
    }

    /** Every row, over the days from {@code first} up to {@code end}. */
    private final class Band {
        private final Mark.Box box;
        private final int first;
        private final int end;
        private final float zoom = sizes.zoom();
        private final float left = (teams + names + FRACTION) * zoom;

        Band(Mark.Box box, int first, int end) {
            this.box = box;
            this.first = first;
            this.end = end;
        }

        void draw() {
            header();
            float down = HEADER * zoom;
            WallRows.Row above = null;
            for (WallRows.Row row : rows) {
                Mark.Box strip = box.strip(down, row.height() * sizes.row());
                if (row instanceof WallRows.Heading heading) {
                    marks.addAll(new TeamRow.Heading(heading.job()).marks(strip, sizes.text()));
                } else if (row instanceof WallRows.Team team) {
                    team(team, strip);
                } else if (row instanceof WallRows.Count count) {
                    count(count, strip);
                }
                marks.add(Mark.across(
                        box.x(),
                        strip.y(),
                        box.width(),
                        !(row instanceof WallRows.Count && above instanceof WallRows.Count)));
                down += strip.height();
                above = row;
            }
            marks.add(Mark.across(box.x(), box.y() + box.height(), box.width(), true));
        }

        private void header() {
            PublicHolidays holidays = PublicHolidays.of(job.unit());
            for (int day = first; day < end; day++) {
                LocalDate date = planning.period().date(day);
                Mark.Box column = day(box, day);
                boolean holiday = holidays.contains(date);
                Colour.behind(date, holidays).ifPresent(colour -> marks.add(new Mark.Fill(column, colour)));
                if (day == first || date.getDayOfWeek() == DayOfWeek.MONDAY) {
                    marks.add(Mark.down(column.x(), box.y(), box.height()));
                }
                marks.add(Mark.centred(
                        column.strip(zoom, 9 * zoom),
                        job.words().dates().initials(date.getDayOfWeek()),
                        Mark.Type.faint(6.5f * zoom)));
                marks.add(Mark.centred(
                        column.strip(10 * zoom, 11 * zoom),
                        date.getDayOfMonth()
                                + (holiday ? "*" : "")
                                + (job.unit().note(null, date).isEmpty() ? "" : "°"),
                        new Mark.Type(USUAL * zoom, true, holiday ? Colour.ALERT : Colour.INK)));
            }
            marks.add(Mark.down(day(box, end).x(), box.y(), box.height()));
            Mark.Box titles = box.strip(10 * zoom, 11 * zoom);
            marks.add(Mark.right(fractionIn(titles), "%", Mark.Type.bold(7.5f * zoom)));
            hours(titles, job.words().say("print.hours"), Mark.Type.bold(7.5f * zoom));
        }

        private void team(WallRows.Team team, Mark.Box strip) {
            Mark.Type type = Mark.Type.faint(0.8f * sizes.text());
            float step = 1.15f * type.size();
            float width = (teams - 6) * zoom;
            List<String> lines = typeface.wrapped(team.name(), type, width);
            if (lines.size() * step > strip.height()) {
                marks.add(Mark.left(strip.slice(1, width), team.name(), type));
            } else {
                for (int line = 0; line < lines.size(); line++) {
                    marks.add(Mark.left(
                            strip.slice(1, width).strip((strip.height() - lines.size() * step) / 2 + line * step, step),
                            lines.get(line),
                            type));
                }
            }
            for (int index = 0; index < team.people().size(); index++) {
                Mark.Box row = strip.strip(index * sizes.row(), sizes.row());
                person(team.people().get(index), row);
                if (index > 0) {
                    marks.add(Mark.across(row.x() + teams * zoom, row.y(), row.width() - teams * zoom, false));
                }
            }
        }

        private void person(int rank, Mark.Box row) {
            Person person = job.person(rank);
            marks.add(Mark.left(
                    row.slice(teams * zoom + 1, names * zoom - 3), person.name(), Mark.Type.plain(sizes.text())));
            marks.add(Mark.right(fractionIn(row), fraction(person), Mark.Type.faint(0.85f * sizes.text())));
            for (int day = first; day < end; day++) {
                Mark.Box cell = day(row, day).inset(Math.min(1.3f * zoom, 0.06f * row.height()));
                if (!planning.day(rank, day).employed()) {
                    marks.add(noContract(day(row, day)));
                }
                marks.addAll(codes.chip(cell(job.words(), codes.said(), planning, rank, day), cell, sizes.code()));
                if (planning.departs(rank, day)) {
                    marks.add(new Mark.Corner(cell, Colour.INK));
                }
                if (published.change(person.id(), day, planning.day(rank, day)).isPresent()) {
                    marks.addAll(Mark.frame(cell.inset(-0.6f), Colour.INK, 1));
                }
            }
            hours(row, Durations.clock(planning.worked(rank)), Mark.Type.plain(sizes.text()));
        }

        private void count(WallRows.Count count, Mark.Box row) {
            float size = Math.min(0.8f * row.height(), 0.9f * sizes.text());
            Code shift = count.shift();
            marks.add(Mark.right(
                    row.slice(1, left - (shift == null ? 3 : FRACTION * zoom)), count.name(), Mark.Type.faint(size)));
            if (shift != null) {
                marks.addAll(codes.chip(
                        CellCode.of(shift, null),
                        row.slice(left - (FRACTION - 4) * zoom, (FRACTION - 5) * zoom)
                                .inset(0.7f),
                        size));
            }
            for (int day = first; day < end; day++) {
                int heads = count.heads().get(day);
                marks.add(Mark.centred(
                        day(row, day),
                        String.valueOf(heads),
                        heads == 0 ? Mark.Type.faint(size) : Mark.Type.bold(size)));
            }
        }

        /** They are those of the whole period, so only the last band has them. */
        private void hours(Mark.Box row, String text, Mark.Type type) {
            if (end == planning.period().length()) {
                marks.add(Mark.right(row.slice(row.width() - HOURS * zoom + 2, HOURS * zoom - 3), text, type));
            }
        }

        private Mark.Box fractionIn(Mark.Box row) {
            return row.slice(left - (FRACTION + 2.5f) * zoom, FRACTION * zoom);
        }

        private Mark.Box day(Mark.Box row, int day) {
            float width = sizes.column() * sizes.days() / (end - first);
            return row.slice(left + (day - first) * width, width);
        }
    }
}
