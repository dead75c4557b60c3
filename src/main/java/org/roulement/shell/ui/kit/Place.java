package org.roulement.shell.ui.kit;

import java.util.Locale;
import java.util.function.Function;
import org.kordamp.ikonli.Ikon;
import org.roulement.core.unit.Unit;

/** An entry of the side bar. Those of the main job are named here, so that a screen can lead to another. */
public record Place(String id) {
    public static final Place TODAY = new Place("today");
    public static final Place CYCLES = new Place("cycles");
    public static final Place PLANNING = new Place("planning");
    public static final Place LEAVE = new Place("leave");
    public static final Place ACCOUNTS = new Place("accounts");
    public static final Place TEAM = new Place("team");
    public static final Place RULES = new Place("rules");
    public static final Place NEEDS = new Place("needs");

    /**
     * A place and its screen, which is made when it is first visited.
     *
     * @param optional whether it shows only in units that use the feature whose name is its id
     */
    public record Entry(Place place, Ikon icon, Function<UiContext, Screen> screen, boolean optional) {
        public boolean isIn(Unit unit) {
            return !optional || unit.uses(place.id);
        }
    }

    /** The key of its name. */
    public String key() {
        return "place." + id.toUpperCase(Locale.ROOT);
    }
}
