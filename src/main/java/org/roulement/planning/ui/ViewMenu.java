package org.roulement.planning.ui;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.payroll.CounterWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dock;
import org.roulement.shell.ui.kit.UiContext;

/** The menu of how the planning is shown: who, in what order, with which counters and panes. */
final class ViewMenu extends MenuButton {
    private final UiContext desk;
    private final Viewpoint viewpoint;
    private final List<Dock> docks;

    ViewMenu(UiContext desk, Viewpoint viewpoint, List<Dock> docks) {
        this.desk = desk;
        this.viewpoint = viewpoint;
        this.docks = docks;
        setId("view-menu");
        setGraphic(new FontIcon(Feather.SLIDERS));
        setMnemonicParsing(false);
        setMaxWidth(190);
        setMinWidth(110);
        setOnShowing(event -> fill());
        fill();
    }

    /** Its name says so when people are left out. */
    void refresh() {
        setText(viewpoint.group.equals(Viewpoint.Group.EVERYONE) ? desk.say("view.menu") : name(viewpoint.group));
    }

    private String name(Viewpoint.Group group) {
        if (group.line() != null) {
            return desk.say(
                    "crews.one",
                    desk.unit()
                            .crewOf(new Seat(requireNonNull(group.cycle()), group.line()))
                            .orElse(""));
        }
        return Stream.of(group.job(), group.cycle(), group.skill())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(desk.say("view.everyone"));
    }

    private void fill() {
        Unit unit = desk.unit();
        Menu who = new Menu(desk.say("view.who"));
        Stream.of(
                        Stream.of(Viewpoint.Group.EVERYONE),
                        unit.jobs().stream().map(job -> new Viewpoint.Group(job, null, null, null)),
                        unit.liveCycles().stream()
                                .flatMap(cycle -> Stream.concat(
                                        Stream.of(new Viewpoint.Group(null, cycle.name(), null, null)),
                                        cycle.options().crews().keySet().stream()
                                                .map(line -> new Viewpoint.Group(null, cycle.name(), null, line)))),
                        unit.skills().stream().map(skill -> new Viewpoint.Group(null, null, skill, null)))
                .flatMap(groups -> groups)
                .filter(group -> unit.people().stream().anyMatch(group::holds))
                .forEach(group -> choice(
                        who,
                        "group",
                        group.job() != null
                                ? desk.say("days.job", group.job())
                                : group.skill() == null ? name(group) : desk.say("view.skill", group.skill()),
                        group.equals(viewpoint.group),
                        () -> viewpoint.group = group));
        Menu order = new Menu(desk.say("view.order"));
        BiConsumer<String, Viewpoint.Order> sort =
                (text, by) -> choice(order, "order", text, by.equals(viewpoint.order), () -> viewpoint.order = by);
        sort.accept(desk.say("view.byTeam"), Viewpoint.Order.BY_TEAM);
        sort.accept(desk.say("form.name"), Viewpoint.Order.BY_NAME);
        unit.counters()
                .forEach(counter -> sort.accept(
                        CounterWords.name(desk.words(), unit, counter), new Viewpoint.Order(false, counter)));
        getItems()
                .setAll(
                        who,
                        order,
                        Controls.item("counters", desk.say("counters.title") + "…", () -> CountersForm.open(desk)),
                        new SeparatorMenuItem());
        docks.forEach(dock -> getItems().add(dock.toggle()));
    }

    private void choice(Menu menu, String id, String text, boolean chosen, Runnable choose) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setId(id + "-" + menu.getItems().size());
        item.setMnemonicParsing(false);
        item.setSelected(chosen);
        item.setOnAction(event -> viewpoint.change(choose));
        menu.getItems().add(item);
    }
}
