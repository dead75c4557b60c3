package org.roulement.staffing.workload;

import static org.roulement.core.base.TimeSlot.DAY;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What was counted on past days, such as the patients present, and how often the need that follows should be met.
 *
 * @param skill empty for anyone
 * @param chance in per cent
 * @param perPerson how much of a count one person answers for
 * @param days each cut into the same number of equal steps from midnight
 */
public record PastCounts(String skill, int chance, BigDecimal perPerson, Map<LocalDate, List<Integer>> days) {
    public static final int USUAL_CHANCE = 90;
    public static final int LEAST_CHANCE = 50;

    public PastCounts {
        perPerson = perPerson.stripTrailingZeros();
        days = Collections.unmodifiableMap(new TreeMap<>(days));
    }

    public PastCounts withChance(int percent) {
        return new PastCounts(skill, percent, perPerson, days);
    }

    /** With more days, which replace those of the same dates. All then take the shortest step that any has. */
    public PastCounts plus(Map<LocalDate, List<Integer>> more) {
        Map<LocalDate, List<Integer>> all = new HashMap<>(days);
        all.putAll(more);
        int steps = all.values().stream().mapToInt(List::size).max().orElse(0);
        all.replaceAll((date, day) -> IntStream.range(0, steps)
                .mapToObj(slot -> day.get(slot * day.size() / steps))
                .toList());
        return new PastCounts(skill, chance, perPerson, all);
    }

    public int step() {
        return DAY / days.values().iterator().next().size();
    }

    /**
     * At each time of each weekday, the fewest people who would have been enough on the chosen share of such days. A
     * weekday that was never counted takes all the days.
     */
    public Workload workload() {
        List<List<List<Integer>>> byWeekday =
                Arrays.stream(DayOfWeek.values()).map(this::like).toList();
        int step = step();
        return Workload.of(step, (day, minute) -> {
            int[] counts = byWeekday.get(day).stream()
                    .mapToInt(counted -> counted.get(minute / step))
                    .sorted()
                    .toArray();
            return people(counts[(counts.length * chance + 99) / 100 - 1]);
        });
    }

    private List<List<Integer>> like(DayOfWeek weekday) {
        List<List<Integer>> alike = days.entrySet().stream()
                .filter(day -> day.getKey().getDayOfWeek() == weekday)
                .map(Map.Entry::getValue)
                .toList();
        return alike.isEmpty() ? List.copyOf(days.values()) : alike;
    }

    /** How many days the least counted weekday has. */
    public int fewestAlike() {
        return Arrays.stream(DayOfWeek.values())
                .mapToInt(weekday -> (int) days.keySet().stream()
                        .filter(date -> date.getDayOfWeek() == weekday)
                        .count())
                .min()
                .orElseThrow();
    }

    public int people(int count) {
        return BigDecimal.valueOf(count)
                .divide(perPerson, 0, RoundingMode.UP)
                .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                .intValue();
    }

    /**
     * Of the past steps in which anyone was needed, the percentage in which a cover by the minute of the week was
     * enough.
     */
    public int met(int[] cover) {
        int step = step();
        long needed = 0;
        long met = 0;
        for (Map.Entry<LocalDate, List<Integer>> day : days.entrySet()) {
            for (int slot = 0; slot < day.getValue().size(); slot++) {
                int from = (day.getKey().getDayOfWeek().getValue() - 1) * DAY + slot * step;
                int people = people(day.getValue().get(slot));
                needed += people > 0 ? 1 : 0;
                met += people > 0 && Arrays.stream(cover, from, from + step).allMatch(there -> there >= people) ? 1 : 0;
            }
        }
        return needed == 0 ? 100 : (int) (100 * met / needed);
    }
}
