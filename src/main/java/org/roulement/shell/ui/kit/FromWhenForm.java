package org.roulement.shell.ui.kit;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.accounts.Heading;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.edit.Edits;
import org.roulement.core.edit.FromDate;
import org.roulement.core.edit.Reach;
import org.roulement.core.rules.Severity;
import org.roulement.io.text.Durations;
import org.roulement.shell.PendingEdit;

/** Asks from when an edit holds, or only whether to make it, and shows the figures that the answer would change. */
final class FromWhenForm {
    private final UiContext desk;
    private final PendingEdit edit;
    private final Form form;
    private final DateField date;
    private final RadioButton dated;
    private final VBox effect = Controls.named("effect", new VBox(8));

    /** What the manager chose: a date, or with none the edit as it was made. */
    record Answer(@Nullable LocalDate from) {}

    private FromWhenForm(UiContext desk, PendingEdit edit, Form form) {
        this.form = form;
        this.desk = desk;
        this.edit = edit;
        date = new DateField(
                desk.words(), "when-date", desk.say("when.from"), FromDate.nextSensible(edit.before(), desk.today()));
        dated = Controls.named("when-dated", new RadioButton(desk.say("when.from")));
    }

    static void open(UiContext desk, PendingEdit edit, boolean takesDate, Consumer<Answer> then, Runnable onCancel) {

        Form form = new Form(desk, desk.say(takesDate ? "when.title" : "when.confirmTitle"))
                .width(680)
                .wide(Controls.paragraph(desk.say(takesDate ? "when.text" : "when.confirmText", edit.until())));
        FromWhenForm question = new FromWhenForm(desk, edit, form);
        if (takesDate) {
            // Not on the date, which the next codes of someone typing in a grid would overwrite.
            form.wide(question.choice()).focusing(question.dated);
        }
        question.preview();
        AtomicBoolean answered = new AtomicBoolean();
        form.wide(question.effect)
                .onClosed(() -> {
                    if (!answered.get()) {
                        Platform.runLater(onCancel);
                    }
                })
                .open(desk.say(takesDate ? "form.apply" : "when.confirm"), () -> {
                    Answer answer = question.answer();
                    answered.set(true);
                    form.close();
                    then.accept(answer);
                });
    }

    private Node choice() {
        RadioButton past = Controls.named("when-past", new RadioButton(desk.say("when.past")));
        new ToggleGroup().getToggles().addAll(dated, past);
        dated.setSelected(true);
        date.disableProperty().bind(past.selectedProperty());
        dated.selectedProperty().addListener((property, old, selected) -> preview());
        date.getEditor().textProperty().addListener((property, old, text) -> preview());

        return new VBox(10, Controls.row(dated, date), past);
    }

    /** Throws {@link BadInput} for what is no date, and for a closed month. */
    private Answer answer() {
        LocalDate from = dated.isSelected() ? date.date() : null;
        Edits.accepted(edit.before(), edit.from(from));
        return new Answer(from);
    }

    private void preview() {
        form.clearRefusal();
        try {
            LocalDate from = answer().from();
            show(edit.reach(from).figures());
            int dropped = edit.after().deviations().size()
                    - edit.from(from).deviations().size();
            if (dropped > 0) {
                effect.getChildren().add(Controls.hint(desk.say("when.dropped", dropped)));
            }
        } catch (BadInput bad) {
            effect.getChildren().setAll(verdict(Form.sentence(desk.words(), bad), AlertList.icon(Severity.BINDING)));
        }
    }

    private void show(List<Reach.Figure> figures) {
        if (figures.isEmpty()) {
            effect.getChildren()
                    .setAll(verdict(
                            desk.say("when.nothing"),
                            Controls.styled(new FontIcon(Feather.CHECK_CIRCLE), Styles.SUCCESS)));
            return;
        }
        List<List<Reach.Figure>> months = List.copyOf(figures.stream()
                .collect(Collectors.groupingBy(
                        figure -> List.of(figure.person(), YearMonth.from(figure.date())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
        String first = month(figures.get(0));
        String last = month(figures.get(figures.size() - 1));
        long people = figures.stream().map(Reach.Figure::person).distinct().count();
        effect.getChildren()
                .setAll(
                        verdict(
                                desk.say(
                                        first.equals(last) ? "when.inMonth" : "when.inMonths",
                                        figures.size(),
                                        people,
                                        first,
                                        last),
                                AlertList.icon(Severity.WISH)),
                        Controls.cards(
                                "figures",
                                months,
                                Math.min(220, 54.0 * months.size() + 12),
                                own -> Controls.entry(
                                        own.get(0).name() + " · " + days(own.get(0)),
                                        own.stream().map(this::figure).collect(Collectors.joining(" · ")))));
    }

    /** The last month is only counted as far as it is past or published. */
    private String days(Reach.Figure figure) {
        DateRange month = DateRange.of(YearMonth.from(figure.date()));
        return desk.words()
                .dates()
                .range(month.contains(edit.until()) ? new DateRange(month.first(), edit.until()) : month);
    }

    private String month(Reach.Figure figure) {
        return desk.words().dates().month(YearMonth.from(figure.date()));
    }

    private String figure(Reach.Figure figure) {
        Heading heading = figure.heading();
        if (heading != null) {
            return desk.say(
                    "when.amount",
                    desk.say("heading." + heading),
                    amount(heading, figure.before()),
                    amount(heading, figure.after()));
        }
        return figure.kind() == Reach.Kind.OPENING
                ? desk.say("when.opening")
                : desk.say(figure.kind() == Reach.Kind.DAYS ? "when.days" : "when.skills", Math.round(figure.after()));
    }

    private Object amount(Heading heading, double amount) {
        return heading.isHours(edit.after().accounting())
                ? Durations.clock(Duration.ofMinutes(Math.round(amount)))
                : BigDecimal.valueOf(amount).setScale(2, RoundingMode.HALF_UP).stripTrailingZeros();
    }

    private static Label verdict(String text, Node icon) {
        Label line = Controls.named("when-verdict", Controls.paragraph(text));
        line.setGraphic(icon);
        line.setGraphicTextGap(8);
        return line;
    }
}
