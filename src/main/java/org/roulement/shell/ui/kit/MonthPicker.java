package org.roulement.shell.ui.kit;

import java.time.YearMonth;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.Limits;

/** The month being worked on, with the way to the one before, the one after, and any other. */
public final class MonthPicker extends HBox {
    private final UiContext desk;
    private final MenuButton current = Controls.named("month", Controls.styled(new MenuButton(), "screen-menu"));

    public MonthPicker(UiContext desk) {
        this.desk = desk;
        setAlignment(Pos.CENTER_LEFT);
        current.setMinWidth(190);
        getChildren()
                .addAll(
                        Controls.icon(
                                "previous-month",
                                desk.say("month.previous"),
                                Feather.CHEVRON_LEFT,
                                () -> go(desk.month().get().minusMonths(1))),
                        Controls.icon(
                                "next-month",
                                desk.say("month.next"),
                                Feather.CHEVRON_RIGHT,
                                () -> go(desk.month().get().plusMonths(1))),
                        current);
        desk.month().addListener((property, old, month) -> show(month));
        show(desk.month().get());
    }

    private void show(YearMonth shown) {
        current.setText(name(shown));
        current.getItems()
                .setAll(
                        Controls.item("this-month", desk.say("month.today"), () -> go(YearMonth.from(desk.today()))),
                        new SeparatorMenuItem());
        IntStream.rangeClosed(-3, 12)
                .mapToObj(shown::plusMonths)
                .forEach(
                        month -> current.getItems().add(Controls.item("month-" + month, name(month), () -> go(month))));
    }

    private String name(YearMonth month) {
        return desk.words().capitalised(desk.words().dates().month(month));
    }

    private void go(YearMonth month) {
        desk.attempt(() -> desk.month().set(YearMonth.from(Limits.checked(month.atDay(1)))));
    }
}
