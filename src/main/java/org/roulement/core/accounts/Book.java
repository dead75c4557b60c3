package org.roulement.core.accounts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Message;
import org.roulement.core.team.Account;

/**
 * A person's entries as they are written, day after day. No day is gone back to, so a later day never changes an
 * earlier figure.
 */
final class Book {
    final NavigableMap<LocalDate, List<Entry>> byDate = new TreeMap<>();
    private LocalDate date = LocalDate.MIN;
    private List<Entry> today = new ArrayList<>();

    void turnTo(LocalDate next) {
        date = next;
        today = new ArrayList<>(4);
        byDate.put(date, today);
    }

    void add(Heading heading, double amount, String why, Object... arguments) {
        add(heading, amount, Message.of(why, arguments), null);
    }

    void add(Heading heading, double amount, Message why, @Nullable Band band) {
        today.add(new Entry(date, heading, amount, why, band));
    }

    /** What the day has so far. */
    double today(Heading heading) {
        double total = 0;
        for (Entry entry : today) {
            total += entry.heading() == heading ? entry.amount() : 0;
        }
        return total;
    }

    /** What it adds to an account so far. */
    double today(Account account) {
        double total = 0;
        for (Entry entry : today) {
            total += entry.heading().signIn(account) * entry.amount();
        }
        return total;
    }
}
