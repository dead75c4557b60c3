package org.roulement.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.roulement.model.Planning;

/** The planning CSV, for scripts: UTF-8 and commas, a row for each person's id and a column for each ISO date. */
public final class PlanningCsv {
    private PlanningCsv() {}

    /** Writes the rows of these people, given by rank. */
    public static byte[] write(Planning planning, List<Integer> people) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = new CSVPrinter(
                text, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get())) {
            csv.printRecord(Stream.concat(
                    Stream.of("person"), planning.period().dates().stream().map(LocalDate::toString)));
            for (int person : people) {
                csv.printRecord(Stream.concat(
                        Stream.of(planning.unit().people().get(person).id().value()),
                        IntStream.range(0, planning.period().length())
                                .mapToObj(
                                        day -> planning.cell(person, day).code().value())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }
}
