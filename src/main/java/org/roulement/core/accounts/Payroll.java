package org.roulement.core.accounts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.PaidMonth;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;

/** One person's figures for payroll, month by month. Nothing counts before the unit's start. */
public final class Payroll {
    /** Starts the key of the calendar days of a kind of absence, whose code follows. */
    public static final String DAYS = "days ";

    private final Terms terms;
    private final Ledger ledger;

    /** What a figure of a reopened month was when it was closed, and is now. */
    public record Difference(YearMonth month, PersonId person, String figure, BigDecimal before, BigDecimal after) {}

    public Payroll(Unit unit, Person person, int lastYear) {
        // Their own entries are picked out once, for all their months.
        Unit own = Planning.of(unit, person, DateRange.of(unit.start())).unit();
        terms = new Terms(own, person);
        ledger = new Ledger(own, person, lastYear);
    }

    /** Whether payroll has anything to hear of them: they are under contract, or an entry settles their account. */
    public boolean concerns(DateRange month) {
        return terms.person.contract().dates().within(month).isPresent()
                || !ledger.entries(List.of(Heading.values()), month).isEmpty();
    }

    /** To two decimals, by key: see {@link IntSettings#key(Enum)} and {@link #DAYS}. */
    public Map<String, BigDecimal> figures(DateRange month) {
        Optional<DateRange> covered = terms.covered(month);
        Counts counts = new Counts(Planning.of(terms.unit, covered.orElse(month)), 0);
        Map<String, BigDecimal> figures = new LinkedHashMap<>();
        for (PayFigure figure : PayFigure.values()) {
            boolean uncovered =
                    covered.isEmpty() && (figure == PayFigure.NIGHT_HOURS || figure == PayFigure.SUNDAY_HOURS);
            figures.put(IntSettings.key(figure), rounded(uncovered ? 0 : figure.of(terms, counts, ledger, month)));
        }
        Counts whole = covered.filter(days -> !days.equals(month)).isPresent()
                ? new Counts(Planning.of(terms.unit, month), 0)
                : counts;
        terms.unit
                .allAbsenceKinds()
                .forEach(kind -> figures.put(DAYS + kind.code(), rounded(whole.of(Counter.of(kind.code())))));
        return figures;
    }

    static BigDecimal rounded(double value) {
        return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).stripTrailingZeros();
    }

    /** Everyone's figures in some months, as they now stand. */
    public static List<PaidMonth> of(Unit unit, List<YearMonth> months) {
        Map<YearMonth, Map<PersonId, Map<String, BigDecimal>>> all = new TreeMap<>();
        months.forEach(month -> all.put(month, new HashMap<>()));
        for (Person person : months.isEmpty() ? List.<Person>of() : unit.people()) {
            Payroll own = new Payroll(unit, person, Collections.max(months).getYear());
            all.forEach((month, people) -> {
                if (own.concerns(DateRange.of(month))) {
                    Map<String, BigDecimal> figures = own.figures(DateRange.of(month));
                    figures.values().removeIf(amount -> amount.signum() == 0);
                    people.put(person.id(), figures);
                }
            });
        }
        return all.entrySet().stream()
                .map(month -> new PaidMonth(month.getKey(), month.getValue()))
                .toList();
    }

    /** What has changed in the reopened months of a period since they were closed before. */
    public static List<Difference> differences(Unit unit, DateRange period) {
        List<PaidMonth> paid = unit.paid().stream()
                .filter(month -> DateRange.of(month.month()).overlaps(period))
                .sorted(Comparator.comparing(PaidMonth::month))
                .toList();
        List<PaidMonth> now = of(unit, paid.stream().map(PaidMonth::month).toList());
        List<Difference> differences = new ArrayList<>();
        for (int index = 0; index < paid.size(); index++) {
            for (int rank : unit.ranksByTeam()) {
                PersonId id = unit.people().get(rank).id();
                Map<String, BigDecimal> was = paid.get(index).figures().getOrDefault(id, Map.of());
                Map<String, BigDecimal> is = now.get(index).figures().getOrDefault(id, Map.of());
                Stream<String> keys = Stream.of(
                                Arrays.stream(PayFigure.values()).map(IntSettings::key),
                                was.keySet().stream(),
                                is.keySet().stream())
                        .flatMap(each -> each);
                for (String key : keys.distinct().toList()) {
                    BigDecimal before = was.getOrDefault(key, BigDecimal.ZERO);
                    BigDecimal after = is.getOrDefault(key, BigDecimal.ZERO);
                    if (before.compareTo(after) != 0) {
                        differences.add(new Difference(paid.get(index).month(), id, key, before, after));
                    }
                }
            }
        }
        return differences;
    }
}
