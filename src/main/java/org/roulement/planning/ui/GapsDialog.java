package org.roulement.planning.ui;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.Durations;
import org.roulement.planning.advice.AdviceWords;
import org.roulement.planning.advice.Gap;
import org.roulement.planning.advice.Gaps;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** The places that are left empty over a period, each with its reason, and the agency hours that they come to. */
final class GapsDialog {
    private GapsDialog() {}

    /** Someone can be sought for a gap only in the stored planning, and not in a proposal. */
    static void open(UiContext desk, Unit unit, DateRange period) {
        Background.run(() -> Gaps.of(unit, period), gaps -> show(desk, unit, period, gaps));
    }

    private static void show(UiContext desk, Unit unit, DateRange period, List<Gap> gaps) {
        AdviceWords said = new AdviceWords(desk.words(), unit);
        Form form = new Form(desk, desk.say("gaps.title", period)).width(1040);
        if (gaps.isEmpty()) {
            form.width(520).wide(Controls.paragraph(desk.say("gaps.none"))).inform();
            return;
        }
        ListView<Gap> list = Controls.cards("gaps", gaps, Math.min(450, 88.0 * gaps.size() + 10), gap -> {
            VBox card = Controls.entry(said.gap(gap), said.why(gap));
            if (unit.equals(desk.unit())) {
                card.getChildren().add(GapActions.of(desk, gap, gaps.indexOf(gap), form::close));
            }
            return card;
        });
        List<Gaps.Booking> bookings = Gaps.bookings(gaps);
        Node agency = agency(desk, said, bookings);
        Controls.showIf(agency, !bookings.isEmpty());
        form.wide(new HBox(18, Controls.growing(list), agency)).inform();
    }

    private static Node agency(UiContext desk, AdviceWords said, List<Gaps.Booking> bookings) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                desk.say("gaps.week"), desk.say("gaps.skill"), desk.say("gaps.shifts"), desk.say("print.hours")));
        bookings.forEach(booking -> rows.add(List.of(
                said.week(booking),
                said.skill(booking),
                String.valueOf(booking.shifts()),
                Durations.clock(booking.hours()))));
        rows.add(List.of(
                desk.say("gaps.total"),
                "",
                String.valueOf(bookings.stream().mapToInt(Gaps.Booking::shifts).sum()),
                Durations.clock(bookings.stream().map(Gaps.Booking::hours).reduce(Duration.ZERO, Duration::plus))));
        GridPane table = Controls.named("agency", new GridPane(14, 6));
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                Label label = Controls.styled(
                        new Label(rows.get(row).get(column)),
                        row == 0 ? Styles.TEXT_MUTED : row == rows.size() - 1 ? Styles.TEXT_BOLD : "plain");
                GridPane.setHalignment(label, column < 2 ? HPos.LEFT : HPos.RIGHT);
                table.add(label, column, row);
            }
        }
        Button copy = Controls.button("copy-agency", desk.say("gaps.copy"), Feather.COPY, () -> {
            Clipboard.getSystemClipboard()
                    .setContent(Map.of(
                            DataFormat.PLAIN_TEXT,
                            rows.stream().map(row -> String.join("\t", row)).collect(joining("\n"))));
            desk.dialogs().tell(desk.say("gaps.copied"));
        });
        VBox pane = Controls.styled(new VBox(10, Controls.heading(desk.say("gaps.agency")), table, copy), "panel");
        pane.setMinWidth(Region.USE_PREF_SIZE);
        return pane;
    }
}
