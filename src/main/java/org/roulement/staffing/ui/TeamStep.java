package org.roulement.staffing.ui;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.IntSettings;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.ProposalBar;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.SettingFields;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;
import org.roulement.staffing.Allowance;
import org.roulement.staffing.Staffing;
import org.roulement.staffing.paper.TeamPages;
import org.roulement.staffing.team.Team;
import org.roulement.staffing.team.TeamChanges;
import org.roulement.staffing.team.TeamWords;
import org.roulement.staffing.team.WorkingTeam;

/** The team that the needs take at its contracts, job by job; and, folded away, the least that the rules allow. */
public final class TeamStep implements Screen {
    private static final Duration USUAL_TIME = Duration.ofSeconds(30);

    private final UiContext desk;
    private final TeamWords said;
    private final SolverRun<Team> run;
    private final ProposalBar bar;
    private final TeamView jobs;
    private final FloorPane floor;
    private final Label headline =
            Controls.named("team-size", Controls.styled(Controls.paragraph(""), Styles.TITLE_4, Styles.TEXT_BOLD));
    private final Label year = Controls.named("budget", Controls.hint(""));
    private final Button start;
    private final VBox answer;
    private final Node root;
    private Duration limit = USUAL_TIME;

    public TeamStep(UiContext desk) {
        this.desk = desk;
        said = new TeamWords(desk.words());
        run = new SolverRun<>(desk, this::refresh);
        bar = new ProposalBar(
                desk,
                run,
                () -> {
                    run.accept(team -> TeamChanges.accepted(desk.unit(), team, desk.words()));
                    if (run.isIdle()) {
                        desk.place().set(Place.CYCLES);
                    }
                },
                () -> start(limit.multipliedBy(4)));
        jobs = new TeamView(desk);
        floor = new FloorPane(desk);
        start = Controls.primary("find-team", desk.say("sizing.find"), Feather.ZAP, this::start);
        answer = new VBox(10, bar, jobs, year, Fields.folded("floor", desk.say("sizing.smallest"), floor));
        root = Controls.scrolling(Controls.styled(
                new VBox(
                        12,
                        Controls.row(
                                Controls.growing(headline),
                                Controls.spring(),
                                Controls.button(
                                        "allowances",
                                        desk.say("sizing.allowances"),
                                        Feather.SLIDERS,
                                        this::openAllowances),
                                start),
                        answer),
                "screen"));
    }

    public void start() {
        start(USUAL_TIME);
    }

    private void start(Duration time) {
        Team counted = Team.counted(desk.unit(), desk.today());
        limit = time;
        if (!counted.parts().isEmpty()) {
            run.start(time, (search, listener) -> WorkingTeam.design(counted, search, listener));
        }
    }

    private void openAllowances() {
        IntSettings<Allowance> allowances = Staffing.of(desk.unit()).allowances();
        SettingFields<Allowance> fields = new SettingFields<>(desk.words(), "allowance", allowances);
        GridPane all = fields.of(List.of(Allowance.values()));
        CheckBox ownMix = (CheckBox) all.lookup("#" + IntSettings.key(Allowance.OWN_MIX));
        all.getChildren().stream()
                .filter(node -> GridPane.getRowIndex(node) > GridPane.getRowIndex(ownMix))
                .forEach(node ->
                        node.disableProperty().bind(ownMix.selectedProperty().not()));
        new Form(desk, desk.say("sizing.budget"))
                .wide(all)
                .wide(Controls.hint(desk.say("sizing.fromAccounts")))
                .open(
                        desk.say("form.apply"),
                        () -> desk.edit(unit -> unit.with(Staffing.of(unit).withAllowances(fields.over(allowances)))));
    }

    private Team team() {
        return run.best().orElseGet(() -> Team.counted(desk.unit(), desk.today()));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Team team = team();
        boolean any = !team.parts().isEmpty();
        headline.setText(any ? said.headline(team) : desk.say("sizing.noNeeds"));
        Controls.showIf(answer, any);
        Controls.showIf(start, any && run.isIdle());
        if (any) {
            long cycles = team.parts().stream()
                    .filter(part -> part.seated().isPresent())
                    .count();
            bar.show(
                    run.best().isEmpty()
                            ? ""
                            : team.hasCycles()
                                    ? desk.say("sizing.found", cycles)
                                    : desk.say(
                                            "sizing.someFound",
                                            cycles,
                                            team.parts().size()),
                    cycles == 0
                            ? ""
                            : desk.say(
                                    TeamChanges.hasCycleAtWork(desk.unit())
                                            ? "sizing.acceptingDrafts"
                                            : "sizing.accepting"),
                    cycles > 0);
            jobs.show(team);
            year.setText(String.join(" ", said.year(team.parts().get(0).posts().budget())));
            floor.refresh();
        }
    }

    @Override
    public boolean print() {
        Team team = team();
        if (!team.parts().isEmpty()) {
            PrintPreview.open(desk, new TeamPages(team, floor.sentences()));
        }
        return !team.parts().isEmpty();
    }

    @Override
    public void close() {
        run.drop();
        floor.close();
    }
}
