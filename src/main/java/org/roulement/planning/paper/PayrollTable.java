package org.roulement.planning.paper;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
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
        List<List<Object>> rows = new ArrayList<>();
        Map<Integer, Ledger> ledgers = new HashMap<>();
        for (DateRange month : job.period().byMonth()) {
            Planning planning = Planning.of(job.unit(), month);
            for (int rank : job.people()) {
                Counts counts = new Counts(planning, rank);
                if (counts.person().contract().dates().within(month).isPresent()) {
                    rows.add(row(
                            counts,
                            ledgers.computeIfAbsent(
                                    rank,
                                    first -> new Ledger(
                                            job.unit(),
                                            counts.person(),
                                            job.period().last().getYear())),
                            month,
                            kinds));
                }
            }
        }
        return new Table(heads, rows);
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
