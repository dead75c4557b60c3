package org.roulement.setup.ui.team;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import org.roulement.core.team.Account;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.WorkingTime;
import org.roulement.setup.ui.Periods;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.ValidityFields;

/** A person's contract, and what they have in hand at the unit's start. */
final class ContractFields {
    private final UiContext desk;
    private final TimeFields time;
    private final Periods<WorkingTime> periods;
    private final ValidityFields dates;
    private final Map<Account, TextField> opening = new EnumMap<>(Account.class);

    ContractFields(UiContext desk, Person shown) {
        this.desk = desk;
        Contract contract = shown.contract();
        time = new TimeFields(desk, contract.time());
        periods = new Periods<>(
                desk,
                "contract",
                desk.say("contract.changeFrom"),
                contract.time(),
                time,
                new PersonWords(desk.words(), desk.today())::terms);
        dates = new ValidityFields(desk.words(), contract.dates(), () -> {});
        Arrays.stream(Account.values())
                .filter(account -> desk.unit().keeps(account) || shown.opening().containsKey(account))
                .forEach(account -> opening.put(
                        account,
                        Typed.field(
                                desk.words(),
                                "opening-" + account,
                                shown.opening().get(account))));
    }

    void addTo(Form form, boolean isNew) {
        time.addTo(form);
        if (isNew) {
            form.field(desk.say("contract.from"), dates).note(desk.say("contract.datesNote"));
            return;
        }
        FlowPane balances = new FlowPane(12, 8);
        opening.forEach((account, field) ->
                balances.getChildren().add(Controls.row(new Label(desk.say("account." + account)), field)));
        form.field("", periods)
                .field(desk.say("contract.from"), dates)
                .field(desk.say("contract.opening"), balances)
                .note(desk.say("contract.openingNote", desk.unit().start()));
    }

    Person applied(Person person) {
        Map<Account, BigDecimal> amounts = new EnumMap<>(Account.class);
        opening.forEach((account, field) -> {
            BigDecimal old = person.opening().get(account);
            String label = desk.say("account." + account);
            if (old != null && field.getText().equals(desk.words().text(old))) {
                amounts.put(account, old);
            } else if (!field.getText().isBlank()) {
                amounts.put(
                        account,
                        desk.unit().accounting().inHours(account)
                                ? Typed.hours(label, field.getText())
                                : Typed.number(label, field.getText()));
            }
        });
        return person.withOpening(amounts).withContract(new Contract(periods.edited(), dates.dates()));
    }
}
