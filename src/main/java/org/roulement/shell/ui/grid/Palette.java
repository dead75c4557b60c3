package org.roulement.shell.ui.grid;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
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

/**
 * The tools under a grid, on one line: the pointer, a brush for each code, the eraser and the pin. Short of room, the
 * codes lose their names, and then the last ones go into a menu.
 */
public final class Palette extends HBox {

    private final UiContext desk;
    private final GridView grid;
    private final String eraserTip;
    private final Map<ToggleButton, Optional<Brush>> tools = new LinkedHashMap<>();
    private final MenuButton halves = Controls.named("brush-half", new MenuButton());
    private final MenuButton more = Controls.named("more-codes", new MenuButton());
    private final Button pin;
    private final List<CodeButton> brushes = new ArrayList<>();
    private List<Object> shownFor = List.of();
    private double fittedTo = -1;

    /** A code's button, the name that it shows if there is room, and what stands for it in the menu. */
    private record CodeButton(ToggleButton button, String name, MenuItem item) {}

    public Palette(UiContext desk, GridView grid, String eraserTip) {
        super(4);
        this.desk = desk;
        this.grid = grid;
        this.eraserTip = eraserTip;
        getStyleClass().add("palette");
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(0);
        setPrefWidth(0);
        pin = Controls.button("pin", desk.say("grid.pin"), Feather.MAP_PIN, () -> {
            grid.requestFocus();
            grid.pinSelection();
        });
        pin.setFocusTraversable(false);
        pin.setTooltip(new Tooltip(desk.say(
                "grid.pinTip", new KeyCodeCombination(KeyCode.L, KeyCombination.SHORTCUT_DOWN).getDisplayText())));
        more.setFocusTraversable(false);
        more.setPopupSide(Side.TOP);
        more.setText(desk.say("grid.moreCodes"));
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
        brushes.clear();
        fittedTo = -1;
        grid.brush.set(null);
        add(
                "pointer",
                new ToggleButton(desk.say("grid.pointer"), new FontIcon(Feather.MOUSE_POINTER)),
                desk.say("grid.pointerTip"),
                null);
        CodeColours colours = new CodeColours(unit);
        for (Code code : codes) {
            ToggleButton button = Controls.styled(new ToggleButton("", Controls.chip(code, colours)), "code");
            String described = CodeWords.described(desk.words(), unit, code);
            add("brush-" + code, button, described, new Brush.Paint(code));
            MenuItem item = Controls.item("more-" + code, CodeWords.name(desk.words(), unit, code), button::fire);
            item.setGraphic(Controls.chip(code, colours));
            brushes.add(
                    new CodeButton(button, code.isRest() || unit.shift(code).isPresent() ? item.getText() : "", item));
        }
        add(
                "eraser",
                new ToggleButton(desk.say("grid.eraser"), new FontIcon(Feather.DELETE)),
                eraserTip,
                new Brush.Eraser());
        getChildren().setAll(tools.keySet());
        getChildren().add(getChildren().size() - 1, more);
        getChildren().add(pin);
        offerHalves(unit, Lists.without(codes, code -> unit.absenceKind(code).isEmpty()));
        getChildren().forEach(tool -> ((Region) tool).setMinWidth(USE_PREF_SIZE));
        markChosen();
    }

    @Override
    protected void layoutChildren() {
        if (getWidth() != fittedTo) {
            fittedTo = getWidth();
            fit();
        }
        super.layoutChildren();
    }

    private void fit() {
        more.getItems().clear();
        Controls.showIf(more, false);
        for (CodeButton code : brushes) {
            Controls.showIf(code.button(), true);
            code.button().setText(code.name());
        }
        if (overflows()) {
            brushes.forEach(code -> code.button().setText(""));
        }
        for (int last = brushes.size() - 1; last >= 0 && overflows(); last--) {
            Controls.showIf(more, true);
            Controls.showIf(brushes.get(last).button(), false);
            more.getItems().add(0, brushes.get(last).item());
        }
        markChosen();
    }

    private boolean overflows() {
        return computePrefWidth(-1) > getWidth();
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
        String text = half.map(Code::value).orElse("½");
        if (!text.equals(halves.getText())) {
            halves.setText(text);
            fittedTo = -1;
        }
        halves.setAccessibleText(desk.say("days.halfDay"));
        halves.pseudoClassStateChanged(Styles.STATE_ACCENT, half.isPresent());
        tools.forEach((button, brush) -> button.setSelected(brush.equals(Optional.ofNullable(grid.brush.get()))));
        more.pseudoClassStateChanged(
                Styles.STATE_ACCENT,
                brushes.stream()
                        .map(CodeButton::button)
                        .anyMatch(button -> button.isSelected() && !button.isVisible()));
    }

    /** Strikes out the codes that would break a rule in the focused cell. They can still be used. */
    public void strike(Set<Code> unlawful) {
        tools.forEach((button, brush) -> button.pseudoClassStateChanged(
                Styles.STATE_DANGER,
                brush.filter(each -> each instanceof Brush.Paint paint && unlawful.contains(paint.code()))
                        .isPresent()));
        brushes.forEach(code -> code.item()
                .getGraphic()
                .pseudoClassStateChanged(
                        Styles.STATE_DANGER,
                        code.button().getPseudoClassStates().contains(Styles.STATE_DANGER)));
    }
}
