package org.roulement.shell.ui.manual;

import java.util.Optional;
import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.io.text.Words;
import org.roulement.shell.manual.Manual;
import org.roulement.shell.manual.Section;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dialogs;

/** The manual: its contents, or what a search finds, beside the page. */
public final class ManualDialog {
    private final Manual manual;
    private final TextField search = Controls.named("manual-search", new TextField());
    private final ListView<Manual.Hit> list = Controls.named("manual-list", new ListView<>());
    private final ScrollPane reading = Controls.named("manual-page", Controls.scrolling(new VBox()));

    private ManualDialog(Words words) {
        manual = new Manual(words.locale());
        search.setPromptText(words.say("manual.search"));
        search.setAccessibleText(words.say("manual.search"));
        search.textProperty().addListener((property, old, query) -> {
            fill();
            if (!Manual.wordsOf(query).isEmpty()) {
                list.getSelectionModel().selectFirst();
            }
        });
        search.setOnKeyPressed(this::pressed);
        list.setPlaceholder(Controls.hint(words.say("manual.nothing")));
        list.getStyleClass().add("wrapping-list");
        list.setCellFactory(view -> new Entry());
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, old, hit) ->
                        Optional.ofNullable(hit).map(Manual.Hit::section).ifPresent(this::show));
        reading.setFocusTraversable(true);
        fill();
    }

    /** At the page of a screen, by its id. */
    public static void open(Words words, Dialogs dialogs, String place) {
        ManualDialog shown = new ManualDialog(words);
        Button close = Controls.button("close-manual", words.say("form.close"), null, () -> {});
        VBox side = new VBox(
                8,
                Controls.row(new FontIcon(Feather.SEARCH), Controls.growing(shown.search)),
                Controls.growing(shown.list));
        side.setMinWidth(290);
        side.setMaxWidth(290);
        VBox dialog = new VBox(
                10,
                Controls.row(Controls.title(words.say("menu.manual")), Controls.spring(), close),
                Controls.growing(new HBox(16, side, Controls.growing(shown.reading))));
        dialog.setMaxWidth(1180);
        Runnable closer = dialogs.open(dialog, shown.search);
        close.setOnAction(event -> closer.run());
        shown.follow(shown.manual.page(Manual.pageOf(place)).get(0));
    }

    private void fill() {
        list.getItems()
                .setAll(
                        Manual.wordsOf(search.getText()).isEmpty()
                                ? Manual.PAGES.stream()
                                        .map(page ->
                                                new Manual.Hit(manual.page(page).get(0), ""))
                                        .toList()
                                : manual.search(search.getText()));
    }

    /** From the search field, the arrows go through the list and Page Up and Down through the page. */
    private void pressed(KeyEvent event) {
        switch (event.getCode()) {
            case DOWN -> list.getSelectionModel().selectNext();
            case UP -> list.getSelectionModel().selectPrevious();
            case PAGE_DOWN, PAGE_UP ->
                scrollTo(reading.getVvalue() * hidden()
                        + (event.getCode() == KeyCode.PAGE_UP ? -0.9 : 0.9)
                                * reading.getViewportBounds().getHeight());
            default -> {
                return;
            }
        }
        list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 2));
        event.consume();
    }

    private void follow(Section section) {
        search.clear();
        list.getSelectionModel().select(Manual.PAGES.indexOf(section.page()));
        show(section);
    }

    private void show(Section section) {
        PageView page = new PageView(manual, section.page(), Manual.wordsOf(search.getText()), this::follow);
        reading.setContent(page);
        reading.getScene().getRoot().applyCss();
        reading.getScene().getRoot().layout();
        scrollTo(page.top(section));
    }

    private double hidden() {
        return Math.max(
                1,
                reading.getContent().getLayoutBounds().getHeight()
                        - reading.getViewportBounds().getHeight());
    }

    private void scrollTo(double y) {
        reading.setVvalue(Math.max(0, Math.min(1, y / hidden())));
    }

    private final class Entry extends ListCell<Manual.Hit> {
        @Override
        protected void updateItem(Manual.@Nullable Hit hit, boolean empty) {
            super.updateItem(hit, empty);
            setPrefWidth(0);
            Region card = empty || hit == null
                    ? null
                    : hit.excerpt().isEmpty()
                            ? Controls.paragraph(hit.section().title())
                            : Controls.entry(hit.section().title(), hit.excerpt());
            if (card != null) {
                card.prefWidthProperty().bind(list.widthProperty().subtract(34));
            }
            setGraphic(card == null ? null : new Group(card));
        }
    }
}
