package org.roulement.payroll.ui;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.AccountEdits;
import org.roulement.core.team.Account;
import org.roulement.core.team.FirstYear;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.sheets.Table;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/**
 * Asks a unit that starts in the course of a year for everyone's leave of that year, and how much of it is already
 * taken.
 */
final class FirstYearForm {
    private record Row(Person person, TextField entitled, TextField taken) {}

    private FirstYearForm() {}

    static void open(UiContext desk) {
        Unit unit = desk.unit();
        boolean hours = unit.accounting().inHours(Account.LEAVE);
        GridPane table = new GridPane(16, 4);
        table.addRow(
                0,
                new Label(),
                Controls.hint(desk.say("firstyear.entitled")),
                Controls.hint(desk.say("firstyear.taken")));
        List<Row> rows = new ArrayList<>();
        for (Person person : AccountEdits.beforeStart(unit)) {
            FirstYear known = person.firstYear();
            // An opening balance of leave may already stand for this, so such a person is left as they are unless she
            // fills their line in.
            BigDecimal entitled = known != null
                    ? known.entitled()
                    : person.opening().containsKey(Account.LEAVE)
                            ? null
                            : Table.amount(Ledger.leaveAYear(unit, person, unit.start()) / (hours ? 60 : 1));
            Row row = new Row(
                    person,
                    Typed.field(desk.words(), "entitled-" + person.id(), entitled),
                    Typed.field(desk.words(), "taken-" + person.id(), known == null ? null : known.taken()));
            row.entitled().setAccessibleText(person.name() + " " + desk.say("firstyear.entitled"));
            row.taken().setAccessibleText(person.name() + " " + desk.say("firstyear.taken"));
            row.taken().setPromptText("0");
            rows.add(row);
            table.addRow(rows.size(), new Label(person.name()), row.entitled(), row.taken());
        }
        new Form(desk, desk.say("firstyear.title", String.valueOf(unit.start().getYear())))
                .width(600)
                .wide(Controls.hint(desk.say(
                        "firstyear.text", unit.start(), desk.say(hours ? "corrections.hours" : "corrections.days"))))
                .wide(table)
                .focusing(rows.isEmpty() ? table : rows.get(0).taken())
                .open(desk.say("form.apply"), () -> {
                    Map<PersonId, Optional<FirstYear>> typed = new HashMap<>();
                    rows.forEach(row -> typed.put(row.person().id(), read(row, hours)));
                    desk.editAsDated(current -> current.withPeople(person -> person.withFirstYear(
                            typed.getOrDefault(person.id(), Optional.ofNullable(person.firstYear()))
                                    .orElse(null))));
                });
    }

    private static Optional<FirstYear> read(Row row, boolean hours) {
        Function<TextField, BigDecimal> number = field -> hours
                ? Typed.hours(row.person().name(), field.getText())
                : Typed.number(row.person().name(), field.getText());
        boolean noneTaken = row.taken().getText().isBlank();
        return noneTaken && row.entitled().getText().isBlank()
                ? Optional.empty()
                : Optional.of(new FirstYear(
                        number.apply(row.entitled()), noneTaken ? BigDecimal.ZERO : number.apply(row.taken())));
    }
}
