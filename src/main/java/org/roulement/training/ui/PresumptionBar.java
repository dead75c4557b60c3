package org.roulement.training.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Post;
import org.roulement.training.TrainingPlan;
import org.roulement.training.Warnings;
import org.roulement.training.WorkingWeek;
import org.roulement.training.check.Presumption;
import org.roulement.training.check.TrainingCheck;

/** Says what the plan takes for granted of people who have no cycle, and offers to put it right. */
final class PresumptionBar extends HBox {
    private final UiContext desk;
    private final SolverRun<?> run;
    private final Label text = Controls.named("presumption", Controls.paragraph(""));

    PresumptionBar(UiContext desk, SolverRun<?> run) {
        super(8);
        this.desk = desk;
        this.run = run;
        getStyleClass().add("tip");
        text.setMaxWidth(Double.MAX_VALUE);
    }

    /** It shows with the plan, and on the other views too while something is amiss. */
    void show(TrainingCheck check, Presumption presumption, boolean withPlan) {
        Optional<String> said = new Warnings(desk.words(), check).presumed(presumption);
        Controls.showIf(
                this,
                said.isPresent()
                        && (withPlan || presumption.isAmiss())
                        && !Post.allOf(check.unit()).isEmpty());
        pseudoClassStateChanged(Styles.STATE_WARNING, presumption.isAmiss());
        text.setText(said.orElse(""));
        getChildren().setAll(Controls.growing(text));
        if (presumption.isAmiss() && run.isIdle()) {
            remedy(check.unit(), presumption).ifPresent(getChildren()::add);
            getChildren()
                    .add(Controls.button(
                            "to-cycles",
                            desk.say("presumed.toCycles"),
                            null,
                            () -> desk.place().set(Place.CYCLES)));
        }
    }

    private Optional<Button> remedy(Unit unit, Presumption presumption) {
        List<Person> unseated = WorkingWeek.neverSeated(unit, presumption.people());
        List<String> cycles = unseated.stream()
                .flatMap(person -> WorkingWeek.likelyCycle(unit, person).stream())
                .map(Cycle::name)
                .distinct()
                .toList();
        if (!cycles.isEmpty()) {
            return Optional.of(
                    button(desk.say("presumed.seat", cycles), now -> WorkingWeek.seated(now, presumption.people())));
        }
        // Posts that a cycle holds at weekends are not closed for the sake of those who have none.
        if (!unit.liveCycles().isEmpty() || WorkingWeek.mondayToFriday(unit).equals(unit)) {
            return Optional.empty();
        }
        return Optional.of(
                presumption.daily() || !presumption.breaches().isEmpty()
                        ? button(desk.say("presumed.mondayToFriday"), WorkingWeek::mondayToFriday)
                        : button(desk.say("presumed.giveHours"), WorkingWeek::withPostHours));
    }

    private Button button(String label, UnaryOperator<Unit> edit) {
        return Controls.button(
                "give-week",
                label,
                Feather.CHECK,
                () -> desk.attempt(() -> {
                    desk.edit(edit);
                    if (TrainingPlan.of(desk.unit()).period() != null) {
                        desk.dialogs().tell(desk.say("presumed.planAgain"));
                    }
                }));
    }
}
