package org.roulement.benchmark;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.tasks.Span;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.TaskTerm;

/**
 * A shift minimisation instance: tasks, and for each worker those that they can do. Each task has a skill of its own,
 * and the terms are so wide that only overlaps bind.
 */
public record Jobs(Unit unit) implements Instance {
    /** No instance runs longer than a person may then be present. */
    private static final int LAST_MINUTE = 2 * TimeSlot.DAY;

    private static final int MOST_JOBS = 20_000;

    public static final DateRange PERIOD = new DateRange(START, START.plusDays(2));

    static Jobs read(Lines lines) {
        count(lines, "Type", 1);
        List<Task> tasks = new ArrayList<>();
        for (int left = count(lines, "Jobs", MOST_JOBS); left > 0; left--) {
            List<String> times = lines.fields("\\s+", 2);
            int start = lines.whole(times.get(0), 0, LAST_MINUTE - 1);
            int end = lines.whole(times.get(1), start + 1, Math.min(LAST_MINUTE, start + TimeSlot.DAY));
            String id = String.valueOf(tasks.size());
            LocalDateTime origin = START.atTime(Span.DAY_START);
            tasks.add(Task.open(
                    id,
                    new Task.Kind(id, List.of(id), null),
                    new Span(origin.plusMinutes(start), origin.plusMinutes(end)),
                    null));
        }
        List<Person> people = new ArrayList<>();
        for (int left = count(lines, "Qualifications", Limits.PEOPLE); left > 0; left--) {
            List<String> fields = Lists.without(lines.fields("[\\s:]+"), String::isEmpty);
            int listed = lines.whole(fields.isEmpty() ? "" : fields.get(0), 0, tasks.size());
            if (listed != fields.size() - 1) {
                throw lines.refusal("input.fieldCount", fields.size() - 1, listed);
            }
            String id = String.valueOf(people.size());
            people.add(Person.named(new PersonId(id), id)
                    .withSkills(
                            fields.stream()
                                    .skip(1)
                                    .map(job -> tasks.get(lines.whole(job, 0, tasks.size() - 1))
                                            .id())
                                    .toList(),
                            Map.of()));
        }
        if (!lines.peek().isEmpty()) {
            String extra = lines.next();
            throw lines.refusal("tasks.unexpected", extra.substring(0, Math.min(20, extra.length())));
        }
        IntSettings<TaskTerm> terms = new IntSettings<>(Map.of(
                TaskTerm.GAP,
                0,
                TaskTerm.LUNCH,
                0,
                TaskTerm.DAILY_REST,
                0,
                TaskTerm.WEEKLY_REST,
                0,
                TaskTerm.PRESENT,
                LAST_MINUTE,
                TaskTerm.WORKED,
                LAST_MINUTE));
        return new Jobs(Unit.empty("", START)
                .edit()
                .people(people)
                .build()
                .with(TaskBook.EMPTY.withTasks(tasks).withTerms(terms)));
    }

    private static int count(Lines lines, String name, int most) {
        List<String> fields = lines.fields("=", 2);
        if (!fields.get(0).equalsIgnoreCase(name)) {
            throw lines.refusal("input.unknownValue", fields.get(0), List.of(name));
        }
        return lines.whole(fields.get(1), 1, most);
    }

    /** A worker's number for each task, in the order of the file. */
    public static String answer(Unit solved) {
        return TaskBook.of(solved).tasks().stream()
                .map(task -> requireNonNull(task.person()).value())
                .collect(joining("\n", "", "\n"));
    }
}
