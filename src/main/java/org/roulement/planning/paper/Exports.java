package org.roulement.planning.paper;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Disk;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.sheets.ExcelCsv;
import org.roulement.io.sheets.PlanningCsv;
import org.roulement.io.text.Words;
import org.roulement.payroll.PayrollTable;
import org.roulement.planning.PlanningFeature;

/** A period of a planning as a file. */
public final class Exports {
    public static final String PDF = ".pdf";
    public static final String CSV = ".csv";
    public static final String XLSX = ".xlsx";
    public static final String ICS = ".ics";
    public static final String ZIP = ".zip";
    public static final String HTML = ".html";
    public static final List<String> EXTENSIONS = List.of(PDF, XLSX, CSV, ICS, ZIP, HTML);

    /** The files that are not paper. */
    public enum Format {
        WORKBOOK(XLSX),
        CALENDAR(ICS),
        CALENDARS(ZIP),
        EXCEL_CSV(CSV),
        PAYROLL_WORKBOOK(XLSX),
        PAYROLL_CSV(CSV),
        DIFFERENCES(CSV),
        PLAIN_CSV(CSV),
        PAGE(HTML);

        public final String extension;

        Format(String extension) {
            this.extension = extension;
        }

        /**
         * The content of a file, made as it is written.
         *
         * @param locale how the user's spreadsheet writes numbers
         * @param file where it goes: a calendar cancels what those beside it hold that is gone
         * @param tell takes what the manager should know of the file
         */
        public Disk.Content of(PrintJob job, Locale locale, Path file, Consumer<Message> tell) {
            Supplier<Calendars> calendars =
                    () -> new Calendars(job, GivenOut.beside(file, job.period(), tell), Instant.now(), tell);
            return switch (this) {
                case WORKBOOK -> out -> Workbooks.planning(job, out);
                case CALENDAR -> out -> calendars.get().write(out);
                case CALENDARS -> out -> calendars.get().writeEach(out);
                case EXCEL_CSV -> out -> ExcelCsv.write(ExcelPlanning.of(job), locale, out);
                case PAYROLL_WORKBOOK ->
                    out -> Workbooks.of(PayrollTable.of(job), job.words().say("payroll.title"), job.paper(), out);
                case PAYROLL_CSV -> out -> ExcelCsv.write(PayrollTable.of(job), locale, out);
                case DIFFERENCES -> out -> ExcelCsv.write(PayrollTable.differences(job), locale, out);
                case PLAIN_CSV -> plainCsv(job);
                case PAGE -> out -> new StaffPage(job).write(out);
            };
        }
    }

    private Exports() {}

    /** For everyone or for one person, today. */
    public static PrintJob job(Words words, Unit unit, DateRange period, @Nullable PersonId only, Paper paper) {
        Integer rank = unit.ranks().get(only);
        if (only != null && rank == null) {
            throw new BadInput(Message.of("input.unknownPerson", only));
        }
        return new PrintJob(
                words,
                unit,
                period,
                rank == null ? unit.ranksByTeam() : List.of(rank),
                LocalDate.now(unit.zone()),
                paper);
    }

    /** Writes the wall planning, or the planning CSV, as the file's extension says. */
    public static void write(Path file, Words words, Unit unit, DateRange period, Consumer<String> tell) {
        PrintJob job = job(words, unit, period, null, Paper.A4);
        Disk.write(
                file,
                Disk.extension(file, List.of(PDF, CSV)).equals(PDF)
                        ? PlanningFeature.WALL.file(job, note -> tell.accept(words.say(note)))
                        : plainCsv(job));
    }

    private static Disk.Content plainCsv(PrintJob job) {
        return out -> PlanningCsv.write(
                job.unit(), job.period(), job.people().stream().sorted().toList(), out);
    }
}
