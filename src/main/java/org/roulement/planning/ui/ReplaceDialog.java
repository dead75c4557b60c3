package org.roulement.planning.ui;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.roulement.core.unit.Unit;
import org.roulement.planning.advice.AdviceWords;
import org.roulement.planning.advice.Replacements;
import org.roulement.planning.advice.Vacancy;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** For one vacant shift at a time: who can take it and how, the best first, and why each of the others cannot. */
final class ReplaceDialog {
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
                .width(1040)
                .field(desk.say("replace.shift"), vacancy)
                .wide(body);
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
        Background.run(() -> Replacements.of(unit, sought, today), answer -> {
            if (sought.equals(vacancy.getValue())) {
                show(answer);
            }
        });
    }

    private void show(Replacements.Answer answer) {
        ListView<Replacements.Option> options = Controls.cards(
                "options",
                answer.options(),
                HEIGHT,
                option -> card(option, answer.options().indexOf(option)));
        options.setPlaceholder(Controls.hint(desk.say("replace.nobody")));
        VBox others = new VBox(
                6,
                Controls.heading(desk.say("replace.cannot", answer.refusals().size())),
                Controls.cards(
                        "refusals",
                        answer.refusals(),
                        HEIGHT,
                        refusal -> Controls.entry(desk.unit().nameOf(refusal.person()), said.refusal(refusal))));
        others.setPrefWidth(360);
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

    private Region card(Replacements.Option option, int rank) {
        VBox text = Controls.entry(desk.unit().nameOf(option.person()), said.option(option));
        option.changes().forEach(change -> text.getChildren().add(Controls.paragraph(said.change(change))));
        return Controls.row(
                Controls.growing(text),
                Controls.styled(
                        Controls.button(
                                "option-" + rank,
                                desk.say("replace.choose"),
                                null,
                                () -> desk.attempt(() -> take(option))),
                        rank == 0 ? Styles.ACCENT : "plain"));
    }

    /** Goes on to the day's on-call or the next day's shift, if there is one. */
    private void take(Replacements.Option option) {
        desk.edit(unit -> option.unit().get());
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
