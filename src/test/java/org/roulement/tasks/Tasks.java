package org.roulement.tasks;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/** Small units with tasks, for tests. */
public final class Tasks {
    public static final DateRange WEEK = new DateRange(Units.START, Units.START.plusDays(6));

    private Tasks() {}

    /**
     * Ann and others who follow no cycle, with tasks that nobody has. A task reads "1 08:00 09:30", where day 1 is the
     * first Monday; skills may follow.
     */
    public static Unit open(int people, String tasks) {
        List<Task> list = new ArrayList<>();
        for (String task : tasks.split(", ", -1)) {
            String[] words = task.split(" ", -1);
            list.add(Task.open(
                    "t" + list.size(),
                    new Task.Kind("Task " + list.size(), List.of(words).subList(3, words.length), null),
                    Span.on(
                            WEEK.date(Integer.parseInt(words[0]) - 1),
                            new TimeSlot(LocalTime.parse(words[1]), LocalTime.parse(words[2]))),
                    null));
        }
        return Unit.empty("Trials", Units.START)
                .edit()
                .people(IntStream.range(0, people)
                        .mapToObj(rank -> Person.named(
                                rank == 0 ? Units.ANN : new PersonId("p" + rank), rank == 0 ? "Ann" : "Person " + rank))
                        .toList())
                .build()
                .with(TaskBook.EMPTY.withTasks(list));
    }

    /** The same, with all of them given to Ann. */
    public static Unit anns(String tasks) {
        Unit unit = open(1, tasks);
        return unit.with(TaskBook.of(unit).withEachTask(task -> task.givenTo(Units.ANN, false)));
    }
}
