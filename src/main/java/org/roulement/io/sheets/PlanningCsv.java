package org.roulement.io.sheets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.roulement.core.day.Planning;

/** The planning CSV, for scripts: UTF-8 and commas, a row for each person's id and a column for each ISO date. */
public final class PlanningCsv {
    private PlanningCsv() {}

    /** Writes the rows of these people, given by rank. */
    public static byte[] write(Planning planning, List<Integer> people) {
        return write(
                planning,
                people,
                (person, day) -> planning.day(person, day).label().value());
    }

    /** The same, with other codes, by rank and day. */
    public static byte[] write(Planning planning, List<Integer> people, BiFunction<Integer, Integer, String> code) {
        return bytes(Stream.concat(
                Stream.of(Stream.concat(
                                Stream.of("person"),
                                planning.period().dates().stream().map(LocalDate::toString))
                        .toList()),
                people.stream()
                        .map(person -> Stream.concat(
                                        Stream.of(planning.unit()
                                                .people()
                                                .get(person)
                                                .id()
                                                .value()),
                                        IntStream.range(0, planning.period().length())
                                                .mapToObj(day -> code.apply(person, day)))
                                .toList())));
    }

    public static byte[] bytes(Stream<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter csv = new CSVPrinter(
                text, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get())) {
            csv.printRecords(rows.toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
