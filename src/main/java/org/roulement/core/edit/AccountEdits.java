package org.roulement.core.edit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Correction;
import org.roulement.core.entry.Recount;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.FirstYear;
import org.roulement.core.team.Person;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;

/** Changes to how a unit counts, and the entries that the manager makes herself. */
public final class AccountEdits {
    private AccountEdits() {}

    /**
     * What was entered in days of leave is turned into hours, and back, when the unit changes what it counts leave in.
     */
    public static Unit withAccounting(Unit unit, Accounting accounting) {
        boolean toHours = accounting.inHours(Account.LEAVE);
        if (toHours == unit.accounting().inHours(Account.LEAVE)) {
            return unit.edit().accounting(accounting).build();
        }
        BiFunction<Person, BigDecimal, BigDecimal> converted = (person, amount) -> {
            WorkingTime time = person.contract().on(unit.start());
            boolean ouvrables =
                    (toHours ? unit.accounting() : accounting).leaveCounting() == Accounting.Counting.OUVRABLES;
            double day = time.weeklyMinutes(accounting)
                    / 60
                    / (ouvrables ? 6 : 5 * time.fraction().doubleValue());
            return day == 0
                    ? amount
                    : BigDecimal.valueOf(toHours ? amount.doubleValue() * day : amount.doubleValue() / day)
                            .setScale(2, RoundingMode.HALF_UP);
        };
        return unit.withPeople(person -> {
                    Map<Account, BigDecimal> opening = new HashMap<>(person.opening());
                    opening.computeIfPresent(Account.LEAVE, (account, amount) -> converted.apply(person, amount));
                    FirstYear first = person.firstYear();
                    return person.withOpening(opening)
                            .withFirstYear(
                                    first == null
                                            ? null
                                            : new FirstYear(
                                                    converted.apply(person, first.entitled()),
                                                    converted.apply(person, first.taken())));
                })
                .edit()
                .accounting(accounting)
                .corrections(unit.corrections().stream()
                        .map(each -> each.account() == Account.LEAVE
                                ? each.withAmount(converted.apply(
                                        unit.person(each.person()).orElseThrow(), each.amount()))
                                : each)
                        .toList())
                .build();
    }

    /** The limits of the balance of hours are the thresholds of its counter. */
    public static Counter balanceLimits(Unit unit) {
        return unit.counters().stream()
                .filter(counter -> counter.kind() == Counter.Kind.BALANCE)
                .findFirst()
                .orElse(Counter.of(Counter.Kind.BALANCE));
    }

    public static Unit withBalanceLimits(Unit unit, @Nullable BigDecimal least, @Nullable BigDecimal most) {
        Counter old = balanceLimits(unit);
        Counter limited = old.between(least, most);
        return limited.equals(old)
                ? unit
                : unit.edit()
                        .counters(
                                unit.counters().contains(old)
                                        ? Lists.replacing(unit.counters(), old, limited)
                                        : Lists.plus(unit.counters(), limited))
                        .build();
    }

    /** Adds a correction, in place of an old one if there is one. */
    public static Unit put(Unit unit, @Nullable Correction old, Correction correction) {
        int at = old == null ? -1 : unit.corrections().indexOf(old);
        return unit.edit()
                .corrections(Lists.with(
                        unit.corrections(), at < 0 ? unit.corrections().size() : at, correction))
                .build();
    }

    public static Unit remove(Unit unit, Correction correction) {
        return unit.edit()
                .corrections(Lists.withoutIndex(
                        unit.corrections(), unit.corrections().indexOf(correction)))
                .build();
    }

    /** Those of {@link #beforeStart} whose leave of that year has not been entered, while it still can be. */
    public static List<Person> lackingFirstYear(Unit unit) {
        return unit.isClosed(unit.start())
                ? List.of()
                : Lists.without(
                        beforeStart(unit),
                        person -> person.firstYear() != null || person.opening().containsKey(Account.LEAVE));
    }

    /** Those who were there before a start in the course of a year. */
    public static List<Person> beforeStart(Unit unit) {
        return unit.start().getDayOfYear() <= 7
                ? List.of()
                : unit.ranksByTeam().stream()
                        .map(unit.people()::get)
                        .filter(person -> person.contract().dates().contains(unit.start())
                                && person.contract()
                                        .dates()
                                        .contains(unit.start().minusDays(1)))
                        .toList();
    }

    /**
     * Ends the notice of an upgrade. Each of these balances is brought back to what it was, by a correction on the
     * first open day from today.
     */
    public static Unit keep(Unit unit, List<Recount> kept, LocalDate today, String reason) {
        LocalDate open = firstOpen(unit, today);
        return unit.edit()
                .recounts(List.of())
                .corrections(Stream.concat(
                                unit.corrections().stream(),
                                kept.stream()
                                        .map(recount -> new Correction(
                                                recount.person(),
                                                open,
                                                recount.account(),
                                                Correction.Kind.CORRECTION,
                                                recount.before().subtract(recount.after()),
                                                reason)))
                        .toList())
                .build();
    }

    /** The first day from a date on which something can be entered in the accounts. */
    public static LocalDate firstOpen(Unit unit, LocalDate from) {
        return Collections.max(List.of(
                from,
                unit.start(),
                unit.closedUntil() == null ? from : unit.closedUntil().plusDays(1)));
    }
}
