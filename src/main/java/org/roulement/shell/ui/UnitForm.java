package org.roulement.shell.ui;

import static java.util.Objects.requireNonNullElse;

import java.text.Collator;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.roulement.core.base.Lists;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.rules.LawPack;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Dialogs;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;

/** A unit's name, law, public holidays, time zone and start. */
final class UnitForm {
    private UnitForm() {}

    /** Hands on the unit with its new settings; {@code then} may refuse it with {@link BadInput}. */
    static void open(
            Words words, Dialogs dialogs, List<String> switches, Unit unit, boolean isNew, Consumer<Unit> then) {
        Collator alphabetical = Collator.getInstance(words.locale());
        Function<String, String> countryName = code ->
                code.isEmpty() ? words.say("unit.noHolidays") : new Locale("", code).getDisplayCountry(words.locale());
        String holidays = requireNonNullElse(unit.holidays(), "");
        TextField name = Controls.named("name", new TextField(unit.name()));
        name.setPromptText(words.say("unit.namePrompt"));
        ComboBox<String> law = Controls.choice(
                "law",
                Lists.plus(LawPack.NAMES, ""),
                requireNonNullElse(unit.law(), ""),
                pack -> words.say(pack.isEmpty() ? "unit.noLaw" : "pack." + pack));
        ComboBox<String> country = Controls.search(
                "country",
                Stream.concat(
                                Stream.of(""),
                                PublicHolidays.countries().stream()
                                        .sorted(Comparator.comparing(countryName, alphabetical)))
                        .toList(),
                holidays.split("-", -1)[0],
                countryName);
        Map<String, String> regions = new HashMap<>();
        ComboBox<String> region = Controls.choice(
                "region", List.of(), "", code -> regions.getOrDefault(code, words.say("unit.wholeCountry")));
        Consumer<String> showRegions = code -> {
            regions.clear();
            regions.putAll(code.isEmpty() ? Map.of() : PublicHolidays.regionsOf(code, words.locale()));
            region.getItems()
                    .setAll(Stream.concat(
                                    Stream.of(code),
                                    regions.keySet().stream().sorted(Comparator.comparing(regions::get, alphabetical)))
                            .toList());
            region.setValue(regions.containsKey(holidays) ? holidays : code);
            region.setDisable(regions.isEmpty());
        };
        showRegions.accept(country.getValue());
        country.valueProperty().addListener((property, old, code) -> showRegions.accept(requireNonNullElse(code, "")));
        ComboBox<String> zone = Controls.search(
                "zone",
                Stream.concat(Stream.of(unit.zone().getId()), ZoneId.getAvailableZoneIds().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                unit.zone().getId(),
                id -> id);
        DateField start = new DateField(words, "start", words.say("unit.start"), unit.start());
        Ticks<String> features = new Ticks<>(
                "feature", switches, unit::uses, feature -> words.say("feature." + feature.toUpperCase(Locale.ROOT)));
        // What the unit holds is never hidden.
        IntStream.range(0, switches.size())
                .forEach(index -> features.getChildren().get(index).setDisable(unit.holds(switches.get(index))));
        new Form(words, dialogs, words.say(isNew ? "unit.new" : "unit.settings"))
                .width(560)
                .field(words.say("form.name"), name)
                .field(words.say("unit.law"), law)
                .field(words.say("unit.holidays"), country)
                .field("", region)
                .field(words.say("unit.zone"), zone)
                .field(words.say("unit.start"), start)
                .note(words.say("unit.startNote"))
                .field(words.say("unit.features"), features)
                .open(
                        words.say(isNew ? "unit.create" : "form.apply"),
                        () -> then.accept(UnitValidator.validated(
                                SettingEdits.withLaw(unit, law.getValue().isEmpty() ? null : law.getValue())
                                        .edit()
                                        .name(name.getText().strip())
                                        .holidays(country.getValue().isEmpty() ? null : region.getValue())
                                        .zone(ZoneId.of(zone.getValue()))
                                        .start(start.date())
                                        .switchedOn(features.ticked())
                                        .build())));
    }
}
