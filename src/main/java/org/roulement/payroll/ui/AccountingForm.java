package org.roulement.payroll.ui;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Worth;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** How the unit counts hours and leave. */
final class AccountingForm {
    private AccountingForm() {}

    static void open(UiContext desk) {
        Accounting old = desk.unit().accounting();
        TextField weekly = Typed.field(desk.words(), "weekly-hours", old.weeklyHours());
        TextField leave = Typed.field(desk.words(), "leave-days", old.leaveDays());
        TextField rtt = Typed.field(desk.words(), "rtt-days", old.rttDays());
        ComboBox<Accounting.Counting> counting = Controls.choice(
                "counting",
                List.of(Accounting.Counting.values()),
                old.leaveCounting(),
                way -> desk.say("counting." + way));
        ComboBox<Worth> worth = Controls.choice(
                "worth", List.of(Worth.FIFTH, Worth.PLANNED), old.absenceWorth(), each -> desk.say("worth." + each));
        // Five weeks are 25 days one way and 30 the other.
        counting.valueProperty().addListener((property, was, way) -> {
            if (List.of("25", "30").contains(leave.getText().strip())) {
                leave.setText(way == Accounting.Counting.OUVRES ? "25" : "30");
            }
        });
        new Form(desk, desk.say("accounts.settings"))
                .width(640)
                .wide(Controls.hint(desk.say("accounts.atFullTime")))
                .field(desk.say("accounts.weeklyHours"), weekly)
                .field(desk.say("accounts.leaveDays"), leave)
                .field(desk.say("accounts.counting"), counting)
                .field(desk.say("accounts.rttDays"), rtt)
                .field(desk.say("accounts.worth"), worth)
                .open(
                        desk.say("form.apply"),
                        () -> desk.edit(unit -> unit.edit()
                                .accounting(new Accounting(
                                        Typed.hours(desk.say("accounts.weeklyHours"), weekly.getText()),
                                        Typed.number(desk.say("accounts.leaveDays"), leave.getText()),
                                        counting.getValue(),
                                        Typed.number(desk.say("accounts.rttDays"), rtt.getText()),
                                        worth.getValue()))
                                .build()));
    }
}
