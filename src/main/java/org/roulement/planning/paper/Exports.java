package org.roulement.planning.paper;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.unit.Unit;
import org.roulement.io.files.Disk;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.sheets.ExcelCsv;
import org.roulement.io.sheets.PlanningCsv;
import org.roulement.io.text.Words;
import org.roulement.planning.PlanningFeature;

/** A period of a planning as a file. */
public final class Exports {
    public static final String PDF = ".pdf";
    public static final String CSV = ".csv";
    public static final String XLSX = ".xlsx";
    public static final String ICS = ".ics";
    public static final String ZIP = ".zip";
    public static final List<String> EXTENSIONS = List.of(PDF, XLSX, CSV, ICS, ZIP);

    /** The files that are not paper. */
    public enum Format {
        WORKBOOK(XLSX),
        CALENDAR(ICS),
        CALENDARS(ZIP),
        EXCEL_CSV(CSV),
        PAYROLL_WORKBOOK(XLSX),
        PAYROLL_CSV(CSV),
        PLAIN_CSV(CSV);

        public final String extension;

        Format(String extension) {
            this.extension = extension;
        }

        /** The locale says how the user's spreadsheet writes numbers. */
        public byte[] of(PrintJob job, Locale locale) {
            return switch (this) {
                case WORKBOOK -> Workbooks.planning(job);
                case CALENDAR -> Calendars.write(job, Instant.now());
                case CALENDARS -> calendars(job);
                case EXCEL_CSV -> ExcelCsv.write(ExcelPlanning.of(job), locale);
                case PAYROLL_WORKBOOK ->
                    Workbooks.of(PayrollTable.of(job), job.words().say("payroll.title"), job.paper());
                case PAYROLL_CSV -> ExcelCsv.write(PayrollTable.of(job), locale);
                case PLAIN_CSV ->
                    PlanningCsv.write(
                            Planning.of(job.unit(), job.period()),
                            job.people().stream().sorted().toList());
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
    public static void write(Path file, Words words, Unit unit, DateRange period) {
        PrintJob job = job(words, unit, period, null, Paper.A4);
        Disk.write(
                file,
                Disk.extension(file, List.of(PDF, CSV)).equals(PDF)
                        ? PlanningFeature.WALL.print(job).bytes()
                        : Format.PLAIN_CSV.of(job, words.locale()));
    }

    private static byte[] calendars(PrintJob job) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> taken = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<Integer, byte[]> calendar : new TreeMap<>(Calendars.each(job, Instant.now())).entrySet()) {
                String name =
                        Disk.fileName(job.unit().people().get(calendar.getKey()).name());
                while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                    name += " " + (calendar.getKey() + 1);
                }
                zip.putNextEntry(new ZipEntry(name + ICS));
                zip.write(calendar.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
