package org.roulement.shell.ui.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.unit.UnitBuilder;

/** Some things in an order that the manager changes, one step up or down at a time. */
public final class Ranking<T> extends VBox {
    private final UiContext desk;
    private final List<T> order;
    private final Function<T, String> name;

    public Ranking(UiContext desk, List<T> items, Function<T, String> name) {
        super(4);
        this.desk = desk;
        this.name = name;
        order = new ArrayList<>(items);
        show();
    }

    public List<T> order() {
        return List.copyOf(order);
    }

    public void set(List<T> items) {
        order.clear();
        order.addAll(items);
        show();
    }

    private void show() {
        getChildren()
                .setAll(IntStream.range(0, order.size())
                        .mapToObj(rank -> Controls.styled(
                                Controls.row(
                                        Controls.paragraph((rank + 1) + ". " + name.apply(order.get(rank))),
                                        Controls.spring(),
                                        step("up", desk.say("form.up"), Feather.ARROW_UP, rank, rank - 1),
                                        step("down", desk.say("form.down"), Feather.ARROW_DOWN, rank, rank + 1)),
                                "rule-card"))
                        .toList());
    }

    private Button step(String way, String tip, Feather icon, int from, int to) {
        Button button = Controls.icon(way + "-" + from, tip, icon, () -> {
            Collections.swap(order, from, to);
            show();
            // The keyboard follows the item, so that the same key moves it on.
            lookup("#" + way + "-" + to).requestFocus();
        });
        button.setDisable(to < 0 || to >= order.size());
        return button;
    }

    /** Asks for the order of some goals, and stores it in the unit. */
    public static <T> void ask(
            UiContext desk,
            String text,
            List<T> order,
            T[] usual,
            Function<T, String> name,
            BiFunction<UnitBuilder, List<T>, UnitBuilder> store) {
        Ranking<T> goals = new Ranking<>(desk, order, name);
        Form form = new Form(desk, desk.say("goals.title"))
                .width(640)
                .wide(Controls.hint(text))
                .wide(goals);
        form.aside("usual-goals", desk.say("goals.usual"), () -> goals.set(List.of(usual)));
        form.open(
                desk.say("form.apply"),
                () -> desk.edit(unit -> store.apply(unit.edit(), goals.order()).build()));
    }
}
