package org.roulement.planning.paper;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.roulement.core.accounts.Counts;
import org.roulement.core.accounts.Heading;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.sheets.Table;
import org.roulement.io.text.Words;

/** The totals that payroll asks for. Other programs read its columns, so a new one goes at the end. */
final class PayrollTable {
    private PayrollTable() {}

    /** A row for each month and each person under contract in it. Hours are decimal. */
    static Table of(PrintJob job) {
        Words words = job.words();
        List<AbsenceKind> kinds = job.unit().allAbsenceKinds();
        List<String> heads = new ArrayList<>(Stream.of(
                        "payroll.month",
                        "payroll.id",
                        "leave.person",
                        "payroll.fraction",
                        "heading.DUE",
                        "heading.WORKED",
                        "heading.CREDITED",
                        "counter.BALANCE",
                        "payroll.nightHours",
                        "payroll.sundayHours",
                        "heading.NIGHTS",
                        "heading.SUNDAYS",
                        "heading.HOLIDAYS_WORKED",
                        "heading.LEAVE_TAKEN")
                .map(words::say)
                .toList());
        kinds.forEach(kind -> heads.add(words.say("payroll.calendarDays", kind.code())));
        Stream.of("payroll.staffNumber", "heading.ON_CALL", "heading.CALLED_OUT", "payroll.leaveLeft")
                .map(words::say)
                .forEach(heads::add);
        // The rows go month by month, but years of accounts are too large to hold for everyone at once.
        Map<DateRange, List<List<Object>>> months = new LinkedHashMap<>();
        job.period().byMonth().forEach(month -> months.put(month, new ArrayList<>()));
        Map<Object, Object> shared = new HashMap<>();
        for (int rank : job.people()) {
            Person person = job.person(rank);
            Unit own = Planning.of(job.unit(), person, DateRange.of(job.period().first()))
                    .unit();
            Ledger ledger = new Ledger(own, person, job.period().last().getYear());
            months.forEach((month, rows) -> {
                if (person.contract().dates().within(month).isPresent()) {
                    rows.add(row(new Counts(Planning.of(own, month), 0), ledger, month, kinds).stream()
                            .map(value -> shared.computeIfAbsent(value, first -> first))
                            .toList());
                }
            });
        }
        return new Table(heads, months.values().stream().flatMap(List::stream).toList());
    }

    private static List<Object> row(Counts counts, Ledger ledger, DateRange month, List<AbsenceKind> kinds) {
        Person person = counts.person();
        List<Object> row = new ArrayList<>(List.of(
                YearMonth.from(month.first()).toString(),
                person.id().value(),
                person.name(),
                person.contract()
                        .on(person.contract()
                                .dates()
                                .within(month)
                                .orElseThrow()
                                .last())
                        .fraction()));
        Stream.of(Heading.DUE, Heading.WORKED, Heading.CREDITED)
                .forEach(heading -> row.add(Table.amount(ledger.total(heading, month) / 60)));
        row.add(Table.amount(ledger.balance(Account.HOURS, month.last()) / 60));
        Stream.of(counts.atNight(), counts.onSundaysAndHolidays())
                .forEach(time -> row.add(Table.amount(time.toMinutes() / 60.0)));
        Stream.of(Heading.NIGHTS, Heading.SUNDAYS, Heading.HOLIDAYS_WORKED, Heading.LEAVE_TAKEN)
                .forEach(heading -> row.add(Table.amount(ledger.total(heading, month))));
        kinds.forEach(kind -> row.add(Table.amount(counts.of(Counter.of(kind.code())))));
        row.add(person.staffNumber());
        Stream.of(Heading.ON_CALL, Heading.CALLED_OUT)
                .forEach(heading -> row.add(Table.amount(ledger.total(heading, month) / 60)));
        row.add(Table.amount(ledger.balance(Account.LEAVE, month.last())));
        return row;
    }
}
