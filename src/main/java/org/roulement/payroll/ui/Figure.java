package org.roulement.payroll.ui;

import java.util.List;
import org.roulement.core.accounts.Entry;
import org.roulement.core.accounts.Heading;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.team.Account;
import org.roulement.io.text.Words;
import org.roulement.payroll.AccountWords;

/** A column of the accounts: a figure that a ledger gives for a period, and the entries that make it. */
record Figure(String title, Account account, List<Heading> headings, Kind kind) {
    /** How the entries are added up. */
    enum Kind {
        /** Those of one heading, over the period. */
        TOTAL,
        /** What an account gains over the period. */
        CHANGE,
        /** What is in an account at the period's end. */
        BALANCE
    }

    static Figure total(String title, Heading heading) {
        return new Figure(title, heading.isHours() ? Account.HOURS : Account.LEAVE, List.of(heading), Kind.TOTAL);
    }

    static Figure of(String title, Account account, Kind kind) {
        return new Figure(title, account, Lists.plus(Heading.adding(account), Heading.taking(account)), kind);
    }

    /** Days are earned and taken by the year, whatever the period in view. */
    DateRange span(DateRange period) {
        boolean yearly = Account.OF_DAYS.stream()
                .anyMatch(
                        days -> headings.contains(Heading.taking(days)) || headings.containsAll(Heading.adding(days)));
        return yearly ? Ledger.yearOf(period.last()) : period;
    }

    double value(Ledger ledger, DateRange period) {
        return switch (kind) {
            case TOTAL -> ledger.total(headings.get(0), span(period));
            case CHANGE -> ledger.change(account, span(period));
            case BALANCE -> ledger.balance(account, span(period).last());
        };
    }

    String text(Words words, double value) {
        return kind == Kind.TOTAL
                ? AccountWords.amount(words, account == Account.HOURS, value)
                : AccountWords.balance(words, account, value);
    }

    /** What an entry adds to the figure. */
    double signed(Entry entry) {
        return kind != Kind.TOTAL && entry.heading() == Heading.taking(account) ? -entry.amount() : entry.amount();
    }
}
