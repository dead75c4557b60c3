package org.roulement.leave.ui;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.Code;
import org.roulement.core.edit.SettingEdits;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.team.Account;
import org.roulement.core.team.Worth;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.ReadyKind;
import org.roulement.io.text.Words;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** The kinds of absence, and the form for one of them. */
final class AbsenceKindsDialog {
    private final UiContext desk;
    private final ItemTable<AbsenceKind> table;
    private final List<Words> languages =
            Words.LANGUAGES.stream().map(Words::of).toList();
    private final Map<ReadyKind, CheckBox> ready = new EnumMap<>(ReadyKind.class);

    private AbsenceKindsDialog(UiContext desk) {
        this.desk = desk;
        table = new ItemTable<>(desk, "kinds", this::edit, kind -> {
            desk.tryEdit(unit -> SettingEdits.removeAbsenceKind(unit, kind));
            refresh();
        });
        table.codeColumn(
                desk,
                desk.say("leave.kind"),
                280,
                AbsenceKind::code,
                kind -> CodeWords.name(desk.words(), desk.unit(), kind.code()));
        table.column(
                desk.say("kinds.worth"),
                240,
                kind -> desk.say("worth."
                        + requireNonNullElse(
                                kind.worth(), desk.unit().accounting().absenceWorth())));
        table.column(
                desk.say("kinds.account"),
                150,
                kind -> kind.account() == null ? "" : desk.say("account." + kind.account()));
        table.column(
                desk.say("kinds.wall"),
                130,
                kind -> kind.onWall() ? kind.code().value() : desk.say("print.absentCode"));
    }

    static void open(UiContext desk) {
        AbsenceKindsDialog dialog = new AbsenceKindsDialog(desk);
        dialog.refresh();
        new Form(desk, desk.say("kinds.title"))
                .width(880)
                .wide(dialog.ticks())
                .wide(Controls.hint(desk.say("kinds.trainingNote")))
                .wide(Controls.row(
                        Controls.spring(),
                        dialog.table.buttons(),
                        Controls.primary("add-kind", desk.say("kinds.add"), Feather.PLUS, () -> dialog.edit(null))))
                .wide(dialog.table)
                .inform();
    }

    private Node ticks() {
        FlowPane pane = new FlowPane(10, 8);
        for (ReadyKind kind : ReadyKind.values()) {
            CheckBox box = Controls.check(
                    "ready-" + kind,
                    kind.name(desk.words()),
                    kind.in(desk.unit(), languages).isPresent());
            box.setPrefWidth(195);
            box.setOnAction(event -> {
                desk.tryEdit(unit -> toggled(unit, kind));
                refresh();
            });
            ready.put(kind, box);
            pane.getChildren().add(box);
        }
        return pane;
    }

    private Unit toggled(Unit unit, ReadyKind kind) {
        return kind.in(unit, languages)
                .map(code -> unit.absenceKind(code)
                        .map(own -> SettingEdits.removeAbsenceKind(unit, own))
                        .orElseGet(
                                () -> ShiftEdits.remove(unit, unit.shift(code).orElseThrow())))
                .orElseGet(() -> kind.addedTo(unit, desk.words()));
    }

    private void refresh() {
        ready.forEach(
                (kind, box) -> box.setSelected(kind.in(desk.unit(), languages).isPresent()));
        table.show(desk.unit().allAbsenceKinds());
        table.fitRows();
    }

    private void edit(@Nullable AbsenceKind old) {
        AbsenceKind shown =
                requireNonNullElse(old, AbsenceKind.plain(new Code(""), "").withColour("#f7c4e0"));
        TextField code = Typed.field("code", shown.code().value());

        TextField name = Controls.named("name", new TextField(shown.name()));
        name.setPromptText(shown.isBuiltIn() ? desk.say("absence." + shown.code()) : desk.say("kinds.namePrompt"));
        ColorPicker colour = Controls.named(
                "colour", new ColorPicker(Color.web(CodeColours.of(shown).hex())));
        colour.setStyle("-fx-color-label-visible: false;");
        ComboBox<Optional<Worth>> worth = Controls.optional(
                "worth",
                List.of(Worth.values()),
                shown.worth(),
                desk.say("kinds.usualWorth"),
                each -> desk.say("worth." + each));
        ComboBox<Optional<Account>> account = Controls.optional(
                "account",
                Account.DRAWN_ON,
                shown.account(),
                desk.say("form.none"),
                each -> desk.say("account." + each));
        ComboBox<Optional<AbsenceKind.Cause>> cause = Controls.optional(
                "cause",
                List.of(AbsenceKind.Cause.values()),
                shown.cause(),
                desk.say("kinds.noCause"),
                each -> desk.say(each == AbsenceKind.Cause.HEALTH ? "kinds.health" : "kinds.family"));
        CheckBox onWall = Controls.check("on-wall", desk.say("kinds.onWall"), shown.onWall());
        new Form(desk, desk.say(old == null ? "kinds.add" : "kinds.change"))
                .width(640)
                .field(desk.say("form.name"), name)
                .field(desk.say("shifts.code"), code)
                .field(desk.say("kinds.colour"), colour)
                .field(desk.say("kinds.worth"), worth)
                .field(desk.say("kinds.account"), account)
                .field(desk.say("kinds.cause"), cause)
                .field("", onWall)
                .note(desk.say("kinds.onWallNote"))
                .open(desk.say("form.apply"), () -> {
                    Code typed = new Code(code.getText().strip());
                    // Only a built-in code has a name of its own.
                    boolean unnamed = name.getText().isBlank() && shown.isBuiltIn() && !typed.equals(shown.code());
                    AbsenceKind kind = new AbsenceKind(
                            typed,
                            unnamed ? name.getPromptText() : name.getText().strip(),
                            hex(colour.getValue()).equals(CodeColours.of(shown).hex())
                                    ? shown.colour()
                                    : hex(colour.getValue()),
                            worth.getValue().orElse(null),
                            account.getValue().orElse(null),
                            onWall.isSelected(),
                            cause.getValue().orElse(null),
                            false);
                    desk.edit(unit -> SettingEdits.putAbsenceKind(unit, old, kind));
                    refresh();
                });
    }

    private static String hex(Color colour) {
        return String.format(
                Locale.ROOT,
                "#%02x%02x%02x",
                Math.round(255 * colour.getRed()),
                Math.round(255 * colour.getGreen()),
                Math.round(255 * colour.getBlue()));
    }
}
