package org.roulement.payroll;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.accounts.Band;
import org.roulement.core.accounts.Entry;
import org.roulement.core.accounts.Heading;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Words;

/**
 * A page for each person and month, to be checked with a pencil: the days on the left, and on the right each account
 * from what was brought forward to what is left. It is for that person alone, so it names every absence.
 */
final class Statements {
    private static final List<Heading> BY_DAY =
            List.of(Heading.DUE, Heading.WORKED, Heading.CREDITED, Heading.LEAVE_TAKEN);

    /** The headings whose entries are counted day by day, and need no remark. */
    private static final Set<Heading> PLAIN = Set.of(
            Heading.DUE,
            Heading.WORKED,
            Heading.CREDITED,
            Heading.NIGHTS,
            Heading.SUNDAYS,
            Heading.HOLIDAYS_WORKED,
            Heading.ON_CALL,
            Heading.CALLED_OUT,
            Heading.LEAVE_TAKEN,
            Heading.RTT_TAKEN,
            Heading.HOLIDAYS_TAKEN,
            Heading.OVERTIME_TAKEN,
            Heading.SAVINGS_TAKEN,
            Heading.ON_CALL_EARNED);

    private final PrintJob job;
    private final Pages pages;
    private final Words words;
    private final Unit unit;
    private final PublicHolidays holidays;
    private final float scale;

    private enum Look {
        HEADING,
        LINE,
        REMARK,
        RESULT
    }

    private record Line(Look look, String text, String figure) {}

    Statements(PrintJob job, Pages pages) {
        this.job = job;
        this.pages = pages;
        words = job.words();
        unit = job.unit();
        holidays = PublicHolidays.of(unit);
        scale = job.paper().scale();
    }

    void write() {
        for (int rank : job.people()) {
            Person person = job.person(rank);
            Ledger ledger = new Ledger(unit, person, job.period().last().getYear());
            for (DateRange month : job.period().byMonth()) {
                if (job.employedIn(month).contains(rank)) {
                    page(ledger, month);
                }
            }
        }
    }

    private void page(Ledger ledger, DateRange month) {
        Person person = ledger.person();
        List<Mark> marks = pages.add(
                person.name()
                        + (person.staffNumber().isEmpty() || person.name().endsWith("(" + person.staffNumber() + ")")
                                ? ""
                                : " · " + person.staffNumber()),
                words.say("statement.title", words.dates().range(month)),
                unit.name() + " · " + words.say(unit.isClosed(month.last()) ? "statement.closed" : "statement.open"));
        Mark.Box area = pages.area;
        float left = 0.61f * area.width();
        days(marks, ledger, month, new Mark.Box(area.x(), area.y(), left, area.height()));
        accounts(
                marks,
                lines(ledger, month),
                new Mark.Box(area.x() + left + 18, area.y(), area.width() - left - 18, area.height()));
    }

    private void days(List<Mark> marks, Ledger ledger, DateRange month, Mark.Box box) {
        float row = box.height() / 33;
        Mark.Type plain = Mark.Type.plain(8 * scale);
        Mark.Type bold = Mark.Type.bold(8 * scale);
        row(
                marks,
                box.strip(0, row),
                words.say("accounts.date"),
                "",
                Stream.of("accounts.due", "accounts.worked", "accounts.credited", "account.LEAVE")
                        .map(words::say)
                        .toList(),
                bold);
        Planning planning = Planning.of(unit, ledger.person(), month);
        for (int index = 0; index < month.length(); index++) {
            LocalDate date = month.date(index);
            Mark.Box strip = box.strip((index + 1) * row, row);
            Colour.behind(date, holidays).ifPresent(colour -> marks.add(new Mark.Fill(strip, colour)));
            marks.add(Mark.across(strip.x(), strip.y(), strip.width(), index == 0));
            row(
                    marks,
                    strip,
                    words.capitalised(words.dates().brief(date)),
                    what(ledger, date, planning.day(0, index)),
                    totals(ledger, DateRange.of(date), ""),
                    plain);
        }
        Mark.Box foot = box.strip((month.length() + 1) * row, row);
        marks.add(Mark.across(foot.x(), foot.y(), foot.width(), true));
        row(marks, foot, words.say("gaps.total"), "", totals(ledger, month, "0"), bold);
    }

    private List<String> totals(Ledger ledger, DateRange days, String none) {
        return BY_DAY.stream()
                .map(heading -> {
                    double total = ledger.total(heading, days);
                    return total == 0 ? none : AccountWords.amount(words, heading.isHours(unit.accounting()), total);
                })
                .toList();
    }

    private void row(List<Mark> marks, Mark.Box box, String date, String what, List<String> figures, Mark.Type type) {
        float dates = 62 * scale;
        float each = 48 * scale;
        float first = box.x() + box.width() - figures.size() * each;
        marks.add(Mark.left(new Mark.Box(box.x() + 2, box.y(), dates - 4, box.height()), date, type));
        marks.add(Mark.left(
                new Mark.Box(box.x() + dates, box.y(), first - box.x() - dates + 12, box.height()), what, type));
        for (int column = 0; column < figures.size(); column++) {
            marks.add(Mark.right(
                    new Mark.Box(first + column * each, box.y(), each - 3, box.height()), figures.get(column), type));
        }
    }

    /** What the day was, in the words of its entries. */
    private String what(Ledger ledger, LocalDate date, Day day) {
        if (!day.employed() || date.isBefore(unit.start())) {
            return "";
        }
        List<String> said = new ArrayList<>();
        List<Entry> leave = ledger.entries(List.of(Heading.LEAVE_TAKEN), DateRange.of(date));
        Stream<Entry> away = leave.isEmpty() || !day.away().isEmpty()
                ? ledger.entries(List.of(Heading.CREDITED), DateRange.of(date)).stream()
                : leave.stream().skip(leave.size() - 1L);
        Stream.concat(ledger.entries(List.of(Heading.WORKED), DateRange.of(date)).stream(), away)
                .map(entry -> AccountWords.why(words, unit, entry))
                .forEach(said::add);
        if (said.isEmpty() && !day.unplanned()) {
            said.add(CodeWords.name(words, unit, day.code()));
        }
        Optional.ofNullable(day.onCall()).ifPresent(wait -> said.add(CodeWords.name(words, unit, wait.code())));
        holidays.on(date)
                .filter(holiday -> !day.absent())
                .map(words.dates()::holiday)
                .ifPresent(said::add);
        return String.join(" · ", said);
    }

    private List<Line> lines(Ledger ledger, DateRange month) {
        List<Line> lines = new ArrayList<>();
        for (Account account : Account.values()) {
            double before = ledger.balance(account, month.first().minusDays(1));
            List<Entry> entries = ledger.entries(Heading.of(account), month);
            if (account == Account.HOURS || account == Account.LEAVE || Math.abs(before) > 1e-6 || !entries.isEmpty()) {
                account(lines, ledger, account, month, entries);
            }
        }
        List<Line> others = new ArrayList<>();
        for (Heading heading : List.of(
                Heading.NIGHTS, Heading.SUNDAYS, Heading.HOLIDAYS_WORKED, Heading.ON_CALL, Heading.CALLED_OUT)) {
            double total = ledger.total(heading, month);
            if (total > 0) {
                others.add(new Line(
                        Look.LINE,
                        words.say("heading." + heading),
                        AccountWords.amount(words, heading.isHours(unit.accounting()), total)));
                bands(ledger, heading, month).ifPresent(others::add);
            }
        }
        if (!others.isEmpty()) {
            lines.add(new Line(Look.HEADING, words.say("statement.also"), ""));
            lines.addAll(others);
        }
        return lines;
    }

    private void account(List<Line> lines, Ledger ledger, Account account, DateRange month, List<Entry> entries) {
        boolean hours = unit.accounting().inHours(account);
        Function<LocalDate, String> balance =
                date -> AccountWords.balance(words, unit, account, ledger.balance(account, date));
        lines.add(new Line(Look.HEADING, words.say("account." + account), ""));
        lines.add(new Line(
                Look.LINE,
                words.say("accounts.broughtForward"),
                balance.apply(month.first().minusDays(1))));
        entries.stream()
                .collect(Collectors.groupingBy(Entry::heading, TreeMap::new, Collectors.toList()))
                .forEach((heading, own) -> {
                    double change = heading.signIn(account)
                            * own.stream().mapToDouble(Entry::amount).sum();
                    lines.add(new Line(
                            Look.LINE,
                            words.say("heading." + heading),
                            (change < 0 ? "− " : "+ ") + AccountWords.amount(words, hours, Math.abs(change))));
                    if (!PLAIN.contains(heading)
                            && (account != Account.HOURS || heading.signIn(Account.OVERTIME) == 0)) {
                        own.forEach(entry -> lines.add(new Line(
                                Look.REMARK,
                                words.dates().brief(entry.date()) + " · " + AccountWords.why(words, unit, entry)
                                        + (own.size() > 1 && entry.amount() != 0
                                                ? " · " + AccountWords.amount(words, hours, entry.amount())
                                                : ""),
                                "")));
                    }
                });
        lines.add(new Line(Look.RESULT, words.say("statement.on", month.last()), balance.apply(month.last())));
        LocalDate yearEnd = Ledger.yearOf(month.last()).last();
        if (!balance.apply(yearEnd).equals(balance.apply(month.last()))
                && (account == Account.HOURS || account == Account.LEAVE)) {
            lines.add(new Line(Look.REMARK, words.say("statement.foreseen", balance.apply(yearEnd)), ""));
        }
    }

    private Optional<Line> bands(Ledger ledger, Heading heading, DateRange month) {
        String split = Arrays.stream(Band.values())
                .filter(band -> ledger.total(heading, band, month) > 0)
                .map(band -> words.say("band." + band) + " "
                        + AccountWords.amount(words, true, ledger.total(heading, band, month)))
                .collect(joining(" · "));
        return split.isEmpty() ? Optional.empty() : Optional.of(new Line(Look.REMARK, split, ""));
    }

    /** The lines close up where there are many, so that it stays on one page. */
    private void accounts(List<Mark> marks, List<Line> given, Mark.Box box) {
        List<Line> lines = given.stream()
                .flatMap(line -> line.look() != Look.REMARK
                        ? Stream.of(line)
                        : pages.typeface.wrapped(line.text(), Mark.Type.faint(7 * scale), box.width() - 14).stream()
                                .map(text -> new Line(Look.REMARK, text, "")))
                .toList();
        ToDoubleFunction<Line> rows = line -> line.look() == Look.HEADING ? 1.5 : line.look() == Look.REMARK ? 0.75 : 1;
        float row = (float) Math.min(
                box.height() / 33,
                box.height() / lines.stream().mapToDouble(rows).sum());
        float size = Math.min(8.5f * scale, 0.72f * row);
        float down = -0.5f * row;
        for (Line line : lines) {
            float height = row * (float) Math.min(1, rows.applyAsDouble(line));
            down += row * (float) rows.applyAsDouble(line);
            Mark.Box strip = box.strip(down - height, height);
            if (line.look() == Look.HEADING) {
                marks.add(new Mark.Fill(strip, Colour.HEADING));
            } else if (line.look() == Look.RESULT) {
                marks.add(Mark.across(strip.x(), strip.y(), strip.width(), true));
            }
            Mark.Type type = switch (line.look()) {
                case HEADING, RESULT -> Mark.Type.bold(size);
                case LINE -> Mark.Type.plain(size);
                case REMARK -> Mark.Type.faint(Math.min(7 * scale, 0.85f * size));
            };
            float indent = line.look() == Look.REMARK ? 12 : 3;
            marks.add(Mark.left(
                    new Mark.Box(
                            strip.x() + indent,
                            strip.y(),
                            strip.width() - indent - (line.figure().isEmpty() ? 0 : 56 * scale),
                            height),
                    line.text(),
                    type));
            marks.add(Mark.right(new Mark.Box(strip.x(), strip.y(), strip.width() - 3, height), line.figure(), type));
        }
    }
}
