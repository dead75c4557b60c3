package org.roulement.tasks.check;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.PartAway;
import org.roulement.core.day.Planning;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskTerm;

/** The task time that is wanted of each person over a period, in minutes. */
final class Targets {
    private final Unit unit;
    private final TaskBook book;
    private final Planning planning;

    private Targets(Unit unit, DateRange period) {
        this.unit = unit;
        book = TaskBook.of(unit);
        planning = Planning.of(unit, period);
    }

    /**
     * Where loads are evened over several weeks, whoever did more than the others in those before is asked for less.
     */
    static int[] of(Unit unit, DateRange period) {
        TaskBook book = TaskBook.of(unit);
        double[] carried = new double[unit.people().size()];
        Map<PersonId, Integer> ranks = unit.ranks();
        for (long back = 1; back < book.terms().get(TaskTerm.EVEN_WEEKS); back++) {
            LocalDate first = period.first().minusWeeks(back);
            DateRange week = new DateRange(first, first.plusDays(6));
            List<Task> done = Lists.without(book.tasksIn(week), task -> task.person() == null);
            if (!done.isEmpty()) {
                double[] wanted = new Targets(unit, week).shares(done);
                Arrays.setAll(carried, person -> carried[person] - wanted[person]);
                done.forEach(task -> carried[requireNonNull(ranks.get(task.person()))] +=
                        task.span().minutesIn(unit.zone()));
            }
        }
        double mean = Arrays.stream(carried).average().orElse(0);
        double[] wanted = new Targets(unit, period).shares(book.tasksIn(period));
        return IntStream.range(0, wanted.length)
                .map(person -> (int) Math.max(0, Math.round(wanted[person] - carried[person] + mean)))
                .toArray();
    }

    /**
     * A target of their own is reduced for days away. Those who have none share the rest, by contract and days present.
     */
    private double[] shares(List<Task> tasks) {
        int people = unit.people().size();
        double[] own = new double[people];
        double[] weights = new double[people];
        for (int rank = 0; rank < people; rank++) {
            Person person = unit.people().get(rank);
            int weekly = book.termsOf(person.id()).get(TaskTerm.TARGET);
            for (int index = 0; index < planning.period().length(); index++) {
                double weeks = presence(planning.day(rank, index)) / 7;
                own[rank] += weekly * weeks;
                weights[rank] += weekly > 0
                        ? 0
                        : weeks
                                * person.contract()
                                        .on(planning.period().date(index))
                                        .weeklyMinutes(unit.accounting());
            }
        }
        double rest = Math.max(
                0,
                tasks.stream()
                                .mapToInt(task -> task.span().minutesIn(unit.zone()))
                                .sum()
                        - Arrays.stream(own).sum());
        double all = Math.max(1e-9, Arrays.stream(weights).sum());
        return IntStream.range(0, people)
                .mapToDouble(rank -> own[rank] + rest * weights[rank] / all)
                .toArray();
    }

    /** The share of a day that someone is there for. */
    private static double presence(Day day) {
        return !day.employed() || day.absent()
                ? 0
                : Math.max(
                        0, 1 - day.away().stream().mapToDouble(PartAway::share).sum());
    }
}
