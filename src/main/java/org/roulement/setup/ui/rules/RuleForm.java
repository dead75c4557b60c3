package org.roulement.setup.ui.rules;

import atlantafx.base.theme.Styles;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.rules.Provision;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.catalogue.Catalogue;
import org.roulement.core.rules.data.Priority;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.engine.Search;
import org.roulement.io.text.RuleWords;
import org.roulement.setup.overlap.Overlap;
import org.roulement.setup.overlap.Overlaps;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Background;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.shell.ui.kit.ValidityFields;

/**
 * Writes one rule. As it is filled in, it reads the rule back, and says how often it is broken and what it clashes
 * with.
 */
final class RuleForm {
    private static final Duration TIME_TO_COMPARE = Duration.ofSeconds(4);

    private final UiContext desk;
    private final int index;
    private final SentenceField sentence;
    private final ValidityFields dates;
    private final ComboBox<Priority> priority;
    private final Label reading = Controls.named("reading", Controls.styled(Controls.paragraph(""), Styles.TEXT_BOLD));
    private final VBox remarks = Controls.named("remarks", new VBox(6));
    private final PauseTransition pause = new PauseTransition(javafx.util.Duration.millis(250));
    private Search comparing = new Search(Duration.ZERO, 1);

    private RuleForm(UiContext desk, int index, Rule start) {
        this.desk = desk;
        this.index = index;
        sentence = new SentenceField(desk, start, pause::playFromStart);
        dates = new ValidityFields(desk.words(), start.dates(), pause::playFromStart);
        priority = Controls.choice(
                "priority", List.of(Priority.values()), start.priority(), each -> desk.say("priority." + each));
        priority.setMaxWidth(150);
        pause.setOnFinished(event -> review());
    }

    /** For the unit's rule at an index, or for a new one if that is past the last. */
    static void open(UiContext desk, int index, Rule start) {
        RuleForm form = new RuleForm(desk, index, start);
        form.review();
        boolean isNew = index == desk.unit().rules().size();
        new Form(desk, desk.say(isNew ? "rules.add" : "rules.change"))
                .width(860)
                .wide(form.sentence)
                .wide(Controls.hint(desk.say("meaning." + start.kind())))
                .field(desk.say("rules.priority"), form.priority)
                .note(desk.say("rules.priorityNote"))
                .field(desk.say("needs.onlyFrom"), form.dates)
                .wide(Controls.styled(new VBox(8, form.reading, form.remarks), "inspector"))
                .open(desk.say(isNew ? "form.add" : "form.apply"), () -> desk.edit(form::applied));
    }

    private Unit applied(Unit unit) {
        return unit.edit()
                .rules(Lists.with(
                        unit.rules(),
                        index,
                        sentence.rule().withDates(dates.dates()).withPriority(priority.getValue())))
                .build();
    }

    private void review() {
        comparing.stop();
        priority.setDisable(sentence.force().binds());
        remarks.getChildren().clear();
        Unit unit;
        try {
            unit = UnitValidator.validated(applied(desk.unit()));
        } catch (BadInput unfinished) {
            reading.setText(Form.sentence(desk.words(), unfinished));
            return;
        }
        Rule rule = unit.rules().get(index);
        reading.setText(new RuleWords(desk.words(), unit).sentence(rule));
        if (!Catalogue.suitsCycles(rule)) {
            remark(Severity.NOTICE, desk.say("rules.notOnCycles"));
        }
        Search search = new Search(TIME_TO_COMPARE, 1);
        comparing = search;
        YearMonth month = desk.month().get();
        Provision own = Provision.own(index, rule);
        if (rule.enabled()) {
            later(
                    search,
                    () -> new Tallies(desk.words(), unit, month).of(own.source()),
                    tally -> remarks.getChildren().add(RulesScreen.badge(tally, own.severity())));
        }
        later(
                search,
                () -> Overlaps.of(
                        unit.edit()
                                .rules(Lists.withoutIndex(unit.rules(), index))
                                .build(),
                        rule,
                        search),
                overlaps -> overlaps.stream()
                        .limit(3)
                        .forEach(overlap -> remark(
                                overlap.kind() == Overlap.Kind.REPEATS ? Severity.WISH : Severity.BINDING,
                                words(unit, overlap))));
    }

    /** What is found of a rule that has changed since is dropped. */
    private <T> void later(Search search, Supplier<T> work, Consumer<T> show) {
        Background.run(work, result -> {
            if (search.equals(comparing)) {
                show.accept(result);
            }
        });
    }

    private String words(Unit unit, Overlap overlap) {
        RuleWords said = new RuleWords(desk.words(), unit);
        String other = said.sentence(overlap.other().rule());
        return desk.say(
                "overlap." + overlap.kind(),
                overlap.other().source() instanceof Source.Law law
                        ? desk.say("why.law", other, law.article().basis())
                        : other,
                said.code(overlap.code()));
    }

    private void remark(Severity severity, String text) {
        Label remark = Controls.paragraph(text);
        remark.setGraphic(AlertList.icon(severity));
        remarks.getChildren().add(remark);
    }
}
