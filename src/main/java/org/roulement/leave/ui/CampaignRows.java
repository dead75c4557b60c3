package org.roulement.leave.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Campaign;
import org.roulement.core.entry.LeaveRequest;
import org.roulement.leave.CampaignWords;
import org.roulement.leave.Campaigns;
import org.roulement.leave.Leave;
import org.roulement.leave.Wish;
import org.roulement.leave.search.Decision;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** A campaign's list: for each person their priorities, their choices, which can be pinned, and what was decided. */
final class CampaignRows {
    private static final double NAME = 190;
    private static final double PRIORITIES = 236;
    private static final double CHOICE = 176;
    private static final double LINE = 26;

    private final UiContext desk;
    private final Campaign campaign;
    private final List<Wish> wishes;
    private final @Nullable Decision proposal;
    private final Map<Wish, Optional<LeaveRequest>> pins;
    private final Runnable onPin;
    private final CampaignWords said;

    CampaignRows(
            UiContext desk,
            Campaign campaign,
            @Nullable Decision proposal,
            Map<Wish, Optional<LeaveRequest>> pins,
            Runnable onPin) {
        this.desk = desk;
        this.campaign = campaign;
        this.proposal = proposal;
        this.pins = pins;
        this.onPin = onPin;
        wishes = Wish.waiting(desk.unit(), campaign.period());
        said = new CampaignWords(desk.words(), proposal == null ? desk.unit() : proposal.unit());
    }

    Region of(PersonId person) {
        VBox lines = new VBox(4);
        List<Wish> own = Lists.without(wishes, wish -> !wish.person().equals(person));
        own.forEach(wish -> lines.getChildren().add(choices(wish)));
        new CampaignWords(desk.words(), desk.unit())
                .granted(person, campaign.period())
                .forEach(line -> lines.getChildren()
                        .add(Controls.styled(Controls.paragraph(line), Styles.SUCCESS, Styles.TEXT_BOLD)));
        said.refusals(person, campaign.period())
                .forEach(line -> lines.getChildren().add(Controls.hint(line)));
        for (Absence offer : proposal == null ? said.offers(person, campaign.period()) : List.<Absence>of()) {
            lines.getChildren()
                    .add(Controls.styled(
                            Controls.button(
                                    "offer-" + person,
                                    desk.say("campaign.grantOffer"),
                                    null,
                                    () -> desk.attempt(() -> GrantDialog.open(
                                            desk, null, new Leave(offer, Leave.Status.REQUESTED), () -> {}))),
                            "compact"));
        }
        if (lines.getChildren().isEmpty()) {
            lines.getChildren().add(Controls.hint(desk.say("campaign.noWish")));
        }
        lines.setPadding(new Insets(own.isEmpty() ? 5 : 0, 0, 0, 0));
        Label name = Controls.styled(Controls.paragraph(desk.unit().nameOf(person)), Styles.TEXT_BOLD);
        name.setMinWidth(NAME);
        name.setPrefWidth(NAME);
        CheckBox parent =
                priority("parent-" + person, "campaign.parent", person, campaign.parents(), campaign::withParents);
        Controls.showIf(parent, !campaign.schoolHolidays().isEmpty());
        HBox who = Controls.row(
                name,
                parent,
                priority("gave-way-" + person, "campaign.gaveWay", person, campaign.gaveWay(), campaign::withGaveWay));
        who.setMinSize(NAME + PRIORITIES, LINE);
        lines.setMinHeight(Region.USE_PREF_SIZE);
        HBox row = Controls.styled(
                new HBox(
                        8,
                        who,
                        Controls.growing(lines),
                        Controls.styled(
                                Controls.icon(
                                        "add-wish-" + person,
                                        desk.say("campaign.addWish"),
                                        Feather.PLUS,
                                        () -> WishForm.open(desk, campaign, person, null)),
                                "compact")),
                "wish-row");
        row.setFillHeight(false);
        return row;
    }

    /** The heads of the columns of choices; none once nothing waits. */
    Node heads() {
        Region who = new Region();
        who.setMinWidth(NAME + PRIORITIES);
        HBox heads = Controls.row(who);
        IntStream.rangeClosed(
                        1,
                        Math.min(
                                Wish.USUAL_CHOICES,
                                wishes.stream()
                                        .mapToInt(wish -> wish.choices().size())
                                        .max()
                                        .orElse(0)))
                .forEach(rank -> {
                    Label head = Controls.hint(said.choice(rank));
                    head.setPrefWidth(CHOICE);
                    head.setAlignment(Pos.CENTER);
                    heads.getChildren().add(head);
                });
        return heads;
    }

    private CheckBox priority(
            String id, String key, PersonId person, List<PersonId> people, Function<List<PersonId>, Campaign> changed) {
        CheckBox box = Controls.check(id, desk.say(key), people.contains(person));
        box.setMinWidth(Region.USE_PREF_SIZE);
        box.setPadding(new Insets(0, 8, 0, 0));
        box.setOnAction(event -> desk.tryEdit(unit -> Campaigns.put(
                unit,
                campaign,
                changed.apply(box.isSelected() ? Lists.plus(people, person) : Lists.without(people, person::equals)))));
        return box;
    }

    private Node choices(Wish wish) {
        HBox row = Controls.row();
        for (LeaveRequest choice : wish.choices()) {
            Absence asked = choice.absence();
            Button button = answer(
                    wish,
                    Optional.of(choice),
                    "choice-" + wish.person() + "-" + choice.rank(),
                    (choice.rank() == wish.choices().indexOf(choice) + 1 ? "" : said.choice(choice.rank()) + " · ")
                            + desk.words().dates().daysAndMonths(asked.dates())
                            + (asked.code().equals(desk.unit().annualLeave()) ? "" : " · " + asked.code()));
            button.setPrefWidth(CHOICE);
            button.setMinWidth(0);
            row.getChildren().add(button);
        }
        row.getChildren()
                .addAll(
                        answer(wish, Optional.empty(), "none-" + wish.person(), desk.say("campaign.none")),
                        Controls.styled(
                                Controls.icon(
                                        "edit-wish-" + wish.person(),
                                        desk.say("table.edit"),
                                        Feather.EDIT_2,
                                        () -> edit(wish)),
                                "compact"));
        return row;
    }

    private void edit(Wish wish) {
        if (wish.choices().stream().allMatch(choice -> choice.absence().isWhole())) {
            WishForm.open(desk, campaign, wish.person(), wish);
        } else {
            AbsenceForm.change(desk, Leave.of(wish.first()));
        }
    }

    /** One way to answer a wish. A click pins it, or frees it. */
    private Button answer(Wish wish, Optional<LeaveRequest> answer, String id, String text) {
        boolean pinned = answer.equals(pins.get(wish));
        boolean proposed = proposal != null && wish.among(proposal.granted()).equals(answer);
        Button button = Controls.styled(
                Controls.button(
                        id,
                        text,
                        pinned ? Feather.LOCK : proposed ? (answer.isPresent() ? Feather.CHECK : Feather.X) : null,
                        () -> {
                            pins.compute(wish, (same, old) -> pinned ? null : answer);
                            onPin.run();
                        }),
                "compact");
        if (proposed || pinned) {
            button.getStyleClass().add(!proposed ? Styles.ACCENT : answer.isPresent() ? Styles.SUCCESS : Styles.DANGER);
        }
        button.setTooltip(new Tooltip(desk.say(pinned ? "campaign.unpin" : "campaign.pin")));
        return button;
    }
}
