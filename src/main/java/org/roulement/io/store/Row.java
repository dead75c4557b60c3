package org.roulement.io.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;

/** One row of a table, as values by column. It is equal to any row with the same values. */
final class Row {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    /** Takes a number or a truth value as an integer, a list as its items separated by spaces, and anything else as text. */
    Row put(String column, @Nullable Object value) {
        if (value instanceof List<?> list) {
            values.put(column, list.stream().map(Object::toString).collect(joining(" ")));
        } else if (value instanceof BigDecimal amount) {
            values.put(column, amount.toPlainString());
        } else if (value instanceof Boolean truth) {
            values.put(column, truth ? 1 : 0);
        } else {
            values.put(column, value == null || value instanceof Integer ? value : value.toString());
        }
        return this;
    }

    Row putDates(@Nullable DateRange dates) {
        return put("first_day", dates == null ? null : dates.first())
                .put("last_day", dates == null ? null : dates.last());
    }

    Row putValidity(Validity dates) {
        return put("first_day", dates.from()).put("last_day", dates.to());
    }

    Validity validity() {
        return new Validity(orNull("first_day", LocalDate::parse), orNull("last_day", LocalDate::parse));
    }

    <T> @Nullable T orNull(String column, Function<String, T> read) {
        return has(column) ? read.apply(text(column)) : null;
    }

    BigDecimal amount(String column) {
        return new BigDecimal(text(column));
    }

    LocalTime time(String column) {
        return LocalTime.parse(text(column));
    }

    List<String> columns() {
        return List.copyOf(values.keySet());
    }

    @Nullable
    Object value(String column) {
        return values.get(column);
    }

    boolean has(String column) {
        return value(column) != null;
    }

    @Nullable
    String textOrNull(String column) {
        return has(column) ? text(column) : null;
    }

    String text(String column) {
        return requireNonNull(value(column), column).toString();
    }

    int whole(String column) {
        return Integer.parseInt(text(column));
    }

    boolean flag(String column) {
        return whole(column) != 0;
    }

    Code code(String column) {
        return new Code(text(column));
    }

    PersonId personId(String column) {
        return new PersonId(text(column));
    }

    LocalDate date(String column) {
        return LocalDate.parse(text(column));
    }

    @Nullable
    DateRange datesOrNull() {
        return has("first_day") ? dates() : null;
    }

    DateRange dates() {
        return new DateRange(date("first_day"), date("last_day"));
    }

    <T> List<T> list(String column, Function<String, T> read) {
        return text(column).isEmpty()
                ? List.of()
                : Arrays.stream(text(column).split(" ", -1)).map(read).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
