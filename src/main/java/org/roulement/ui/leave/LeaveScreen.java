package org.roulement.ui.leave;

import java.time.LocalDate;
import java.util.Comparator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.model.Absence;
import org.roulement.model.DateRange;
import org.roulement.model.Lists;
import org.roulement.text.CodeWords;
import org.roulement.ui.kit.Controls;
import org.roulement.ui.kit.Desk;
import org.roulement.ui.kit.ItemTable;
import org.roulement.ui.kit.Screen;

/** Every absence, in order of date. */
public final class LeaveScreen implements Screen {
    private final Desk desk;
    private final ItemTable<Absence> table;
    private final Button add;
    private final VBox root;

    public LeaveScreen(Desk desk) {
        this.desk = desk;
        table = new ItemTable<>(
                desk,
                "absences",
                absence -> AbsenceForm.change(desk, absence),
                absence -> desk.tryEdit(unit -> unit.edit()
                        .absences(Lists.without(unit.absences(), absence::equals))
                        .build()));
        table.column(desk.say("leave.person"), 220, absence -> desk.unit().nameOf(absence.person()));
        table.codeColumn(
                desk,
                desk.say("leave.kind"),
                240,
                Absence::code,
                absence -> CodeWords.name(desk.words(), desk.unit(), absence.code()));
        table.column(
                desk.say("form.from"),
                200,
                absence -> day(absence.dates().first()),
                absence -> absence.dates().first());
        table.column(
                desk.say("form.to"),
                200,
                absence -> day(absence.dates().last()),
                absence -> absence.dates().last());
        table.column(
                desk.say("leave.days"),
                110,
                absence -> String.valueOf(absence.dates().length()),
                absence -> absence.dates().length());
        add = Controls.primary("add-absence", desk.say("leave.add"), Feather.PLUS, this::add);
        root = Controls.styled(
                new VBox(
                        10,
                        Controls.row(
                                Controls.title(desk.say("place.LEAVE")),
                                Controls.spring(),
                                Controls.button(
                                        "absence-kinds",
                                        desk.say("kinds.title"),
                                        Feather.TAG,
                                        () -> AbsenceKindsDialog.open(desk)),
                                table.buttons(),
                                add),
                        Controls.growing(table)),
                "screen");
    }

    private String day(LocalDate date) {
        return desk.words().dates().brief(date) + " " + date.getYear();
    }

    private void add() {
        AbsenceForm.add(
                desk,
                new Absence(
                        desk.unit().people().get(0).id(),
                        DateRange.of(desk.month().get().atDay(1)),
                        Absence.ANNUAL_LEAVE));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        boolean nobody = desk.unit().people().isEmpty();
        add.setDisable(nobody);
        table.setPlaceholder(Controls.empty(
                Feather.SUN, desk.say("leave.emptyTitle"), desk.say(nobody ? "leave.nobody" : "leave.emptyText")));
        table.show(desk.unit().absences().stream()
                .sorted(Comparator.comparing(absence -> absence.dates().first()))
                .toList());
    }
}
