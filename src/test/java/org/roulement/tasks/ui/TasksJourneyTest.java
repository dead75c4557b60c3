package org.roulement.tasks.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.PersonId;
import org.roulement.shell.ui.WindowTest;
import org.roulement.tasks.Task;
import org.roulement.tasks.TaskBook;
import org.roulement.tasks.Tasks;

class TasksJourneyTest extends WindowTest {
    private Point2D at(int lane, int hour) {
        LanesView view = (LanesView) shown("#timeline");
        return onWindow(() -> view.localToScreen(view.centreOf(lane, 60 * hour)));
    }

    private Task first() {
        return TaskBook.of(stored()).tasks().get(0);
    }

    @Test
    void tasksAreEnteredAssignedDraggedAndMended() {
        open(Tasks.open(2, "1 07:00 11:00"));
        menu("#add-tasks", "add-task");
        fill("#task-name", "Dose");
        fill("#start", "08:00");
        fill("#end", "12:00");
        press("#confirm");
        assertThat(text("#tray-count")).isEqualTo("Unassigned (2)");

        press("#assign");
        press("#accept");
        assertThat(text("#tray-count")).isEqualTo("Unassigned (0)");
        PersonId holder = first().person();
        int lane = holder.equals(Units.ANN) ? 1 : 2;

        drag(at(lane, 3)).dropTo(at(3 - lane, 3));
        waitUntil(() -> first().pinned());
        assertThat(first().person()).isNotEqualTo(holder);
        waitUntil(() -> text("#alert-count").equals("Alerts (1)"));

        press("#mend-tasks");
        press("#accept");
        assertThat(TaskBook.of(stored()).tasks().get(1).person()).isEqualTo(holder);
        assertThat(text("#alert-count")).isEqualTo("Alerts (0)");

        press("#how-few");
        assertThat(text("#agency")).isEqualTo("No agency staff are needed.");
        push(KeyCode.ESCAPE);
        press("#print-tasks");
        press("#save-pdf");
        waitUntil(() -> Files.exists(folder.resolve("unit.pdf")));
    }
}
