package org.roulement.setup.ui.rules;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.roulement.core.base.Code;
import org.roulement.core.rules.data.Rule;
import org.roulement.core.rules.data.Term;
import org.roulement.core.rules.kind.Slot;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftGroup;
import org.roulement.io.text.RuleWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/** The control that fills one slot of a rule's sentence. */
record Blank(Node node, Supplier<Optional<Term>> term) {
    /** Its term is empty when nothing is filled in, and throws {@link BadInput} for text that it cannot read. */
    static Blank of(UiContext desk, Slot slot, Rule rule, Runnable onChange) {
        RuleWords said = new RuleWords(desk.words(), desk.unit());
        String id = "slot-" + slot.name();
        return switch (slot.type()) {
            case CODES ->
                several(
                        desk,
                        id,
                        slot,
                        names(desk.unit(), slot),
                        slot.names(rule),
                        name -> desk.unit()
                                .shift(new Code(name))
                                .map(shift -> name + " · " + shift.name())
                                .orElse(said.code(name)),
                        chosen -> said.filled(rule.with(slot.name(), new Term.Codes(chosen)), slot.name()),
                        Term.Codes::new,
                        onChange);
            case WEEKDAYS ->
                several(
                        desk,
                        id,
                        slot,
                        List.of(DayOfWeek.values()),
                        slot.isFilled(rule) ? slot.weekdays(rule) : List.of(),
                        desk.words().dates()::weekday,
                        said::weekdays,
                        Term.Weekdays::new,
                        onChange);
            case SEQUENCE -> {
                Steps steps = new Steps(desk, id, names(desk.unit(), slot), slot.names(rule), true, onChange);
                yield new Blank(steps, () -> Optional.of(steps.codes()));
            }
            case WEEKENDS, BLOCKS -> {
                PatternRows rows = new PatternRows(
                        desk,
                        id,
                        slot.type() == Slot.Type.WEEKENDS,
                        names(desk.unit(), slot),
                        slot.sequences(rule),
                        onChange);
                yield new Blank(
                        rows,
                        () -> Optional.of(rows.sequences())
                                .filter(all -> !all.isEmpty())
                                .map(Term.Patterns::new));
            }
            case COUNT, LENGTH, HOURS, RATIO -> amount(desk, id, slot, rule, onChange);
            case WEEKDAY ->
                one(
                        Controls.optional(
                                id,
                                List.of(DayOfWeek.values()),
                                slot.isFilled(rule) ? slot.weekdays(rule).get(0) : null,
                                desk.say("rules.anyDay"),
                                desk.words().dates()::weekday),
                        day -> day.map(Term.Weekdays::of),
                        onChange);
            case PERSON ->
                one(
                        Controls.choice(
                                id,
                                desk.unit().people().stream().map(Person::id).toList(),
                                slot.person(rule),
                                desk.unit()::nameOf),
                        person -> Optional.of(new Term.Colleague(person)),
                        onChange);
            case CHOICE ->
                one(
                        Controls.choice(id, slot.words(), slot.word(rule), said::choice),
                        word -> Optional.of(new Term.Choice(word)),
                        onChange);
            case DATE -> {
                DateField date = new DateField(desk.words(), id, desk.say("accounts.date"), slot.date(rule));
                date.getEditor().textProperty().addListener(changed -> onChange.run());
                yield new Blank(date, () -> Optional.of(new Term.Day(date.date())));
            }
        };
    }

    private static List<String> names(Unit unit, Slot slot) {
        return Stream.of(
                        unit.shifts().stream().map(shift -> shift.code().value()),
                        unit.groups().stream().map(ShiftGroup::name),
                        slot.words().stream())
                .flatMap(names -> names)
                .toList();
    }

    private static Blank amount(UiContext desk, String id, Slot slot, Rule rule, Runnable onChange) {
        TextField field = Typed.field(desk.words(), id, slot.amount(rule).orElse(null));
        boolean hours = slot.type() == Slot.Type.HOURS;
        field.setPrefWidth(hours ? 62 : 48);
        field.setAlignment(Pos.CENTER);
        field.textProperty().addListener(changed -> onChange.run());
        return new Blank(
                hours ? Controls.row(field, new Label("h")) : field,
                () -> Optional.of(field.getText())
                        .filter(text -> !text.isBlank())
                        .map(text -> new Term.Amount(
                                hours
                                        ? Typed.hours(desk.say("account.HOURS"), text)
                                        : Typed.number(desk.say("rules.number"), text))));
    }

    private static <T> Blank one(ComboBox<T> box, Function<T, Optional<Term>> term, Runnable onChange) {
        box.valueProperty().addListener(changed -> onChange.run());
        return new Blank(box, () -> term.apply(box.getValue()));
    }

    /** "Work" takes in every shift, so ticking a shift unticks it, and the other way round. */
    private static boolean overlap(Object a, Object b) {
        List<Object> both = List.of(a, b);
        return both.contains(Term.Codes.WORK) && !both.contains(Term.Codes.OFF) && !both.contains(Term.Codes.LEAVE);
    }

    /** A menu of check boxes, which stays open while they are ticked. */
    private static <T> Blank several(
            UiContext desk,
            String id,
            Slot slot,
            List<T> items,
            List<T> chosen,
            Function<T, String> name,
            Function<List<T>, String> summary,
            Function<List<T>, Term> term,
            Runnable onChange) {
        MenuButton menu = Controls.named(id, new MenuButton());
        menu.setMnemonicParsing(false);
        List<T> ticked = new ArrayList<>(chosen);
        Runnable label = () -> menu.setText(
                ticked.isEmpty()
                        ? desk.say(
                                slot.type() == Slot.Type.WEEKDAYS
                                        ? "rules.anyDay"
                                        : slot.required() ? "rules.choose" : "rules.anyShift")
                        : summary.apply(ticked));
        Map<T, CheckBox> boxes = new HashMap<>();
        for (T item : items) {
            CheckBox box = Controls.check(id + "-" + item, name.apply(item), ticked.contains(item));
            boxes.put(item, box);
            box.setMouseTransparent(true);
            CustomMenuItem entry = new CustomMenuItem(new HBox(box), false);
            entry.setOnAction(event -> {
                List<T> now = items.stream()
                        .filter(each ->
                                each.equals(item) ? !box.isSelected() : ticked.contains(each) && !overlap(item, each))
                        .toList();
                ticked.clear();
                ticked.addAll(now);
                boxes.forEach((each, its) -> its.setSelected(now.contains(each)));
                label.run();
                onChange.run();
            });
            menu.getItems().add(entry);
        }
        label.run();
        return new Blank(
                menu,
                () -> Optional.of(List.copyOf(ticked))
                        .filter(some -> !some.isEmpty())
                        .map(term));
    }
}
