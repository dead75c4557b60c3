package org.roulement.payroll.ui;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.accounts.Amount;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.AccountEdits;
import org.roulement.core.entry.Correction;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Unit;
import org.roulement.payroll.AccountWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** A dated entry with its reason: a correction, or hours and days that are paid or saved. */
final class CorrectionForm {
    private CorrectionForm() {}

    static ItemTable<Correction> table(UiContext desk) {
        ItemTable<Correction> table = new ItemTable<>(
                desk,
                "corrections",
                old -> open(desk, old, old),
                old -> desk.tryEdit(unit -> AccountEdits.remove(unit, old)));
        table.column(
                desk.say("accounts.date"), 150, each -> desk.words().dates().full(each.date()), Correction::date);
        table.column(desk.say("leave.person"), 170, each -> desk.unit().nameOf(each.person()));
        table.column(desk.say("corrections.account"), 170, each -> desk.say("account." + each.account()));
        table.column(desk.say("corrections.kind"), 190, each -> desk.say("correction." + each.kind()));
        table.column(
                desk.say("corrections.amount"),
                100,
                each -> AccountWords.spoken(
                        desk.words(),
                        desk.unit(),
                        new Amount(each.account(), desk.unit().accounting().booked(each.account(), each.amount()))),
                Correction::amount);
        table.column(desk.say("corrections.reason"), 380, Correction::reason);
        table.setPlaceholder(
                Controls.empty(Feather.EDIT_3, desk.say("corrections.none"), desk.say("corrections.text")));
        return table;
    }

    /** It is dated today, or else at the end of the month in view, and never in a closed month. */
    static void add(UiContext desk, PersonId person, Account account) {
        Unit unit = desk.unit();
        DateRange month = DateRange.of(desk.month().get());
        LocalDate date = AccountEdits.firstOpen(unit, month.contains(desk.today()) ? desk.today() : month.last());
        open(desk, null, new Correction(person, date, account, Correction.Kind.CORRECTION, BigDecimal.ZERO, ""));
    }

    private static void open(UiContext desk, @Nullable Correction old, Correction shown) {
        Unit unit = desk.unit();
        ComboBox<PersonId> person = Controls.search(
                "person",
                unit.ranksByTeam().stream()
                        .map(rank -> unit.people().get(rank).id())
                        .toList(),
                shown.person(),
                unit::nameOf);
        ComboBox<Account> account = Controls.choice(
                "account",
                Lists.without(
                        List.of(Account.values()),
                        each -> each == Account.RTT && each != shown.account() && !unit.keeps(each)),
                shown.account(),
                each -> desk.say("account." + each));
        ComboBox<Correction.Kind> kind =
                Controls.choice("kind", List.of(shown.kind()), shown.kind(), each -> desk.say("correction." + each));
        DateField date = new DateField(desk.words(), "date", desk.say("accounts.date"), shown.date());
        TextField amount = Typed.field(desk.words(), "amount", old == null ? null : old.amount());
        Label measure = Controls.hint("");
        TextField reason = Controls.named("reason", new TextField(shown.reason()));
        Runnable explain = () -> measure.setText(
                desk.say(unit.accounting().inHours(account.getValue()) ? "corrections.hours" : "corrections.days")
                        + (kind.getValue() == Correction.Kind.CORRECTION ? " " + desk.say("corrections.sign") : ""));
        Runnable follow = () -> {
            Correction.Kind was = kind.getValue();
            kind.getItems()
                    .setAll(Arrays.stream(Correction.Kind.values())
                            .filter(each -> each.suits(account.getValue()))
                            .toList());
            kind.setValue(was.suits(account.getValue()) ? was : Correction.Kind.CORRECTION);
            kind.setDisable(kind.getItems().size() == 1);
            explain.run();
        };
        account.valueProperty().addListener((property, was, is) -> follow.run());
        kind.valueProperty().addListener((property, was, is) -> explain.run());
        follow.run();
        String label = desk.say("corrections.amount");
        new Form(desk, desk.say(old == null ? "corrections.add" : "corrections.change"))
                .width(600)
                .field(desk.say("leave.person"), person)
                .field(desk.say("corrections.account"), account)
                .field(desk.say("corrections.kind"), kind)
                .field(desk.say("accounts.date"), date)
                .field(label, Controls.row(amount, measure))
                .field(desk.say("corrections.reason"), reason)
                .note(desk.say("corrections.reasonNote"))
                .open(desk.say("form.apply"), () -> {
                    String typed = amount.getText().strip().replace('−', '-').replaceFirst("^\\+", "");
                    Correction correction = new Correction(
                            person.getValue(),
                            date.date(),
                            account.getValue(),
                            kind.getValue(),
                            unit.accounting().inHours(account.getValue())
                                    ? Typed.hours(label, typed)
                                    : Typed.number(label, typed),
                            reason.getText().strip());
                    desk.edit(current -> AccountEdits.put(current, old, correction));
                });
    }
}
