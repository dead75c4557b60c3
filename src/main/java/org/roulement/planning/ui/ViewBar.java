package org.roulement.planning.ui;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Publication;
import org.roulement.core.unit.Unit;
import org.roulement.planning.Plans;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.MonthPicker;
import org.roulement.shell.ui.kit.Pills;
import org.roulement.shell.ui.kit.UiContext;

/** The controls that choose the period, the view, the plan and the people. */
final class ViewBar {
    private static final List<Integer> WEEKS = List.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 13, 17, 26);

    /** For the top row, and for the one under it. */
    final HBox period;

    final HBox options;

    private final UiContext desk;
    private final Viewpoint viewpoint;
    private final MonthPicker months;
    private final HBox stepping;
    private final Label title = Controls.named("period", Controls.title(""));
    private final Pills<Viewpoint.Mode> modes;
    private final ComboBox<Integer> weeks;
    private final CheckBox wholeYear;
    private final HBox person = new HBox();
    private final MenuButton plan = Controls.named("plan", new MenuButton());
    private final TextField search = Controls.named("search", new TextField());
    private final ViewMenu menu;
    private List<Object> personFor = List.of();

    ViewBar(UiContext desk, Viewpoint viewpoint, SheetView sheet) {
        this.desk = desk;
        this.viewpoint = viewpoint;
        months = new MonthPicker(desk);
        stepping = new HBox(
                Controls.icon("earlier", desk.say("leave.before"), Feather.CHEVRON_LEFT, () -> viewpoint.step(-1)),
                Controls.icon("later", desk.say("leave.after"), Feather.CHEVRON_RIGHT, () -> viewpoint.step(1)),
                title);
        stepping.setAlignment(Pos.CENTER_LEFT);
        title.setPadding(new Insets(0, 0, 0, 8));
        StackPane when = new StackPane(months, stepping);
        when.setMinWidth(258);
        when.setPrefWidth(330);
        modes = new Pills<>(
                "mode",
                Viewpoint.Mode.values(),
                mode -> desk.say("mode." + mode),
                mode -> viewpoint.change(() -> {
                    if (viewpoint.mode.isSheet()) {
                        sheet.focused()
                                .ifPresent(day -> viewpoint.person =
                                        desk.unit().people().get(day.person()).id());
                    }
                    viewpoint.mode = mode;
                }));
        period = Controls.row(when, modes);
        weeks = Controls.choice("weeks", WEEKS, viewpoint.weeks, count -> desk.say("view.weeks", count));
        weeks.valueProperty().addListener((property, old, count) -> viewpoint.change(() -> viewpoint.weeks = count));
        wholeYear = Controls.check("whole-year", desk.say("view.wholeYear"), false);
        wholeYear
                .selectedProperty()
                .addListener((property, old, whole) -> viewpoint.change(() -> viewpoint.wholeYear = whole));
        plan.setOnShowing(event -> listPlans());
        plan.setTooltip(new Tooltip(desk.say("plan.tip")));
        listPlans();
        search.setPromptText(desk.say("view.search"));
        search.setAccessibleText(desk.say("view.search"));
        search.setPrefWidth(150);
        search.textProperty().addListener((property, old, text) -> viewpoint.change(() -> viewpoint.search = text));
        search.setOnAction(event -> sheet.grid.requestFocus());
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                search.clear();
            }
        });
        menu = new ViewMenu(desk, viewpoint, sheet.docks());
        person.setAlignment(Pos.CENTER_LEFT);
        options = Controls.row(weeks, wholeYear, person, search, plan, menu);
        options.setMinWidth(Region.USE_PREF_SIZE);
    }

    void find() {
        search.requestFocus();
        search.selectAll();
    }

    private String name(int which) {
        return which == Viewpoint.WORKED
                ? desk.say("plan.worked")
                : which == Viewpoint.CYCLE
                        ? desk.say("plan.cycle")
                        : which == Viewpoint.CREWS ? desk.say("crews.rows") : desk.say("plan.version", which);
    }

    private void listPlans() {
        List<Publication> all = desk.unit().publications();
        plan.getItems()
                .setAll(IntStream.concat(
                                IntStream.of(Viewpoint.WORKED, Viewpoint.CYCLE, Viewpoint.CREWS)
                                        .filter(which -> which != Viewpoint.CREWS || Plans.hasCrews(desk.unit())),
                                IntStream.iterate(all.size(), version -> version > 0, version -> version - 1)
                                        .filter(version ->
                                                all.get(version - 1).period().overlaps(viewpoint.period())))
                        .mapToObj(which -> Controls.item(
                                "plan-" + which,
                                which > 0
                                        ? desk.say(
                                                "print.version",
                                                which,
                                                all.get(which - 1).published())
                                        : name(which),
                                () -> viewpoint.change(() -> viewpoint.plan = which)))
                        .toList());
    }

    void show(Picture picture) {
        Viewpoint.Mode mode = viewpoint.mode;
        modes.mark(mode);
        months.setVisible(!viewpoint.isInWeeks() && !viewpoint.isInYears());
        stepping.setVisible(!months.isVisible());
        title.setText(
                viewpoint.isInYears()
                        ? String.valueOf(picture.period().first().getYear())
                        : desk.words().dates().span(picture.period()));
        Controls.showIf(weeks, mode == Viewpoint.Mode.WEEKS);
        Controls.showIf(wholeYear, mode == Viewpoint.Mode.TOTALS);
        Controls.showIf(person, mode == Viewpoint.Mode.PERSON);
        Controls.showIf(search, mode != Viewpoint.Mode.PERSON);
        plan.setText(name(viewpoint.plan));
        menu.refresh();
        if (mode == Viewpoint.Mode.PERSON
                && !personFor.equals(List.of(desk.unit().people(), requireNonNull(viewpoint.person)))) {
            offerPeople();
        }
    }

    private void offerPeople() {
        Unit unit = desk.unit();
        ComboBox<PersonId> choice = Controls.search(
                "whose-year",
                unit.ranksByTeam().stream()
                        .map(rank -> unit.people().get(rank).id())
                        .toList(),
                requireNonNull(viewpoint.person),
                unit::nameOf);
        personFor = List.of(unit.people(), choice.getValue());
        choice.setPrefWidth(220);
        choice.valueProperty()
                .addListener((property, old, id) -> viewpoint.change(() -> {
                    viewpoint.person = id;
                    personFor = List.of(unit.people(), id);
                }));
        person.getChildren().setAll(choice);
    }
}
