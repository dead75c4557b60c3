package org.roulement.payroll.ui;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.roulement.core.edit.EntryEdits;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** Opens closed months again. */
final class Reopening {
    private Reopening() {}

    static void open(UiContext desk) {
        LocalDate closed = desk.unit().closedUntil();
        if (closed == null) {
            desk.dialogs().tell(desk.say("closing.noneClosed"));
            return;
        }
        List<YearMonth> shut = months(Collections.min(List.of(desk.unit().start(), closed)), YearMonth.from(closed));
        ComboBox<YearMonth> month = choice(desk, shut, desk.month().get());
        new Form(desk, desk.say("closing.reopenTitle"))
                .width(600)
                .wide(Controls.paragraph(desk.say("closing.reopenText")))
                .field(desk.say("closing.from"), month)
                .wide(effect(month, first -> desk.say("closing.reopenEffect", first.atDay(1), closed)))
                .open(desk.say("closing.reopenButton"), () -> {
                    boolean all = month.getValue().equals(shut.get(shut.size() - 1));
                    desk.edit(unit -> EntryEdits.closeUntil(
                            unit, all ? null : month.getValue().atDay(1).minusDays(1)));
                });
    }

    /** The latest first. */
    static List<YearMonth> months(LocalDate first, YearMonth last) {
        return Stream.iterate(last, month -> !month.isBefore(YearMonth.from(first)), month -> month.minusMonths(1))
                .toList();
    }

    static ComboBox<YearMonth> choice(UiContext desk, List<YearMonth> months, YearMonth likely) {
        return Controls.choice(
                "closing-month",
                months,
                months.contains(likely) ? likely : months.get(0),
                month -> desk.words().capitalised(desk.words().dates().month(month)));
    }

    private static Label effect(ComboBox<YearMonth> month, Function<YearMonth, String> text) {
        Label effect = Controls.named("closing-effect", Controls.hint(""));
        effect.textProperty().bind(month.valueProperty().map(text));
        return effect;
    }
}
