package org.roulement.tasks;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final Map<PersonId, Map<LocalDate, List<Span>>> spans = new HashMap<>();

    public TaskHours(TaskBook book) {
        this.book = book;
        for (Task task : book.tasks()) {
            if (task.person() != null) {
                add(task.person(), task.span());
            }
        }
        book.meetings().forEach(meeting -> add(meeting.person(), meeting.span()));
    }

    private void add(PersonId person, Span span) {
        spans.computeIfAbsent(person, first -> new HashMap<>())
                .computeIfAbsent(span.workingDay(), first -> new ArrayList<>())
                .add(span);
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

    @Override
    public List<Message> agenda(PersonId person, LocalDate date) {
        return spans.getOrDefault(person, Map.of()).containsKey(date) ? book.agenda(person, date) : List.of();
    }

    @Override
    public Optional<ShiftTimes> hours(PersonId person, LocalDate date) {
        List<Span> day = spans.getOrDefault(person, Map.of()).get(date);
        if (day == null) {
            return Optional.empty();
        }
        ToIntFunction<LocalDateTime> minute =
                time -> (int) Duration.between(date.atStartOfDay(), time).toMinutes();
        int first = day.stream().map(Span::start).mapToInt(minute).min().orElseThrow();
        int last = Math.min(
                first + TimeSlot.DAY,
                day.stream().map(Span::end).mapToInt(minute).max().orElseThrow());
        return Optional.of(new ShiftTimes(
                List.of(new Interval(first, last)),
                Lunch.of(book.termsOf(person)).due(first, last)));
    }
}
