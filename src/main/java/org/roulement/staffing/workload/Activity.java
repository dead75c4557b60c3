package org.roulement.staffing.workload;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import org.roulement.core.base.TimeSlot;

/**
 * A piece of the day's work, such as the morning wash or the drug round.
 *
 * @param skill empty for anyone
 * @param window it starts and ends within this
 * @param after the names of those that must be over before it starts
 * @param days none for every day
 */
public record Activity(
        String name, String skill, int people, int minutes, TimeSlot window, List<String> after, List<DayOfWeek> days) {
    public Activity {
        after = after.stream().distinct().toList();
        days = Set.copyOf(days).size() == 7
                ? List.of()
                : days.stream().distinct().sorted().toList();
    }

    public boolean isOn(DayOfWeek day) {
        return days.isEmpty() || days.contains(day);
    }

    Activity following(List<String> names) {
        return new Activity(name, skill, people, minutes, window, names, days);
    }
}
