package org.roulement.setup.ui.team;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.setup.team.TeamField;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** The people, with their jobs, contracts, cycles, skills and shifts. */
public final class TeamScreen implements Screen {
    private final UiContext desk;
    private final Label count = Controls.styled(new Label(), Styles.TEXT_MUTED);
    private final TeamGrid grid;
    private final CheckBox showLeft = Controls.check("show-left", "", false);
    private final Button grades;
    private final Button details;
    private final Button leave;
    private final VBox root;

    public TeamScreen(UiContext desk) {
        this.desk = desk;
        grid = new TeamGrid(desk, List.of(TeamField.values()));
        details = Controls.button("people-edit", "", Feather.EDIT_2, grid::openSelected);
        leave = Controls.button("people-remove", desk.say("team.leave"), Feather.LOG_OUT, grid::openLeaving);
        grades = Controls.button("grades", desk.say("team.ranking"), Feather.AWARD, this::editGrades);
        grid.getSelectionModel().getSelectedCells().addListener((InvalidationListener)
                changed -> Platform.runLater(this::showButtons));
        showLeft.selectedProperty().addListener(changed -> refresh());
        showLeft.setMinWidth(Region.USE_PREF_SIZE);
        root = Controls.styled(
                new VBox(
                        8,
                        Controls.row(
                                Controls.title(desk.say("place.TEAM")),
                                count,
                                Controls.spring(),
                                grades,
                                details,
                                leave,
                                Controls.button(
                                        "paste-people",
                                        desk.say("team.paste"),
                                        Feather.CLIPBOARD,
                                        () -> grid.paste(true)),
                                Controls.primary(
                                        "add-people", desk.say("team.add"), Feather.PLUS, () -> PersonForm.add(desk))),
                        Controls.growing(grid),
                        Controls.row(Controls.hint(desk.say("team.gridHint")), Controls.spring(), showLeft)),
                "screen");
    }

    private void showButtons() {
        int selected = grid.selected().size();
        details.setText(selected > 1 ? desk.say("team.together", selected) + "…" : desk.say("team.details"));
        details.setDisable(selected == 0);
        leave.setDisable(selected != 1);
    }

    private void editGrades() {
        TextField names = Controls.named(
                "grade-list", new TextField(String.join(", ", desk.unit().grades())));
        new Form(desk, desk.say("team.ranking"))
                .wide(Controls.hint(desk.say("team.rankingText")))
                .field(desk.say("team.skills"), names)
                .open(
                        desk.say("form.apply"),
                        () -> desk.edit(unit -> {
                            List<String> listed = Typed.list(names.getText());
                            listed.stream()
                                    .filter(grade -> !unit.skills().contains(grade))
                                    .findFirst()
                                    .ifPresent(unknown -> {
                                        throw new BadInput(Message.of("input.unknownSkill", unknown));
                                    });
                            return unit.edit().grades(listed).build();
                        }));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(Person person) {
        if (new PersonWords(desk.words(), desk.today()).hasLeft(person)) {
            showLeft.setSelected(true);
        }
        grid.select(person);
        grid.openSelected();
    }

    @Override
    public void leave() {
        grid.forgetOrder();
    }

    @Override
    public void refresh() {
        Unit unit = desk.unit();
        List<String> jobs = Lists.plus(unit.jobs(), "");
        PersonWords said = new PersonWords(desk.words(), desk.today());
        long left = unit.people().stream().filter(said::hasLeft).count();
        List<Person> shown = unit.people().stream()
                .filter(person -> showLeft.isSelected() || !said.hasLeft(person))
                .sorted(Comparator.comparing(said::hasLeft).thenComparingInt(person -> jobs.indexOf(person.job())))
                .toList();
        count.setText(desk.say("team.count", unit.people().size() - left));
        showLeft.setText(desk.say("team.showLeft", left));
        Controls.showIf(showLeft, left > 0);
        Controls.showIf(grades, !unit.skills().isEmpty() || !unit.grades().isEmpty());
        grid.showColumn(TeamField.SHIFTS, unit.shifts().size() > 1);
        grid.showColumn(TeamField.CYCLE, !unit.cycles().isEmpty());
        grid.showColumn(TeamField.LINE, !unit.cycles().isEmpty());
        grid.showColumn(
                TeamField.STAFF_NUMBER,
                shown.stream().anyMatch(person -> !person.staffNumber().isEmpty()));
        grid.showColumn(
                TeamField.PHONE,
                shown.stream().anyMatch(person -> !person.phone().isEmpty()));
        grid.show(shown);
        showButtons();
    }
}
