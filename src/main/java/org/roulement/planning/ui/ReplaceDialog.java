package org.roulement.planning.ui;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Contact;
import org.roulement.core.team.Account;
import org.roulement.core.unit.Unit;
import org.roulement.payroll.AccountWords;
import org.roulement.planning.advice.AdviceWords;
import org.roulement.planning.advice.Replacements;
import org.roulement.planning.advice.Substitute;
import org.roulement.planning.advice.Vacancy;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** For one vacant shift at a time: who can take it and how, the best first, and why each of the others cannot. */
public final class ReplaceDialog {
    private static final double HEIGHT = 400;

    private final UiContext desk;
    private final AdviceWords said;
    private final ComboBox<Vacancy> vacancy;
    private final HBox body = new HBox(18);
    private final Form form;

    private ReplaceDialog(UiContext desk, String title, List<Vacancy> vacancies, LocalDate from) {
        this.desk = desk;
        said = new AdviceWords(desk.words(), desk.unit());
        vacancy = Controls.choice(
                "vacancy",
                vacancies,
                vacancies.stream()
                        .filter(each -> !each.date().isBefore(from))
                        .findFirst()
                        .orElse(vacancies.get(0)),
                said::vacancy);
        vacancy.valueProperty().addListener((property, old, chosen) -> seek());
        vacancy.setMaxWidth(Region.USE_PREF_SIZE);
        body.setMinHeight(HEIGHT + 30);
        form = new Form(desk, title)
                .width(1120)
                .field(desk.say("replace.shift"), vacancy)
                .wide(body);
        Button outside = form.ending(
                "outside-help",
                desk.say("outside.ask") + "…",
                () -> Platform.runLater(() -> OutsideHelpForm.ask(desk, List.of(vacancy.getValue()), null)));
        outside.visibleProperty()
                .bind(vacancy.valueProperty()
                        .map(each -> desk.unit().shift(each.shift()).isPresent()));
    }

    /** For the shifts that an absence leaves, starting at a date. */
    public static void open(UiContext desk, Absence absence, LocalDate from) {
        open(
                desk,
                desk.say("replace.title", desk.unit().nameOf(absence.person())),
                Vacancy.of(desk.unit(), absence),
                from);
    }

    static void open(UiContext desk, String title, List<Vacancy> vacancies, LocalDate from) {
        if (vacancies.isEmpty()) {
            desk.dialogs().tell(desk.say("replace.nothing"));
            return;
        }
        ReplaceDialog dialog = new ReplaceDialog(desk, title, vacancies, from);
        dialog.seek();
        dialog.form.inform();
    }

    private void seek() {
        Vacancy sought = vacancy.getValue();
        Unit unit = desk.unit();
        LocalDate today = desk.today();
        body.getChildren().setAll(Controls.waiting(desk.say("run.searching")));
        Background.run(
                () -> {
                    Replacements.Answer answer = Replacements.of(unit, sought, today);
                    return Map.entry(Substitute.of(unit, sought.date(), answer.options()), answer);
                },
                found -> {
                    if (sought.equals(vacancy.getValue()) && unit.equals(desk.unit())) {
                        show(found.getKey(), found.getValue());
                    }
                });
    }

    private void show(List<Substitute> substitutes, Replacements.Answer answer) {
        ListView<Substitute> options = Controls.cards(
                "options", substitutes, HEIGHT, substitute -> card(substitute, substitutes.indexOf(substitute)));
        options.setPlaceholder(Controls.hint(desk.say("replace.nobody")));
        VBox others = new VBox(
                6,
                Controls.heading(desk.say("replace.cannot", answer.refusals().size())),
                Controls.cards(
                        "refusals",
                        answer.refusals(),
                        HEIGHT,
                        refusal -> Controls.entry(desk.unit().nameOf(refusal.person()), said.refusal(refusal))));
        others.setPrefWidth(300);
        others.setMinWidth(300);
        body.getChildren()
                .setAll(
                        Controls.growing(new VBox(
                                6,
                                Controls.named(
                                        "can",
                                        Controls.heading(desk.say(
                                                "replace.can", answer.options().size()))),
                                options)),
                        others);
    }

    private Region card(Substitute substitute, int rank) {
        Replacements.Option option = substitute.option();
        VBox text = Controls.entry(
                Stream.of(
                                substitute.person().name(),
                                substitute.person().phone(),
                                substitute.volunteer() ? desk.say("contact.volunteer") : "")
                        .filter(part -> !part.isEmpty())
                        .collect(joining(" · ")),
                said.option(option));
        option.changes().forEach(change -> text.getChildren().add(Controls.paragraph(said.change(change))));
        Contact last = substitute.last();
        text.getChildren()
                .add(Controls.named(
                        "standing-" + rank,
                        Controls.styled(
                                Controls.paragraph(desk.say(
                                                "contact.balance",
                                                AccountWords.balance(
                                                        desk.words(), desk.unit(), Account.HOURS, substitute.balance()))
                                        + (last == null
                                                ? ""
                                                : " · "
                                                        + desk.say(
                                                                "contact.last",
                                                                desk.words()
                                                                        .dates()
                                                                        .brief(last.at()
                                                                                .toLocalDate()),
                                                                last.at().toLocalTime(),
                                                                desk.say("answer." + last.answer())
                                                                        .toLowerCase(desk.words()
                                                                                .locale())))),
                                substitute.tried() ? Styles.WARNING : Styles.TEXT_MUTED)));
        return Controls.row(
                Controls.growing(text),
                noting("no-answer-" + rank, substitute, Contact.Answer.NO_ANSWER),
                noting("declined-" + rank, substitute, Contact.Answer.DECLINED),
                Controls.styled(
                        Controls.button(
                                "option-" + rank,
                                desk.say("replace.choose"),
                                null,
                                () -> desk.attempt(() -> take(substitute))),
                        rank == 0 ? Styles.ACCENT : "plain"));
    }

    private Button noting(String id, Substitute substitute, Contact.Answer answer) {
        return Controls.styled(
                Controls.button(id, desk.say("answer." + answer), null, () -> {
                    desk.tryEdit(unit -> substitute.called(
                            unit, desk.now(), vacancy.getValue().date(), answer));
                    seek();
                }),
                Styles.FLAT,
                "compact");
    }

    /** Goes on to the day's on-call or the next day's shift, if there is one. */
    private void take(Substitute substitute) {
        Replacements.Option option = substitute.option();
        desk.edit(unit -> substitute.called(
                option.unit().get(), desk.now(), vacancy.getValue().date(), Contact.Answer.ACCEPTED));
        Vacancy taken = vacancy.getValue();
        desk.dialogs().tell(desk.say("replace.done", desk.unit().nameOf(option.person()), said.vacancy(taken)));
        vacancy.getItems().stream()
                .skip(vacancy.getItems().indexOf(taken))
                .filter(each -> each.date().isAfter(taken.date())
                        || desk.unit().onCallKind(each.shift()).isPresent()
                                != desk.unit().onCallKind(taken.shift()).isPresent())
                .findFirst()
                .ifPresentOrElse(vacancy::setValue, form::close);
    }
}
