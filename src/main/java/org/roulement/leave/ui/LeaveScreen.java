package org.roulement.leave.ui;

import atlantafx.base.theme.Styles;
import java.time.YearMonth;
import java.util.Comparator;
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
import org.roulement.core.entry.Campaign;
import org.roulement.leave.Campaigns;
import org.roulement.leave.Leave;
import org.roulement.leave.LeaveFeature;
import org.roulement.leave.Wish;
import org.roulement.shell.ui.grid.BarsView;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.Pills;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;

/** Absences and requests: the year by person, three months of it, a list, or a campaign. */
public final class LeaveScreen implements Screen {
    private enum View {
        YEAR,
        QUARTER,
        LIST,
        CAMPAIGN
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
    private final Pills<View> views;
    private final CampaignPane campaign;
    private final Node actions;
    private View view = View.YEAR;

    public LeaveScreen(UiContext desk) {
        this.desk = desk;
        chart = new LeaveChart(desk);
        bars = Controls.named("leave-year", new BarsView(desk, chart));
        table = LeaveList.of(desk);
        tableButtons = table.buttons();
        campaign = new CampaignPane(desk);
        stepping = new HBox(
                Controls.icon("leave-before", desk.say("leave.before"), Feather.CHEVRON_LEFT, () -> step(-1)),
                Controls.icon("leave-after", desk.say("leave.after"), Feather.CHEVRON_RIGHT, () -> step(1)));
        waiting = Controls.styled(
                Controls.button(
                        "waiting",
                        "",
                        Feather.INBOX,
                        () -> Wish.waiting(desk.unit()).stream()
                                .min(Comparator.comparing(
                                        wish -> wish.dates().get(0).first()))
                                .ifPresent(this::open)),
                Styles.FLAT);
        waiting.setMinWidth(0);
        title.setMinWidth(Region.USE_PREF_SIZE);
        views = new Pills<>(
                "view",
                View.values(),
                each -> desk.say(
                        switch (each) {
                            case YEAR -> "mode.YEAR";
                            case QUARTER -> "leave.quarter";
                            case LIST -> "leave.list";
                            case CAMPAIGN -> "campaign.view";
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
                        Controls.item(
                                "open-campaign",
                                desk.say("campaign.open") + "…",
                                () -> TermsForm.open(desk, null, this::show)),
                        Controls.item("leave-to-place", desk.say("movable.title") + "…", () -> PlaceForm.open(desk)),
                        Controls.item(
                                "absence-kinds", desk.say("kinds.title") + "…", () -> AbsenceKindsDialog.open(desk))));
        more.setMinWidth(Region.USE_PREF_SIZE);
        actions = Controls.row(
                more,
                Controls.button("print-leave", desk.say("planning.print"), Feather.PRINTER, this::print),
                Controls.primary("add-absence", desk.say("leave.add"), Feather.PLUS, this::add));
        charted = new VBox(6, Controls.growing(bars), legend());
        whole = Controls.styled(
                new VBox(
                        8,
                        Controls.row(stepping, title, views, waiting, Controls.spring(), tableButtons, actions),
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

    /** In its campaign, if it is in one. */
    public void open(Wish wish) {
        Campaigns.touching(desk.unit(), wish.dates().get(0))
                .ifPresentOrElse(this::show, () -> AbsenceForm.change(desk, Leave.of(wish.first())));
    }

    private void show(Campaign which) {
        view = View.CAMPAIGN;
        campaign.show(which);
        refresh();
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
        boolean hasCampaigns = !desk.unit().campaigns().isEmpty();
        view = view == View.CAMPAIGN && !hasCampaigns ? View.YEAR : view;
        views.offer(View.CAMPAIGN, hasCampaigns);
        views.mark(view);
        Controls.hold(body, view == View.LIST ? table : view == View.CAMPAIGN ? campaign : charted);
        Controls.showIf(actions, view != View.CAMPAIGN);

        Controls.showIf(tableButtons, view == View.LIST);
        Controls.showIf(stepping, view == View.YEAR || view == View.QUARTER);
        int wishes = Wish.waiting(desk.unit()).size();
        waiting.setText(desk.say("leave.waiting", wishes));
        Controls.showIf(waiting, wishes > 0 && view != View.CAMPAIGN);
        YearMonth month = desk.month().get();
        if (view == View.LIST) {
            title.setText(desk.say("place.LEAVE"));
            table.show(Leave.of(desk.unit()));
        } else if (view == View.CAMPAIGN) {
            title.setText(desk.say("place.LEAVE"));
            campaign.refresh();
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
        if (view == View.CAMPAIGN) {
            campaign.print();
        } else {
            PrintPreview.open(desk, LeaveFeature.LEAVE);
        }
        return true;
    }

    @Override
    public void close() {
        campaign.close();
    }
}
