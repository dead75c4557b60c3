package org.roulement.staffing.ui;

import static org.roulement.core.base.TimeSlot.DAY;
import static org.roulement.staffing.ShiftOption.BREAK;
import static org.roulement.staffing.ShiftOption.BREAK_AFTER;
import static org.roulement.staffing.ShiftOption.BREAK_BY;
import static org.roulement.staffing.ShiftOption.BREAK_PAID;
import static org.roulement.staffing.ShiftOption.EVERY;
import static org.roulement.staffing.ShiftOption.HANDOVER;
import static org.roulement.staffing.ShiftOption.LONGEST;
import static org.roulement.staffing.ShiftOption.MIDNIGHT;
import static org.roulement.staffing.ShiftOption.MOST_SHIFTS;
import static org.roulement.staffing.ShiftOption.PART_TIME_SHARE;
import static org.roulement.staffing.ShiftOption.PART_TIME_SHORTEST;
import static org.roulement.staffing.ShiftOption.SHORTEST;
import static org.roulement.staffing.ShiftOption.SHORTFALL;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.roulement.core.base.TimeSlot;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.SettingFields;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.Break;
import org.roulement.staffing.ShiftCosts;
import org.roulement.staffing.ShiftOption;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.StaffingValidator;
import org.roulement.staffing.search.ShiftRequest;

/** What the shifts may be, and what they cost. */
final class DesignForms {
    private DesignForms() {}

    static void options(UiContext desk, Consumer<Staffing> store) {
        Staffing staffing = Staffing.of(desk.unit());
        SettingFields<ShiftOption> fields = new SettingFields<>(desk.words(), "shiftOption", staffing.options());
        TextField starts = Controls.named("starts", new TextField(desk.words().text(staffing.starts())));
        starts.setPromptText(desk.say("design.anyStart"));
        GridPane lengths = fields.of(List.of(SHORTEST, LONGEST, MOST_SHIFTS, EVERY, HANDOVER, SHORTFALL, MIDNIGHT));
        RowList<Break> breaks = new RowList<>(
                desk,
                "break",
                desk.say("design.addBreak"),
                staffing.breaks(),
                count -> count == 0
                        ? new Break(15, 60, 180, true)
                        : new Break(15, 120 * (count + 2), 120 * (count + 3), true),
                pause -> row(desk, pause));
        new Form(desk, desk.say("design.optionsTitle"))
                .width(780)
                .focusing(lengths.getChildren().get(1))
                .wide(new HBox(
                        30,
                        lengths,
                        fields.of(List.of(
                                BREAK, BREAK_AFTER, BREAK_BY, BREAK_PAID, PART_TIME_SHARE, PART_TIME_SHORTEST))))
                .field(desk.say("design.onlyStarts"), starts)
                .field(desk.say("design.otherBreaks"), breaks)
                .wide(Controls.hint(desk.say("design.zero")))
                .open(desk.say("form.apply"), () -> {
                    Staffing changed = staffing.withOptions(fields.over(staffing.options()))
                            .withBreaks(breaks.items())
                            .withStarts(Typed.list(starts.getText()).stream()
                                    .map(time -> Typed.time(desk.say("design.onlyStarts"), time))
                                    .distinct()
                                    .sorted()
                                    .toList());
                    ShiftRequest.of(changed).checked();
                    store.accept(changed);
                });
    }

    private static RowList.Row<Break> row(UiContext desk, Break pause) {
        String label = desk.say("design.otherBreaks");
        TextField minutes = Typed.field("break-minutes", String.valueOf(pause.minutes()));
        TextField after = Fields.hours("break-after", pause.after());
        TextField by = Fields.hours("break-by", pause.by());
        CheckBox paid = Controls.check("break-paid", desk.say("design.paid"), pause.paid());
        return new RowList.Row<>(
                Controls.row(
                        minutes,
                        Fields.label(desk.say("design.minutesBetween")),
                        after,
                        Fields.label(desk.say("activity.and")),
                        by,
                        Fields.label("h"),
                        paid),
                () -> new Break(
                        Typed.whole(label, minutes.getText(), Break.LENGTHS.least(), Break.LENGTHS.most()),
                        Typed.minutes(label, after.getText(), 0, DAY),
                        Typed.minutes(label, by.getText(), 0, DAY),
                        paid.isSelected()));
    }

    static void costs(UiContext desk, Consumer<Staffing> store) {
        Staffing staffing = Staffing.of(desk.unit());
        ShiftCosts costs = staffing.costs();
        TextField hourly = Typed.field(desk.words(), "hourly", costs.isSet() ? costs.hourly() : null);
        TextField perShift = Typed.field(desk.words(), "per-shift", costs.perShift());
        RowList<ShiftCosts.Premium> premiums = new RowList<>(
                desk,
                "premium",
                desk.say("costs.add"),
                costs.premiums(),
                count -> count == 0
                        ? new ShiftCosts.Premium(25, new TimeSlot(LocalTime.of(21, 0), LocalTime.of(6, 0)), List.of())
                        : new ShiftCosts.Premium(
                                25, new TimeSlot(LocalTime.MIDNIGHT, LocalTime.MIDNIGHT), List.of(DayOfWeek.SUNDAY)),
                premium -> row(desk, premium));
        Form form = new Form(desk, desk.say("costs.title"))
                .width(1_040)
                .field(desk.say("costs.hourly"), hourly)
                .field(desk.say("costs.perShift"), perShift)
                .note(desk.say("costs.perShiftNote"))
                .field(desk.say("costs.premiums"), premiums)
                .wide(Controls.hint(desk.say("costs.hint")));
        if (costs.isSet()) {
            form.ending("remove", desk.say("costs.remove"), () -> store.accept(staffing.withCosts(ShiftCosts.NONE)));
        }
        form.open(
                desk.say("form.apply"),
                () -> store.accept(staffing.withCosts(new ShiftCosts(
                        WorkloadForm.positive(desk.say("costs.hourly"), hourly),
                        perShift.getText().isBlank()
                                ? BigDecimal.ZERO
                                : Typed.number(desk.say("costs.perShift"), perShift.getText()),
                        premiums.items()))));
    }

    private static RowList.Row<ShiftCosts.Premium> row(UiContext desk, ShiftCosts.Premium premium) {
        String label = desk.say("costs.premiums");
        TextField percent = Typed.field("premium-percent", String.valueOf(premium.percent()));
        TextField from = Typed.field("premium-from", premium.time().start().toString());
        TextField until = Typed.field("premium-until", premium.time().end().toString());
        Ticks<DayOfWeek> days = Fields.weekdays(desk, "premium-days", premium.days());
        days.setPrefWrapLength(490);
        days.setAlignment(Pos.CENTER_LEFT);
        return new RowList.Row<>(
                Controls.row(
                        percent,
                        Fields.label(desk.say("costs.percentFrom")),
                        from,
                        Fields.label(desk.say("costs.until")),
                        until,
                        days),
                () -> new ShiftCosts.Premium(
                        Typed.whole(label, percent.getText(), 1, StaffingValidator.HIGHEST_PREMIUM),
                        new TimeSlot(Typed.time(label, from.getText()), Typed.time(label, until.getText())),
                        Fields.atLeastOne(days)));
    }
}
