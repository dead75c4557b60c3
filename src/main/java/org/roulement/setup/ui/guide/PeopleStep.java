package org.roulement.setup.ui.guide;

import static java.util.stream.Collectors.joining;

import java.util.List;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.FindingWords;
import org.roulement.setup.team.FirstCycles;
import org.roulement.setup.team.TeamField;
import org.roulement.setup.ui.team.TeamGrid;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** The team, in the grid of the Team screen, which stores each edit at once. */
final class PeopleStep implements Guide.Step {
    private final UiContext desk;
    private final TeamGrid grid;
    private final Label count = Controls.named("guide-count", Controls.hint(""));
    private final InvalidationListener refresh = changed -> Platform.runLater(this::refresh);

    PeopleStep(UiContext desk) {
        this.desk = desk;
        grid = new TeamGrid(
                desk, List.of(TeamField.NAME, TeamField.JOB, TeamField.FRACTION, TeamField.SHIFTS, TeamField.DAYS_OFF));
        grid.setPrefHeight(420);
        desk.unitProperty().addListener(refresh);
        refresh();
    }

    private void refresh() {
        Unit unit = desk.unit();
        grid.show(unit.people());
        count.setText(
                unit.people().isEmpty()
                        ? ""
                        : desk.say("team.count", unit.people().size())
                                + unit.jobs().stream()
                                        .map(job -> " · " + job + " "
                                                + FirstCycles.people(unit, job).size())
                                        .collect(joining()));
    }

    @Override
    public String family() {
        return "team";
    }

    @Override
    public void addTo(Form form) {
        form.wide(Controls.row(
                        Controls.button(
                                "paste-people", desk.say("team.paste"), Feather.CLIPBOARD, () -> grid.paste(true)),
                        Controls.button("erase-people", desk.say("table.remove"), Feather.TRASH_2, grid::eraseSelected),
                        Controls.spring(),
                        count))
                .wide(grid)
                .wide(Controls.hint(desk.say("team.gridHint")))
                .focusing(grid);
    }

    @Override
    public List<?> entered() {
        return List.of();
    }

    @Override
    public void store() {
        // The grid has stored each cell as it was left.
    }

    @Override
    public void check() {
        Unit unit = desk.unit();
        if (unit.people().isEmpty()) {
            throw new BadInput(Message.of("guide.nobody"));
        }
        List<PersonId> jobless = unit.people().stream()
                .filter(person -> person.job().isEmpty())
                .map(Person::id)
                .toList();
        if (unit.jobs().size() > 1 && !jobless.isEmpty()) {
            throw new BadInput(Message.of("guide.noJob", FindingWords.names(desk.words(), unit, jobless)));
        }
    }

    @Override
    public void closed() {
        desk.unitProperty().removeListener(refresh);
    }
}
