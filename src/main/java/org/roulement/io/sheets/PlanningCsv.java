package org.roulement.io.sheets;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Planning;
import org.roulement.core.unit.Unit;

/** The planning CSV, for scripts: UTF-8 and commas, a row for each person's id and a column for each ISO date. */
public final class PlanningCsv {
    private PlanningCsv() {}

    /** Writes the rows of these people, given by rank, and holds the days of only one of them at a time. */
    public static void write(Unit unit, DateRange period, List<Integer> people, OutputStream out) throws IOException {
        write(
                rows(unit, period, people, person -> {
                    Planning own = Planning.of(unit, unit.people().get(person), period);
                    return day -> own.day(0, day).label().value();
                }),
                out);
    }

    /** The same, with other codes, by rank and day. */
    public static byte[] write(Planning planning, List<Integer> people, BiFunction<Integer, Integer, String> code) {
        return bytes(rows(planning.unit(), planning.period(), people, person -> day -> code.apply(person, day)));
    }

    private static Stream<List<String>> rows(
            Unit unit, DateRange period, List<Integer> people, IntFunction<IntFunction<String>> codes) {
        return Stream.concat(
                Stream.of(Stream.concat(
                                Stream.of("person"), period.dates().stream().map(LocalDate::toString))
                        .toList()),
                people.stream()
                        .map(person -> Stream.concat(
                                        Stream.of(unit.people().get(person).id().value()),
                                        IntStream.range(0, period.length()).mapToObj(codes.apply(person)))
                                .toList()));
    }

    public static byte[] bytes(Stream<List<String>> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(rows, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(Stream<List<String>> rows, OutputStream out) throws IOException {
        CSVPrinter csv = new CSVPrinter(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)),
                CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
        for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
            csv.printRecord(each.next());
        }
        csv.flush();
    }
}
