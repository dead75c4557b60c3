package org.roulement.tasks;

import java.util.Optional;
import java.util.Set;
import org.roulement.core.base.IntSetting;
import org.roulement.core.rules.LawPack;
import org.roulement.core.rules.Severity;
import org.roulement.core.unit.Unit;

/** The terms on which someone takes tasks. */
public enum TaskTerm implements IntSetting {
    /** Task time wanted in a week; 0 for a share by contract of what the others leave. */
    TARGET,
    GAP,
    PRESENT,
    WORKED,
    WEEK,
    DAILY_REST,
    WEEKLY_REST,
    LUNCH,
    /** Lunch is due in a day longer than this, that starts before the one time and ends after the other. */
    LUNCH_OVER,
    LUNCH_BEFORE,
    LUNCH_AFTER,
    /** Whether it must be taken between those two times. */
    LUNCH_AT_MIDDAY,
    LUNCH_IN_PIECES,
    /** The most days with work, from Monday to Sunday. */
    MOST_DAYS,
    /** A day of less is avoided, and is an alert where it cannot be. */
    SHORTEST_DAY,
    /** How late a task should be able to end without holding up its person's next. */
    LATE,
    /** Over how many weeks, this one included, loads are evened. */
    EVEN_WEEKS;

    /** Whether format 1 has its key. */
    boolean isInFirstFormat() {
        return compareTo(LUNCH_IN_PIECES) <= 0;
    }

    /** The kinds of article that say what it says. Under a law that has one, it only counts if it was set. */
    private Set<String> articles() {
        return switch (this) {
            case DAILY_REST -> Set.of("daily-rest");
            case WEEKLY_REST -> Set.of("weekly-rest", "rest-period");
            case WEEK -> Set.of("rolling-hours", "week-hours");
            default -> Set.of();
        };
    }

    /** The article of a unit's law that takes its place, if one does. */
    public Optional<LawPack.Article> inLaw(Unit unit) {
        return articles().isEmpty()
                ? Optional.empty()
                : LawPack.inForce(unit).stream()
                        .filter(article -> article.onPlannings()
                                && article.severity() == Severity.BINDING
                                && articles().contains(article.rule().kind()))
                        .findFirst();
    }

    @Override
    public Scale scale() {
        return switch (this) {
            case TARGET -> new Scale(Measure.HOURS, 0, 0, 168 * 60);
            case GAP -> new Scale(Measure.MINUTES, 10, 0, 4 * 60);
            case PRESENT -> new Scale(Measure.HOURS, 11 * 60, 60, 48 * 60);
            case WORKED -> new Scale(Measure.HOURS, 10 * 60, 60, 48 * 60);
            case WEEK -> new Scale(Measure.HOURS, 48 * 60, 60, 168 * 60);
            case DAILY_REST -> new Scale(Measure.HOURS, 11 * 60, 0, 24 * 60);
            case WEEKLY_REST -> new Scale(Measure.HOURS, 35 * 60, 0, 72 * 60);
            case LUNCH -> new Scale(Measure.MINUTES, 60, 0, 3 * 60);
            case LUNCH_OVER -> new Scale(Measure.HOURS, 5 * 60, 3 * 60, 24 * 60);
            case LUNCH_BEFORE -> new Scale(Measure.TIME, 12 * 60, 6 * 60, 24 * 60 - 1);
            case LUNCH_AFTER -> new Scale(Measure.TIME, 14 * 60 + 30, 6 * 60, 24 * 60 - 1);
            case LUNCH_AT_MIDDAY, LUNCH_IN_PIECES -> new Scale(Measure.FLAG, 0, 0, 1);
            case MOST_DAYS -> new Scale(Measure.COUNT, 7, 1, 7);
            case SHORTEST_DAY -> new Scale(Measure.HOURS, 0, 0, 12 * 60);
            case LATE -> new Scale(Measure.MINUTES, 0, 0, 4 * 60);
            case EVEN_WEEKS -> new Scale(Measure.COUNT, 1, 1, 13);
        };
    }
}
