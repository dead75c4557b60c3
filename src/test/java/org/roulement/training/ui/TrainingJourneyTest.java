package org.roulement.training.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.WindowTest;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.grid.BarsView;
import org.roulement.training.Posting;
import org.roulement.training.Posts;
import org.roulement.training.Scale;
import org.roulement.training.Training;
import org.roulement.training.TrainingPlan;
import org.roulement.training.scenario.Scenario;
import org.testfx.robot.Motion;

class TrainingJourneyTest extends WindowTest {
    private void clickDay(int row, int day) {
        BarsView view = (BarsView) shown("#training-timeline");
        clickOn(onWindow(() -> view.localToScreen(view.centreOf(new At(row, day)))), Motion.DIRECT);
    }

    @Test
    void fromAPostToAPlanThatIsPinnedMendedComparedAndPrinted() {
        LocalDate first = YearMonth.now(ZoneOffset.UTC).plusMonths(2).atDay(1);
        Function<LocalDate, String> typed = DateTimeFormatter.ofPattern("dd/MM/yyyy")::format;
        open(Posts.unit("X - -", Posts.post("X", "'daysToNextLevel': [2, 3, 50]"))
                .edit()
                .start(first.with(DayOfWeek.MONDAY).minusWeeks(1))
                .build());
        press("#training-posts");
        press("#add-post");
        fill("#post-code", "Y");
        fill("#post-maxDays", "5");
        press("#confirm");
        assertThat(text("#refusal")).contains("Longest stay");
        fill("#post-maxDays", "60");
        press("#confirm");

        press("#training-matrix");
        @SuppressWarnings("unchecked")
        TableView<Integer> matrix = (TableView<Integer>) shown("#matrix");
        interact(() -> matrix.getSelectionModel().select(1, matrix.getColumns().get(2)));
        press("#edit-level");
        choose("#level", 3);
        press("#confirm");
        assertThat(Training.of(stored(), stored().people().get(1)).levels()).containsEntry("Y", 4);

        press("#plan-training");
        fill("#from", typed.apply(first));
        fill("#to", typed.apply(first.plusDays(27)));
        press("#confirm");
        press("#accept");
        assertThat(text("#trouble-count")).isEqualTo("Alerts (0)");
        assertThat(text("#risk-count")).isEqualTo("Risks (2)");

        clickDay(1, 3);
        press("#confirm");
        assertThat(TrainingPlan.of(stored()).postings())
                .filteredOn(Posting::forced)
                .singleElement()
                .extracting(Posting::post)
                .isEqualTo("Y");
        clickDay(1, 3);
        press("#replan");
        press("#drop");

        press("#training-competence");
        assertThat(shown("#competence").lookupAll(".chart")).hasSize(2);
        press("#training-matrix");
        press("#confirm-skills");
        press("#all");
        press("#confirm");
        assertThat(stored().people().get(2).skillsFrom()).containsKey("X");

        press("#training-scenarios");
        Unit before = stored();
        menu("#add-scenario", "event-menuLeaves");
        choose("#event-person", 1);
        fill("#event-date", typed.apply(first.minusDays(1)));
        press("#confirm");
        press("#open-scenario-1");
        assertThat(text("#proposal")).startsWith("28 gaps");
        press("#drop");
        press("#training-scenarios");
        press("#adopt-scenario-1");
        assertThat(stored().people().get(1).contract().dates().to()).isEqualTo(first.minusDays(1));
        shortcut(KeyCode.Z);
        assertThat(stored().people()).isEqualTo(before.people());
        assertThat(Scenario.allOf(stored())).hasSize(1);
        press("#mend-training");
        shown("#drop");
        assertThat(text("#proposal")).startsWith("0 gaps");
        press("#drop");

        assertThat(text("#presumption")).contains("seven days a week");
        press("#give-week");
        assertThat(text("#presumption")).contains("the post’s hours");
        press("#training-settings");
        press("#level-add-2");
        fill("#level-name-3", "Supervised");
        press("#confirm");
        assertThat(Scale.of(stored()))
                .isEqualTo(new Scale(List.of("Beginner", "Intermediate", "Supervised", "Competent", "Expert"), 4));
        press("#print-training");
        press("#save-pdf");
        waitUntil(() -> Files.exists(folder.resolve("unit.pdf")));
    }
}
