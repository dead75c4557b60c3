package org.roulement.planning.ui;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Published;
import org.roulement.core.entry.Absence;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.unit.Unit;
import org.roulement.core.unit.UnitBuilder;
import org.roulement.planning.advice.AbsenceImpact;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.ShiftingLeave;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.PeriodFields;
import org.roulement.shell.ui.kit.Ranking;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.UiContext;

/** Asks what to adapt, and how. */
final class AdaptForm {
    /** What may change. */
    enum Reach {
        PERIOD,
        SELECTION,
        ABSENCE
    }

    /** What is in view, who and what is selected, and the absence that the focus is on. */
    record Context(DateRange inView, Set<PersonId> people, Absence selected, Optional<Absence> focused) {}

    private static final List<Integer> TRADES = List.of(10, 5, 3, 2, 1);
    private static final List<Integer> LEEWAYS = List.of(1, 2, 3, 5, 7);

    private final UiContext desk;
    private final Set<PersonId> selectedPeople;
    private final DateRange selectedDays;
    private final Map<Reach, RadioButton> reaches = new EnumMap<>(Reach.class);
    private final PeriodFields period;
    private final ComboBox<Absence> absence;
    private final CheckBox keep;
    private final DateField seen;
    private final ComboBox<Optional<Integer>> trade;
    private final ComboBox<Optional<Integer>> leeway;
    private final VBox movableBox = new VBox(6);
    private Ticks<Absence> movable = new Ticks<>("movable", List.of(), leave -> false, leave -> "");

    private AdaptForm(UiContext desk, Context context) {
        this.desk = desk;
        selectedPeople = context.people();
        selectedDays = context.selected().dates();
        DateRange inView = context.inView();
        period = new PeriodFields(
                desk.words(), inView.contains(desk.today()) ? new DateRange(desk.today(), inView.last()) : inView);
        List<Absence> absences = absencesIn(inView);
        absence = Controls.choice(
                "which-absence",
                absences,
                context.focused().orElse(absences.isEmpty() ? context.selected() : absences.get(0)),
                each -> absences.isEmpty() ? "" : name(each) + " · " + each.code());
        keep = Controls.check("keep", desk.say("planning.keepHandEdits"), true);
        seen = new DateField(
                desk.words(),
                "seen",
                desk.say("adapt.seen"),
                Published.lastDay(desk.unit()).orElse(null));
        trade = Controls.optional(
                "trade", TRADES, null, desk.say("adapt.always"), most -> desk.say("adapt.upTo", most));
        leeway = Controls.optional(
                "leeway", LEEWAYS, null, desk.say("adapt.fixedLeave"), days -> desk.say("adapt.leeway", days));
        leeway.valueProperty().addListener(changed -> listMovable());
        period.onChange(this::listMovable);
        ToggleGroup group = new ToggleGroup();
        for (Reach reach : Reach.values()) {
            RadioButton button = Controls.named(
                    "reach-" + reach.name().toLowerCase(Locale.ROOT), new RadioButton(desk.say("reach." + reach)));
            button.setToggleGroup(group);
            button.setMinWidth(215);
            reaches.put(reach, button);
        }
        button(Reach.ABSENCE).setDisable(absences.isEmpty());
        period.disableProperty().bind(button(Reach.PERIOD).selectedProperty().not());
        leeway.disableProperty().bind(period.disableProperty());
        movableBox.disableProperty().bind(period.disableProperty());
        absence.disableProperty().bind(button(Reach.ABSENCE).selectedProperty().not());
    }

    static void open(UiContext desk, Context context, Reach reach, Adapting adapting) {
        new AdaptForm(desk, context).open(reach, adapting);
    }

    /** With no cycle at all there is nothing to adapt: the days are planned. */
    static String title(UiContext desk) {
        return desk.say(
                desk.unit().people().stream().allMatch(person -> person.seat() == null)
                        ? "planning.plan"
                        : "planning.adapt");
    }

    private void open(Reach reach, Adapting adapting) {
        button(reach).setSelected(true);
        Label selection = new Label(desk.say(
                "adapt.selection", selectedPeople.size(), desk.words().dates().brief(selectedDays)));
        selection
                .disableProperty()
                .bind(button(Reach.SELECTION).selectedProperty().not());
        Form form = new Form(desk, title(desk))
                .width(680)
                .wide(Controls.hint(desk.say("planning.adaptText")))
                .wide(Controls.row(button(Reach.PERIOD), period))
                .wide(Controls.row(button(Reach.SELECTION), selection))
                .wide(Controls.row(button(Reach.ABSENCE), Controls.growing(absence)))
                .wide(new Separator())
                .field(desk.say("adapt.fill"), trade)
                .field(desk.say("adapt.leave"), leeway)
                .wide(movableBox)
                .field(desk.say("adapt.seen"), Controls.row(seen, Controls.hint(desk.say("adapt.seenText"))))
                .field("", keep)
                .focusing(button(reach));
        form.aside("goals", desk.say("goals.title") + "…", this::rankGoals);
        form.open(desk.say("planning.propose"), () -> adapting.start(request()));
    }

    private RadioButton button(Reach reach) {
        return requireNonNull(reaches.get(reach));
    }

    private List<Absence> absencesIn(DateRange days) {
        return desk.unit().absences().stream()
                .filter(each -> each.dates().overlaps(days))
                .sorted(Comparator.comparing(each -> each.dates().first()))
                .toList();
    }

    private String name(Absence each) {
        return desk.unit().nameOf(each.person()) + " · " + desk.words().dates().brief(each.dates());
    }

    private void listMovable() {
        List<Absence> leave = leeway.getValue()
                .flatMap(days -> period.picked())
                .map(days -> Lists.without(
                        absencesIn(days),
                        each -> !each.isWhole()
                                || !each.code().equals(desk.unit().annualLeave())
                                || !days.equals(days.spanning(each.dates()))))
                .orElse(List.of());
        movable = new Ticks<>("movable", leave, each -> !ShiftingLeave.isInSummer(each), this::name).inColumns(295);
        movableBox.getChildren().clear();
        if (leeway.getValue().isPresent()) {
            movableBox
                    .getChildren()
                    .addAll(Controls.hint(desk.say(leave.isEmpty() ? "adapt.noLeave" : "adapt.whichLeave")), movable);
        }
    }

    private RelaxRequest request() {
        Unit unit = desk.unit();
        RelaxRequest request = button(Reach.ABSENCE).isSelected()
                ? AbsenceImpact.request(unit, absence.getValue(), desk.today())
                : button(Reach.SELECTION).isSelected()
                        ? RelaxRequest.within(unit, selectedDays).among(selectedPeople)
                        : new RelaxRequest(unit, Limits.checked(period.period()))
                                .shifting(movable.ticked().stream()
                                        .distinct()
                                        .collect(Collectors.toMap(
                                                leave -> leave,
                                                leave -> leeway.getValue().orElse(0))));
        return request.notBefore(desk.today())
                .keepingHandEdits(keep.isSelected())
                .seenUntil(seen.dateOrNull())
                .ranked(trade.getValue().map(request.ranks()::fillingFor).orElse(request.ranks()));
    }

    private void rankGoals() {
        Ranking.ask(
                desk,
                desk.say("goals.planningText"),
                desk.unit().planningGoals(),
                PlanningGoal.values(),
                goal -> desk.say("planningGoal." + goal),
                UnitBuilder::planningGoals);
    }
}
