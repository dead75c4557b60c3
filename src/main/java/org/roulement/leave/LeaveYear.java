package org.roulement.leave;

import java.time.DayOfWeek;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.DateRange;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.DayPart;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Legend;
import org.roulement.io.pages.Mark;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.TeamRow;
import org.roulement.io.pages.WallCodes;
import org.roulement.io.text.Words;
import org.roulement.payroll.AccountWords;

/** Everyone's absences over the year that the period starts in, with the leave that each has left. */
public final class LeaveYear {
    private static final float HEADER = 18;
    private static final float LEFT = 40;
    private static final Colour LEAVE = new Colour(0x86CB9F);

    private static final Colour OTHER = new Colour(0xD9DDE3);
    private static final Colour PART_OF_LEAVE = new Colour(0x1B6B3C);
    private static final Colour PART_OF_OTHER = new Colour(0x9AA3AE);

    private final PrintJob job;
    private final Pages pages;
    private final DateRange year;
    private final WallCodes codes;

    public LeaveYear(PrintJob job, Pages pages) {
        this.job = job;
        this.pages = pages;
        year = Ledger.yearOf(job.period().first());
        codes = new WallCodes(job.words(), job.unit());
    }

    public void write() {
        Words words = job.words();
        if (job.employedIn(year).isEmpty()) {
            pages.nobody(job.title(year));
            return;
        }
        Legend legend = new Legend(pages.typeface, pages.area.width());
        legend.add(codes.said().name(job.unit().annualLeave()), box -> List.of(new Mark.Fill(box, LEAVE)));
        legend.add(words.say("print.otherAbsence"), box -> List.of(new Mark.Fill(box, OTHER)));
        legend.add(words.say("status.REQUESTED"), box -> Mark.frame(box, Colour.INK, 0.7f));
        if (Stream.concat(job.unit().absences().stream(), requests())
                .anyMatch(absence -> !absence.isWhole()
                        && absence.dates().overlaps(year)
                        && job.people().stream()
                                .anyMatch(rank -> job.person(rank).id().equals(absence.person())))) {
            legend.add(
                    words.say("print.partOfDay"),
                    box -> List.of(new Mark.Fill(
                            new Mark.Box(box.x() + box.width() / 2, box.y(), 2, box.height() / 2), PART_OF_LEAVE)));
        }
        Mark.Box area = pages.area.strip(0, pages.area.height() - legend.height() - 8);
        for (List<Integer> people : TeamRow.pages(job, job.employedIn(year), area.height() - HEADER, 12)) {
            List<TeamRow> rows = TeamRow.of(job, people);
            List<Mark> marks = pages.add(
                    job.unit().name(),
                    words.say("print.leaveOf", String.valueOf(year.first().getYear())),
                    "");
            float row = Math.min(20 * job.paper().scale(), (area.height() - HEADER) / Math.max(1, rows.size()));
            Mark.Box days = new Mark.Box(
                    area.x() + pages.namesWidth(),
                    area.y(),
                    area.width() - pages.namesWidth() - LEFT,
                    HEADER + row * rows.size());
            months(marks, days);
            marks.add(Mark.right(area.strip(0, HEADER), words.say("leave.left"), Mark.Type.bold(7)));
            for (int index = 0; index < rows.size(); index++) {
                Mark.Box box = area.strip(HEADER + index * row, row);
                float size = Math.min(8.5f * job.paper().scale(), row * 0.66f);
                if (rows.get(index) instanceof TeamRow.Member member) {
                    person(
                            marks,
                            job.person(member.rank()),
                            box,
                            days.strip(HEADER + index * row, row),
                            Mark.Type.plain(size));
                } else if (rows.get(index) instanceof TeamRow.Heading heading) {
                    marks.addAll(heading.marks(box, size));
                }
                marks.add(Mark.across(area.x(), box.y(), area.width(), index == 0));
            }
            marks.add(Mark.across(area.x(), area.y() + days.height(), area.width(), true));
            marks.addAll(legend.marks(area.x(), area.y() + area.height() + 8));
        }
    }

    private Mark.Box span(Mark.Box days, DateRange dates) {
        float day = days.width() / year.length();
        int first = Math.max(0, year.indexOf(dates.first()));
        return new Mark.Box(
                days.x() + first * day,
                days.y(),
                (Math.min(year.length() - 1, year.indexOf(dates.last())) - first + 1) * day,
                days.height());
    }

    private void months(List<Mark> marks, Mark.Box days) {
        year.dates().stream()
                .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0)
                .forEach(date -> marks.add(new Mark.Fill(
                        span(days.strip(HEADER, days.height() - HEADER), DateRange.of(date)), new Colour(0xF1F3F5))));
        for (DateRange month : year.byMonth()) {
            Mark.Box box = span(days, month);
            marks.add(Mark.down(box.x(), box.y(), box.height()));
            marks.add(Mark.centred(
                    box.strip(0, HEADER).inset(2), job.words().dates().monthName(month.first()), Mark.Type.bold(8)));
        }
        marks.add(Mark.down(days.x() + days.width(), days.y(), days.height()));
    }

    private void person(List<Mark> marks, Person person, Mark.Box row, Mark.Box days, Mark.Type type) {
        marks.add(Mark.left(new Mark.Box(row.x(), row.y(), days.x() - row.x() - 4, row.height()), person.name(), type));
        marks.add(Mark.right(
                row,
                AccountWords.balance(
                        job.words(),
                        job.unit(),
                        Account.LEAVE,
                        new Ledger(job.unit(), person, year.last().getYear()).balance(Account.LEAVE, year.last())),
                type));
        Mark.Box bars = days.strip(1.8f, days.height() - 3.6f);
        Predicate<Absence> shows = absence ->
                absence.person().equals(person.id()) && absence.dates().overlaps(year);
        job.unit().absences().stream().filter(shows).forEach(absence -> {
            marks.add(new Mark.Fill(bar(bars, absence), colour(absence)));
            dates(marks, absence, bars);
        });
        requests().filter(shows).forEach(absence -> {
            marks.addAll(Mark.frame(bar(bars, absence), Colour.INK, 0.7f));
            dates(marks, absence, bars);
        });
    }

    /** Part of a day is so small a mark that it needs a darker colour. */
    private Colour colour(Absence absence) {
        if (absence.code().equals(job.unit().annualLeave())) {
            return absence.isWhole() ? LEAVE : PART_OF_LEAVE;
        }
        return absence.isWhole() ? OTHER : PART_OF_OTHER;
    }

    private Stream<Absence> requests() {
        return Wish.waiting(job.unit()).stream().map(wish -> wish.first().absence());
    }

    /**
     * Part of a day is half as tall: at the top for its first half, at the foot for its second, and between them for
     * some hours.
     */
    private Mark.Box bar(Mark.Box bars, Absence absence) {
        Mark.Box box = span(bars, absence.dates());
        float half = box.height() / 2;
        return absence.isWhole()
                ? box
                : box.strip(
                        absence.part() instanceof DayPart.Half which
                                ? (which == DayPart.Half.FIRST_HALF ? 0 : half)
                                : half / 2,
                        half);
    }

    /** The first and the last day of the month, side by side or one above the other as there is room. */
    private void dates(List<Mark> marks, Absence absence, Mark.Box bars) {
        String text = absence.dates().first().getDayOfMonth() + "–"
                + absence.dates().last().getDayOfMonth();
        Mark.Type type = Mark.Type.plain(6.5f * job.paper().scale());
        Mark.Box box = bar(bars, absence);
        if (pages.typeface.width(text, type) < box.width()) {
            marks.add(Mark.centred(box, text, type));
        } else if (absence.isWhole() && pages.typeface.width("00", type) < box.width()) {
            float half = box.height() / 2;
            Mark.Type small = Mark.Type.plain(Math.min(type.size(), 0.95f * half));
            marks.add(Mark.centred(
                    box.strip(0.4f, half),
                    String.valueOf(absence.dates().first().getDayOfMonth()),
                    small));
            marks.add(Mark.centred(
                    box.strip(half - 0.4f, half),
                    String.valueOf(absence.dates().last().getDayOfMonth()),
                    small));
        }
    }
}
