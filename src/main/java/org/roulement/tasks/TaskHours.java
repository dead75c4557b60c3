package org.roulement.tasks;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.roulement.core.base.IntSettings;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.unit.OtherWork;
import org.roulement.core.work.ShiftTimes;

/**
 * The working hours that follow from tasks and meetings: from the first to the last of each working day, less lunch.
 */
public final class TaskHours implements OtherWork {
    private final TaskBook book;
    private final Map<PersonId, Map<LocalDate, List<Entry>>> entries = new HashMap<>();
    private final Set<LocalDate> mondays = new HashSet<>();

    /** Something that takes someone's time, and what their agenda calls it. */
    private record Entry(Span span, Object title) {}

    public TaskHours(TaskBook book) {
        this.book = book;
        for (Task task : book.tasks()) {
            if (task.person() != null) {
                add(task.person(), new Entry(task.span(), TaskWords.title(task)));
                mondays.add(task.span().workingDay().with(DayOfWeek.MONDAY));
            }
            if (task.learner() != null) {
                add(task.learner(), new Entry(task.span(), Message.of("tasks.asLearner", TaskWords.title(task))));
            }
        }
        book.meetings().forEach(meeting -> add(meeting.person(), new Entry(meeting.span(), meeting.name())));
    }

    private void add(PersonId person, Entry entry) {
        entries.computeIfAbsent(person, first -> new HashMap<>())
                .computeIfAbsent(entry.span().workingDay(), first -> new ArrayList<>())
                .add(entry);
    }

    private List<Entry> of(PersonId person, LocalDate date) {
        return entries.getOrDefault(person, Map.of()).getOrDefault(date, List.of());
    }

    /** When lunch is due, and for how long. Times are in minutes from the midnight that starts a working day's date. */
    public record Lunch(int length, int over, int before, int after) {
        public static Lunch of(IntSettings<TaskTerm> terms) {
            return new Lunch(
                    terms.get(TaskTerm.LUNCH),
                    terms.get(TaskTerm.LUNCH_OVER),
                    terms.get(TaskTerm.LUNCH_BEFORE),
                    terms.get(TaskTerm.LUNCH_AFTER));
        }

        public int due(int first, int last) {
            return last - first > over && first < before && last > after ? length : 0;
        }
    }

    /** Once a task of its week has someone. */
    @Override
    public boolean isGivenOut(LocalDate date) {
        return mondays.contains(date.with(DayOfWeek.MONDAY));
    }

    @Override
    public List<Message> agenda(PersonId person, LocalDate date) {
        return of(person, date).stream()
                .sorted(Comparator.comparing(entry -> entry.span().start()))
                .map(entry -> Message.of("tasks.line", entry.span().time(), entry.title()))
                .toList();
    }

    @Override
    public Optional<ShiftTimes> hours(PersonId person, LocalDate date) {
        List<Entry> day = of(person, date);
        if (day.isEmpty()) {
            return Optional.empty();
        }
        ToIntFunction<LocalDateTime> minute =
                time -> (int) Duration.between(date.atStartOfDay(), time).toMinutes();
        int first = day.stream()
                .map(entry -> entry.span().start())
                .mapToInt(minute)
                .min()
                .orElseThrow();
        int last = Math.min(
                first + TimeSlot.DAY,
                day.stream()
                        .map(entry -> entry.span().end())
                        .mapToInt(minute)
                        .max()
                        .orElseThrow());
        return Optional.of(new ShiftTimes(
                List.of(new Interval(first, last)),
                Lunch.of(book.termsOf(person)).due(first, last)));
    }
}
