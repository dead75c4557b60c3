package org.roulement.setup.ui;

import javafx.scene.control.Hyperlink;
import javafx.scene.layout.Region;
import org.roulement.shell.ui.kit.Controls;

/** The quiet way into what few units need. */
public final class Links {
    private Links() {}

    public static Hyperlink of(String id, String text, Runnable action) {
        Hyperlink link = Controls.named(id, new Hyperlink(text));
        link.setMinWidth(Region.USE_PREF_SIZE);
        link.setOnAction(event -> {
            link.setVisited(false);
            action.run();
        });
        return link;
    }
}
