package org.roulement.planning.paper;

import java.io.IOException;
import java.io.OutputStream;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Sheet;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Planning;
import org.roulement.core.unit.CellCode;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.TeamRow;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.sheets.Table;
import org.roulement.io.sheets.Xlsx;
import org.roulement.io.text.WallWords;
import org.roulement.io.text.Words;

/** The planning, or a table, as an XLSX file. */
final class Workbooks {
    private static final int HEAD_ROWS = 4;
    private static final int MOST_DAYS = 42;
    private static final Xlsx.Look HEADING = new Xlsx.Look(Colour.HEADING, true, false, false, 10, "General");

    private final PrintJob job;
    private final DateRange period;
    private final WallCodes codes;
    private final List<@Nullable Colour> shades = new ArrayList<>();

    /** The longest cell of each day, in the width of a digit. */
    private final int[] widest;

    private Workbooks(PrintJob job, DateRange period) {
        this.job = job;
        this.period = period;
        codes = new WallCodes(job.words(), job.unit());
        PublicHolidays holidays = PublicHolidays.of(job.unit());
        period.dates().forEach(date -> shades.add(Colour.behind(date, holidays).orElse(null)));
        widest = new int[period.length()];
        Arrays.fill(
                widest,
                job.unit().codes().stream()
                        .mapToInt(code -> code.value().length())
                        .reduce(3, Math::max));
    }

    /**
     * A sheet for each month. It may go on the wall, so it hides what the wall does. It may also be imported again, so
     * a period of leave keeps its code on every day.
     */
    static void planning(PrintJob job, OutputStream out) throws IOException {
        Xlsx book = new Xlsx();
        int names = job.people().stream()
                .mapToInt(person -> job.person(person).name().length())
                .max()
                .orElse(12);
        for (DateRange part : job.period().length() <= MOST_DAYS
                ? List.of(job.period())
                : job.period().byMonth()) {
            Workbooks month = new Workbooks(job, part);
            Sheet sheet = book.sheet(
                    job.words().capitalised(job.words().dates().month(YearMonth.from(part.first()))),
                    1,
                    HEAD_ROWS,
                    job.paper(),
                    month::fill);
            Xlsx.widen(sheet, 0, 4 + names);
            for (int day = 0; day < part.length(); day++) {
                Xlsx.widen(sheet, day + 1, 2.2 + month.widest[day]);
            }
        }
        book.writeTo(out);
    }

    static void of(Table table, String name, Paper paper, OutputStream out) throws IOException {
        Xlsx book = new Xlsx();
        int[] widest = new int[table.heads().size()];
        Sheet sheet = book.sheet(name, 3, 1, paper, cells -> {
            for (int column = 0; column < widest.length; column++) {
                cells.put(0, column, table.heads().get(column), Xlsx.Look.HEAD);
            }
            int row = 0;
            for (List<Object> values : table.rows()) {
                row++;
                for (int column = 0; column < widest.length; column++) {
                    cells.put(row, column, values.get(column), Xlsx.Look.NAME);
                    widest[column] = Math.max(
                            widest[column], values.get(column).toString().length());
                }
            }
        });
        for (int column = 0; column < widest.length; column++) {
            Xlsx.widen(sheet, column, Math.max(10, widest[column]) + 3);
        }
        book.writeTo(out);
    }

    private void fill(Xlsx.Cells cells) {
        Planning planning = Planning.of(job.unit(), period);
        head(cells, planning);
        Map<CellCode, Shown> used = new HashMap<>();
        int row = HEAD_ROWS;
        for (TeamRow each : TeamRow.of(job, job.employedIn(period))) {
            if (each instanceof TeamRow.Member member) {
                person(cells, row, planning, member.rank(), used);
            } else if (each instanceof TeamRow.Heading heading) {
                for (int column = 0; column <= period.length() + 1; column++) {
                    cells.put(row, column, column == 0 ? heading.job() : "", HEADING);
                }
            }
            row++;
        }
        for (Code code : codes.used(used.keySet())) {
            cells.put(
                    ++row,
                    1,
                    codes.said().symbol(code),
                    Xlsx.Look.cell(codes.colour(code).orElse(null), true));
            cells.put(row, 2, " " + codes.said().meaning(code, period), Xlsx.Look.PLAIN);
        }
    }

    private void head(Xlsx.Cells cells, Planning planning) {
        Words words = job.words();
        cells.put(0, 0, job.unit().name() + " – " + words.dates().range(period), Xlsx.Look.TITLE);
        cells.put(1, 0, codes.said().version(planning), Xlsx.Look.PLAIN);
        for (int day = 0; day < period.length(); day++) {
            cells.put(
                    2,
                    day + 1,
                    words.dates().initials(period.date(day).getDayOfWeek()),
                    Xlsx.Look.cell(shades.get(day), false));
        }
        cells.put(3, 0, words.say("leave.person"), Xlsx.Look.NAME);
        for (int day = 0; day < period.length(); day++) {
            cells.put(
                    3,
                    day + 1,
                    period.date(day),
                    Xlsx.Look.cell(shades.get(day), true).as("d"));
        }
        cells.put(3, period.length() + 1, words.say("print.hours"), Xlsx.Look.cell(null, true));
    }

    private void person(Xlsx.Cells cells, int row, Planning planning, int rank, Map<CellCode, Shown> used) {
        cells.put(row, 0, job.person(rank).name(), Xlsx.Look.NAME);
        for (int day = 0; day < period.length(); day++) {
            Shown shown = used.computeIfAbsent(
                    WallWords.withoutRest(planning.day(rank, day).codes()), this::shown);
            widest[day] = Math.max(widest[day], shown.width());
            cells.put(
                    row,
                    day + 1,
                    shown.text(),
                    Xlsx.Look.cell(shown.colour() == null ? shades.get(day) : shown.colour(), shown.worked()));
        }
        cells.put(
                row, period.length() + 1, planning.worked(rank).toMinutes() / (24 * 60.0), Xlsx.Look.NAME.as("[h]:mm"));
    }

    private record Shown(String text, int width, @Nullable Colour colour, boolean worked) {}

    private Shown shown(CellCode cell) {
        String text = codes.said().symbol(cell);
        // Bold capitals are wider than the digits that a width is counted in.
        return new Shown(
                text,
                cell.codes().count() > 1 ? text.length() * 6 / 5 : 0,
                cell.codes()
                        .flatMap(code -> codes.colour(code).stream())
                        .findFirst()
                        .orElse(null),
                cell.codes().anyMatch(code -> job.unit().shift(code).isPresent()));
    }
}
