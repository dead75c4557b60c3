package org.roulement.today.ui;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.entry.Absence;
import org.roulement.core.rules.Holders;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.OutsideWords;
import org.roulement.leave.ui.AbsenceForm;
import org.roulement.planning.PlanningFeature;
import org.roulement.planning.advice.AdviceWords;
import org.roulement.planning.advice.Gap;
import org.roulement.planning.ui.GapActions;
import org.roulement.planning.ui.ReplaceDialog;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;
import org.roulement.today.Morning;

/** For six in the morning: who is in, who is missing, the coming gaps, and the requests that wait. */
final class TodayScreen implements Screen {
    private final UiContext desk;
    private final Label title = Controls.named("today-date", Controls.title(""));
    private final Button back;
    private final DateField picked;
    private final VBox present = Controls.named("present", new VBox(12));
    private final VBox lacking = Controls.named("lacking", new VBox(12));
    private final VBox requests = Controls.named("requests", new VBox(12));
    private final VBox whole;
    private final StackPane root = new StackPane();

    /** From the real day, so that a window left open overnight moves on. */
    private int offset;

    TodayScreen(UiContext desk) {
        this.desk = desk;
        back = Controls.styled(
                Controls.button("back-to-today", desk.say("place.TODAY"), null, () -> step(-offset)), Styles.FLAT);
        picked = new DateField(desk.words(), "today-day", desk.say("page.day"), date());
        picked.valueProperty().addListener((property, old, day) -> {
            if (day != null && !day.equals(date())) {
                desk.attempt(() -> step((int) ChronoUnit.DAYS.between(date(), Limits.checked(day))));
            }
        });
        HBox columns = Controls.growing(new HBox(10, column(present), column(lacking), column(requests)));
        whole = Controls.styled(
                new VBox(
                        8,
                        Controls.row(
                                new HBox(
                                        Controls.icon(
                                                "day-before",
                                                desk.say("leave.before"),
                                                Feather.CHEVRON_LEFT,
                                                () -> step(-1)),
                                        Controls.icon(
                                                "day-after",
                                                desk.say("leave.after"),
                                                Feather.CHEVRON_RIGHT,
                                                () -> step(1))),
                                title,
                                picked,
                                back,
                                Controls.spring(),
                                Controls.button(
                                        "paste-requests",
                                        desk.say("menu.pasteRequests"),
                                        Feather.CLIPBOARD,
                                        () -> desk.run("menu.pasteRequests")),
                                Controls.button(
                                        "new-swap", desk.say("menu.swap"), Feather.REPEAT, () -> desk.run("menu.swap")),
                                Controls.primary(
                                        "report-absence",
                                        desk.say("leave.add"),
                                        Feather.PLUS,
                                        () -> AbsenceForm.add(
                                                desk,
                                                new Absence(
                                                        desk.unit()
                                                                .people()
                                                                .get(0)
                                                                .id(),
                                                        DateRange.of(date()),
                                                        desk.unit().sickness())))),
                        columns),
                "screen");
    }

    private static Node column(VBox content) {
        ScrollPane pane = Controls.styled(Controls.scrolling(content), "today-column");
        pane.setPrefWidth(0);
        return Controls.growing(pane);
    }

    /** A unit that has not started yet shows its first day. */
    private LocalDate date() {
        return Collections.max(List.of(desk.today(), desk.unit().start())).plusDays(offset);
    }

    private void step(int days) {
        offset += days;
        refresh();
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void refresh() {
        Unit unit = desk.unit();
        if (unit.people().isEmpty()) {
            root.getChildren()
                    .setAll(Controls.empty(
                            Feather.SUNRISE,
                            desk.say("place.TODAY"),
                            desk.say("today.empty"),
                            Controls.primary(
                                    "to-team",
                                    desk.say("team.add"),
                                    null,
                                    () -> desk.place().set(Place.TEAM))));
            return;
        }
        Controls.hold(root, whole);
        LocalDate date = date();
        title.setText(desk.words().capitalised(desk.words().dates().weekday(date.getDayOfWeek())));
        picked.setValue(date);
        Controls.showIf(back, offset != 0);
        Morning morning = Morning.of(unit, date);
        Stream.of(present, lacking, requests)
                .forEach(column -> column.getChildren().clear());
        Holders holders = Holders.of(unit, new DateRange(date.minusDays(1), date));
        section(
                present,
                "today.in",
                "today.nobodyIn",
                morning.present().stream()
                        .map(presence -> shift(presence, holders))
                        .toList());
        section(
                lacking,
                "today.missing",
                "today.nobodyMissing",
                morning.missing().stream()
                        .map(missing -> missing(missing, morning.missing().indexOf(missing)))
                        .toList());
        section(
                lacking,
                "today.gaps",
                "gaps.none",
                morning.gaps().stream()
                        .map(gap -> gap(gap, morning.gaps().indexOf(gap)))
                        .toList());
        section(requests, "today.requests", "today.noRequests", new RequestCards(desk).all(desk.today()));
    }

    private void section(VBox column, String heading, String none, List<Node> cards) {
        column.getChildren().add(Controls.heading(desk.say(heading)));
        column.getChildren().addAll(cards.isEmpty() ? List.of(Controls.hint(desk.say(none))) : cards);
    }

    private Node shift(Morning.Presence presence, Holders holders) {
        Unit unit = desk.unit();
        Code code = presence.code();
        Label head = Controls.styled(
                Controls.paragraph(
                        code.isRest()
                                ? desk.say("print.otherHours")
                                : desk.say(
                                        presence.date().equals(date()) ? "today.shift" : "today.lastNight",
                                        CodeWords.described(desk.words(), unit, code, presence.date()),
                                        presence.members().size()
                                                + presence.helpers().size())),
                Styles.TEXT_BOLD);
        head.setGraphic(code.isRest() ? null : Controls.chip(code, new CodeColours(unit)));
        VBox card = new VBox(2, head);
        presence.members().stream()
                .collect(Collectors.groupingBy(
                        member -> member.person().job(),
                        LinkedHashMap::new,
                        Collectors.mapping(member -> member(presence, member, holders), joining(", "))))
                .forEach((job, names) -> card.getChildren()
                        .add(Controls.paragraph(job.isEmpty() ? names : desk.say("line.form", job, names))));
        presence.helpers()
                .forEach(help -> card.getChildren().add(Controls.paragraph(OutsideWords.who(desk.words(), help))));
        return card;
    }

    /** With their role and their own times, or the phone of someone on call. */
    private String member(Morning.Presence presence, Morning.Member member, Holders holders) {
        ShiftTimes work = member.day().work();
        List<String> details = (presence.code().equals(member.day().codes().onCall())
                        ? Stream.of(member.person().phone())
                        : Stream.of(
                                holders.role(member.person().id(), presence.date())
                                        .orElse(""),
                                work == null || work.equals(member.day().due()) ? "" : work.toString()))
                .filter(text -> !text.isEmpty())
                .toList();
        return member.person().name()
                + (details.isEmpty() ? "" : " (" + desk.words().text(details) + ")");
    }

    private Node missing(Morning.Missing missing, int index) {
        Unit unit = desk.unit();
        Absence absence = missing.absence();
        return RequestCards.withButtons(
                Controls.entry(
                        missing.person().name() + " · "
                                + CodeWords.name(
                                        desk.words(), unit, missing.day().planned()),
                        desk.say(
                                "today.awayUntil",
                                CodeWords.name(desk.words(), unit, absence.code()),
                                desk.words().dates().brief(absence.dates().last()))),
                Controls.button(
                        "replace-" + index,
                        desk.say("replace.button"),
                        null,
                        () -> ReplaceDialog.open(desk, absence, date())));
    }

    private Node gap(Gap gap, int index) {
        return new VBox(
                3,
                Controls.styled(
                        Controls.paragraph(new AdviceWords(desk.words(), desk.unit()).gap(gap)),
                        Styles.TEXT_BOLD,
                        gap.date().equals(date()) ? Styles.DANGER : "plain"),
                GapActions.of(desk, gap, index, () -> {}));
    }

    @Override
    public boolean print() {
        PrintPreview.open(
                desk, PlanningFeature.DAY, DateRange.of(date()), desk.unit().ranksByTeam());
        return true;
    }
}
