package org.roulement.payroll.ui;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.time.YearMonth;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.accounts.Payroll;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.AccountEdits;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.rules.Severity;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.FindingWords;
import org.roulement.io.text.Words;
import org.roulement.payroll.AccountWords;
import org.roulement.payroll.PayrollFeature;
import org.roulement.payroll.StillOpen;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Place;
import org.roulement.shell.ui.kit.Screen;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.paper.PrintPreview;

/** The end of a month on one screen: what is still open, closing it, then what goes to payroll and to each person. */
final class ClosingDialog {
    /** These only show when there are some. */
    private static final Set<StillOpen.Kind> RARE =
            Set.of(StillOpen.Kind.UNPLANNED, StillOpen.Kind.FIRST_YEAR, StillOpen.Kind.STAFF_NUMBERS);

    private final UiContext desk;
    private final Form form;
    private final ComboBox<YearMonth> month;
    private final VBox open = Controls.named("still-open", new VBox(4));
    private final Label effect = Controls.named("closing-effect", Controls.paragraph(""));
    private final Label earlier = Controls.hint("");
    private final Button close;
    private final HBox outputs;
    private final VBox differences = Controls.named("differences", new VBox(6));
    private int asked;

    /** The days that it last offered to close. Once they are, their differences stay in view. */
    private @Nullable DateRange justClosed;

    private ClosingDialog(UiContext desk, List<YearMonth> months) {
        this.desk = desk;
        YearMonth current = YearMonth.from(desk.today());
        YearMonth inView = desk.month().get();
        form = new Form(desk, desk.say("closing.title")).width(860);
        month = Reopening.choice(
                desk,
                months,
                inView.isBefore(current)
                                || desk.unit().isClosed(current.atDay(1).minusDays(1))
                        ? inView
                        : current.minusMonths(1));
        month.valueProperty().addListener((property, old, chosen) -> refresh());
        close = Controls.primary(
                "close-now",
                desk.say("closing.button"),
                Feather.LOCK,
                () -> desk.attempt(() -> {
                    desk.edit(
                            unit -> EntryEdits.closeUntil(unit, month.getValue().atEndOfMonth()));
                    refresh();
                }));
        outputs = Controls.row(
                Controls.button(
                        "payroll-file",
                        desk.say("closing.payroll"),
                        Feather.DOWNLOAD,
                        () -> files().forEach(part -> part.totals(desk, DateRange.of(month.getValue())))),
                Controls.button(
                        "closing-statements",
                        desk.say("closing.statements"),
                        Feather.PRINTER,
                        () -> PrintPreview.open(
                                desk,
                                PayrollFeature.STATEMENT,
                                DateRange.of(month.getValue()),
                                desk.unit().ranksByTeam())));
    }

    /** The month under way may be closed, since pay is often drawn up before it ends, but no later one. */
    static void open(UiContext desk) {
        List<YearMonth> months = Reopening.months(desk.unit().start(), YearMonth.from(desk.today()));
        if (months.isEmpty()) {
            desk.dialogs().tell(desk.say("closing.notBegun", desk.unit().start()));
        } else {
            new ClosingDialog(desk, months).show();
        }
    }

    private void show() {
        refresh();
        form.wide(Controls.row(month, earlier))
                .wide(Controls.heading(desk.say("closing.look")))
                .wide(open)
                .wide(Controls.heading(desk.say("closing.close")))
                .wide(Controls.row(Controls.growing(effect), Controls.spring(), close))
                .wide(Controls.heading(desk.say("closing.send")))
                .wide(outputs)
                .wide(differences)
                .focusing(month)
                .leaving(desk.say("closing.leave"))
                .inform();
    }

    private List<PayrollFiles> files() {
        return desk.parts().offering(PayrollFiles.class);
    }

    private void refresh() {
        Unit unit = desk.unit();
        DateRange chosen = DateRange.of(month.getValue());
        boolean closed = unit.isClosed(chosen.last());
        // Earlier months that are still open are closed with it.
        DateRange days = new DateRange(
                closed
                        ? Collections.max(List.of(chosen.first(), unit.start()))
                        : AccountEdits.firstOpen(unit, unit.start()),
                chosen.last());
        effect.setText(
                closed
                        ? desk.say("closing.isClosed")
                        : desk.say("closing.effect", days)
                                + (chosen.contains(desk.today()) ? " " + desk.say("closing.notOver") : ""));
        earlier.setText(days.first().isBefore(chosen.first()) ? desk.say("closing.withEarlier", days.first()) : "");
        Controls.showIf(close, !closed);
        outputs.setDisable(!closed);
        open.getChildren().setAll(Controls.waiting(desk.say("closing.looking")));
        differences.getChildren().clear();
        DateRange compared = justClosed != null && justClosed.last().equals(chosen.last()) ? justClosed : days;
        justClosed = closed ? justClosed : days;
        int turn = ++asked;

        Background.run(() -> Map.entry(StillOpen.of(unit, days), Payroll.differences(unit, compared)), found -> {
            if (turn == asked) {
                open.getChildren()
                        .setAll(found.getKey().items().stream()
                                .filter(item -> item.count() > 0 || !RARE.contains(item.kind()))
                                .map(this::line)
                                .toList());
                if (unit.paid().stream().anyMatch(paid -> paid.month().equals(month.getValue()))
                        || !found.getValue().isEmpty()) {
                    show(found.getValue(), compared, closed);
                }
            }
        });
    }

    private Node line(StillOpen.Item item) {
        if (item.count() == 0) {
            return new Label(
                    desk.say(settled(item.kind())),
                    Controls.styled(new FontIcon(Feather.CHECK_CIRCLE), Styles.SUCCESS));
        }
        Label text = Controls.paragraph(desk.say("open." + item.kind(), item.count())
                + (item.people().isEmpty()
                        ? ""
                        : " · " + FindingWords.names(desk.words(), desk.unit(), item.people())));
        text.setGraphic(AlertList.icon(
                item.kind() == StillOpen.Kind.REAL_TIMES || item.kind() == StillOpen.Kind.STAFF_NUMBERS
                        ? Severity.NOTICE
                        : Severity.WISH));
        return Controls.row(
                text,
                Controls.spring(),
                Controls.styled(
                        Controls.button("see-" + item.kind(), desk.say("closing.see"), null, () -> see(item.kind())),
                        Styles.SMALL));
    }

    private void see(StillOpen.Kind kind) {
        form.close();
        desk.month().set(month.getValue());
        Screen screen = desk.visit(
                switch (kind) {
                    case GAPS, BREACHES, UNPLANNED, REAL_TIMES -> Place.PLANNING;
                    case REQUESTS -> Place.LEAVE;
                    case ACCOUNTS, FIRST_YEAR -> Place.ACCOUNTS;
                    case STAFF_NUMBERS -> Place.TEAM;
                });
        if (kind == StillOpen.Kind.ACCOUNTS && screen instanceof AccountsScreen accounts) {
            accounts.showAlerts();
        }
    }

    private void show(List<Payroll.Difference> found, DateRange days, boolean closed) {
        if (found.isEmpty()) {
            differences.getChildren().setAll(Controls.hint(desk.say("closing.noDifference")));
            return;
        }
        Words words = desk.words();
        List<List<Payroll.Difference>> own = List.copyOf(found.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.month(), each.person()), LinkedHashMap::new, Collectors.toList()))
                .values());
        Button file = Controls.button(
                "differences-file",
                desk.say("closing.differencesFile"),
                Feather.DOWNLOAD,
                () -> files().forEach(part -> part.differences(desk, days)));
        file.setDisable(!closed);
        differences
                .getChildren()
                .setAll(
                        Controls.row(
                                Controls.heading(desk.say("closing.differences", found.size())),
                                Controls.spring(),
                                file),
                        Controls.cards(
                                "difference-list",
                                own,
                                Math.min(170, 70.0 * own.size() + 12),
                                alike -> Controls.entry(
                                        desk.unit().nameOf(alike.get(0).person()) + " · "
                                                + words.dates()
                                                        .month(alike.get(0).month()),
                                        alike.stream()
                                                .map(each -> words.say(
                                                        "when.amount",
                                                        AccountWords.payFigure(words, each.figure()),
                                                        each.before(),
                                                        each.after()))
                                                .collect(joining(" · ")))));
    }

    private static String settled(StillOpen.Kind kind) {
        return switch (kind) {
            case GAPS -> "closing.noGap";
            case BREACHES -> "closing.noBreach";
            case REQUESTS -> "closing.noRequest";
            case REAL_TIMES -> "closing.noRealTime";
            default -> "accounts.noAlert";
        };
    }
}
