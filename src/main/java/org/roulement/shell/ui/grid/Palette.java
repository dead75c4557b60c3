package org.roulement.shell.ui.grid;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Side;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.text.CodeWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** The tools under a grid: the pointer, a brush for each code, the eraser and the pin. */
public final class Palette extends FlowPane {
    /** With more codes than this, the shifts' names would push the tools onto a second row of a small screen. */
    private static final int MOST_WITH_NAMES = 10;

    private final UiContext desk;
    private final GridView grid;
    private final String eraserTip;
    private final Map<ToggleButton, Optional<Brush>> tools = new LinkedHashMap<>();
    private final MenuButton halves = Controls.named("brush-half", new MenuButton());
    private List<Object> shownFor = List.of();

    public Palette(UiContext desk, GridView grid, String eraserTip) {
        super(5, 5);
        this.desk = desk;
        this.grid = grid;
        this.eraserTip = eraserTip;
        getStyleClass().add("palette");
        grid.brush.addListener((property, old, brush) -> markChosen());
    }

    public void show(Unit unit, List<Code> codes) {
        List<Object> key = List.of(
                codes,
                codes.stream()
                        .map(code -> CodeWords.described(desk.words(), unit, code))
                        .toList());
        if (key.equals(shownFor)) {
            return;
        }
        shownFor = key;
        tools.clear();
        grid.brush.set(null);
        add(
                "pointer",
                new ToggleButton(desk.say("grid.pointer"), new FontIcon(Feather.MOUSE_POINTER)),
                desk.say("grid.pointerTip"),
                null);
        CodeColours colours = new CodeColours(unit);
        for (Code code : codes) {
            boolean named = code.isRest()
                    || (unit.shift(code).isPresent() && unit.codes().size() <= MOST_WITH_NAMES);
            add(
                    "brush-" + code,
                    new ToggleButton(
                            named ? CodeWords.name(desk.words(), unit, code) : "", Controls.chip(code, colours)),
                    CodeWords.described(desk.words(), unit, code),
                    new Brush.Paint(code));
        }
        add(
                "eraser",
                new ToggleButton(desk.say("grid.eraser"), new FontIcon(Feather.DELETE)),
                eraserTip,
                new Brush.Eraser());
        add(
                "pin",
                new ToggleButton(desk.say("grid.pin"), new FontIcon(Feather.MAP_PIN)),
                desk.say(
                        "grid.pinTip",
                        new KeyCodeCombination(KeyCode.L, KeyCombination.SHORTCUT_DOWN).getDisplayText()),
                new Brush.Pin());
        getChildren().setAll(tools.keySet());
        offerHalves(unit, Lists.without(codes, code -> unit.absenceKind(code).isEmpty()));
        markChosen();
    }

    /** One button holds both halves of every kind of absence. */
    private void offerHalves(Unit unit, List<Code> absences) {
        halves.getItems().clear();
        halves.setFocusTraversable(false);
        halves.setPopupSide(Side.TOP);
        halves.setMnemonicParsing(false);
        halves.setTooltip(new Tooltip(desk.say("days.halfTip")));
        for (Code absence : absences) {
            for (boolean first : new boolean[] {true, false}) {
                Code half = new Code(first ? absence + "/" : "/" + absence);
                halves.getItems()
                        .add(Controls.item(
                                "half-" + halves.getItems().size(),
                                String.join(
                                        " · ",
                                        half.value(),
                                        CodeWords.name(desk.words(), unit, absence),
                                        desk.say(first ? "days.firstHalf" : "days.secondHalf")),
                                () -> {
                                    grid.brush.set(new Brush.Paint(half));
                                    grid.requestFocus();
                                }));
            }
        }
        if (!absences.isEmpty()) {
            getChildren().add(getChildren().size() - 2, halves);
        }
    }

    private void add(String id, ToggleButton button, String tip, @Nullable Brush brush) {
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setTooltip(new Tooltip(tip));
        button.setAccessibleText(tip);
        // The keyboard types codes straight into the grid.
        button.setFocusTraversable(false);
        button.setOnAction(event -> {
            grid.brush.set(Objects.equals(grid.brush.get(), brush) ? null : brush);
            markChosen();
            grid.requestFocus();
        });
        tools.put(button, Optional.ofNullable(brush));
    }

    private void markChosen() {
        Optional<Code> half = grid.brush.get() instanceof Brush.Paint paint && !tools.containsValue(Optional.of(paint))
                ? Optional.of(paint.code())
                : Optional.empty();
        halves.setText(half.map(Code::value).orElse("½"));
        halves.setAccessibleText(desk.say("days.halfDay"));
        halves.pseudoClassStateChanged(Styles.STATE_ACCENT, half.isPresent());
        tools.forEach((button, brush) -> button.setSelected(brush.equals(Optional.ofNullable(grid.brush.get()))));
    }

    /** Strikes out the codes that would break a rule in the focused cell. They can still be used. */
    public void strike(Set<Code> unlawful) {
        tools.forEach((button, brush) -> button.pseudoClassStateChanged(
                Styles.STATE_DANGER,
                brush.filter(each -> each instanceof Brush.Paint paint && unlawful.contains(paint.code()))
                        .isPresent()));
    }
}
