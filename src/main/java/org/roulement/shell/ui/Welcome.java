package org.roulement.shell.ui;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Controls;

/** What the window shows while no unit is open. */
final class Welcome {
    private Welcome() {}

    static Node of(Words words, Opener opener) {
        HBox ways = new HBox(
                14,
                way(
                        "open-demo",
                        Feather.PLAY_CIRCLE,
                        words.say("welcome.demo"),
                        words.say("welcome.demoText"),
                        opener::demo),
                way(
                        "new-unit",
                        Feather.PLUS_CIRCLE,
                        words.say("welcome.new"),
                        words.say("welcome.newText"),
                        opener::create),
                way(
                        "import-unit",
                        Feather.UPLOAD,
                        words.say("welcome.import"),
                        words.say("welcome.importText"),
                        opener::createFromSpreadsheet),
                way(
                        "open-unit",
                        Feather.FOLDER,
                        words.say("welcome.open"),
                        words.say("welcome.openText"),
                        opener::choose));
        VBox column = new VBox(
                12,
                Controls.styled(new Label(words.say("app.name")), "brand"),
                Controls.hint(words.say("welcome.tagline")),
                ways);
        VBox.setMargin(ways, new Insets(14, 0, 14, 0));
        List<Path> recent = opener.recent().stream().limit(5).toList();
        if (!recent.isEmpty()) {
            column.getChildren().add(Controls.heading(words.say("menu.recent")));
        }
        for (Path file : recent) {
            Button open = Controls.styled(
                    Controls.button(
                            "recent-" + recent.indexOf(file),
                            String.valueOf(file.getFileName()),
                            Feather.FILE,
                            () -> opener.open(file)),
                    Styles.FLAT,
                    Styles.SMALL);
            column.getChildren()
                    .add(Controls.row(
                            open, Controls.styled(new Label(String.valueOf(file.getParent())), Styles.TEXT_MUTED)));
        }
        column.setMaxSize(1_002, Region.USE_PREF_SIZE);
        return new StackPane(column);
    }

    private static Button way(String id, Feather icon, String title, String text, Runnable action) {
        Label explanation = Controls.hint(text);
        explanation.setPrefWidth(200);
        Button button = Controls.styled(Controls.button(id, "", null, action), "way-in");
        button.setGraphic(
                new VBox(8, Controls.styled(new FontIcon(icon), "large-icon"), Controls.heading(title), explanation));
        button.setAccessibleText(title);
        button.setPrefSize(240, 160);
        return button;
    }
}
