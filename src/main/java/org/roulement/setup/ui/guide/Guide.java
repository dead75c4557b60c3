package org.roulement.setup.ui.guide;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.setup.team.FirstCycles;
import org.roulement.setup.team.TeamCells;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.UiContext;

/**
 * Takes a new unit through its shifts, its people and its needs, to its first cycles and their planning. What she
 * enters in a step is stored however it is left, so the guide can be taken up again at any one.
 */
public final class Guide {
    private final UiContext desk;
    private final Runnable generate;
    private final List<Function<UiContext, Step>> steps = List.of(ShiftsStep::new, PeopleStep::new, CoverStep::new);

    /** One page. */
    interface Step {
        /** Its name in the keys of its title and of its text. */
        String family();

        void addTo(Form form);

        /** What the page holds and has not stored. Throws {@link BadInput}. */
        List<?> entered();

        /** Stores what was typed. Throws {@link BadInput}. */
        void store();

        /** Throws {@link BadInput} if the next steps could not do with what is stored. */
        void check();

        default void closed() {}
    }

    public Guide(UiContext desk, Runnable generate) {
        this.desk = desk;
        this.generate = generate;
    }

    /** At the first step that has nothing yet. */
    public void start() {
        open(desk.unit().shifts().isEmpty() ? 0 : desk.unit().people().isEmpty() ? 1 : 2);
    }

    private void open(int index) {
        Step step = steps.get(index).apply(desk);
        boolean last = index == steps.size() - 1;
        List<?> offered = step.entered();
        AtomicBoolean stored = new AtomicBoolean();
        Form form = new Form(
                        desk,
                        desk.say("guide.step", index + 1, steps.size(), desk.say("guide." + step.family() + ".title")))
                .width(860)
                .wide(Controls.hint(desk.say("guide." + step.family() + ".text")))
                .leaving(desk.say("guide.leave"))
                .onClosed(() -> {
                    step.closed();
                    if (!stored.get()) {
                        Platform.runLater(() -> desk.attempt(() -> {
                            if (!step.entered().equals(offered)) {
                                step.store();
                            }
                        }));
                    }
                });
        if (index > 0) {
            form.ending("back", desk.say("guide.back"), () -> {
                step.store();
                stored.set(true);
                Platform.runLater(() -> open(index - 1));
            });
        }
        step.addTo(form);
        form.open(desk.say(last ? "guide.finish" : "guide.next"), () -> {
            step.store();
            step.check();
            if (last) {
                desk.edit(unit -> FirstCycles.added(new TeamCells(desk.words(), unit)));
            }
            stored.set(true);
            Platform.runLater(last ? this::finish : () -> open(index + 1));
        });
    }

    /** Once she has accepted the cycles, she is taken to what they make. */
    private void finish() {
        desk.unitProperty().addListener(new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<? extends Unit> property, Unit old, Unit unit) {
                if (unit.liveCycles().stream().allMatch(Cycle::isDesigned)) {
                    desk.unitProperty().removeListener(this);
                    if (!unit.cycles().isEmpty()) {
                        Platform.runLater(() -> {
                            desk.place().set(Place.PLANNING);
                            desk.dialogs().tell(desk.say("guide.done"));
                        });
                    }
                }
            }
        });
        generate.run();
    }
}
