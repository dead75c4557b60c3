package org.roulement.setup.ui.team;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.team.WorkingTime;
import org.roulement.setup.ui.Periods;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** How much someone works, and on which weekdays they never do. */
final class TimeFields implements Periods.Fields<WorkingTime> {
    /** The years of French public hospitals: fixed rest days, variable ones, and nights only. */
    private static final List<BigDecimal> YEARS =
            Stream.of(1_607, 1_582, 1_476).map(BigDecimal::valueOf).toList();

    private final UiContext desk;
    private final TextField percent = Typed.field("percent", "");
    private final TextField weeklyHours = Typed.field("weekly-hours", "");
    private final ComboBox<Optional<BigDecimal>> yearHours;
    private final Map<DayOfWeek, CheckBox> daysOff = new EnumMap<>(DayOfWeek.class);
    private WorkingTime shown = WorkingTime.FULL;

    TimeFields(UiContext desk, Dated<WorkingTime> time) {
        this.desk = desk;
        yearHours = Controls.optional(
                "year-hours",
                Stream.concat(YEARS.stream(), time.values().flatMap(each -> Stream.ofNullable(each.yearHours())))
                        .toList(),
                null,
                desk.say("contract.byWeek"),
                this::year);
        for (DayOfWeek day : DayOfWeek.values()) {
            daysOff.put(
                    day,
                    Controls.check(
                            "day-off-" + day.getValue(),
                            desk.words().capitalised(desk.words().dates().shortWeekday(day)),
                            false));
        }
    }

    private String year(BigDecimal hours) {
        return desk.say("contract.year", hours)
                + (YEARS.contains(hours)
                        ? " ("
                                + desk.say(List.of("contract.fixedRest", "contract.variableRest", "contract.nightsOnly")
                                        .get(YEARS.indexOf(hours)))
                                + ")"
                        : "");
    }

    void addTo(Form form) {
        HBox days = Controls.row(daysOff.values().toArray(Node[]::new));
        days.setSpacing(14);
        form.field(
                        desk.say("contract.fraction"),
                        Controls.row(
                                percent,
                                new Label(desk.say("contract.orHours")),
                                weeklyHours,
                                new Label(desk.say("contract.aWeek"))))
                .field(desk.say("contract.daysOff"), days)
                .field(desk.say("heading.DUE"), yearHours);
    }

    @Override
    public void show(WorkingTime time) {
        shown = time;
        percent.setText(text(time.fraction().movePointRight(2)));
        weeklyHours.setText(text(time.weeklyHours()));
        yearHours.setValue(Optional.ofNullable(time.yearHours())
                .map(hours -> YEARS.stream()
                        .filter(year -> year.compareTo(hours) == 0)
                        .findFirst()
                        .orElse(hours)));
        daysOff.forEach((day, box) -> box.setSelected(time.daysOff().contains(day)));
    }

    private String text(@Nullable BigDecimal number) {
        return number == null ? "" : desk.words().text(number);
    }

    /** A number that was not touched is not read again: a file may hold more decimals than can be typed. */
    @Override
    public WorkingTime read() {
        return new WorkingTime(
                percent.getText().equals(text(shown.fraction().movePointRight(2))) ? shown.fraction() : fraction(),
                weeklyHours.getText().equals(text(shown.weeklyHours()))
                        ? shown.weeklyHours()
                        : weeklyHours.getText().isBlank()
                                ? null
                                : Typed.hours(desk.say("accounts.weeklyHours"), weeklyHours.getText()),
                yearHours.getValue().orElse(null),
                Lists.without(
                        List.of(DayOfWeek.values()),
                        day -> !requireNonNull(daysOff.get(day)).isSelected()));
    }

    private BigDecimal fraction() {
        BigDecimal share =
                Typed.number(desk.say("contract.fraction"), percent.getText().replace("%", ""));
        if (share.compareTo(BigDecimal.ONE) < 0 || share.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw BadInput.at(Message.of("contract.fraction"), "input.outOfRange", share, 1, 100);
        }
        return share.movePointLeft(2);
    }
}
