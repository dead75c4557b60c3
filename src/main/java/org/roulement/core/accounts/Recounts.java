package org.roulement.core.accounts;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.entry.Recount;
import org.roulement.core.rules.LawPack;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.team.Worth;
import org.roulement.core.unit.Unit;

/**
 * Compares the accounts with those that release 1.0 kept of the same unit, so that an upgrade can say what it corrects.
 */
public final class Recounts {
    /** Less than this is no correction, in days or in hours. */
    private static final double TRIFLE = 0.02;

    private final Unit unit;
    private final Person person;
    private final Terms terms;

    /** What release 1.0 had under each heading that it counted otherwise. */
    private final Map<Heading, Double> old = new EnumMap<>(Heading.class);

    private Recounts(Unit unit, Person person) {
        this.unit = unit;
        this.person = person;
        terms = new Terms(unit, person);
        Stream.of(
                        Heading.CREDITED,
                        Heading.LEAVE_EARNED,
                        Heading.LEAVE_TAKEN,
                        Heading.LEAVE_LAPSED,
                        Heading.RTT_EARNED,
                        Heading.RTT_LOST,
                        Heading.HOLIDAYS_EARNED)
                .forEach(heading -> old.put(heading, 0.0));
    }

    /**
     * The balances at the end of this year, or of the unit's first, that are not what they were. Nothing for those who
     * have left.
     */
    public static List<Recount> of(Unit unit, LocalDate today) {
        LocalDate from = Collections.max(List.of(today, unit.start()));
        DateRange ahead = new DateRange(from, Ledger.yearOf(from).last());
        return unit.ranksByTeam().stream()
                .map(unit.people()::get)
                .filter(person -> person.contract().dates().within(ahead).isPresent())
                .flatMap(person -> new Recounts(unit, person).until(ahead.last()).stream())
                .toList();
    }

    private List<Recount> until(LocalDate last) {
        IntStream.rangeClosed(unit.start().getYear(), last.getYear())
                .forEach(year -> terms.covered(Terms.wholeYear(year)).ifPresent(this::year));
        Ledger ledger = new Ledger(unit, person, last.getYear());
        DateRange all = new DateRange(unit.start(), last);
        List<Recount> recounts = new ArrayList<>();
        for (Account account : Account.values()) {
            double gained = 0;
            List<Recount.Cause> causes = new ArrayList<>();
            for (Map.Entry<Heading, Double> was : old.entrySet()) {
                double more = was.getKey().signIn(account)
                        * (ledger.total(was.getKey(), all) - was.getValue())
                        / (account == Account.HOURS ? 60 : 1);
                gained += more;
                if (Math.abs(more) > TRIFLE) {
                    causes.add(cause(was.getKey()));
                }
            }
            if (Math.abs(gained) > TRIFLE) {
                double now = ledger.figure(account, last);
                recounts.add(new Recount(
                        person.id(), account, last, Payroll.rounded(now - gained), Payroll.rounded(now), causes));
            }
        }
        return recounts;
    }

    private static Recount.Cause cause(Heading heading) {
        return switch (heading) {
            case CREDITED -> Recount.Cause.ABSENCES;
            case LEAVE_TAKEN -> Recount.Cause.WEEKS;
            case LEAVE_LAPSED -> Recount.Cause.LAPSE;
            case RTT_LOST -> Recount.Cause.SICKNESS;
            case HOLIDAYS_EARNED -> Recount.Cause.HOLIDAYS;
            default -> Recount.Cause.ENTITLEMENT;
        };
    }

    /** Each shift cost a day and was worth a fifth, nothing lapsed, and only a holiday that was worked was owed. */
    private void year(DateRange covered) {
        LocalDate first = covered.first();
        boolean ouvrables = terms.countsMondayToSaturday();
        DoubleUnaryOperator proRata = days -> Math.round(2 * days * covered.length() / first.lengthOfYear()) / 2.0;
        add(Heading.LEAVE_EARNED, proRata.applyAsDouble(terms.leaveAYear(first)));
        add(Heading.RTT_EARNED, proRata.applyAsDouble(terms.rttDaysAYear(first)));
        Planning planning = Planning.of(unit, person, covered);
        int offSeason = 0;
        int inPeriod = 0;
        int periods = 0;
        for (int index = 0; index < covered.length(); index++) {
            LocalDate date = covered.date(index);
            Day day = planning.day(0, index);
            boolean holiday = terms.holidays.contains(date);
            add(Heading.HOLIDAYS_EARNED, holiday && day.work() != null ? 1 : 0);
            boolean leave = Uncharged.drawnOn(unit, day) == Account.LEAVE;
            inPeriod = leave ? inPeriod : 0;
            if (!day.absent() || holiday) {
                continue;
            }
            boolean charged = !((leave && ouvrables)
                    ? date.getDayOfWeek() == DayOfWeek.SUNDAY
                    : Uncharged.isRest(person, date, day));
            Worth worth = unit.absenceKind(day.code()).map(AbsenceKind::worth).orElse(terms.accounting.absenceWorth());
            if (worth == Worth.PLANNED && (day.due() != null || person.seats().on(date) != null)) {
                add(Heading.CREDITED, day.due() == null ? 0 : day.due().paidOn(date, unit.zone()));
            } else if (worth != Worth.NOTHING && charged) {
                add(Heading.CREDITED, leave && ouvrables ? terms.weeklyMinutes(date) / 6 : terms.fifth(date));
            }
            if (leave && charged) {
                add(Heading.LEAVE_TAKEN, 1);
                offSeason += date.getMonthValue() <= 4 || date.getMonthValue() >= 11 ? 1 : 0;
                periods += ++inPeriod == 5 ? 1 : 0;
            }
        }
        if (LawPack.HOSPITAL.equals(unit.law())) {
            add(Heading.LEAVE_EARNED, Math.min(2, offSeason / 3) + (periods >= 3 ? 1 : 0));
        }
    }

    private void add(Heading heading, double amount) {
        old.merge(heading, amount, Double::sum);
    }
}
