package org.roulement.tasks.ui;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.tasks.TaskWords;
import org.roulement.tasks.search.Crew;
import org.roulement.tasks.search.FewestPeople;

/** How few people could do a week's tasks, and whom to book for those that the team cannot. It changes nothing. */
final class CrewDialog {
    private static final Duration TIME = Duration.ofSeconds(6);

    private CrewDialog() {}

    static void open(UiContext desk, Unit unit, DateRange week) {
        VBox body = Controls.named("crew", new VBox(8, Controls.waiting(desk.say("run.searching"))));
        Search search = new Search(TIME, 1);
        new Form(desk, desk.say("tasks.howFewTitle"))
                .width(720)
                .wide(body)
                .onClosed(search::stop)
                .inform();
        Background.run(
                () -> {
                    Crew crew = FewestPeople.of(
                                    unit, week, search.part(TIME.multipliedBy(3).dividedBy(4)))
                            .proposal()
                            .orElseThrow();
                    return List.of(
                            crew,
                            FewestPeople.agency(
                                    unit, week, crew.left(), number -> desk.say("tasks.agencyWorker", number), search));
                },
                crews -> body.getChildren()
                        .setAll(lines(desk, new TaskWords(desk.words(), unit), crews.get(0), crews.get(1))));
    }

    private static List<Node> lines(UiContext desk, TaskWords said, Crew crew, Crew agency) {
        List<Node> lines = new ArrayList<>();
        lines.add(Controls.named("crew-size", Controls.paragraph(said.crew(crew))));
        lines.add(Controls.named(
                "agency",
                Controls.styled(
                        Controls.paragraph(
                                crew.left().isEmpty()
                                        ? desk.say("tasks.noAgency")
                                        : desk.say(
                                                "tasks.agency",
                                                crew.left().size(),
                                                agency.people().size())),
                        Styles.TEXT_BOLD)));
        said.bookings(agency).forEach(booking -> lines.add(Controls.paragraph(booking)));
        agency.left().forEach(task -> lines.add(Controls.paragraph(desk.say("tasks.beyondAgency", said.task(task)))));
        return lines;
    }
}
