package org.roulement.tasks.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.PersonId;
import org.roulement.shell.ui.WindowTest;
import org.roulement.shell.ui.grid.BarsView;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.Tasks;
import org.roulement.tasks.check.TaskCheck;

class TasksJourneyTest extends WindowTest {
    private Point2D at(int lane, int hour) {
        LanesView view = (LanesView) shown("#timeline");
        return onWindow(() -> view.localToScreen(view.centreOf(lane, 60 * hour)));
    }

    private Task first() {
        return TaskBook.of(stored()).tasks().get(0);
    }

    @Test
    void tasksAreEnteredAssignedDraggedAndRepaired() {
        open(Tasks.open(2, "1 07:00 11:00"));
        menu("#add-tasks", "add-task");
        fill("#task-name", "Dose");
        fill("#start", "08:00");
        fill("#end", "12:00");
        press("#confirm");
        assertThat(text("#tray-count")).isEqualTo("Unassigned (2)");

        press("#assign");
        press("#accept");
        assertThat(TaskBook.of(stored()).tasks()).allMatch(task -> task.person() != null);
        PersonId holder = first().person();
        int lane = holder.equals(Units.ANN) ? 1 : 2;

        drag(at(lane, 3)).dropTo(at(3 - lane, 3));
        waitUntil(() -> first().pinned());
        assertThat(first().person()).isNotEqualTo(holder);
        waitUntil(() -> text("#alert-count").equals("Alerts (1)"));

        press("#repair-tasks");
        press("#accept");
        assertThat(TaskBook.of(stored()).tasks().get(1).person()).isEqualTo(holder);
        assertThat(TaskCheck.of(stored(), Tasks.WEEK).findings()).isEmpty();

        press("#how-few");
        assertThat(text("#agency")).isEqualTo("No agency staff are needed.");
        push(KeyCode.ESCAPE);
        press("#print-tasks");
        press("#save-pdf");
        waitUntil(() -> Files.exists(folder.resolve("unit.pdf")));
    }

    @Test
    void aGridOfActsBecomesTasksThatTakeBeds() {
        open(Tasks.open(2, "1 07:00 07:30"));
        menu("#task-settings", "rooms");
        press("#confirm");
        menu("#add-tasks", "add-protocol");
        fill("#name", "Trial");
        press("#add-stay");
        fill("#places", "2");
        press("#act-grid");
        fill("#task-name", "Sample");
        press("#confirm");
        assertThat(text("#grid-verdict")).isEqualTo("1 act for 4 participants, in 1 task.");
        press("#cell-0-2");
        press("#cell-0-3");
        press("#group");
        press("#confirm");
        assertThat(text("#grid-summary")).isEqualTo("1 act for 4 participants, in 2 tasks.");
        press("#confirm");
        shown("#label");
        press("#confirm");

        assertThat(TaskBook.of(stored()).tasks())
                .extracting(Task::name)
                .containsExactly("Task 0", "Sample 1–2", "Sample 3–4");
        assertThat(text("#alert-count")).isEqualTo("Alerts (1)");
        press("#view-projects");
        assertThat(onWindow(((BarsView) shown("#projects-chart"))::bars)
                        .rows()
                        .get(0)
                        .figure())
                .isEqualTo("2 / 1");
    }
}
