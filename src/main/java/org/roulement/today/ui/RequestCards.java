package org.roulement.today.ui;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Campaign;
import org.roulement.core.entry.StaffRequest;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.CodeWords;
import org.roulement.leave.Campaigns;
import org.roulement.leave.Leave;
import org.roulement.leave.Wish;
import org.roulement.leave.ui.AbsenceForm;
import org.roulement.leave.ui.LeaveScreen;
import org.roulement.requests.StaffRequests;
import org.roulement.requests.ui.SwapForm;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.UiContext;

/** The requests that wait, each with what it would do and the ways to answer it. */
final class RequestCards {
    private final UiContext desk;
    private final Unit unit;

    RequestCards(UiContext desk) {
        this.desk = desk;
        unit = desk.unit();
    }

    List<Node> all(LocalDate today) {
        List<StaffRequest> requests = StaffRequests.waiting(unit, today);
        List<Node> cards = new ArrayList<>();
        requests.forEach(request -> cards.add(card(request, requests.indexOf(request))));
        Wish.waiting(unit).stream()
                .collect(Collectors.groupingBy(
                        wish -> Campaigns.touching(unit, wish.dates().get(0))
                                .<Object>map(campaign -> campaign)
                                .orElse(wish),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((owner, wishes) ->
                        cards.add(leave(owner instanceof Campaign campaign ? campaign : null, wishes, cards.size())));
        return cards;
    }

    /** A campaign's wishes are decided together, so they make one card. */
    private Node leave(@Nullable Campaign campaign, List<Wish> wishes, int index) {
        Wish wish = wishes.get(0);
        VBox card = campaign != null
                ? Controls.entry(
                        desk.say("today.campaign", campaign.period()), desk.say("leave.waiting", wishes.size()))
                : Controls.entry(
                        unit.nameOf(wish.person()) + " · "
                                + CodeWords.name(
                                        desk.words(),
                                        unit,
                                        wish.first().absence().code()),
                        desk.words()
                                .list(
                                        wish.dates().stream()
                                                .map(desk.words().dates()::brief)
                                                .toList(),
                                        "list.or"));
        return withButtons(card, Controls.button("answer-" + index, desk.say("today.answer"), null, () -> {
            if (campaign == null) {
                AbsenceForm.change(desk, Leave.of(wish.first()));
            } else {
                ((LeaveScreen) desk.visit(Place.LEAVE)).open(wish);
            }
        }));
    }

    private Node card(StaffRequest request, int index) {
        String name = unit.nameOf(request.person());
        String days = desk.words().dates().brief(request.dates());
        Button decline = Controls.button(
                "decline-" + index,
                desk.say(request.kind() == StaffRequest.Kind.EXTRA ? "table.remove" : "grant.refuse"),
                null,
                () -> desk.tryEdit(current -> StaffRequests.declined(current, request)));
        return switch (request.kind()) {
            case EXTRA -> withButtons(Controls.entry(desk.say("today.extra", name), days), decline);
            case WISH ->
                withButtons(
                        Controls.entry(
                                desk.say("today.wish", name),
                                desk.say(
                                        "today.wished",
                                        days,
                                        CodeWords.name(desk.words(), unit, requireNonNull(request.code())),
                                        planned(request))),
                        accept(request, index, "today.wishAccepted"),
                        decline);
            case SWAP -> {
                String colleague = unit.nameOf(requireNonNull(request.with()));
                VBox card = Controls.entry(
                        desk.say("today.swap", name, colleague),
                        request.agreed() ? desk.say("today.bothAsk") : desk.say("today.oneAsks", colleague));
                card.getChildren().add(SwapForm.verdict(desk, () -> request));
                yield withButtons(card, accept(request, index, "today.swapMade"), decline);
            }
        };
    }

    private String planned(StaffRequest wish) {
        return CodeWords.name(
                desk.words(),
                unit,
                Planning.dayOf(unit, wish.person(), wish.dates().first()).code());
    }

    private Button accept(StaffRequest request, int index, String done) {
        return Controls.button(
                "accept-" + index,
                desk.say("run.accept"),
                null,
                () -> desk.attempt(() -> {
                    desk.edit(current -> StaffRequests.accepted(current, request));
                    desk.dialogs().tell(desk.say(done));
                }));
    }

    static VBox withButtons(VBox card, Button... buttons) {
        Arrays.stream(buttons).forEach(button -> button.getStyleClass().add("compact"));
        card.getChildren().add(Controls.row(buttons));
        card.setSpacing(3);
        return card;
    }
}
