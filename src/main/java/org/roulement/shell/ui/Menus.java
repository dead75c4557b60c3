package org.roulement.shell.ui;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.io.files.UnitFiles;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Dialogs;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.manual.ManualDialog;

/** The menu bar, which also gives every command its shortcut. */
final class Menus {
    static final boolean IS_MAC = System.getProperty("os.name").startsWith("Mac");

    private final Words words;
    private final Dialogs dialogs;
    private final @Nullable UnitView view;
    private final MenuBar bar = new MenuBar();

    /** A key that the focus has just had, and must not be given again by the item that it also sets off. */
    private @Nullable KeyCode beingPressed;

    private Menus(Words words, Dialogs dialogs, @Nullable UnitView view) {
        this.words = words;
        this.dialogs = dialogs;
        this.view = view;
        if (view != null) {
            view.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                beingPressed = event.getCode();
                Platform.runLater(() -> beingPressed = null);
            });
        }
    }

    static MenuBar of(Words words, Dialogs dialogs, Shell shell, Opener opener, @Nullable UnitView view) {
        Menus menus = new Menus(words, dialogs, view);
        menus.bar
                .getMenus()
                .addAll(menus.file(shell, opener), menus.edit(), menus.planning(), menus.view(shell), menus.help());
        menus.bar.setUseSystemMenuBar(true);
        return menus.bar;
    }

    private Menu file(Shell shell, Opener opener) {
        Menu recent = new Menu(words.say("menu.recent"));
        opener.recent()
                .forEach(file ->
                        recent.getItems().add(Controls.item("recent", file.toString(), () -> opener.open(file))));
        recent.setDisable(recent.getItems().isEmpty());
        Menu beside = new Menu(words.say("menu.beside"));
        opener.recent().stream()
                .filter(file -> view != null
                        && !file.equals(view.desk().file().toAbsolutePath().normalize()))
                .forEach(file ->
                        beside.getItems().add(Controls.item("beside", file.toString(), () -> shell.openBeside(file))));
        beside.setVisible(!beside.getItems().isEmpty());
        Menu examples = new Menu(words.say("menu.examples"));
        opener.examples()
                .forEach(name -> examples.getItems().add(item("example." + name, "", () -> opener.example(name))));
        Menu menu = new Menu(
                words.say("menu.file"),
                null,
                item("menu.new", "Shortcut+N", opener::create),
                item("menu.open", "Shortcut+O", opener::choose),
                recent,
                beside,
                offered("menu.units", ""),
                item("welcome.demo", "", opener::demo),
                examples,
                new SeparatorMenuItem(),
                onUnit(
                        "menu.settings",
                        "Shortcut+Comma",
                        open -> UnitForm.open(
                                words,
                                dialogs,
                                open.desk().parts().switches(),
                                open.desk().unit(),
                                false,
                                changed -> open.desk().edit(unit -> changed))),
                offered("menu.import", "Shortcut+I"),
                onUnit("menu.restore", "", open -> BackupForms.restore(open.desk())),
                onUnit("menu.secondFolder", "", open -> BackupForms.secondFolder(open.desk(), shell.workspace())),
                offered("menu.export", "Shortcut+E"),
                onUnit(
                        "menu.exportJson",
                        "",
                        open -> open.desk().saveCopy(words.say("menu.exportJson"), UnitFiles.JSON)),
                onUnit("menu.print", "Shortcut+P", UnitView::print),
                new SeparatorMenuItem(),
                onUnit("menu.close", "Shortcut+W", open -> shell.closeUnit()));
        // On macOS the application's own menu has Quit, and Windows has Alt+F4.
        if (!IS_MAC) {
            menu.getItems()
                    .add(item(
                            "menu.quit",
                            System.getProperty("os.name").startsWith("Windows") ? "" : "Shortcut+Q",
                            shell::quit));
        }
        return menu;
    }

    private Menu planning() {
        return new Menu(
                words.say("menu.planning"),
                null,
                offered("menu.adapt", "Shortcut+R"),
                offered("menu.publish", ""),
                offered("menu.changes", ""),
                offered("menu.page", ""),
                new SeparatorMenuItem(),
                offered("menu.pasteRequests", ""),
                offered("menu.swap", ""),
                offered("menu.outsideHelp", ""),
                new SeparatorMenuItem(),
                offered("menu.closeMonth", ""),
                offered("menu.reopenMonth", ""));
    }

    /** The manual changes nothing, so it also opens over a dialog. */
    private Menu help() {
        MenuItem manual = Controls.item("menu.manual", words.say("menu.manual"), () -> {
            if (dialogs.lookup("#manual-page") == null) {
                ManualDialog.open(
                        words,
                        dialogs,
                        view == null ? "" : view.desk().place().get().id());
            }
        });
        manual.setAccelerator(KeyCombination.keyCombination("F1"));
        return new Menu(
                words.say("menu.help"),
                null,
                manual,
                item("menu.keys", "", () -> Help.open(words, dialogs)),
                item("menu.about", "", () -> Help.about(words, dialogs)));
    }

    /** An item whose action is a feature's. */
    private MenuItem offered(String key, String shortcut) {
        return onUnit(key, shortcut, open -> open.desk().run(key));
    }

    /** A grid or a field has the shortcut itself, so the item only passes it on to whatever has the focus. */
    private MenuItem onFocus(String key, KeyCode letter) {
        return onUnit(key, "Shortcut+" + letter.getName(), open -> {
            Node owner = open.getScene().getFocusOwner();
            if (owner != null && letter != beingPressed) {
                owner.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", letter, false, !IS_MAC, false, IS_MAC));
            }
        });
    }

    private Menu edit() {
        MenuItem undo = onUnit("menu.undo", "Shortcut+Z", open -> open.desk().undo());
        MenuItem redo = onUnit(
                "menu.redo",
                IS_MAC ? "Shortcut+Shift+Z" : "Shortcut+Y",
                open -> open.desk().redo());
        if (view != null) {
            UiContext desk = view.desk();
            undo.disableProperty().bind(desk.unitProperty().map(unit -> !desk.canUndo()));
            redo.disableProperty().bind(desk.unitProperty().map(unit -> !desk.canRedo()));
        }
        return new Menu(
                words.say("menu.edit"),
                null,
                undo,
                redo,
                onUnit("menu.history", "Shortcut+Shift+H", open -> HistoryDialog.open(open.desk())),
                new SeparatorMenuItem(),
                onFocus("menu.copy", KeyCode.C),
                onFocus("menu.paste", KeyCode.V),
                onFocus("menu.selectAll", KeyCode.A),
                onFocus("adapt.pin", KeyCode.L),
                new SeparatorMenuItem(),
                offered("menu.find", "Shortcut+F"),
                item(
                        CommandPalette.KEY,
                        "Shortcut+K",
                        () -> CommandPalette.open(words, dialogs, bar.getMenus(), view)));
    }

    private Menu view(Shell shell) {
        Menu menu = new Menu(words.say("menu.view"));
        List<Place.Entry> places = shell.parts().places();
        List<Place.Entry> numbered =
                Lists.without(places, place -> place.place().equals(Place.TODAY));
        places.forEach(place -> menu.getItems()
                .add(onUnit(
                        place.place().key(),
                        "Shortcut+" + (numbered.contains(place) ? numbered.indexOf(place) + 1 : "T"),
                        open -> {
                            if (place.isIn(open.desk().unit())) {
                                open.desk().place().set(place.place());
                            } else {
                                open.desk().dialogs().tell(words.say("unit.switchOn"));
                            }
                        })));
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        onUnit(
                                "menu.zoomIn",
                                "Shortcut+Plus",
                                open -> open.desk().zoom().step(1)),
                        onUnit(
                                "menu.zoomOut",
                                "Shortcut+Minus",
                                open -> open.desk().zoom().step(-1)),
                        onUnit(
                                "menu.zoomUsual",
                                "Shortcut+0",
                                open -> open.desk().zoom().factor().set(1)));
        CheckMenuItem dark = new CheckMenuItem(words.say("menu.dark"));
        dark.setId("menu.dark");
        dark.setSelected(shell.isDark());
        dark.setOnAction(event -> shell.setDark(dark.isSelected()));
        menu.getItems().addAll(new SeparatorMenuItem(), dark, new SeparatorMenuItem());
        for (String language : Words.LANGUAGES) {
            Locale locale = Locale.forLanguageTag(language);
            RadioMenuItem choice = new RadioMenuItem(words.capitalised(locale.getDisplayLanguage(locale)));
            choice.setSelected(language.equals(words.locale().getLanguage()));
            choice.setOnAction(event -> shell.setLanguage(language));
            menu.getItems().add(choice);
        }
        return menu;
    }

    private MenuItem onUnit(String key, String shortcut, Consumer<UnitView> action) {
        MenuItem item = item(key, shortcut, () -> action.accept(requireNonNull(view)));
        item.setDisable(view == null);
        return item;
    }

    /** A shortcut does nothing while a dialog is open, since the dialog is about the unit as it was. */
    private MenuItem item(String key, String shortcut, Runnable action) {
        MenuItem item = Controls.item(key, words.say(key), () -> {
            if (!dialogs.isOpen()) {
                action.run();
            }
        });
        item.setAccelerator(shortcut.isEmpty() ? null : KeyCombination.keyCombination(shortcut));
        return item;
    }
}
