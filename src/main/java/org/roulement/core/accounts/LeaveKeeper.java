package org.roulement.core.accounts;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Day;
import org.roulement.core.rules.LawPack;
import org.roulement.core.team.Account;
import org.roulement.core.team.FirstYear;

/**
 * What someone is entitled to each year in leave and RTT: the extra days that leave earns, and the RTT that sickness
 * costs.
 */
final class LeaveKeeper {
    private final Terms terms;
    private final Book book;
    private final DateRange covered;
    private final Map<Heading, NavigableMap<LocalDate, Double>> entitlements = new EnumMap<>(Heading.class);
    private double offSeason;
    private double inPeriod;
    private int periods;
    private double sick;
    private double rttLeft;

    /** For the days that the accounts cover in one year. */
    LeaveKeeper(Terms terms, Book book, DateRange covered) {
        this.terms = terms;
        this.book = book;
        this.covered = covered;
        entitlements.put(
                Heading.LEAVE_EARNED,
                terms.entitlements(covered, terms::leaveAYear, terms.dayOfLeave(covered.first())));
        if (terms.accounting.rttDays().signum() > 0) {
            entitlements.put(Heading.RTT_EARNED, terms.entitlements(covered, terms::rttDaysAYear, 1));
        }
    }

    void open(LocalDate date) {
        entitlements.forEach((heading, days) -> {
            Double due = days.get(date);
            Map.Entry<LocalDate, Double> given = days.lowerEntry(date);
            if (due != null && given == null) {
                entitle(heading, due);
            } else if (due != null && given != null && Math.abs(due - given.getValue()) > Terms.NOTHING) {
                book.add(
                        heading,
                        due - given.getValue(),
                        date.equals(terms.person.contract().dates().to()) ? "entry.leaves" : "entry.contractChanges");
            }
        });
        rttLeft += book.today(Heading.RTT_EARNED);
    }

    private void entitle(Heading heading, double proRata) {
        DateRange year = Terms.wholeYear(covered.first().getYear());
        FirstYear first = terms.person.firstYear();
        if (heading == Heading.LEAVE_EARNED && first != null && covered.first().equals(terms.unit.start())) {
            book.add(heading, terms.accounting.booked(Account.LEAVE, first.entitled()), "entry.entitlement", year);
            book.add(
                    Heading.LEAVE_TAKEN_BEFORE,
                    terms.accounting.booked(Account.LEAVE, first.taken()),
                    "entry.takenBefore",
                    terms.unit.start());
        } else {
            book.add(heading, proRata, "entry.entitlement", new DateRange(covered.first(), year.last()));
        }
    }

    /** Once the day's absences are written. */
    void close(LocalDate date, Day day, double sickDays) {
        terms.law("extra-leave").ifPresent(article -> extraLeave(date, day, article));
        if (sickDays > 0 && terms.accounting.rttDays().signum() > 0) {
            terms.law("rtt-sickness").ifPresent(article -> lostRtt(sickDays, article));
        }
    }

    private void extraLeave(LocalDate date, Day day, LawPack.Article article) {
        double one = terms.dayOfLeave(date);
        double taken = one == 0 ? 0 : book.today(Heading.LEAVE_TAKEN) / one;
        if (date.getMonthValue() <= 4 || date.getMonthValue() >= 11) {
            for (int days : List.of(article.value("first"), article.value("second"))) {
                if (reaches(offSeason, taken, days)) {
                    book.add(Heading.LEAVE_EARNED, one, "entry.offSeason", days);
                }
            }
            offSeason += taken;
        }
        boolean away = Uncharged.drawnOn(terms.unit, day) == Account.LEAVE;
        if (away && reaches(inPeriod, taken, article.value("length")) && ++periods == article.value("periods")) {
            book.add(Heading.LEAVE_EARNED, one, "entry.periods", periods, article.value("length"));
        }
        inPeriod = away ? inPeriod + taken : 0;
    }

    /** A day is lost for each share of the working year that earns one: 228 days for 20 RTT make 11. */
    private void lostRtt(double days, LawPack.Article article) {
        long each = Math.max(
                1, Math.round(article.value("days") / terms.accounting.rttDays().doubleValue()));
        double lost = Math.min(
                rttLeft, Math.floor((sick + days) / each + Terms.NOTHING) - Math.floor(sick / each + Terms.NOTHING));
        sick += days;
        if (lost > 0) {
            rttLeft -= lost;
            book.add(Heading.RTT_LOST, lost, "entry.rttLost", each);
        }
    }

    private static boolean reaches(double soFar, double more, int threshold) {
        return soFar < threshold - Terms.NOTHING && soFar + more >= threshold - Terms.NOTHING;
    }
}
