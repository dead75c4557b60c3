package org.roulement.tasks.ui;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.DateRange;
import org.roulement.importing.ui.ImportWizard;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.Booking;
import org.roulement.tasks.TaskBook;

/** The two menus of the Tasks screen: what may be added, and what may be set. */
final class TaskMenus {
    final MenuButton add;
    final MenuButton settings;
    private final UiContext desk;
    private final Supplier<LocalDate> likely;

    /** A new thing is offered the likely date. */
    TaskMenus(UiContext desk, Supplier<LocalDate> likely) {
        this.desk = desk;
        this.likely = likely;
        add = button("add-tasks", "tasks.add", Feather.PLUS);
        settings = button("task-settings", "tasks.settings", Feather.SLIDERS);
    }

    private MenuButton button(String id, String key, Feather icon) {
        MenuButton button = Controls.named(id, new MenuButton(desk.say(key), new FontIcon(icon)));
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    void addTask() {
        TaskForm.open(desk, TaskForm.blank(desk.unit(), likely.get().atTime(8, 0)));
    }

    void addProtocol() {
        ProtocolForms.edit(desk, null, likely.get());
    }

    void refresh() {
        TaskBook book = TaskBook.of(desk.unit());
        List<MenuItem> items = add.getItems();
        items.clear();
        items.add(item("add-task", "tasks.addTask", this::addTask));
        items.add(item("add-meeting", "tasks.addMeeting", () -> TaskForm.addMeeting(desk, likely.get())));
        book.rooms().stream()
                .limit(1)
                .forEach(room -> items.add(item(
                        "add-booking",
                        "rooms.addBooking",
                        () -> ProjectsPane.book(
                                desk, null, new Booking(room.name(), 1, DateRange.of(likely.get()), null, null)))));
        items.add(item("import", "tasks.import", () -> ImportWizard.open(desk)));
        items.add(new SeparatorMenuItem());
        book.protocols()
                .forEach(protocol -> items.add(Controls.item(
                        "stamp-" + book.protocols().indexOf(protocol),
                        desk.say("tasks.fromProtocol", protocol.name()),
                        () -> ProtocolForms.stamp(desk, protocol, likely.get()))));
        items.add(item("add-protocol", "tasks.addProtocol", this::addProtocol));

        settings.getItems().setAll(item("unit-limits", "limits.open", () -> LimitsForms.ofUnit(desk)));
        book.contracts()
                .forEach(contract -> settings.getItems()
                        .add(Controls.item(
                                "contract-" + book.contracts().indexOf(contract),
                                desk.say("contracts.open", contract.name()),
                                () -> LimitsForms.ofContract(desk, contract))));
        settings.getItems()
                .addAll(
                        item("add-contract", "contracts.add", () -> LimitsForms.ofContract(desk, null)),
                        item("task-people", "people.open", () -> PeopleForms.all(desk)),
                        new SeparatorMenuItem(),
                        item("acts", "acts.open", () -> ListForms.acts(desk, () -> {})),
                        item("rooms", "rooms.open", () -> ListForms.rooms(desk)),
                        item("projects", "projects.open", () -> ListForms.projects(desk)));
    }

    private MenuItem item(String id, String key, Runnable action) {
        return Controls.item(id, desk.say(key), action);
    }
}
