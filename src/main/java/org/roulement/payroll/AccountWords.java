package org.roulement.payroll;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import org.roulement.core.accounts.AccountAlert;
import org.roulement.core.accounts.Amount;
import org.roulement.core.accounts.Entry;
import org.roulement.core.accounts.PayFigure;
import org.roulement.core.accounts.Payroll;
import org.roulement.core.base.Code;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Message;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Unit;
import org.roulement.io.sheets.Table;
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

    /** The same for an account, with a plus sign on the balance of hours. */
    public static String balance(Words words, Unit unit, Account account, double amount) {
        return account == Account.HOURS
                ? Durations.signed(Duration.ofMinutes(Math.round(amount)))
                : amount(words, unit.accounting().inHours(account), amount);
    }

    /** For a sentence: "12 h 30", or "2.5 days". */
    public static String spoken(Words words, Unit unit, Amount amount) {
        return unit.accounting().inHours(amount.account())
                ? Durations.spoken(Duration.ofMinutes(Math.round(amount.value())))
                : words.say("accounts.days", Table.amount(amount.value()));
    }

    public static String why(Words words, Unit unit, Entry entry) {
        String why = said(words, unit, entry.why(), entry.date());
        return entry.band() == null ? why : why + " · " + words.say("band." + entry.band());
    }

    public static String alert(Words words, Unit unit, AccountAlert alert) {
        return said(words, unit, alert.what(), unit.start());
    }

    private static String said(Words words, Unit unit, Message message, LocalDate date) {
        return words.say(
                message.key(),
                message.arguments().stream()
                        .map(argument -> argument instanceof Code code
                                ? CodeWords.described(words, unit, code, date)
                                : argument instanceof Amount amount ? spoken(words, unit, amount) : argument)
                        .toArray());
    }

    /** The heading of a figure for payroll, from its key. */
    public static String payFigure(Words words, String key) {
        return Arrays.stream(PayFigure.values())
                .filter(figure -> IntSettings.key(figure).equals(key))
                .findFirst()
                .map(figure -> payFigure(words, figure))
                .orElseGet(() -> key.startsWith(Payroll.DAYS)
                        ? words.say("payroll.calendarDays", key.substring(Payroll.DAYS.length()))
                        : key);
    }

    private static String payFigure(Words words, PayFigure figure) {
        String name =
                words.say(figure.heading().map(heading -> "heading." + heading).orElseGet(() -> switch (figure) {
                    case BALANCE -> "counter.BALANCE";
                    case NIGHT_HOURS -> "payroll.nightHours";
                    case SUNDAY_HOURS -> "payroll.sundayHours";
                    case LEAVE_TAKEN -> "heading.LEAVE_TAKEN";
                    case LEAVE_LEFT -> "payroll.leaveLeft";
                    case OVERTIME_LEFT -> "payroll.overtimeLeft";
                    case RTT_LEFT -> "payroll.rttLeft";
                    case HOLIDAYS_LEFT -> "payroll.holidaysLeft";
                    case SAVINGS_LEFT -> "payroll.savingsLeft";
                    default -> "payroll.otherHours";
                }));
        // It heads a column of the payroll's CSV, which other programs find by its name.
        return Durations.plain(figure.band()
                .map(band -> name + " (" + words.say("band." + band) + ")")
                .orElse(name));
    }
}
