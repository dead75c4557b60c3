package org.roulement.setup.ui.team;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.text.Collator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** The people, with their cycles, lines, skills and shifts. */
public final class TeamScreen implements Screen {
    private final UiContext desk;
    private final Label count = Controls.styled(new Label(), Styles.TEXT_MUTED);
    private final ItemTable<Person> table;
    private final CheckBox showLeft = Controls.check("show-left", "", false);
    private final Button grades;
    /** The columns that show only when someone has something in them. */
    private final Map<TableColumn<Person, ?>, Predicate<Person>> optional = new HashMap<>();

    private final VBox root;

    public TeamScreen(UiContext desk) {
        this.desk = desk;
        Collator alphabetical = Collator.getInstance(desk.words().locale());
        table = new ItemTable<>(
                desk, "people", person -> PersonForm.change(desk, person), person -> LeavingForm.open(desk, person));
        table.column(desk.say("form.name"), 165, Person::name, person -> alphabetical.getCollationKey(person.name()));
        optionalColumn(desk.say("team.job"), 125, Person::job);
        optionalColumn(desk.say("team.staffNumber"), 118, Person::staffNumber);
        optionalColumn(desk.say("team.phone"), 130, Person::phone);
        table.column(desk.say("team.cycle"), 170, person -> said().cycle(person));
        table.column(
                desk.say("team.line"),
                66,
                person -> said().line(person),
                person -> requireNonNullElse(person.line(), 0));
        optionalColumn(desk.say("team.skills"), 120, person -> said().skills(person));
        optionalColumn(desk.say("team.shifts"), 130, this::shifts, person -> person.shifts() != null);
        table.column(
                desk.say("contract.title"),
                260,
                person -> said().contract(person),
                person -> person.contract().on(desk.today()).fraction());
        optionalColumn(desk.say("contract.daysOffBrief"), 110, person -> said().daysOff(person));
        Node buttons = table.buttons();
        Button leave = (Button) buttons.lookup("#people-remove");
        leave.setText(desk.say("team.leave"));
        leave.setGraphic(new FontIcon(Feather.LOG_OUT));
        grades = Controls.button("grades", desk.say("team.ranking"), Feather.AWARD, this::editGrades);
        showLeft.selectedProperty().addListener(changed -> refresh());
        table.setPlaceholder(Controls.empty(Feather.USERS, desk.say("team.emptyTitle"), desk.say("team.emptyText")));
        root = Controls.styled(
                new VBox(
                        10,
                        Controls.row(
                                Controls.title(desk.say("place.TEAM")),
                                count,
                                Controls.spring(),
                                grades,
                                buttons,
                                Controls.primary(
                                        "add-people", desk.say("team.add"), Feather.PLUS, () -> PersonForm.add(desk))),
                        Controls.growing(table),
                        showLeft),
                "screen");
    }

    private PersonWords said() {
        return new PersonWords(desk.words(), desk.today());
    }

    private void optionalColumn(String title, double width, Function<Person, String> text) {
        optionalColumn(title, width, text, person -> !text.apply(person).isEmpty());
    }

    private void optionalColumn(String title, double width, Function<Person, String> text, Predicate<Person> has) {
        table.column(title, width, text);
        optional.put(table.getColumns().get(table.getColumns().size() - 1), has);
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

    private String shifts(Person person) {
        List<Code> shifts = person.shifts();
        return shifts == null
                ? desk.say("team.allShifts")
                : shifts.isEmpty()
                        ? desk.say("form.none")
                        : shifts.stream().map(Code::value).collect(joining(", "));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Unit unit = desk.unit();
        List<String> jobs = Lists.plus(unit.jobs(), "");
        PersonWords said = said();
        long left = unit.people().stream().filter(said::hasLeft).count();
        List<Person> shown = unit.people().stream()
                .filter(person -> showLeft.isSelected() || !said.hasLeft(person))
                .sorted(Comparator.comparing(said::hasLeft).thenComparingInt(person -> jobs.indexOf(person.job())))
                .toList();
        count.setText(desk.say("team.count", unit.people().size() - left));
        showLeft.setText(desk.say("team.showLeft", left));
        Controls.showIf(showLeft, left > 0);
        Controls.showIf(grades, !unit.skills().isEmpty() || !unit.grades().isEmpty());
        optional.forEach((column, has) -> column.setVisible(shown.stream().anyMatch(has)));
        table.show(shown);
    }
}
