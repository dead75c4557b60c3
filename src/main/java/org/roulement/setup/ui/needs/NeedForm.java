package org.roulement.setup.ui.needs;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.roulement.core.base.Code;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.Shift;
import org.roulement.io.text.CodeWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.PeriodFields;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** How many people a shift needs on each weekday, usually or between two dates. */
final class NeedForm {
    private NeedForm() {}

    /** Starts from a need, which it replaces if the unit has it. */
    static void open(UiContext desk, Need shown) {
        Unit unit = desk.unit();
        Need old = unit.demand().contains(shown) ? shown : null;
        ComboBox<Optional<Code>> shift = Controls.optional(
                "shift",
                subjects(unit),
                shown.subject().shift(),
                desk.say("needs.atTime"),
                code -> code + " · " + CodeWords.described(desk.words(), unit, code));
        SlotFields times = new SlotFields(desk, "", shown.subject().time());
        times.visibleProperty().bind(shift.valueProperty().map(Optional::isEmpty));
        times.managedProperty().bind(times.visibleProperty());
        ComboBox<String> skill = Controls.choice(
                "skill",
                Stream.of(List.of(""), unit.jobs(), unit.skills())
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                requireNonNullElse(shown.subject().skill(), ""),
                name -> name.isEmpty() ? desk.say("needs.anyone") : name);
        TextField role = Typed.field("role", requireNonNullElse(shown.subject().role(), ""));
        role.setPrefWidth(330);
        role.setMaxWidth(Double.MAX_VALUE);
        role.setPromptText(desk.say("role.prompt"));
        CheckBox steady = Controls.check(
                "steady", desk.say("role.steady"), unit.steadyRoles().contains(role.getText()));
        steady.visibleProperty().bind(role.textProperty().isNotEmpty());
        steady.setMinWidth(Region.USE_PREF_SIZE);
        PeriodFields period = new PeriodFields(desk.words(), shown.dates());
        WeekFields min = new WeekFields("min", desk.say("needs.min"), shown.min());
        WeekFields target = new WeekFields("target", desk.say("needs.target"), shown.target());
        WeekFields max = new WeekFields("max", desk.say("needs.max"), shown.max());
        Form form = new Form(desk, desk.say(old == null ? "needs.add" : "needs.change"))
                .width(700)
                .field(desk.say("needs.shift"), Controls.row(Controls.growing(shift), times));
        if (skill.getItems().size() > 1) {
            form.field(desk.say("needs.skill"), skill);
        }
        max.node().disableProperty().bind(role.textProperty().isNotEmpty());
        form.field(desk.say("role.title"), Controls.row(Controls.growing(role), steady))
                .field("", weekdays(desk))
                .field(desk.say("needs.min"), min.node())
                .field(desk.say("needs.target"), target.node())
                .field(desk.say("needs.max"), max.node())
                .note(desk.say("needs.numbersNote"))
                .field(desk.say("needs.onlyFrom"), period)
                .note(desk.say("needs.datesNote"))
                .open(desk.say("form.apply"), () -> {
                    String named = role.getText().strip();
                    List<Integer> least = min.numbers(day -> 0);
                    TimeSlot typed = shift.getValue().isPresent() ? null : times.slot();
                    Need need = new Need(
                            new Need.Subject(
                                    shift.getValue().orElse(null),
                                    typed,
                                    skill.getValue().isEmpty() ? null : skill.getValue(),
                                    named.isEmpty() ? null : named),
                            least,
                            target.numbers(day -> least.isEmpty() ? 0 : least.get(day)),
                            named.isEmpty() ? max.numbers(day -> Need.NO_LIMIT) : List.of(),
                            period.periodOrNull());
                    desk.edit(current ->
                            ShiftEdits.steady(ShiftEdits.putNeed(current, old, need), named, steady.isSelected()));
                });
    }

    private static Node weekdays(UiContext desk) {
        return Controls.row(Arrays.stream(DayOfWeek.values())
                .map(day -> {
                    Label label = new Label(
                            desk.words().capitalised(desk.words().dates().shortWeekday(day)));
                    label.setPrefWidth(68);
                    label.setAlignment(Pos.CENTER);
                    return label;
                })
                .toArray(Node[]::new));
    }

    /** The codes that a need can name. */
    static List<Code> subjects(Unit unit) {
        return Stream.concat(
                        unit.shifts().stream().filter(Shift::covers).map(Shift::code),
                        unit.onCallKinds().stream().map(OnCallKind::code))
                .toList();
    }
}
