package org.roulement.shell.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dialogs;
import org.roulement.shell.ui.kit.Matching;

/** Finds a command of the menus, or a person, from a few letters. */
final class CommandPalette {
    static final String KEY = "menu.commands";

    /** {@code where} is a command's menu, or a person's job. */
    record Entry(String name, String where, String shortcut, Runnable action) {}

    private final List<Entry> entries;
    private final TextField search = Controls.named("command-search", new TextField());
    private final ListView<Entry> list = Controls.cards("commands", List.of(), 380, CommandPalette::card);
    private Runnable closer = () -> {};

    private CommandPalette(List<Entry> entries) {
        this.entries = entries;
        search.textProperty().addListener((property, old, text) -> fill());
        search.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        list.getStyleClass().remove("cards");
        list.setOnMouseClicked(event -> {
            if (isOnRow(event.getPickResult().getIntersectedNode())) {
                run();
            }
        });
        fill();
    }

    static void open(Words words, Dialogs dialogs, List<Menu> menus, @Nullable UnitView view) {
        CommandPalette palette = new CommandPalette(Stream.concat(
                        menus.stream().flatMap(CommandPalette::commands),
                        Stream.ofNullable(view).flatMap(CommandPalette::people))
                .toList());
        palette.search.setPromptText(words.say("commands.prompt"));
        palette.search.setAccessibleText(words.say("commands.prompt"));
        palette.list.setPlaceholder(Controls.hint(words.say("commands.nothing")));
        VBox dialog = new VBox(10, palette.search, palette.list);
        dialog.setMaxSize(600, Region.USE_PREF_SIZE);
        StackPane.setAlignment(dialog, Pos.TOP_CENTER);
        StackPane.setMargin(dialog, new Insets(60, 0, 0, 0));
        palette.closer = dialogs.open(dialog, palette.search);
    }

    private static Stream<Entry> commands(Menu menu) {
        return menu.getItems().stream()
                .filter(item ->
                        item.isVisible() && !item.isDisable() && item.getText() != null && !KEY.equals(item.getId()))
                .flatMap(item -> item instanceof Menu inner
                        ? commands(inner)
                        : Stream.of(new Entry(
                                item.getText(),
                                menu.getText().replace("_", ""),
                                Optional.ofNullable(item.getAccelerator())
                                        .map(KeyCombination::getDisplayText)
                                        .orElse(""),
                                () -> choose(item))));
    }

    private static void choose(MenuItem item) {
        if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
        }
        item.fire();
    }

    private static Stream<Entry> people(UnitView view) {
        return view.desk().unit().people().stream()
                .map(person -> new Entry(person.name(), person.job(), "", () -> view.show(person)));
    }

    private static Region card(Entry entry) {
        Label shortcut = Controls.styled(new Label(entry.shortcut()), Styles.TEXT_MUTED);
        shortcut.setMinWidth(Region.USE_PREF_SIZE);
        return Controls.row(
                new Label(entry.name()),
                Controls.styled(new Label(entry.where()), Styles.TEXT_MUTED, Styles.TEXT_SMALL),
                Controls.spring(),
                shortcut);
    }

    private static boolean isOnRow(@Nullable Node node) {
        return node instanceof ListCell<?> cell ? !cell.isEmpty() : node != null && isOnRow(node.getParent());
    }

    private void fill() {
        List<String> names = entries.stream().map(Entry::name).toList();
        List<String> withPlaces = entries.stream()
                .map(entry -> entry.name() + " " + entry.where())
                .toList();
        list.getItems()
                .setAll(Stream.of(names, withPlaces)
                        .flatMap(texts -> Matching.among(texts, search.getText()).stream())
                        .distinct()
                        .map(entries::get)
                        .toList());
        list.getSelectionModel().selectFirst();
        list.scrollTo(0);
    }

    private void pressed(KeyEvent event) {
        switch (event.getCode()) {
            case DOWN -> list.getSelectionModel().selectNext();
            case UP -> list.getSelectionModel().selectPrevious();
            case ENTER -> run();
            default -> {
                return;
            }
        }
        list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 5));
        event.consume();
    }

    private void run() {
        Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(entry -> {
            closer.run();
            entry.action().run();
        });
    }
}
