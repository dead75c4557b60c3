package org.roulement.training.ui;

import java.time.DayOfWeek;
import java.util.List;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Opening;

/** A check box for each day of the week. */
final class WeekdayTicks {
    private WeekdayTicks() {}

    static Ticks<DayOfWeek> of(UiContext desk, List<DayOfWeek> ticked) {
        Ticks<DayOfWeek> ticks = new Ticks<>(
                "weekday", Opening.EVERY_DAY, ticked::contains, desk.words().dates()::shortWeekday);
        ticks.setHgap(10);
        ticks.setPrefWrapLength(460);
        return ticks;
    }
}
