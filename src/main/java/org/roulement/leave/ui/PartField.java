package org.roulement.leave.ui;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.entry.DayPart;
import org.roulement.planning.ui.DayWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** How much of a day an absence takes: all of it, a half, or some hours. */
final class PartField extends HBox {
    private enum Length {
        WHOLE,
        FIRST_HALF,
        SECOND_HALF,
        HOURS
    }

    private final UiContext desk;
    private final ComboBox<Length> length;
    private final TextField start;
    private final TextField end;

    PartField(UiContext desk, @Nullable DayPart shown) {
        super(8);
        this.desk = desk;
        setAlignment(Pos.CENTER_LEFT);
        TimeSlot time = shown instanceof DayPart.Hours hours ? hours.time() : null;
        start = Typed.field("away-from", time == null ? "" : time.start().toString());
        end = Typed.field("away-to", time == null ? "" : time.end().toString());
        start.setAccessibleText(desk.say("real.start"));
        end.setAccessibleText(desk.say("real.end"));
        length = Controls.choice(
                "part",
                List.of(Length.values()),
                Stream.of(Length.WHOLE, Length.FIRST_HALF, Length.SECOND_HALF)
                        .filter(each -> Objects.equals(half(each), shown))
                        .findFirst()
                        .orElse(Length.HOURS),
                each -> each == Length.HOURS ? desk.say("days.hours") : DayWords.part(desk.words(), half(each)));
        HBox times = Controls.row(start, new Label("–"), end);
        times.visibleProperty().bind(length.valueProperty().isEqualTo(Length.HOURS));
        getChildren().addAll(length, times);
    }

    private static @Nullable DayPart half(Length length) {
        return length == Length.FIRST_HALF
                ? DayPart.Half.FIRST_HALF
                : length == Length.SECOND_HALF ? DayPart.Half.SECOND_HALF : null;
    }

    BooleanBinding inPart() {
        return length.valueProperty().isNotEqualTo(Length.WHOLE);
    }

    /** Null for the whole day. Throws {@link BadInput} for times that cannot be read. */
    @Nullable
    DayPart part() {
        if (length.getValue() != Length.HOURS) {
            return half(length.getValue());
        }
        TimeSlot time = new TimeSlot(
                Typed.time(desk.say("real.start"), start.getText()), Typed.time(desk.say("real.end"), end.getText()));
        if (time.start().equals(time.end())) {
            throw new BadInput(Message.of("days.noLength", time.toString()));
        }
        return new DayPart.Hours(time);
    }
}
