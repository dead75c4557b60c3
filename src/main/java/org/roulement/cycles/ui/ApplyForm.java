package org.roulement.cycles.ui;

import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.edit.CycleDates;
import org.roulement.core.edit.FromDate;
import org.roulement.core.edit.Reach;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.rules.check.JoinCheck;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.core.work.Cycle;
import org.roulement.cycles.search.LineAssignment;
import org.roulement.engine.Search;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** Brings a cycle into force on a date, and shows what the join would break before it is made. */
final class ApplyForm {
    private static final Duration SMOOTHING = Duration.ofSeconds(3);

    /** What the fields lead to, before anyone trades lines. */
    private record Move(Unit unit, String cycle, LocalDate from, boolean smooth) {
        Unit result() {
            Cycle moved = unit.cycle(cycle).orElseThrow();
            return smooth ? LineAssignment.smoothed(unit, moved, from, new Search(SMOOTHING, 0)) : unit;
        }
    }

    private record Checked(Move move, Unit result, List<Finding> findings) {}

    private final UiContext desk;
    private final DateField from;
    private final CheckBox smooth;
    private final VBox join = Controls.named("join", new VBox(4));
    private final BooleanProperty checking = new SimpleBooleanProperty();
    private @Nullable Move asked;
    private @Nullable Checked checked;

    private ApplyForm(UiContext desk) {
        this.desk = desk;
        LocalDate after =
                Collections.max(List.of(desk.today(), desk.unit().start().plusDays(1)));
        from = new DateField(
                desk.words(),
                "apply-date",
                desk.say("apply.from"),
                FromDate.nextSensible(desk.unit(), after).with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY)));
        smooth = Controls.check("smooth", desk.say("apply.smooth"), true);
        join.setMinHeight(70);
        join.setAlignment(Pos.CENTER_LEFT);
    }

    /** Moves people onto the cycle in view. */
    static void people(UiContext desk, CyclesModel model) {
        Cycle cycle = model.stored();
        ApplyForm apply = new ApplyForm(desk);
        MemberFields members = new MemberFields(desk, person -> person.follows(cycle));
        Supplier<Move> move = () -> {
            if (members.ids().isEmpty()) {
                throw new BadInput(Message.of("apply.nobody"));
            }
            return apply.move(
                    CycleDates.applied(
                            desk.unit(),
                            cycle,
                            members.ids(),
                            apply.from.date(),
                            Reach.settledUntil(desk.unit(), desk.today())),
                    cycle.name());
        };
        members.onChange(() -> apply.check(move));
        apply.open(
                members.addTo(apply.form("apply.title", "apply.peopleText"), false),
                move,
                done -> desk.editAsDated(unit -> done));
    }

    /** Has the proposal, or else a copy of the weeks in view, hold from a date. */
    static void version(UiContext desk, CyclesModel model) {
        Cycle old = model.stored();
        Unit proposed = model.view().unit();
        ApplyForm apply = new ApplyForm(desk);
        Optional.ofNullable(old.patterns().since())
                .filter(since ->
                        model.run().best().isPresent() && since.isAfter(Reach.settledUntil(desk.unit(), desk.today())))
                .ifPresent(apply.from::setValue);
        Supplier<Move> move =
                () -> apply.move(CycleDates.renewed(desk.unit(), proposed, old, apply.from.date()), old.name());
        apply.open(apply.form("apply.version", "apply.versionText"), move, done -> {
            if (model.run().best().isPresent()) {
                model.acceptAsDated(done);
            } else {
                desk.editAsDated(unit -> done);
            }
        });
    }

    private Form form(String title, String text) {
        return new Form(desk, desk.say(title))
                .width(720)
                .wide(Controls.hint(desk.say(text)))
                .field(desk.say("apply.from"), from);
    }

    private Move move(Unit unit, String cycle) {
        return new Move(UnitValidator.validated(unit), cycle, from.date(), smooth.isSelected());
    }

    private void open(Form form, Supplier<Move> move, Consumer<Unit> store) {
        from.getEditor().textProperty().addListener((property, old, text) -> check(move));
        smooth.setOnAction(event -> check(move));
        check(move);
        form.pending().bind(checking);
        form.field("", smooth).field(desk.say("apply.join"), join).open(desk.say("form.apply"), () -> {

            // Asking again refuses fields that lead to no move.
            Move last = move.get();
            store.accept(Optional.ofNullable(checked)
                    .filter(done -> done.move().equals(last))
                    .orElseThrow(() -> new BadInput(Message.of("apply.checking")))
                    .result());
        });
    }

    private void check(Supplier<Move> fields) {
        try {
            Move move = fields.get();
            asked = move;
            checking.set(true);
            join.getChildren().setAll(Controls.hint(desk.say("apply.checking")));
            Background.run(
                    () -> {
                        Unit result = move.result();
                        return new Checked(move, result, JoinCheck.on(result, move.from()));
                    },
                    this::show);
        } catch (BadInput bad) {
            asked = null;
            checking.set(false);
            join.getChildren().setAll(Controls.hint(Form.sentence(desk.words(), bad)));
        }
    }

    private void show(Checked done) {
        if (!done.move().equals(asked)) {
            return;
        }
        checked = done;
        checking.set(false);
        join.getChildren().setAll(AlertList.inForm(desk, done.result(), done.findings()));
        join.getChildren()
                .add(Controls.named(
                        "join-verdict",
                        done.findings().isEmpty()
                                ? line(
                                        desk.say("apply.clean"),
                                        Controls.styled(new FontIcon(Feather.CHECK_CIRCLE), Styles.SUCCESS))
                                : Controls.hint(
                                        desk.say("apply.broken", done.findings().size()))));
    }

    private static Label line(String text, Node icon) {
        Label line = Controls.paragraph(text);
        line.setGraphic(icon);
        return line;
    }
}
