package org.roulement.core.accounts;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.rules.LawPack;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;

/**
 * Something in a person's accounts that the manager should act on. It binds nothing.
 *
 * @param what its words, whose arguments may be {@link Amount}s
 */
public record AccountAlert(PersonId person, Account account, Message what) {
    /** How long before it lapses leave is pointed out. */
    private static final int MONTHS_AHEAD = 3;

    /** Less than this is not worth an alert, in days or in minutes. */
    private static final double TRIFLE = 0.05;

    /** The last year that a ledger must reach for the alerts of a period. */
    public static int lastYear(DateRange period) {
        return period.last().plusDays(1).plusMonths(MONTHS_AHEAD).getYear();
    }

    public static List<AccountAlert> of(Unit unit, DateRange period) {
        return unit.ranksByTeam().stream()
                .map(unit.people()::get)
                .filter(person -> person.contract().dates().within(period).isPresent())
                .flatMap(person -> of(unit, new Ledger(unit, person, lastYear(period)), period).stream())
                .toList();
    }

    /** Hours are judged at the end of the period, and days at the end of its year, with all that is planned. */
    public static List<AccountAlert> of(Unit unit, Ledger ledger, DateRange period) {
        List<AccountAlert> alerts = new ArrayList<>();
        BiConsumer<Account, Message> add =
                (account, what) -> alerts.add(new AccountAlert(ledger.person().id(), account, what));
        LocalDate last = period.last();
        DateRange year = Ledger.yearOf(last);

        double hours = ledger.figure(Account.HOURS, last);
        unit.counters().stream()
                .filter(counter -> counter.kind() == Counter.Kind.BALANCE && counter.flags(hours))
                .forEach(counter -> {
                    boolean above =
                            counter.max() != null && hours > counter.max().doubleValue();
                    add.accept(
                            Account.HOURS,
                            Message.of(
                                    above ? "alert.above" : "alert.below",
                                    new Amount(Account.HOURS, 60 * hours),
                                    new Amount(
                                            Account.HOURS,
                                            60
                                                    * requireNonNull(above ? counter.max() : counter.min())
                                                            .doubleValue()),
                                    last));
                });
        for (Account account : Account.DRAWN_ON) {
            double left = ledger.balance(account, year.last());
            if (left < -TRIFLE) {
                add.accept(
                        account,
                        Message.of(
                                "alert.overdrawn",
                                Message.of("account." + account),
                                new Amount(account, -left),
                                year.last()));
            }
        }
        ledger
                .entries(
                        List.of(Heading.LEAVE_LAPSED),
                        new DateRange(last.plusDays(1), last.plusDays(1).plusMonths(MONTHS_AHEAD)))
                .stream()
                .filter(entry -> entry.amount() > TRIFLE)
                .forEach(entry -> add.accept(
                        Account.LEAVE,
                        Message.of(
                                "alert.lapses",
                                new Amount(Account.LEAVE, entry.amount()),
                                entry.date().minusDays(1))));

        double overtime = ledger.total(Heading.OVERTIME, year);
        LawPack.inForce(unit, "overtime-year")
                .filter(article -> overtime > article.value("max"))
                .ifPresent(article -> add.accept(
                        Account.OVERTIME,
                        Message.of(
                                "alert.overtime",
                                new Amount(Account.OVERTIME, overtime),
                                new Amount(Account.OVERTIME, article.value("max")),
                                article.basis())));
        LawPack.inForce(unit, "time-savings")
                .ifPresent(article ->
                        savings(unit, ledger, year, article).forEach(what -> add.accept(Account.SAVINGS, what)));
        return alerts;
    }

    private static List<Message> savings(Unit unit, Ledger ledger, DateRange year, LawPack.Article article) {
        List<Message> said = new ArrayList<>();
        Terms terms = new Terms(unit, ledger.person());
        double taken = ledger.total(Heading.LEAVE_TAKEN, year) + ledger.total(Heading.LEAVE_TAKEN_BEFORE, year);
        double least = article.value("taken") * terms.fraction(year.last()) * terms.leaveFor(year.last());
        if (ledger.total(Heading.LEAVE_SAVED, year) > 0 && taken < least - TRIFLE) {
            said.add(Message.of(
                    "alert.savedTooSoon",
                    new Amount(Account.LEAVE, taken),
                    new Amount(Account.LEAVE, least),
                    article.basis()));
        }
        double saved = ledger.balance(Account.SAVINGS, year.last());
        if (saved > article.value("max") + TRIFLE) {
            said.add(Message.of(
                    "alert.savingsFull",
                    new Amount(Account.SAVINGS, saved),
                    new Amount(Account.SAVINGS, article.value("max")),
                    article.basis()));
        }
        return said;
    }
}
