package org.roulement.shell.ui.kit;

import java.util.List;
import org.roulement.shell.Features;

/** What all the features add to the window. */
public record WindowParts(Features features, List<WindowPart> all) {
    public static WindowParts of(Features features) {
        return new WindowParts(
                features,
                features.all().stream()
                        .flatMap(feature -> feature.window().stream())
                        .toList());
    }

    public List<Place.Entry> places() {
        return all.stream().flatMap(part -> part.places().stream()).toList();
    }

    /** The names of the features that a unit can switch on. */
    public List<String> switches() {
        return places().stream()
                .filter(Place.Entry::optional)
                .map(entry -> entry.place().id())
                .toList();
    }

    /** Those that implement an interface. */
    public <T> List<T> offering(Class<T> extension) {
        return all.stream().filter(extension::isInstance).map(extension::cast).toList();
    }
}
