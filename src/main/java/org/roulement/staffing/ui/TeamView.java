package org.roulement.staffing.ui;

import atlantafx.base.theme.Styles;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.roulement.shell.ui.grid.Miniature;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.staffing.team.Team;
import org.roulement.staffing.team.TeamWords;

/** A card for each job of a team: its posts, how it stands today, and its cycle once it has one. */
final class TeamView extends VBox {
    private static final double WIDEST_CYCLE = 154;
    private static final double ALL_CYCLES = 400;

    private final UiContext desk;
    private final TeamWords said;

    TeamView(UiContext desk) {
        super(8);
        this.desk = desk;
        said = new TeamWords(desk.words());
    }

    void show(Team team) {
        getChildren()
                .setAll(IntStream.range(0, team.parts().size())
                        .mapToObj(index -> card(team, index))
                        .toList());
    }

    private Node card(Team team, int index) {
        Team.Part part = team.parts().get(index);
        VBox text = new VBox(
                4,
                Controls.named(
                        "posts-" + index,
                        Controls.styled(Controls.paragraph(said.posts(team, part.posts())), Styles.TEXT_BOLD)));
        text.getChildren().addAll(Fields.paragraphs(said.details(part)));
        said.reasons(part.posts()).forEach(reason -> text.getChildren().add(Controls.hint(reason)));
        HBox card = Controls.styled(new HBox(Controls.growing(text)), "rule-card");
        double width =
                Math.min(WIDEST_CYCLE, ALL_CYCLES / Math.max(1, part.cycles().size()));
        part.cycles()
                .forEach(cycle ->
                        card.getChildren().add(new Miniature(desk, part.seated().orElseThrow(), cycle, width, 160)));
        return card;
    }
}
