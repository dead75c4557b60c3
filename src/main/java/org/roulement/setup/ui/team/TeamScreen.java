package org.roulement.setup.ui.team;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.text.Collator;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Message;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Person;
import org.roulement.io.text.RuleWords;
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
    private final VBox root;

    public TeamScreen(UiContext desk) {
        this.desk = desk;
        Collator alphabetical = Collator.getInstance(desk.words().locale());
        table = new ItemTable<>(
                desk,
                "people",
                person -> PersonForm.change(desk, person),
                person -> desk.tryEdit(unit -> TeamEdits.erase(unit, person.id())));
        table.column(desk.say("form.name"), 240, Person::name, person -> alphabetical.getCollationKey(person.name()));
        table.column(
                desk.say("team.cycle"), 200, person -> requireNonNullElse(person.cycle(), desk.say("team.noCycle")));
        table.column(
                desk.say("team.line"),
                80,
                person -> Objects.toString(person.line(), ""),
                person -> requireNonNullElse(person.line(), 0));
        table.column(desk.say("team.skills"), 220, person -> String.join(", ", person.skills()));
        table.column(desk.say("team.shifts"), 180, this::shifts);
        table.column(
                desk.say("contract.title"),
                260,
                this::contract,
                person -> person.contract().latest().fraction());
        table.setPlaceholder(Controls.empty(Feather.USERS, desk.say("team.emptyTitle"), desk.say("team.emptyText")));
        root = Controls.styled(
                new VBox(
                        10,
                        Controls.row(
                                Controls.title(desk.say("place.TEAM")),
                                count,
                                Controls.spring(),
                                Controls.button("grades", desk.say("team.grades"), Feather.AWARD, this::editGrades),
                                table.buttons(),
                                Controls.primary(
                                        "add-people", desk.say("team.add"), Feather.PLUS, () -> PersonForm.add(desk))),
                        Controls.growing(table)),
                "screen");
    }

    private String contract(Person person) {
        String dates =
                new RuleWords(desk.words(), desk.unit()).dates(person.contract().dates());
        return desk.say(
                        "contract.percent",
                        person.contract().latest().fraction().movePointRight(2))
                + (dates.isEmpty() ? "" : " · " + dates);
    }

    private void editGrades() {
        TextField grades = Controls.named(
                "grade-list", new TextField(String.join(", ", desk.unit().grades())));
        new Form(desk, desk.say("team.grades"))
                .wide(Controls.hint(desk.say("team.gradesText")))
                .field(desk.say("team.skills"), grades)
                .open(
                        desk.say("form.apply"),
                        () -> desk.edit(unit -> {
                            List<String> listed = Typed.list(grades.getText());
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
        count.setText(desk.say("team.count", desk.unit().people().size()));
        table.show(desk.unit().people());
    }
}
