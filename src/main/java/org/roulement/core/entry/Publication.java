package org.roulement.core.entry;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.PersonId;
import org.roulement.core.work.ShiftTimes;

/**
 * A period as the team was given it. Its version is its rank in the unit, from 1.
 *
 * @param rows what each cell showed
 * @param formerTimes the times that it was published with, of those shifts whose times have changed since
 */
public record Publication(
        LocalDate published,
        DateRange period,
        Map<PersonId, List<Code>> rows,
        Map<Code, Dated<ShiftTimes>> formerTimes) {
    public Publication {
        rows = Map.copyOf(rows);
        Map<Code, Dated<ShiftTimes>> sorted = new TreeMap<>(Comparator.comparing(Code::value));
        sorted.putAll(formerTimes);
        formerTimes = Collections.unmodifiableMap(sorted);
    }

    /** Someone who has joined since had no work in it. */
    public Code code(PersonId person, LocalDate date) {
        List<Code> row = rows.get(person);
        return row == null ? Code.REST : row.get(period.indexOf(date));
    }

    public Stream<Code> codes() {
        return rows.values().stream().flatMap(List::stream).distinct();
    }

    public Publication recoded(UnaryOperator<Code> change) {
        return new Publication(
                published,
                period,
                rows.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                row -> row.getValue().stream().map(change).toList())),
                formerTimes.entrySet().stream()
                        .collect(Collectors.toMap(times -> change.apply(times.getKey()), Map.Entry::getValue)));
    }

    public Publication withFormerTimes(Map<Code, Dated<ShiftTimes>> value) {
        return new Publication(published, period, rows, value);
    }

    public Publication without(PersonId person) {
        Map<PersonId, List<Code>> others = new HashMap<>(rows);
        others.remove(person);
        return new Publication(published, period, others, formerTimes);
    }
}
