package org.roulement.core.calendar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a new unit is offered where it is.
 *
 * @param zone null where we know none
 * @param french whether French law and its codes of absence apply
 * @param european whether the EU's working time directive does
 */
public record Country(
        @Nullable String zone, BigDecimal weeklyHours, BigDecimal leaveDays, boolean french, boolean european) {
    private static final Country ELSEWHERE =
            new Country(null, BigDecimal.valueOf(40), BigDecimal.valueOf(20), false, false);

    /** For a code of public holidays, such as {@code CA-QC}. */
    public static Country of(String region) {
        String listed = PublicHolidays.listed(region);
        String country = listed.split("-", -1)[0];
        Map<String, String[]> rows = rows();
        String[] row = rows.get(country);
        if (row == null) {
            return ELSEWHERE;
        }
        String zone = Overseas.named(listed).map(overseas -> overseas.zone).orElse(rows.getOrDefault(listed, row)[1]);
        return new Country(zone, new BigDecimal(row[2]), new BigDecimal(row[3]), country.equals("FR"), row.length > 4);
    }

    private static Map<String, String[]> rows() {
        try (InputStream in = requireNonNull(Country.class.getResourceAsStream("/templates/countries.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" ", -1))
                    .collect(Collectors.toMap(row -> row[0], row -> row));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
