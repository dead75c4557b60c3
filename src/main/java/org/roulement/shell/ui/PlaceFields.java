package org.roulement.shell.ui;

import static java.util.Objects.requireNonNullElse;

import java.text.Collator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Controls;

/** The country and the region whose public holidays a unit has. */
final class PlaceFields {
    final ComboBox<String> country;
    final ComboBox<String> region;
    private final Map<String, String> regions = new HashMap<>();
    private final @Nullable String given;

    PlaceFields(Words words, @Nullable String holidays) {
        given = holidays;
        String listed = holidays == null ? "" : PublicHolidays.listed(holidays);
        Collator alphabetical = Collator.getInstance(words.locale());
        Function<String, String> countryName = code ->
                code.isEmpty() ? words.say("unit.noHolidays") : new Locale("", code).getDisplayCountry(words.locale());
        country = Controls.search(
                "country",
                Stream.concat(
                                Stream.of(""),
                                PublicHolidays.countries().stream()
                                        .sorted(Comparator.comparing(countryName, alphabetical)))
                        .toList(),
                listed.split("-", -1)[0],
                countryName);
        region = Controls.choice(
                "region", List.of(), "", code -> regions.getOrDefault(code, words.say("unit.wholeCountry")));
        Consumer<String> showRegions = code -> {
            regions.clear();
            regions.putAll(code.isEmpty() ? Map.of() : PublicHolidays.regionsOf(code, words.locale()));
            region.getItems()
                    .setAll(Stream.concat(
                                    Stream.of(code),
                                    regions.keySet().stream().sorted(Comparator.comparing(regions::get, alphabetical)))
                            .toList());
            region.setValue(regions.containsKey(listed) ? listed : code);
            region.setDisable(regions.isEmpty());
        };
        showRegions.accept(country.getValue());
        country.valueProperty().addListener((property, old, code) -> showRegions.accept(requireNonNullElse(code, "")));
    }

    /** Null for none. A region that is not changed keeps the code that it was given under. */
    @Nullable
    String holidays() {
        String code = requireNonNullElse(region.getValue(), "");
        return code.isEmpty()
                ? null
                : given != null && PublicHolidays.listed(given).equals(code) ? given : code;
    }
}
