package org.roulement.planning.paper;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.core.day.Planning;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.sheets.Table;
import org.roulement.io.text.WallWords;
import org.roulement.io.text.Words;

/** The planning for the manager's own spreadsheet. Like the payroll table, it names every absence. */
final class ExcelPlanning {
    private ExcelPlanning() {}

    /**
     * A row for each person, a column for each day, their hours, and their job if the unit has jobs. Plain rest is
     * blank.
     */
    static Table of(PrintJob job) {

        Words words = job.words();
        DateTimeFormatter date = DateTimeFormatter.ofPattern("dd/MM/uuuu");
        List<String> heads = new ArrayList<>(List.of(words.say("leave.person")));
        job.period().dates().forEach(day -> heads.add(date.format(day)));
        heads.add(words.say("print.hours"));
        boolean jobs = !job.unit().jobs().isEmpty();
        if (jobs) {
            heads.add(words.say("print.job"));
        }
        List<Integer> people =
                job.byJob(job.people()).stream().flatMap(List::stream).toList();
        return new Table(
                heads,
                () -> people.stream()
                        .map(person -> {
                            Planning planning = Planning.of(job.unit(), job.person(person), job.period());
                            List<Object> row = new ArrayList<>(
                                    List.of(job.unit().people().get(person).name()));
                            IntStream.range(0, job.period().length())
                                    .mapToObj(day -> planning.day(0, day).codes())
                                    .forEach(cell -> row.add(WallWords.text(WallWords.withoutRest(cell))));
                            row.add(Table.amount(planning.worked(0).toMinutes() / 60.0));
                            if (jobs) {
                                row.add(job.person(person).job());
                            }
                            return row;
                        })
                        .iterator());
    }
}
