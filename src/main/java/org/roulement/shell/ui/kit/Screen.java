package org.roulement.shell.ui.kit;

import javafx.scene.Node;
import org.roulement.core.team.Person;

/** What a side bar entry leads to. */
public interface Screen {
    Node node();

    /** Shows the unit as it is now. Called on arriving, and after each edit while the screen is in view. */
    void refresh();

    /** Previews its paper. False if it has none. */
    default boolean print() {
        return false;
    }

    /** Shows what it has on a person. */
    default void show(Person person) {}

    /** Called when another screen takes its place. */
    default void leave() {}

    /** Stops whatever it has running, before it is thrown away. */
    default void close() {}
}
