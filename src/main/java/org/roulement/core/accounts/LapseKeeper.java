package org.roulement.core.accounts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.roulement.core.rules.LawPack;
import org.roulement.core.team.Account;

/** Which of someone's leave is carried over, and when it lapses. Leave is drawn from what would lapse first. */
final class LapseKeeper {
    private final Terms terms;
    private final Book book;

    /** By the first day on which it is lost. */
    private final NavigableMap<LocalDate, Double> carried = new TreeMap<>();

    /** The year's own leave. It is negative when more has been taken. */
    private double current;

    /** The leave that the year's sickness and family leave would have held. */
    private double prevented;

    private double preventedInDecember;

    LapseKeeper(Terms terms, Book book) {
        this.terms = terms;
        this.book = book;
        current = terms.accounting.booked(
                Account.LEAVE, terms.person.opening().getOrDefault(Account.LEAVE, BigDecimal.ZERO));
    }

    /** Leave lapses on the morning after its last day, so that a closed December still shows what was left. */
    void open(LocalDate date, boolean newYear) {
        Double expired = carried.remove(date);
        if (expired != null && expired > Terms.NOTHING) {
            book.add(Heading.LEAVE_LAPSED, expired, "entry.carriedLapsed", date.minusDays(1));
        }
        if (newYear) {
            terms.law("leave-lapses").ifPresent(article -> endYear(date, article));
            prevented = 0;
            preventedInDecember = 0;
        }
    }

    private void endYear(LocalDate date, LawPack.Article lapse) {
        LocalDate eve = date.minusDays(1);
        terms.law("leave-kept").ifPresent(kept -> {
            double week = 5 * terms.fraction(eve) * terms.leaveFor(eve);
            // A few days' illness in the spring keeps nobody from their leave.
            double inTheWay = prevented >= kept.value("after") * week - Terms.NOTHING ? prevented : preventedInDecember;
            carry(Math.min(inTheWay, kept.value("weeks") * week), date.plusMonths(kept.value("months")), "entry.kept");
        });
        carry(lapse.value("days") * terms.dayOfLeave(eve), date.plusMonths(lapse.value("months")), "entry.carried");
        if (current > Terms.NOTHING) {
            book.add(Heading.LEAVE_LAPSED, current, "entry.lapsed", eve);
            current = 0;
        }
    }

    private void carry(double most, LocalDate lost, String why) {
        double amount = Math.min(most, current);
        if (amount > Terms.NOTHING) {
            current -= amount;
            carried.merge(lost, amount, Double::sum);
            book.add(Heading.LEAVE_LAPSED, 0, why, new Amount(Account.LEAVE, amount), lost.minusDays(1));
        }
    }

    /** Once all of the day is written. */
    void close(LocalDate date, double daysPrevented) {
        double leave = daysPrevented == 0 ? 0 : daysPrevented * terms.leaveFor(date);
        prevented += leave;
        preventedInDecember += date.getMonth() == Month.DECEMBER ? leave : 0;
        double change = book.today(Account.LEAVE) + book.today(Heading.LEAVE_LAPSED);
        if (change >= 0) {
            current += change;
            return;
        }
        LocalDate nextYear = date.withDayOfYear(1).plusYears(1);
        current -= draw(carried.headMap(nextYear, true), -change);
        if (current < 0) {
            current = -draw(carried, -current);
        }
    }

    /** Returns what the lots did not cover. */
    private static double draw(Map<LocalDate, Double> lots, double amount) {
        double left = amount;
        for (Map.Entry<LocalDate, Double> lot : lots.entrySet()) {
            double drawn = Math.min(left, lot.getValue());
            lot.setValue(lot.getValue() - drawn);
            left -= drawn;
        }
        return left;
    }
}
