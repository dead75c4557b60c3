package org.roulement.payroll;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.accounts.PayFigure;
import org.roulement.core.accounts.Payroll;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.sheets.Table;
import org.roulement.io.text.Words;

/** The totals that payroll asks for. Other programs read its columns, so a new one goes at the end. */
public final class PayrollTable {
    private static final String STAFF_NUMBER = "staffNumber";

    private PayrollTable() {}

    /** A row for each month and each person under contract in it. Hours are decimal. */
    public static Table of(PrintJob job) {
        Words words = job.words();
        List<String> keys = keys(job.unit());
        List<String> heads =
                new ArrayList<>(Stream.of("payroll.month", "payroll.id", "leave.person", "payroll.fraction")
                        .map(words::say)
                        .toList());
        keys.forEach(key -> heads.add(
                key.equals(STAFF_NUMBER) ? words.say("payroll.staffNumber") : AccountWords.payFigure(words, key)));
        // The rows go month by month, but years of accounts are too large to hold for everyone at once.
        Map<DateRange, List<List<Object>>> months = new LinkedHashMap<>();
        job.period().byMonth().forEach(month -> months.put(month, new ArrayList<>()));
        Map<Object, Object> shared = new HashMap<>();
        for (int rank : job.people()) {
            Person person = job.person(rank);
            Payroll payroll =
                    new Payroll(job.unit(), person, job.period().last().getYear());
            months.forEach((month, rows) -> {
                if (payroll.concerns(month)) {
                    rows.add(row(person, month, keys, payroll.figures(month))
                            .map(value -> shared.computeIfAbsent(value, first -> first))
                            .toList());
                }
            });
        }
        return new Table(heads, months.values().stream().flatMap(List::stream).toList());
    }

    private static List<String> keys(Unit unit) {
        List<String> keys = new ArrayList<>(
                Arrays.stream(PayFigure.values()).map(IntSettings::key).toList());
        keys.addAll(
                keys.indexOf(IntSettings.key(PayFigure.ON_CALL)),
                Lists.plus(
                        unit.allAbsenceKinds().stream()
                                .map(kind -> Payroll.DAYS + kind.code())
                                .toList(),
                        STAFF_NUMBER));
        return keys;
    }

    private static Stream<Object> row(
            Person person, DateRange month, List<String> keys, Map<String, BigDecimal> figures) {
        LocalDate last = person.contract().dates().within(month).orElse(month).last();
        return Stream.concat(
                Stream.of(
                        YearMonth.from(month.first()).toString(),
                        person.id().value(),
                        person.name(),
                        person.contract().on(last).fraction()),
                keys.stream()
                        .map(key ->
                                key.equals(STAFF_NUMBER) ? person.staffNumber() : requireNonNull(figures.get(key))));
    }

    /** A row for each figure of a reopened month that is no longer what it was. */
    public static Table differences(PrintJob job) {
        Words words = job.words();
        Set<PersonId> wanted =
                job.people().stream().map(rank -> job.person(rank).id()).collect(Collectors.toSet());
        return new Table(
                Stream.of(
                                "payroll.month",
                                "payroll.id",
                                "leave.person",
                                "payroll.staffNumber",
                                "payroll.figure",
                                "payroll.before",
                                "payroll.after",
                                "accounts.change")
                        .map(words::say)
                        .toList(),
                Payroll.differences(job.unit(), job.period()).stream()
                        .filter(each -> wanted.contains(each.person()))
                        .map(each -> {
                            Person person = job.unit().person(each.person()).orElseThrow();
                            return List.<Object>of(
                                    each.month().toString(),
                                    person.id().value(),
                                    person.name(),
                                    person.staffNumber(),
                                    AccountWords.payFigure(words, each.figure()),
                                    each.before(),
                                    each.after(),
                                    each.after().subtract(each.before()).stripTrailingZeros());
                        })
                        .toList());
    }
}
