package org.roulement.payroll.ui;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.roulement.core.base.Lists;
import org.roulement.core.edit.AccountEdits;
import org.roulement.core.entry.Recount;
import org.roulement.core.unit.Unit;
import org.roulement.payroll.AccountWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** Shows which balances an upgrade has corrected and why, and lets the manager keep any of the old ones. */
final class RecountDialog {
    private RecountDialog() {}

    static void open(UiContext desk) {
        Unit unit = desk.unit();
        List<Recount> recounts = unit.recounts();
        List<Recount.Cause> causes = recounts.stream()
                .flatMap(recount -> recount.causes().stream())
                .distinct()
                .sorted()
                .toList();
        VBox reasons = new VBox(4);
        causes.forEach(cause -> reasons.getChildren()
                .add(Controls.paragraph((causes.indexOf(cause) + 1) + ". " + desk.say("cause." + cause))));
        GridPane table = Controls.named("recounts", new GridPane(22, 5));
        table.addRow(
                0,
                Stream.of(
                                "leave.person",
                                "corrections.account",
                                "payroll.before",
                                "payroll.after",
                                "recount.why",
                                "recount.keep")
                        .map(key -> Controls.hint(desk.say(key)))
                        .toArray(Node[]::new));
        Map<Recount, CheckBox> keep = new LinkedHashMap<>();
        for (Recount recount : recounts) {
            Function<BigDecimal, Label> figure = amount -> new Label(AccountWords.balance(
                    desk.words(), unit, recount.account(), unit.accounting().booked(recount.account(), amount)));
            CheckBox box = Controls.check("keep-" + keep.size(), "", false);
            box.setAccessibleText(desk.say("recount.keep") + " " + unit.nameOf(recount.person()));
            keep.put(recount, box);
            table.addRow(
                    keep.size(),
                    new Label(unit.nameOf(recount.person())),
                    new Label(desk.say("account." + recount.account())),
                    figure.apply(recount.before()),
                    figure.apply(recount.after()),
                    new Label(desk.words()
                            .text(recount.causes().stream()
                                    .map(cause -> causes.indexOf(cause) + 1)
                                    .sorted()
                                    .toList())),
                    box);
        }
        Form form = new Form(desk, desk.say("recount.title"))
                .width(860)
                .wide(Controls.hint(desk.say("recount.text", recounts.get(0).date())))
                .wide(reasons)
                .wide(table)
                .leaving(desk.say("recount.later"));
        form.aside("keep-all", desk.say("recount.keepAll"), () -> keep.values().forEach(box -> box.setSelected(true)));
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(current -> AccountEdits.keep(
                        current,
                        Lists.without(
                                recounts,
                                recount -> !requireNonNull(keep.get(recount)).isSelected()),
                        desk.today(),
                        desk.say("recount.reason"))));
    }
}
