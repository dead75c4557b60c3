package org.roulement.tasks;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.day.Planning;
import org.roulement.io.pages.Colour;
import org.roulement.io.pages.Columns;
import org.roulement.io.pages.Pages;
import org.roulement.io.pages.PrintJob;

/** Who does which task: a sheet for each day, or one for each person. */
public final class TaskSheets {
    private final PrintJob job;
    private final Pages pages;
    private final Planning planning;

    private final List<LocalDate> dates;

    public TaskSheets(PrintJob job, Pages pages) {
        this.job = job;
        this.pages = pages;
        planning = Planning.of(job.unit(), job.period());

        TaskBook book = TaskBook.of(job.unit());
        dates = Stream.concat(
                        book.tasks().stream().map(Task::span),
                        book.meetings().stream().map(Meeting::span))
                .map(Span::workingDay)
                .filter(job.period()::contains)
                .distinct()
                .sorted()
                .toList();
        if (dates.isEmpty()) {
            throw new BadInput(Message.of("tasks.noneInPeriod"));
        }
    }

    public void byDay() {
        for (LocalDate date : dates) {
            Columns columns = columns(
                    job.unit().name(),
                    job.words().capitalised(job.words().dates().weekday(date.getDayOfWeek())) + " "
                            + job.words().dates().full(date));
            List<String> open = TaskBook.of(job.unit()).tasksIn(DateRange.of(date)).stream()
                    .filter(task -> task.person() == null)
                    .map(task -> job.words().say("tasks.line", task.span().time(), TaskWords.title(task)))
                    .toList();
            if (!open.isEmpty()) {
                columns.add(job.words().say("tasks.unassigned"), Colour.HOLIDAY, open);
            }
            job.people().forEach(person -> add(columns, job.person(person).name(), person, date));
        }
    }

    public void byPerson() {
        for (int person : job.employedIn(job.period())) {
            Columns columns = columns(job.person(person).name(), job.title(job.period()));
            dates.forEach(date ->
                    add(columns, job.words().capitalised(job.words().dates().brief(date)), person, date));
            if (dates.stream()
                    .allMatch(date ->
                            planning.agenda(person, job.period().indexOf(date)).isEmpty())) {
                columns.add(job.words().say("export.nothingPlanned"), Colour.WEEKEND, List.of());
            }
        }
    }

    private Columns columns(String title, String subtitle) {
        return new Columns(pages, 3, 9 * job.paper().scale(), () -> pages.add(title, subtitle, ""));
    }

    private void add(Columns columns, String heading, int person, LocalDate date) {
        List<String> lines = planning.agenda(person, job.period().indexOf(date)).stream()
                .map(job.words()::say)
                .toList();
        if (!lines.isEmpty()) {
            columns.add(
                    heading
                            + planning.shift(person, job.period().indexOf(date))
                                    .map(shift -> " · " + shift.times().last())
                                    .orElse(""),
                    Colour.WEEKEND,
                    lines);
        }
    }
}
