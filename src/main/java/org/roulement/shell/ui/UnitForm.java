package org.roulement.shell.ui;

import static java.util.Objects.requireNonNullElse;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.roulement.core.base.Lists;
import org.roulement.core.calendar.Country;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.rules.LawPack;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.HolidayChange;
import org.roulement.io.text.ReadyKind;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Dialogs;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.Typed;

/**
 * A unit's name, country, law, time zone and start; and for a new one, the hours and the leave that are usual where it
 * is.
 */
final class UnitForm {
    private final Words words;
    private final Unit unit;
    private final boolean isNew;
    private final TextField name;
    private final PlaceFields place;
    private final ComboBox<String> law;
    private final ComboBox<String> zone;
    private final DateField start;
    private final TextField weekly;
    private final TextField leave;
    private final Ticks<String> features;
    private List<HolidayChange> holidayChanges;

    private UnitForm(Words words, List<String> switches, Unit unit, boolean isNew) {
        this.words = words;
        this.unit = unit;
        this.isNew = isNew;
        holidayChanges = unit.holidayChanges();
        name = Controls.named("name", new TextField(unit.name()));
        name.setPromptText(words.say("unit.namePrompt"));
        place = new PlaceFields(words, unit.holidays());
        law = Controls.choice(
                "law",
                Lists.plus(LawPack.NAMES, ""),
                requireNonNullElse(unit.law(), ""),
                pack -> words.say(pack.isEmpty() ? "unit.noLaw" : "pack." + pack));
        zone = Controls.search(
                "zone",
                Stream.concat(Stream.of(unit.zone().getId()), ZoneId.getAvailableZoneIds().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                unit.zone().getId(),
                id -> id);
        start = new DateField(words, "start", words.say("unit.start"), unit.start());
        weekly = Typed.field(words, "weekly-hours", unit.accounting().weeklyHours());
        leave = Typed.field(words, "leave-days", unit.accounting().leaveDays());
        features = new Ticks<>(
                "feature", switches, unit::uses, feature -> words.say("feature." + feature.toUpperCase(Locale.ROOT)));
        // What the unit holds is never hidden.
        IntStream.range(0, switches.size())
                .forEach(index -> features.getChildren().get(index).setDisable(unit.holds(switches.get(index))));
        if (isNew) {
            place.region
                    .valueProperty()
                    .addListener((property, old, region) -> country()
                            .ifPresent(country -> zone.setValue(requireNonNullElse(
                                    country.zone(), unit.zone().getId()))));
            place.country
                    .valueProperty()
                    .addListener((property, old, code) -> country().ifPresent(this::offer));
        }
    }

    /** Hands on the unit with its new settings; {@code then} may refuse it with {@link BadInput}. */
    static void open(
            Words words, Dialogs dialogs, List<String> switches, Unit unit, boolean isNew, Consumer<Unit> then) {
        new UnitForm(words, switches, unit, isNew).show(dialogs, then);
    }

    private Optional<Country> country() {
        return Optional.ofNullable(place.holidays()).map(Country::of);
    }

    private void offer(Country country) {
        law.setValue(country.french() ? LawPack.HOSPITAL : country.european() ? LawPack.DIRECTIVE : "");
        weekly.setText(words.text(country.weeklyHours()));
        leave.setText(words.text(country.leaveDays()));
    }

    private void show(Dialogs dialogs, Consumer<Unit> then) {
        Button days = Controls.button(
                "holiday-changes",
                words.say("holidays.change"),
                null,
                () -> HolidaysForm.open(
                        words,
                        dialogs,
                        unit.edit()
                                .holidays(place.holidays())
                                .holidayChanges(holidayChanges)
                                .build(),
                        changes -> holidayChanges = changes));
        Form form = new Form(words, dialogs, words.say(isNew ? "unit.new" : "unit.settings"))
                .width(620)
                .field(words.say("form.name"), name)
                .field(words.say("unit.country"), place.country)
                .field("", Controls.row(Controls.growing(place.region), days))
                .field(words.say("unit.law"), law)
                .field(words.say("unit.zone"), zone);
        if (isNew) {
            form.field(
                    words.say("unit.fullTime"),
                    Controls.row(
                            weekly,
                            new Label(words.say("unit.hoursAWeek")),
                            leave,
                            new Label(words.say("unit.daysOfLeave"))));
        }
        form.field(words.say("unit.start"), start)
                .note(words.say("unit.startNote"))
                .field(words.say("unit.features"), features)
                .open(
                        words.say(isNew ? "unit.create" : "form.apply"),
                        () -> then.accept(UnitValidator.validated(typed())));
    }

    private Unit typed() {
        Unit typed = SettingEdits.withLaw(unit, law.getValue().isEmpty() ? null : law.getValue())
                .edit()
                .name(name.getText().strip())
                .holidays(place.holidays())
                .holidayChanges(holidayChanges)
                .zone(ZoneId.of(zone.getValue()))
                .start(start.date())
                .switchedOn(features.ticked())
                .build();
        if (!isNew) {
            return typed;
        }
        Unit counted = typed.edit()
                .absenceKinds(List.of())
                .accounting(unit.accounting()
                        .withWeeklyHours(Typed.hours(words.say("accounts.weeklyHours"), weekly.getText()))
                        .withLeaveDays(Typed.number(words.say("accounts.leaveDays"), leave.getText())))
                .build();
        return ReadyKind.AUTHORISED.addedTo(
                country().filter(country -> !country.french()).isPresent() ? ReadyKind.abroad(counted, words) : counted,
                words);
    }
}
