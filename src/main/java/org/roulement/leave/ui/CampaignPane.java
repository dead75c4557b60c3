package org.roulement.leave.ui;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.entry.Campaign;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Document;
import org.roulement.leave.CampaignWords;
import org.roulement.leave.Campaigns;
import org.roulement.leave.LeaveFeature;
import org.roulement.leave.Wish;
import org.roulement.leave.WishWorkbook;
import org.roulement.leave.search.Decision;
import org.roulement.leave.search.GrantRequest;
import org.roulement.leave.search.Granting;
import org.roulement.planning.paper.Exports;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.ProposalBar;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;

/** A campaign from its opening to its slips: its terms, the wishes as they come in, and the decision. */
final class CampaignPane extends VBox {
    private static final Duration LONGER = Duration.ofMinutes(2);

    private final UiContext desk;
    private final SolverRun<Decision> run;
    private final ProposalBar bar;
    private final Map<Wish, Optional<LeaveRequest>> pins = new HashMap<>();
    private final MenuButton which = Controls.named("campaigns", new MenuButton());
    private final Label terms = Controls.named("campaign-terms", Controls.hint(""));
    private final VBox heads = new VBox();
    private final Button decide;
    private final Button slips;
    private final ListView<PersonId> list;
    private @Nullable DateRange chosen;
    private @Nullable CampaignRows rows;

    CampaignPane(UiContext desk) {
        super(8);
        this.desk = desk;
        run = new SolverRun<>(desk, this::refresh);
        bar = new ProposalBar(desk, run, this::accept, () -> decide(LONGER));
        decide = Controls.primary("decide", "", Feather.CHECK_SQUARE, () -> decide(Granting.USUAL_TIME));
        slips = Controls.button("slips", desk.say("campaign.slips"), Feather.PRINTER, this::print);
        list = Controls.growing(
                Controls.cards("wishes", List.of(), 200, person -> rows == null ? new Region() : rows.of(person)));
        list.getStyleClass().add("tight");
        MenuButton collect = Controls.named(
                "collect",
                new MenuButton(
                        desk.say("campaign.collect"),
                        new FontIcon(Feather.INBOX),
                        Controls.item("wishes-workbook", desk.say("campaign.workbook"), this::saveWorkbook),
                        Controls.item("wishes-forms", desk.say("campaign.forms"), () -> preview(LeaveFeature.WISHES)),
                        Controls.item("wishes-page", desk.say("menu.page"), () -> desk.run("menu.page")),
                        new SeparatorMenuItem(),
                        Controls.item(
                                "wishes-import", desk.say("campaign.readWorkbook"), () -> desk.run("menu.import")),
                        Controls.item(
                                "wishes-paste", desk.say("menu.pasteRequests"), () -> desk.run("menu.pasteRequests"))));
        Stream.of(which, collect).forEach(menu -> menu.setMinWidth(Region.USE_PREF_SIZE));
        getChildren()
                .addAll(
                        Controls.row(
                                which,
                                Controls.button(
                                        "campaign-terms-edit",
                                        desk.say("campaign.terms") + "…",
                                        Feather.SLIDERS,
                                        () -> shown().ifPresent(
                                                        campaign -> TermsForm.open(desk, campaign, this::show))),
                                collect,
                                Controls.spring(),
                                slips,
                                decide),
                        terms,
                        bar,
                        Controls.growing(new VBox(heads, list)));
    }

    private Optional<Campaign> shown() {
        return Optional.ofNullable(chosen)
                .flatMap(period -> Campaigns.touching(desk.unit(), period))
                .or(() -> Campaigns.current(desk.unit()));
    }

    void show(Campaign campaign) {
        chosen = campaign.period();
        run.drop();
        refresh();
    }

    void refresh() {
        Campaign campaign = shown().orElse(null);
        if (campaign == null) {
            return;
        }
        Unit unit = desk.unit();
        chosen = campaign.period();
        CampaignWords said = new CampaignWords(desk.words(), unit);
        List<Wish> wishes = Wish.waiting(unit, campaign.period());
        List<PersonId> people = unit.ranksByTeam().stream()
                .map(unit.people()::get)
                .filter(person ->
                        person.contract().dates().within(campaign.period()).isPresent()
                                || wishes.stream()
                                        .anyMatch(wish -> wish.person().equals(person.id())))
                .map(Person::id)
                .toList();
        pins.keySet().retainAll(wishes);
        which.setText(name(campaign));
        which.getItems()
                .setAll(unit.campaigns().stream()
                        .map(each -> Controls.item("campaign", name(each), () -> show(each)))
                        .toList());
        which.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Controls.item(
                                "new-campaign",
                                desk.say("campaign.open") + "…",
                                () -> TermsForm.open(desk, null, this::show)));
        terms.setText(String.join(
                " ",
                Stream.concat(
                                said.terms(campaign).stream(),
                                Stream.of(
                                        desk.say(
                                                campaign.gaps() == 0 ? "campaign.term.noGaps" : "campaign.term.gaps",
                                                campaign.gaps()),
                                        wishes.isEmpty()
                                                ? ""
                                                : desk.say(
                                                        "campaign.answered",
                                                        wishes.stream()
                                                                .map(Wish::person)
                                                                .distinct()
                                                                .count(),
                                                        people.size())))
                        .toList()));
        decide.setText(desk.say(run.best().isPresent() ? "campaign.decideAgain" : "campaign.decide"));
        decide.setDisable(wishes.isEmpty() || run.isRunning());
        slips.setDisable(!run.isIdle()
                || people.stream()
                        .allMatch(person -> said.granted(person, campaign.period())
                                        .isEmpty()
                                && said.refused(person, campaign.period()).isEmpty()));
        Decision proposal = run.best().orElse(null);
        boolean outdated = proposal != null
                && pins.entrySet().stream()
                        .anyMatch(pin -> !pin.getKey().among(proposal.granted()).equals(pin.getValue()));
        bar.show(
                run.best().map(said::figures).orElse(""),
                outdated
                        ? desk.say("campaign.pinsChanged")
                        : run.outcome().map(said::ending).orElse(""),
                proposal != null && !outdated);
        rows = new CampaignRows(desk, campaign, proposal, pins, this::refresh);
        heads.getChildren().setAll(rows.heads());
        if (!list.getItems().equals(people)) {
            list.getItems().setAll(people);
        }
        list.refresh();
    }

    private String name(Campaign campaign) {
        return desk.words().capitalised(desk.words().text(campaign.period()));
    }

    private void decide(Duration time) {
        desk.attempt(() -> {
            GrantRequest request = new GrantRequest(
                    CycleEdits.requireDesigned(desk.unit()), shown().orElseThrow(), desk.today(), pins);
            request.requireDecidable();
            run.start(time, (search, listener) -> Granting.decide(request, search, listener));
        });
    }

    private void accept() {
        run.accept(Decision::unit);
        slips.requestFocus();
    }

    private void saveWorkbook() {
        Unit unit = desk.unit();
        Campaign campaign = shown().orElseThrow();
        desk.saveAs(
                desk.say("campaign.workbook"),
                desk.say("document.WISHES") + " " + name(campaign),
                Exports.XLSX,
                file -> out -> WishWorkbook.write(desk.words(), unit, campaign, out));
    }

    void print() {
        preview(slips.isDisabled() ? LeaveFeature.WISHES : LeaveFeature.SLIPS);
    }

    private void preview(Document document) {
        PrintPreview.open(
                desk, document, shown().orElseThrow().period(), desk.unit().ranksByTeam());
    }

    void close() {
        run.drop();
    }
}
