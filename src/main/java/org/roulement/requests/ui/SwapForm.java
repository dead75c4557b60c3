package org.roulement.requests.ui;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.StaffRequest;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.FindingWords;
import org.roulement.planning.advice.AdviceWords;
import org.roulement.requests.Swap;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** A swap that two people ask for in person: checked as it is typed, and made in one step. */
public final class SwapForm {
    private SwapForm() {}

    static void open(UiContext desk) {
        Unit unit = desk.unit();
        List<PersonId> people = unit.ranksByTeam().stream()
                .map(rank -> unit.people().get(rank).id())
                .toList();
        if (people.size() < 2) {
            desk.dialogs().tell(desk.say("leave.nobody"));
            return;
        }
        ComboBox<PersonId> one = Controls.search("person", people, people.get(0), unit::nameOf);
        ComboBox<PersonId> other = Controls.search("colleague", people, people.get(1), unit::nameOf);
        DateField day = new DateField(
                desk.words(),
                "day",
                desk.say("page.day"),
                Collections.max(List.of(desk.today(), desk.month().get().atDay(1))));
        DateField back = new DateField(desk.words(), "in-return", desk.say("page.inReturn"), null);
        Supplier<StaffRequest> typed =
                () -> StaffRequest.swap(one.getValue(), day.date(), other.getValue(), back.dateOrNull());
        VBox verdict = new VBox();
        Runnable check = () -> verdict.getChildren().setAll(verdict(desk, typed));
        Stream.of(one.valueProperty(), other.valueProperty(), day.valueProperty(), back.valueProperty())
                .forEach(property -> property.addListener((each, old, value) -> Platform.runLater(check)));
        check.run();
        new Form(desk, desk.say("swap.title"))
                .width(680)
                .field(desk.say("leave.person"), one)
                .field(desk.say("page.colleague"), other)
                .field(desk.say("page.day"), day)
                .field(desk.say("page.inReturn"), back)
                .wide(verdict)
                .open(desk.say("swap.make"), () -> desk.edit(current -> Swap.made(current, typed.get())));
    }

    /** The cells that it changes, and what it would break. */
    public static VBox verdict(UiContext desk, Supplier<StaffRequest> request) {
        VBox lines = new VBox(2);
        BiConsumer<String, String> say = (text, style) ->
                lines.getChildren().add(Controls.styled(Controls.paragraph(text), style, "swap-verdict"));
        try {
            Swap swap = Swap.checked(desk.unit(), request.get());
            AdviceWords said = new AdviceWords(desk.words(), desk.unit());
            swap.changes().forEach(change -> lines.getChildren().add(Controls.hint(said.change(change))));
            swap.broken().stream()
                    .map(finding -> FindingWords.of(desk.words(), desk.unit(), finding))
                    .forEach(words -> say.accept(words.where() + " · " + words.what(), Styles.DANGER));
            if (swap.gaps() > 0) {
                say.accept(desk.say("swap.gaps", swap.gaps()), Styles.DANGER);
            }
            if (swap.isHarmless()) {
                say.accept(desk.say("swap.fine"), Styles.SUCCESS);
            }
        } catch (BadInput bad) {
            say.accept(Form.sentence(desk.words(), bad), Styles.DANGER);
        }
        return lines;
    }
}
