package org.roulement.payroll;

import java.time.Duration;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Durations;
import org.roulement.io.text.Words;

/** Counters, and their figures, in words. */
public final class CounterWords {
    private CounterWords() {}

    public static String head(Words words, Counter counter) {
        return counter.code() == null ? words.say("counterhead." + counter.kind()) : CodeWords.symbol(counter.code());
    }

    public static String name(Words words, Unit unit, Counter counter) {
        return words.say(
                "counter." + counter.kind(), counter.code() == null ? "" : CodeWords.name(words, unit, counter.code()));
    }

    public static String figure(Words words, Counter counter, double value) {
        return counter.kind() == Counter.Kind.BALANCE
                ? Durations.signed(Duration.ofMinutes(Math.round(60 * value)))
                : AccountWords.amount(
                        words, counter.kind().isHours(), counter.kind().isHours() ? 60 * value : value);
    }

    /** The same, where the unit may count leave in hours. */
    public static String figure(Words words, Unit unit, Counter counter, double value) {
        return figure(
                words,
                counter.kind() == Counter.Kind.LEAVE_LEFT && inHours(unit, counter)
                        ? Counter.of(Counter.Kind.HOURS)
                        : counter,
                value);
    }

    public static boolean inHours(Unit unit, Counter counter) {
        return counter.kind().isHours()
                || (counter.kind() == Counter.Kind.LEAVE_LEFT
                        && unit.accounting().inHours(Account.LEAVE));
    }
}
