package org.roulement.setup.ui.team;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.team.Account;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.ValidityFields;

/** A person's contract, and what they have in hand at the unit's start. */
final class ContractFields {
    /** The years of French public hospitals: fixed rest days, variable ones, and nights only. */
    private static final List<BigDecimal> YEARS =
            Stream.of(1_607, 1_582, 1_476).map(BigDecimal::valueOf).toList();

    private final UiContext desk;
    private final TextField percent;
    private final TextField weeklyHours;
    private final ComboBox<Optional<BigDecimal>> yearHours;
    private final ValidityFields dates;
    private final Map<Account, TextField> opening = new EnumMap<>(Account.class);

    ContractFields(UiContext desk, Person shown) {
        this.desk = desk;
        Contract contract = shown.contract();
        percent = Typed.field(
                desk.words(), "percent", contract.latest().fraction().movePointRight(2));
        weeklyHours =
                Typed.field(desk.words(), "weekly-hours", contract.latest().weeklyHours());
        yearHours = Controls.optional(
                "year-hours",
                YEARS,
                contract.latest().yearHours(),
                desk.say("contract.byWeek"),
                hours -> desk.say("contract.year", hours)
                        + (YEARS.contains(hours)
                                ? " ("
                                        + desk.say(List.of(
                                                        "contract.fixedRest",
                                                        "contract.variableRest",
                                                        "contract.nightsOnly")
                                                .get(YEARS.indexOf(hours)))
                                        + ")"
                                : ""));
        dates = new ValidityFields(desk.words(), contract.dates(), () -> {});
        Arrays.stream(Account.values())
                .forEach(account -> opening.put(
                        account,
                        Typed.field(
                                desk.words(),
                                "opening-" + account,
                                shown.opening().get(account))));
    }

    void addTo(Form form, boolean withOpening) {
        form.field(
                        desk.say("contract.fraction"),
                        Controls.row(
                                percent,
                                new Label(desk.say("contract.orHours")),
                                weeklyHours,
                                new Label(desk.say("contract.aWeek"))))
                .field(desk.say("heading.DUE"), yearHours)
                .field(desk.say("contract.from"), dates);
        if (withOpening) {
            HBox balances = Controls.row();
            opening.forEach((account, field) ->
                    balances.getChildren().addAll(new Label(desk.say("account." + account)), field));
            form.field(desk.say("contract.opening"), balances)
                    .note(desk.say("contract.openingNote", desk.unit().start()));
        }
    }

    Person applied(Person person) {
        BigDecimal share =
                Typed.number(desk.say("contract.fraction"), percent.getText().replace("%", ""));
        if (share.compareTo(BigDecimal.ONE) < 0 || share.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw BadInput.at(Message.of("contract.fraction"), "input.outOfRange", share, 1, 100);
        }
        Map<Account, BigDecimal> amounts = new EnumMap<>(Account.class);
        opening.forEach((account, field) -> {
            if (!field.getText().isBlank()) {
                String label = desk.say("account." + account);
                amounts.put(
                        account,
                        account == Account.HOURS
                                ? Typed.hours(label, field.getText())
                                : Typed.number(label, field.getText()));
            }
        });
        return person.withOpening(amounts)
                .withContract(new Contract(
                        share.movePointLeft(2),
                        weeklyHours.getText().isBlank()
                                ? null
                                : Typed.hours(desk.say("accounts.weeklyHours"), weeklyHours.getText()),
                        yearHours.getValue().orElse(null),
                        dates.dates()));
    }
}
