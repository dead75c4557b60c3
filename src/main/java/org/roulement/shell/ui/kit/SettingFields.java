package org.roulement.shell.ui.kit;

import java.time.Duration;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.roulement.core.base.IntSetting;
import org.roulement.core.base.IntSettings;
import org.roulement.io.text.Durations;
import org.roulement.io.text.Words;

/** A form's fields for some dials, each read and checked as its scale says. */
public final class SettingFields<D extends Enum<D> & IntSetting> {
    private final Words words;
    private final String family;
    private final IntSettings<D> shown;
    private final Map<D, Control> fields = new LinkedHashMap<>();

    /** A dial's label is the message of its name in this family. */
    public SettingFields(Words words, String family, IntSettings<D> shown) {
        this.words = words;
        this.family = family;
        this.shown = shown;
    }

    /** Labels and fields, in a column. */
    public GridPane of(List<D> dials) {
        GridPane grid = new GridPane(10, 8);
        for (D dial : dials) {
            int value = shown.get(dial);
            String id = IntSettings.key(dial);
            IntSetting.Measure measure = dial.scale().measure();
            if (measure == IntSetting.Measure.FLAG) {
                fields.put(dial, Controls.check(id, label(dial), value != 0));
                grid.add(fields.get(dial), 0, grid.getRowCount(), 3, 1);
                continue;
            }
            TextField field = Typed.field(
                    id,
                    switch (measure) {
                        case HOURS -> Durations.clock(Duration.ofMinutes(value));
                        case TIME -> LocalTime.MIDNIGHT.plusMinutes(value).toString();
                        default -> String.valueOf(value);
                    });
            fields.put(dial, field);
            Label label = new Label(label(dial));
            label.setMinWidth(Region.USE_PREF_SIZE);
            label.setLabelFor(field);
            Label unit = new Label(
                    switch (measure) {
                        case HOURS -> "h";
                        case MINUTES -> "min";
                        case PERCENT -> "%";
                        default -> "";
                    });
            unit.setMinWidth(Region.USE_PREF_SIZE);
            grid.addRow(grid.getRowCount(), label, field, unit);
        }
        return grid;
    }

    private String label(D dial) {
        return words.say(family + "." + dial);
    }

    /** These dials, with each field that was changed. */
    public IntSettings<D> over(IntSettings<D> dials) {
        IntSettings<D> read = dials;
        for (Map.Entry<D, Control> field : fields.entrySet()) {
            int value = value(field.getKey(), field.getValue());
            read = value == shown.get(field.getKey()) ? read : read.with(field.getKey(), value);
        }
        return read;
    }

    private int value(D dial, Control field) {
        if (field instanceof CheckBox box) {
            return box.isSelected() ? 1 : 0;
        }
        String text = ((TextField) field).getText();
        IntSetting.Scale scale = dial.scale();
        return switch (scale.measure()) {
            case HOURS -> Typed.minutes(label(dial), text, scale.least(), scale.most());
            case TIME -> Typed.time(label(dial), text).toSecondOfDay() / 60;
            default -> Typed.whole(label(dial), text, scale.least(), scale.most());
        };
    }
}
