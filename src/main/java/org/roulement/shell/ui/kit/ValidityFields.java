package org.roulement.shell.ui.kit;

import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.roulement.core.base.Validity;
import org.roulement.io.text.Words;

/** Two dates, of which either may be left open. */
public final class ValidityFields extends HBox {
    private final DateField from;
    private final DateField to;

    public ValidityFields(Words words, Validity dates, Runnable onChange) {
        super(8);
        from = new DateField(words, "from", words.say("form.from"), dates.from());
        to = new DateField(words, "to", words.say("form.to"), dates.to());
        Stream.of(from, to).forEach(field -> field.getEditor().textProperty().addListener(changed -> onChange.run()));
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(from, new Label(words.say("form.until")), to);
    }

    public Validity dates() {
        return new Validity(from.dateOrNull(), to.dateOrNull());
    }
}
