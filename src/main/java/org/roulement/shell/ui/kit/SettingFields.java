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

/** A form's fields for some settings, each read and checked as its scale says. */
public final class SettingFields<D extends Enum<D> & IntSetting> {
    private final Words words;
    private final String family;
    private final IntSettings<D> shown;
    private final Map<D, Control> fields = new LinkedHashMap<>();

    /** A setting's label is the message of its name in this family. */
    public SettingFields(Words words, String family, IntSettings<D> shown) {
        this.words = words;
        this.family = family;
        this.shown = shown;
    }

    /** Labels and fields, in a column. */
    public GridPane of(List<D> settings) {
        GridPane grid = new GridPane(10, 8);
        for (D setting : settings) {
            int value = shown.get(setting);
            String id = IntSettings.key(setting);
            IntSetting.Measure measure = setting.scale().measure();
            if (measure == IntSetting.Measure.FLAG) {
                fields.put(setting, Controls.check(id, label(setting), value != 0));
                grid.add(fields.get(setting), 0, grid.getRowCount(), 3, 1);
                continue;
            }
            TextField field = Typed.field(
                    id,
                    switch (measure) {
                        case HOURS -> Durations.clock(Duration.ofMinutes(value));
                        case TIME -> LocalTime.MIDNIGHT.plusMinutes(value).toString();
                        default -> String.valueOf(value);
                    });
            fields.put(setting, field);
            Label label = new Label(label(setting));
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

    private String label(D setting) {
        return words.say(family + "." + setting);
    }

    /** These settings, with each field that was changed. */
    public IntSettings<D> over(IntSettings<D> settings) {
        IntSettings<D> read = settings;
        for (Map.Entry<D, Control> field : fields.entrySet()) {
            int value = value(field.getKey(), field.getValue());
            read = value == shown.get(field.getKey()) ? read : read.with(field.getKey(), value);
        }
        return read;
    }

    private int value(D setting, Control field) {
        if (field instanceof CheckBox box) {
            return box.isSelected() ? 1 : 0;
        }
        String text = ((TextField) field).getText();
        IntSetting.Scale scale = setting.scale();
        return switch (scale.measure()) {
            case HOURS -> Typed.minutes(label(setting), text, scale.least(), scale.most());
            case TIME -> Typed.time(label(setting), text).toSecondOfDay() / 60;
            default -> Typed.whole(label(setting), text, scale.least(), scale.most());
        };
    }
}
