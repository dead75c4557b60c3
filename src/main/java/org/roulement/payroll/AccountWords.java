package org.roulement.payroll;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import org.roulement.core.accounts.Entry;
import org.roulement.core.base.Code;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Durations;
import org.roulement.io.text.Words;

/** The figures of the accounts, and the reasons for their entries, in words. */
public final class AccountWords {
    private AccountWords() {}

    /** Minutes as "112:30", and days as "2.5". */
    public static String amount(Words words, boolean hours, double amount) {
        return hours
                ? Durations.clock(Duration.ofMinutes(Math.round(amount)))
                : words.text(BigDecimal.valueOf(amount)
                                .setScale(2, RoundingMode.HALF_UP)
                                .stripTrailingZeros())
                        .replace('-', '−');
    }

    /** The same, with a plus sign on hours in hand. */
    public static String balance(Words words, Account account, double amount) {
        return account == Account.HOURS
                ? Durations.signed(Duration.ofMinutes(Math.round(amount)))
                : amount(words, false, amount);
    }

    public static String why(Words words, Unit unit, Entry entry) {
        return words.say(
                entry.why().key(),
                entry.why().arguments().stream()
                        .map(argument -> argument instanceof Code code
                                ? CodeWords.described(words, unit, code, entry.date())
                                : argument)
                        .toArray());
    }
}
