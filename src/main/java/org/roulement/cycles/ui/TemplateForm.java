package org.roulement.cycles.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;
import org.roulement.cycles.CycleWords;
import org.roulement.cycles.Template;
import org.roulement.io.text.Durations;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.UiContext;

/** Fits a template to the unit: which shift each of its letters is, who follows it, and what it would break. */
final class TemplateForm {
    private TemplateForm() {}

    static void open(UiContext desk, Template template, @Nullable Cycle blank, Consumer<String> onDone) {
        Unit unit = desk.unit();
        String title = Durations.plain(desk.say("template." + template.id()));
        TextField name =
                Controls.named("name", new TextField(blank == null ? CycleEdits.freeName(unit, title) : blank.name()));
        Form form = new Form(desk, title)
                .width(720)
                .wide(Controls.hint(CycleWords.shape(desk.words(), template.cycle())))
                .field(desk.say("form.name"), name);
        List<Shift> suggested = template.shiftsFor(unit, desk.words());
        List<ComboBox<Shift>> boxes = new ArrayList<>();
        for (Shift own : template.shifts()) {
            Shift added = Template.asNew(own, unit, desk.words());
            ComboBox<Shift> box = Controls.choice(
                    "letter-" + own.code(),
                    Lists.plus(unit.shifts(), added),
                    suggested.get(boxes.size()),
                    shift -> desk.say(
                            shift.equals(added) ? "templates.newShift" : "templates.shift",
                            shift.code(),
                            shift.name(),
                            shift.start(),
                            shift.end()));
            boxes.add(box);
            form.field(added.name(), box);
        }
        Supplier<List<Shift>> shifts =
                () -> boxes.stream().map(ComboBox::getValue).toList();
        VBox verdict = Controls.named("template-verdict", new VBox(4));
        Runnable judge = () -> verdict.getChildren().setAll(judged(desk, template, shifts.get()));
        boxes.forEach(box -> box.valueProperty().addListener((property, old, shift) -> judge.run()));
        judge.run();
        MemberFields members =
                new MemberFields(desk, person -> blank == null ? person.seat() == null : person.follows(blank));
        members.addTo(form.field("", verdict), blank == null).open(desk.say("templates.use"), () -> {
            Cycle cycle = template.drawn(name.getText().strip(), shifts.get());
            Unit ready = Template.withShifts(desk.unit(), shifts.get());
            desk.edit(current -> blank == null
                    ? CycleEdits.add(ready, cycle, members.ids(), members.from())
                    : CycleEdits.replace(ready, blank, cycle, members.ids()));
            onDone.accept(cycle.name());
        });
    }

    private static List<Node> judged(UiContext desk, Template template, List<Shift> shifts) {
        Unit alone = template.alone(desk.unit(), shifts);
        List<Finding> breaches = template.breaches(desk.unit(), shifts);
        return List.of(TemplateGallery.verdict(desk, breaches), AlertList.inForm(desk, alone, breaches));
    }
}
