package org.roulement.core.entry;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.roulement.core.base.PersonId;

/**
 * The payroll figures that a month had when it was last reopened.
 *
 * @param figures by person, then by the figure's key; one that is left out was 0
 */
public record PaidMonth(YearMonth month, Map<PersonId, Map<String, BigDecimal>> figures) {
    public PaidMonth {
        figures = figures.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, own -> plain(own.getValue())));
    }

    private static Map<String, BigDecimal> plain(Map<String, BigDecimal> amounts) {
        Map<String, BigDecimal> sorted = new TreeMap<>(amounts);
        sorted.replaceAll((key, amount) -> amount.stripTrailingZeros());
        return Collections.unmodifiableMap(sorted);
    }

    public PaidMonth without(PersonId person) {
        Map<PersonId, Map<String, BigDecimal>> others = new HashMap<>(figures);
        others.remove(person);
        return new PaidMonth(month, others);
    }
}
