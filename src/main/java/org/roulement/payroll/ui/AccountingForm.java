package org.roulement.payroll.ui;

import java.math.BigDecimal;
import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.edit.AccountEdits;
import org.roulement.core.team.Account;
import org.roulement.core.team.Accounting;
import org.roulement.core.team.Worth;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** How the unit counts hours, leave and overtime. */
final class AccountingForm {
    private final UiContext desk;
    private final Accounting old;
    private final TextField weekly;
    private final TextField leave;
    private final TextField rtt;
    private final TextField least;
    private final TextField most;
    private final ComboBox<Accounting.Counting> counting;
    private final ComboBox<Worth> worth;
    private final ComboBox<Accounting.Span> overtimeBy;
    private final ComboBox<Boolean> overtimePaid;
    private final ComboBox<Boolean> onCallRecovered;
    private final CheckBox noDebt;
    private final CheckBox untilReturn;

    private AccountingForm(UiContext desk) {
        this.desk = desk;
        old = desk.unit().accounting();
        Counter limits = AccountEdits.balanceLimits(desk.unit());
        weekly = Typed.field(desk.words(), "weekly-hours", old.weeklyHours());
        leave = Typed.field(desk.words(), "leave-days", old.leaveDays());
        rtt = Typed.field(desk.words(), "rtt-days", old.rttDays());
        least = Typed.field(desk.words(), "least-balance", limits.min());
        most = Typed.field(desk.words(), "most-balance", limits.max());
        counting = Controls.choice(
                "counting",
                List.of(Accounting.Counting.values()),
                old.leaveCounting(),
                way -> desk.say("counting." + way));
        worth = Controls.choice(
                "worth", List.of(Worth.FIFTH, Worth.PLANNED), old.absenceWorth(), each -> desk.say("worth." + each));
        overtimeBy = Controls.choice(
                "overtime-by",
                List.of(Accounting.Span.values()),
                old.overtimeBy(),
                each -> desk.say(each == Accounting.Span.CYCLE ? "accounts.beyondCycle" : "accounts.beyondYear"));
        overtimePaid = Controls.choice(
                "overtime-paid",
                List.of(false, true),
                old.overtimePaid(),
                paid -> desk.say(paid ? "accounts.isPaid" : "accounts.isRecovered"));
        onCallRecovered = Controls.choice(
                "on-call-recovered",
                List.of(false, true),
                old.onCallRecovered(),
                recovered -> desk.say(recovered ? "accounts.waitRecovered" : "accounts.waitPaid"));
        noDebt = Controls.check("no-debt", desk.say("accounts.noDebt"), old.noDebt());
        untilReturn = Controls.check("until-return", desk.say("accounts.untilReturn"), old.untilReturn());
        Controls.showIf(untilReturn, old.leaveCounting() == Accounting.Counting.OUVRABLES);
        // Five weeks are 25 days one way and 30 the other.
        counting.valueProperty().addListener((property, was, way) -> {
            Controls.showIf(untilReturn, way == Accounting.Counting.OUVRABLES);
            if (List.of("25", "30").contains(leave.getText().strip())) {
                leave.setText(way == Accounting.Counting.OUVRABLES ? "30" : "25");
            }
        });
    }

    static void open(UiContext desk) {
        new AccountingForm(desk).show();
    }

    private void show() {
        Unit unit = desk.unit();
        Form form = new Form(desk, desk.say("accounts.settings"))
                .width(800)
                .wide(Controls.hint(desk.say("accounts.atFullTime")))
                .field(desk.say("accounts.weeklyHours"), weekly)
                .field(desk.say("accounts.leaveDays"), leave)
                .field(desk.say("accounts.counting"), new VBox(8, counting, untilReturn));
        if (unit.keeps(Account.RTT) || old.rttDays().signum() > 0) {
            form.field(desk.say("accounts.rttDays"), rtt);
        }
        form.field(desk.say("accounts.worth"), new VBox(8, worth, noDebt))
                .field(desk.say("heading.OVERTIME"), Controls.row(overtimeBy, Controls.growing(overtimePaid)));
        if (!unit.onCallKinds().isEmpty()) {
            form.field(desk.say("accounts.onCall"), onCallRecovered);
        }
        form.field(
                desk.say("accounts.limits"),
                Controls.row(
                        new Label(desk.say("accounts.below")),
                        least,
                        new Label(desk.say("accounts.above")),
                        most,
                        new Label("h")));
        if (!AccountEdits.beforeStart(unit).isEmpty()) {
            form.aside(
                    "first-year-again",
                    desk.say("firstyear.title", String.valueOf(unit.start().getYear())) + "…",
                    () -> FirstYearForm.open(desk));
        }
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(current -> AccountEdits.withBalanceLimits(
                        AccountEdits.withAccounting(current, typed()), limit(least), limit(most))));
    }

    private @Nullable BigDecimal limit(TextField field) {
        return field.getText().isBlank() ? null : Typed.hours(desk.say("accounts.limits"), field.getText());
    }

    private Accounting typed() {
        return new Accounting(
                Typed.hours(desk.say("accounts.weeklyHours"), weekly.getText()),
                Typed.number(desk.say("accounts.leaveDays"), leave.getText()),
                counting.getValue(),
                Typed.number(desk.say("accounts.rttDays"), rtt.getText()),
                worth.getValue(),
                noDebt.isSelected(),
                untilReturn.isSelected(),
                overtimeBy.getValue(),
                overtimePaid.getValue(),
                onCallRecovered.getValue());
    }
}
