package org.roulement.shell.ui.kit;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.io.text.Words;

/** Two dates. Moving the first past the second brings the second along. */
public final class PeriodFields extends HBox {
    private final DateField from;
    private final DateField to;

    public PeriodFields(Words words, @Nullable DateRange period) {
        super(8);
        from = new DateField(words, "from", words.say("form.from"), period == null ? null : period.first());
        to = new DateField(words, "to", words.say("form.to"), period == null ? null : period.last());
        from.valueProperty().addListener((property, old, first) -> {
            if (first != null && to.getValue() != null && to.getValue().isBefore(first)) {
                to.setValue(first);
            }
        });
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(from, new Label(words.say("form.until")), to);
    }

    public DateRange period() {
        return new DateRange(from.date(), to.date());
    }

    /** Null when both are left blank. */
    public @Nullable DateRange periodOrNull() {
        return from.isBlank() && to.isBlank() ? null : period();
    }

    /** The dates as they were last picked, while they make a period. */
    public Optional<DateRange> picked() {
        return from.getValue() == null || to.getValue() == null || to.getValue().isBefore(from.getValue())
                ? Optional.empty()
                : Optional.of(new DateRange(from.getValue(), to.getValue()));
    }

    public void onChange(Runnable action) {
        List.of(from, to).forEach(field -> field.valueProperty().addListener((property, old, date) -> action.run()));
    }
}
