package org.roulement.tasks.ui;

import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.WindowPart;
import org.roulement.tasks.TaskBook;

/** The Tasks screen. */
public final class TasksWindow implements WindowPart {
    @Override
    public List<Place.Entry> places() {
        return List.of(new Place.Entry(new Place(TaskBook.FEATURE), Feather.LIST, TasksScreen::new, true));
    }
}
