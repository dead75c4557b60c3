package org.roulement.leave.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.time.LocalDate;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.AbsenceKind;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Search;
import org.roulement.leave.Leave;
import org.roulement.payroll.AccountWords;
import org.roulement.planning.advice.AbsenceImpact;
import org.roulement.planning.advice.AdviceWords;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.ui.ChangeLine;
import org.roulement.planning.ui.DayWords;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** "Can I grant this?": the changes and the gaps that an absence would cause, and the ways to decide. */
final class GrantDialog {
    private static final Duration TIME = Duration.ofMillis(2_500);

    private final UiContext desk;
    private final VBox body = new VBox(8);
    private @Nullable AbsenceImpact answer;

    private GrantDialog(UiContext desk) {
        this.desk = desk;
    }

    /** Throws {@link BadInput} where there is nothing to work from. */
    static void open(UiContext desk, @Nullable Leave old, Leave asked, Runnable onDecided) {
        new GrantDialog(desk).ask(old, asked, onDecided);
    }

    private void ask(@Nullable Leave old, Leave asked, Runnable onDecided) {
        Absence absence = asked.absence();
        Unit granted = CycleEdits.requireDesigned(asked.as(Leave.Status.GRANTED).filed(old, desk.unit()));
        RelaxRequest request = AbsenceImpact.request(granted, absence, desk.today());
        Search search = new Search(TIME, 1);
        Consumer<Unit> decide = unit -> {
            desk.edit(current -> unit);
            onDecided.run();
        };
        body.getChildren().add(Controls.waiting(desk.say("run.searching")));
        Form form = new Form(desk, desk.say("grant.title"))
                .width(860)
                .onClosed(search::stop)
                .wide(Controls.hint(desk.unit().nameOf(absence.person()) + " · "
                        + desk.words().dates().range(absence.dates())
                        + (absence.isWhole() ? "" : " · " + DayWords.part(desk.words(), absence.part()))
                        + left(granted, absence)))
                .wide(body);
        form.ending(
                "refuse",
                desk.say("grant.refuse"),
                () -> decide.accept(asked.as(Leave.Status.REFUSED).replacing(old, desk.unit())));
        form.ending("grant", desk.say("grant.only"), () -> decide.accept(granted));
        Button mend = Controls.styled(
                form.ending(
                        "grant-and-mend",
                        desk.say("grant.andMend"),
                        () -> decide.accept(requireNonNull(answer).mended().unit())),
                Styles.ACCENT);
        Controls.showIf(mend, false);
        form.inform();
        Background.run(() -> AbsenceImpact.of(request, absence, search), grant -> {
            answer = grant;
            Controls.showIf(mend, !grant.changes().isEmpty());
            show(grant);
        });
    }

    private String left(Unit granted, Absence absence) {
        LocalDate end = Ledger.yearOf(absence.dates().last()).last();
        return granted.absenceKind(absence.code())
                .map(AbsenceKind::account)
                .map(account -> " · "
                        + desk.say(
                                "grant.left",
                                absence.code(),
                                AccountWords.balance(
                                        desk.words(),
                                        granted,
                                        account,
                                        new Ledger(
                                                        granted,
                                                        granted.person(absence.person())
                                                                .orElseThrow(),
                                                        end.getYear())
                                                .balance(account, end))))
                .orElse("");
    }

    private void show(AbsenceImpact grant) {
        AdviceWords said = new AdviceWords(desk.words(), desk.unit());
        Label verdict = Controls.named(
                "verdict",
                Controls.styled(
                        Controls.paragraph(desk.say(
                                grant.missing() > 0
                                        ? (grant.changes().isEmpty() ? "grant.gaps" : "grant.gapsAndChanges")
                                        : grant.changes().isEmpty() ? "grant.free" : "grant.changes",
                                grant.changes().size(),
                                grant.people(),
                                grant.missing())),
                        "tip",
                        Styles.TEXT_BOLD));
        verdict.pseudoClassStateChanged(Styles.STATE_WARNING, grant.missing() > 0);
        body.getChildren().setAll(verdict);
        grant.gaps().forEach(gap -> body.getChildren().add(Controls.entry(said.gap(gap), said.why(gap))));
        grant.changes().forEach(change -> body.getChildren().add(ChangeLine.of(desk, grant.reasons(), change)));
    }
}
