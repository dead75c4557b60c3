package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.io.text.Words;

/**
 * A dialog of labelled fields. It stays open, with everything typed, until its action is accepted or it is cancelled.
 */
public final class Form {
    private final Words words;
    private final Dialogs dialogs;
    private final String title;
    private final GridPane fields = new GridPane(14, 10);
    private final Label refusal = Controls.named("refusal", Controls.styled(Controls.paragraph(""), Styles.DANGER));
    private final HBox buttons = Controls.row();
    private final BooleanProperty pending = new SimpleBooleanProperty();
    private Runnable closer = () -> {};
    private String leaving = "";
    private double width = 520;
    private @Nullable Node first;

    public Form(Words words, Dialogs dialogs, String title) {
        this.words = words;
        this.dialogs = dialogs;
        this.title = title;
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMinWidth(Region.USE_PREF_SIZE);
        ColumnConstraints controls = new ColumnConstraints();
        controls.setHgrow(Priority.ALWAYS);
        fields.getColumnConstraints().addAll(labels, controls);
    }

    public Form(UiContext desk, String title) {
        this(desk.words(), desk.dialogs(), title);
    }

    /** A refusal as a sentence. Paths into the JSON mean nothing in the window, and are left out. */
    public static String sentence(Words words, BadInput bad) {
        BadInput shown = new BadInput(bad.reason());
        for (int i = bad.place().size() - 1; i >= 0; i--) {
            shown = bad.place().get(i) instanceof String
                    ? shown
                    : shown.within(bad.place().get(i));
        }
        return words.capitalised(words.say(shown)) + ".";
    }

    public Form width(double pixels) {
        width = pixels;
        return this;
    }

    public Form field(String label, Node control) {
        Label caption = new Label(label);
        caption.setLabelFor(control);
        fields.addRow(fields.getRowCount(), caption, control);
        first = first == null ? control : first;
        return this;
    }

    /** Adds a remark under the last field. */
    public Form note(String text) {
        fields.add(Controls.hint(text), 1, fields.getRowCount());
        return this;
    }

    /** Adds something across the whole width. */
    public Form wide(Node node) {
        fields.add(node, 0, fields.getRowCount(), 2, 1);
        return this;
    }

    /** Opens the form. The action may throw {@link BadInput}, whose reason then shows under the fields. */
    public void open(String actionLabel, Runnable action) {
        Button confirm = closing(Controls.primary("confirm", actionLabel, null, () -> {}), action);
        confirm.disableProperty().bind(pending);
        show(
                Controls.button("cancel", leaving.isEmpty() ? words.say("form.cancel") : leaving, null, this::close),
                confirm);
    }

    /**
     * Adds a button on the left of the usual ones. Its action may throw {@link BadInput} too, and the form stays open.
     */
    public Button aside(String id, String label, Runnable action) {
        Button button = Controls.button(id, label, null, () -> attempt(action));
        buttons.getChildren().add(button);
        return button;
    }

    /** The same, for another way to end the form. */
    public Button ending(String id, String label, Runnable action) {
        return closing(aside(id, label, action), action);
    }

    private Button closing(Button button, Runnable action) {
        button.setOnAction(event -> attempt(() -> {
            action.run();
            close();
        }));
        return button;
    }

    private void attempt(Runnable action) {
        dialogs.attempt().run(action, bad -> {
            refusal.setText(sentence(words, bad));
            Controls.showIf(refusal, true);
        });
    }

    /** For a form whose fields have changed since it was refused. */
    void clearRefusal() {
        Controls.showIf(refusal, false);
    }

    /** While it is true, the form cannot be confirmed: something that its action needs is still being worked out. */
    public BooleanProperty pending() {
        return pending;
    }

    /** Other words for Cancel, or for Close. */
    public Form leaving(String label) {
        leaving = label;
        return this;
    }

    public void close() {
        closer.run();
    }

    /** Runs however it is closed. */
    public Form onClosed(Runnable action) {
        fields.sceneProperty().addListener((property, old, scene) -> {
            if (scene == null) {
                action.run();
            }
        });
        return this;
    }

    /** Opens it only to be read. Returns the way to close it. */
    public Runnable inform() {
        show(Controls.button("confirm", leaving.isEmpty() ? words.say("form.close") : leaving, null, this::close));
        return closer;
    }

    private void show(Button... usual) {
        Button byDefault = usual[usual.length - 1];
        buttons.getChildren().add(Controls.spring());
        buttons.getChildren().addAll(usual);
        Controls.showIf(refusal, false);
        fields.setPadding(new Insets(2, 10, 2, 2));
        ScrollPane scrolling = Controls.scrolling(fields);
        // Left to itself, a scroll pane measures its content as if no text wrapped.
        scrolling.prefViewportHeightProperty().bind(fields.heightProperty().add(1));
        fields.heightProperty().addListener((property, old, height) -> Platform.runLater(scrolling::requestLayout));
        VBox dialog = new VBox(14, Controls.title(title), scrolling, refusal, buttons);
        dialog.setMaxSize(width, Region.USE_PREF_SIZE);
        dialog.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER
                    && !(event.getTarget() instanceof TextArea)
                    && !(event.getTarget() instanceof ButtonBase)) {
                byDefault.fire();
                event.consume();
            }
        });
        // These two would swallow Enter.
        dialog.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER
                    && (event.getTarget() instanceof CheckBox || event.getTarget() instanceof RadioButton)) {
                byDefault.fire();
                event.consume();
            }
        });
        Node focus = first instanceof Pane pane && !pane.getChildren().isEmpty()
                ? pane.getChildren().get(0)
                : first;
        closer = dialogs.open(dialog, focus == null ? byDefault : focus);
    }

    /** Starts with the keyboard here, and not on the first field. */
    public Form focusing(Node node) {
        first = node;
        return this;
    }
}
