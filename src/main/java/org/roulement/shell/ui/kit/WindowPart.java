package org.roulement.shell.ui.kit;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.roulement.core.unit.Unit;

/** What a feature adds to the window. It may also implement the interfaces through which a screen is extended. */
public interface WindowPart {
    /** Its entries in the side bar. */
    default List<Place.Entry> places() {
        return List.of();
    }

    /** What it does for items of the menus, by the key of their name. */
    default Map<String, Consumer<UiContext>> actions() {
        return Map.of();
    }

    /** Hears of each edit once it is made, and may offer what follows from it. */
    default void afterEdit(UiContext desk, Unit before) {}

    /** Hears that a unit has been opened for editing, and may say what is new in it. */
    default void opened(UiContext desk) {}
}
