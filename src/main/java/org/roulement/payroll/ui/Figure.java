package org.roulement.payroll.ui;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.accounts.Band;
import org.roulement.core.accounts.Entry;
import org.roulement.core.accounts.Heading;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.Words;
import org.roulement.payroll.AccountWords;

/**
 * A column of the accounts: a figure that a ledger gives for a period, and the entries that make it.
 *
 * @param account null for a total
 * @param band the only one that a total takes, if any
 * @param yearly whether it is for the whole year, whatever the period in view
 */
record Figure(
        String title,
        @Nullable Account account,
        List<Heading> headings,
        @Nullable Band band,
        Kind kind,
        boolean yearly) {
    /** How the entries are added up. */
    enum Kind {
        /** Those of its headings, over the period. */
        TOTAL,
        /** What an account gains over the period. */
        CHANGE,
        /** What is in an account at the period's end. */
        BALANCE
    }

    static Figure total(String title, Heading... headings) {
        return new Figure(title, null, List.of(headings), null, Kind.TOTAL, false);
    }

    static Figure of(String title, Account account, Kind kind) {
        return new Figure(title, account, Heading.of(account), null, kind, false);
    }

    Figure in(Band only) {
        return new Figure(title, account, headings, only, kind, yearly);
    }

    Figure forYear() {
        return new Figure(title, account, headings, band, kind, true);
    }

    DateRange span(DateRange period) {
        return yearly ? Ledger.yearOf(period.last()) : period;
    }

    List<Entry> entries(Ledger ledger, DateRange period) {
        return Lists.without(ledger.entries(headings, span(period)), entry -> band != null && entry.band() != band);
    }

    /** What a balance starts the period with. */
    double broughtForward(Ledger ledger, DateRange period) {
        return kind == Kind.BALANCE
                ? ledger.balance(requireNonNull(account), span(period).first().minusDays(1))
                : 0;
    }

    double value(Ledger ledger, DateRange period) {
        return broughtForward(ledger, period)
                + entries(ledger, period).stream().mapToDouble(this::signed).sum();
    }

    String text(Words words, Unit unit, double value) {
        return account == null
                ? AccountWords.amount(words, headings.get(0).isHours(unit.accounting()), value)
                : AccountWords.balance(words, unit, account, value);
    }

    /** What an entry adds to the figure. */
    double signed(Entry entry) {
        return entry.amount() * (account == null ? 1 : entry.heading().signIn(account));
    }
}
