package org.roulement.planning.paper;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.DateRange;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Legend;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.Durations;

/** A year on one page, with a row for each month: one for each crew, and one for each person who is in none. */
public final class YearPages {
    private static final float MONTHS = 62;
    private static final float HOURS = 40;
    private static final float HEADER = 14;

    private final PrintJob job;
    private final Pages pages;
    private final WallCodes codes;
    private final PublicHolidays holidays;

    public YearPages(PrintJob job, Pages pages) {
        this.job = job;
        this.pages = pages;
        codes = new WallCodes(job.words(), job.unit());
        holidays = PublicHolidays.of(job.unit());
    }

    /** A month or less stands for its whole year. Someone who is asked for alone gets their own page, crew or not. */
    public void write() {
        DateRange period =
                job.period().byMonth().size() == 1 ? Ledger.yearOf(job.period().first()) : job.period();
        for (LocalDate first = period.first();
                !first.isAfter(period.last());
                first = first.withDayOfMonth(1).plusYears(1)) {
            DateRange year = new DateRange(
                    first,
                    Collections.min(List.of(
                            period.last(), first.withDayOfMonth(1).plusYears(1).minusDays(1))));
            Set<Seat> crews = new HashSet<>();
            for (int rank : job.employedIn(year)) {
                Person person = job.person(rank);
                Seat seat = person.seats().on(year.last());
                Optional<String> crew =
                        job.unit().crewOf(seat).filter(name -> job.people().size() > 1);
                if (crew.isEmpty()) {
                    page(person.name(), "", Planning.of(job.unit(), person, year));
                } else if (crews.add(requireNonNull(seat).withOwnDays(List.of()))) {
                    crewPage(crew.get(), requireNonNull(seat).withOwnDays(List.of()), year);
                }
            }
        }
    }

    /** What its line of the cycle gives, with nobody's absences or own days. */
    private void crewPage(String name, Seat seat, DateRange year) {
        List<String> members = job.unit().people().stream()
                .filter(person -> person.contract().dates().within(year).isPresent())
                .filter(person -> Optional.ofNullable(person.seats().on(year.last()))
                        .map(held -> held.withOwnDays(List.of()))
                        .equals(Optional.of(seat)))
                .map(Person::name)
                .toList();
        Person anyone = Person.named(job.unit().newIds().findFirst().orElseThrow(), name)
                .withSeat(seat);
        page(job.words().say("crews.one", name), job.words().text(members), Planning.of(job.unit(), anyone, year));
    }

    private void page(String title, String members, Planning planning) {
        DateRange year = planning.period();
        List<Mark> marks = pages.add(
                title,
                year.equals(Ledger.yearOf(year.first()))
                        ? String.valueOf(year.first().getYear())
                        : job.title(year),
                job.unit().name());
        Legend legend = new Legend(pages.typeface, pages.area.width());
        codes.explain(
                legend,
                IntStream.range(0, year.length())
                        .mapToObj(day -> codes.said().day(planning, 0, day))
                        .filter(YearPages::isKnown)
                        .map(Day::codes)
                        .toList(),
                year);
        legend.add(job.words().say("print.weekend"), box -> List.of(new Mark.Fill(box, Colour.WEEKEND)));
        if (year.dates().stream().anyMatch(holidays::contains)) {
            legend.add(
                    job.words().capitalised(job.words().say("date.holiday")),
                    box -> List.of(new Mark.Fill(box, Colour.HOLIDAY)));
        }
        float top = members.isEmpty() ? 0 : HEADER;
        marks.add(Mark.left(pages.area.strip(-4, HEADER), members, Mark.Type.faint(9)));
        Mark.Box area = pages.area.strip(top, pages.area.height() - top - legend.height() - 8);
        float width = (area.width() - MONTHS - HOURS) / 31;
        float height = (area.height() - HEADER) / 12;
        for (int day = 0; day < 31; day++) {
            marks.add(Mark.centred(
                    new Mark.Box(area.x() + MONTHS + day * width, area.y(), width, HEADER),
                    String.valueOf(day + 1),
                    Mark.Type.bold(8)));
        }
        marks.add(Mark.right(area.strip(0, HEADER), job.words().say("print.hours"), Mark.Type.bold(8)));
        List<DateRange> months = year.byMonth();
        for (int row = 0; row < months.size(); row++) {
            month(marks, planning, months.get(row), area.strip(HEADER + row * height, height), width);
        }
        marks.add(Mark.across(area.x(), area.y() + HEADER + months.size() * height, area.width(), true));
        marks.addAll(legend.marks(area.x(), area.y() + area.height() + 8));
    }

    private static boolean isKnown(Day day) {
        return day.employed() && !day.unplanned();
    }

    private void month(List<Mark> marks, Planning planning, DateRange month, Mark.Box row, float width) {
        long minutes = 0;
        for (LocalDate date : month.dates()) {
            Day day = codes.said().day(planning, 0, planning.period().indexOf(date));
            Mark.Box cell =
                    new Mark.Box(row.x() + MONTHS + (date.getDayOfMonth() - 1) * width, row.y(), width, row.height());
            Colour.behind(date, holidays).ifPresent(colour -> marks.add(new Mark.Fill(cell, colour)));
            marks.add(Mark.centred(
                    cell.strip(1, 0.28f * cell.height()),
                    job.words().dates().initials(date.getDayOfWeek()),
                    Mark.Type.faint(6 * job.paper().scale())));
            if (isKnown(day)) {
                marks.addAll(codes.chip(
                        day.codes(),
                        cell.strip(0.28f * cell.height(), 0.7f * cell.height()).inset(1.4f),
                        8.5f * job.paper().scale()));
            }
            minutes += day.minutesWorked(date, job.unit().zone());
        }
        marks.add(Mark.across(row.x(), row.y(), row.width(), false));
        marks.add(Mark.left(
                new Mark.Box(row.x(), row.y(), MONTHS - 4, row.height()),
                job.words().capitalised(job.words().dates().monthName(month.first())),
                Mark.Type.bold(9)));
        marks.add(Mark.right(row, Durations.clock(Duration.ofMinutes(minutes)), Mark.Type.plain(8.5f)));
    }
}
