package org.roulement.leave.ui;

import atlantafx.base.theme.Styles;
import java.time.YearMonth;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.entry.Absence;
import org.roulement.leave.Leave;
import org.roulement.leave.LeaveFeature;
import org.roulement.shell.ui.grid.BarsView;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.Pills;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;

/** Absences and requests: the year by person, three months of it, or a list. */
public final class LeaveScreen implements Screen {
    private enum View {
        YEAR,
        QUARTER,
        LIST
    }

    private final UiContext desk;
    private final LeaveChart chart;
    private final BarsView bars;
    private final ItemTable<Leave> table;
    private final Node tableButtons;
    private final Label title = Controls.named("leave-period", Controls.title(""));
    private final HBox stepping;
    private final Button waiting;

    private final StackPane body = Controls.growing(new StackPane());
    private final VBox charted;
    private final VBox whole;
    private final StackPane root = new StackPane();
    private View view = View.YEAR;

    public LeaveScreen(UiContext desk) {
        this.desk = desk;
        chart = new LeaveChart(desk);
        bars = Controls.named("leave-year", new BarsView(desk, chart));
        table = LeaveList.of(desk);
        tableButtons = table.buttons();
        stepping = new HBox(
                Controls.icon("leave-before", desk.say("leave.before"), Feather.CHEVRON_LEFT, () -> step(-1)),
                Controls.icon("leave-after", desk.say("leave.after"), Feather.CHEVRON_RIGHT, () -> step(1)));
        waiting = Controls.styled(
                Controls.button(
                        "waiting",
                        "",
                        Feather.INBOX,
                        () -> requests().findFirst().ifPresent(first -> AbsenceForm.change(desk, first))),
                Styles.FLAT);
        waiting.setMinWidth(0);
        title.setMinWidth(Region.USE_PREF_SIZE);
        Pills<View> views = new Pills<>(
                "view",
                View.values(),
                each -> desk.say(
                        switch (each) {
                            case YEAR -> "mode.YEAR";
                            case QUARTER -> "leave.quarter";
                            case LIST -> "leave.list";
                        }),
                each -> {
                    view = each;
                    refresh();
                });
        MenuButton more = Controls.named(
                "leave-more",
                new MenuButton(
                        desk.say("leave.more"),
                        null,
                        Controls.item("leave-to-place", desk.say("movable.title") + "…", () -> PlaceForm.open(desk)),
                        Controls.item(
                                "absence-kinds", desk.say("kinds.title") + "…", () -> AbsenceKindsDialog.open(desk))));
        more.setMinWidth(Region.USE_PREF_SIZE);
        charted = new VBox(6, Controls.growing(bars), legend());
        whole = Controls.styled(
                new VBox(
                        8,
                        Controls.row(
                                stepping,
                                title,
                                views,
                                waiting,
                                Controls.spring(),
                                tableButtons,
                                more,
                                Controls.button(
                                        "print-leave",
                                        desk.say("planning.print"),
                                        Feather.PRINTER,
                                        () -> PrintPreview.open(desk, LeaveFeature.LEAVE)),
                                Controls.primary("add-absence", desk.say("leave.add"), Feather.PLUS, this::add)),
                        body),
                "screen");
    }

    private Node legend() {
        Label said = Controls.named("leave-said", new Label());
        said.textProperty().bind(bars.description().map(text -> text.isEmpty() ? desk.say("leave.dragText") : text));
        HBox keys = Controls.row();
        for (Leave.Status status : Leave.Status.values()) {
            keys.getChildren()
                    .add(new Label(desk.say("status." + status), BarsView.key(desk, LeaveChart.look(status), null)));
        }
        keys.getChildren()
                .addAll(
                        new Label(desk.say("leave.thinKey"), BarsView.key(desk, 0)),
                        new Label(desk.say("impact.uncovered"), BarsView.key(desk, 2)));
        keys.setSpacing(14);
        keys.setMinWidth(Region.USE_PREF_SIZE);
        return Controls.row(said, Controls.spring(), keys);
    }

    private Stream<Leave> requests() {
        return Leave.of(desk.unit()).stream().filter(leave -> leave.status() == Leave.Status.REQUESTED);
    }

    private void step(int way) {
        desk.attempt(() -> desk.month()
                .set(YearMonth.from(Limits.checked(desk.month()
                        .get()
                        .plusMonths(view == View.YEAR ? 12L * way : way)
                        .atDay(1)))));
    }

    private void add() {
        AbsenceForm.add(
                desk,
                new Absence(
                        desk.unit().people().get(0).id(),
                        DateRange.of(desk.month().get().atDay(1)),
                        desk.unit().annualLeave()));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        if (desk.unit().people().isEmpty()) {
            root.getChildren()
                    .setAll(Controls.empty(
                            Feather.SUN,
                            desk.say("leave.emptyTitle"),
                            desk.say("leave.nobody"),
                            Controls.primary(
                                    "go-team",
                                    desk.say("team.add"),
                                    null,
                                    () -> desk.place().set(Place.TEAM))));
            return;
        }
        Controls.hold(root, whole);
        Controls.hold(body, view == View.LIST ? table : charted);

        Controls.showIf(tableButtons, view == View.LIST);
        Controls.showIf(stepping, view != View.LIST);
        waiting.setText(desk.say("leave.waiting", requests().count()));
        Controls.showIf(waiting, requests().findAny().isPresent());
        YearMonth month = desk.month().get();
        if (view == View.LIST) {
            title.setText(desk.say("place.LEAVE"));
            table.show(Leave.of(desk.unit()));
        } else {
            title.setText(String.valueOf(month.getYear()));
            bars.show(chart.bars(
                    view == View.YEAR
                            ? Ledger.yearOf(month.atDay(1))
                            : new DateRange(month.atDay(1), month.plusMonths(2).atEndOfMonth())));
        }
    }

    @Override
    public boolean print() {
        PrintPreview.open(desk, LeaveFeature.LEAVE);
        return true;
    }
}
