package org.roulement.planning.paper;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.ss.usermodel.Sheet;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Planning;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.Unit;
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
public final class Workbooks {
    private static final int HEAD_ROWS = 4;
    private static final int MOST_DAYS = 42;
    private static final Xlsx.Look HEADING = new Xlsx.Look(Colour.HEADING, true, false, false, 10, "General");

    private final PrintJob job;
    private final Xlsx book = new Xlsx();

    private Workbooks(PrintJob job) {
        this.job = job;
    }

    /** A sheet for each month. It may go on the wall, so it hides what the wall does. */
    public static byte[] planning(PrintJob job) {
        Workbooks workbook = new Workbooks(job);
        (job.period().length() <= MOST_DAYS
                        ? List.of(job.period())
                        : job.period().byMonth())
                .forEach(part -> workbook.month(Planning.of(job.unit(), part)));
        return workbook.book.bytes();
    }

    public static byte[] of(Table table, String name, Paper paper) {
        Xlsx book = new Xlsx();
        Sheet sheet = book.sheet(name, 3, 1, paper);
        for (int column = 0; column < table.heads().size(); column++) {
            book.put(sheet, 0, column, table.heads().get(column), Xlsx.Look.cell(Colour.WEEKEND, true));
            int widest = 10;
            for (int row = 0; row < table.rows().size(); row++) {
                Object value = table.rows().get(row).get(column);
                book.put(sheet, row + 1, column, value, Xlsx.Look.NAME);
                widest = Math.max(widest, value.toString().length());
            }
            Xlsx.widen(sheet, column, widest + 3);
        }
        sheet.getRow(0).setHeightInPoints(56);
        return book.bytes();
    }

    private void month(Planning planning) {
        Words words = job.words();
        Unit unit = job.unit();
        DateRange period = planning.period();
        WallCodes codes = new WallCodes(words, unit);
        PublicHolidays holidays = PublicHolidays.of(unit);
        Sheet sheet = book.sheet(
                words.capitalised(words.dates().month(YearMonth.from(period.first()))), 1, HEAD_ROWS, job.paper());
        book.put(sheet, 0, 0, unit.name() + " – " + words.dates().range(period), Xlsx.Look.TITLE);
        book.put(sheet, 1, 0, codes.said().version(planning), Xlsx.Look.PLAIN);
        book.put(sheet, 3, 0, words.say("leave.person"), Xlsx.Look.NAME);
        book.put(sheet, 3, period.length() + 1, words.say("print.hours"), Xlsx.Look.cell(null, true));
        List<TeamRow> rows = TeamRow.of(job, job.people());
        Set<CellCode> used = new HashSet<>();
        int longestCode = unit.codes().stream()
                .mapToInt(code -> code.value().length())
                .max()
                .orElse(0);
        for (int day = 0; day < period.length(); day++) {
            LocalDate date = period.date(day);
            Colour shade = Colour.behind(date, holidays).orElse(null);
            book.put(sheet, 2, day + 1, words.dates().initials(date.getDayOfWeek()), Xlsx.Look.cell(shade, false));
            book.put(sheet, 3, day + 1, date, Xlsx.Look.cell(shade, true).as("d"));
            int widest = Math.max(3, longestCode);
            for (int row = 0; row < rows.size(); row++) {
                if (rows.get(row) instanceof TeamRow.Member member) {
                    CellCode cell = WallWords.withoutRest(
                            planning.day(member.rank(), day).codes());
                    String text = codes.said().symbol(cell);
                    used.add(cell);
                    // Bold capitals are wider than the digits that a width is counted in.
                    widest = Math.max(widest, cell.codes().count() > 1 ? text.length() * 6 / 5 : 0);
                    book.put(
                            sheet,
                            HEAD_ROWS + row,
                            day + 1,
                            text,
                            Xlsx.Look.cell(
                                    cell.codes()
                                            .flatMap(code -> codes.colour(code).stream())
                                            .findFirst()
                                            .orElse(shade),
                                    cell.codes()
                                            .anyMatch(code -> unit.shift(code).isPresent())));
                } else {
                    book.put(sheet, HEAD_ROWS + row, day + 1, "", HEADING);
                }
            }
            Xlsx.widen(sheet, day + 1, 2.2 + widest);
        }
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row) instanceof TeamRow.Member member) {
                book.put(sheet, HEAD_ROWS + row, 0, job.person(member.rank()).name(), Xlsx.Look.NAME);
                book.put(
                        sheet,
                        HEAD_ROWS + row,
                        period.length() + 1,
                        planning.worked(member.rank()).toMinutes() / (24 * 60.0),
                        Xlsx.Look.NAME.as("[h]:mm"));
            } else if (rows.get(row) instanceof TeamRow.Heading heading) {
                book.put(sheet, HEAD_ROWS + row, 0, heading.job(), HEADING);
                book.put(sheet, HEAD_ROWS + row, period.length() + 1, "", HEADING);
            }
        }
        Xlsx.widen(
                sheet,
                0,
                4
                        + job.people().stream()
                                .mapToInt(person ->
                                        unit.people().get(person).name().length())
                                .max()
                                .orElse(12));
        int row = HEAD_ROWS + rows.size() + 1;
        for (Code code : codes.used(used)) {
            book.put(
                    sheet,
                    row,
                    1,
                    codes.said().symbol(code),
                    Xlsx.Look.cell(codes.colour(code).orElse(null), true));
            book.put(sheet, row++, 2, " " + codes.said().meaning(code, period), Xlsx.Look.PLAIN);
        }
    }
}
