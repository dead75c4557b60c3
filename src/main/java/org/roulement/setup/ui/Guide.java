package org.roulement.setup.ui;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.io.text.CodeWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;

/**
 * Takes a new unit through its shifts, its needs and its people, to a first cycle. Each step is stored, so it can be
 * left at any one.
 */
public final class Guide {
    private enum Pattern {
        THREE,
        TWO_BY_TWELVE,
        DAYS
    }

    private final UiContext desk;
    private final Runnable generate;

    public Guide(UiContext desk, Runnable generate) {
        this.desk = desk;
        this.generate = generate;
    }

    private Form step(int number, String title, String text) {
        return new Form(desk, desk.say("guide.step", number, title))
                .width(620)
                .wide(Controls.hint(text))
                .leaving(desk.say("guide.leave"));
    }

    private Shift shift(String key, int startMinutes, int minutes) {
        String[] named = desk.say(key).split(" ", 2);
        LocalTime start = LocalTime.MIDNIGHT.plusMinutes(startMinutes);
        return new Shift(new Code(named[0]), named[1], start, start.plusMinutes(minutes));
    }

    private List<Shift> shifts(Pattern pattern) {
        List<Shift> days = List.of(shift("guide.morning", 405, 450), shift("guide.evening", 825, 450));
        return switch (pattern) {
            case THREE -> Lists.plus(days, shift("guide.night", 1_260, 600));
            case TWO_BY_TWELVE -> List.of(shift("guide.day", 420, 720), shift("guide.night", 1_140, 720));
            case DAYS -> days;
        };
    }

    public void start() {
        ComboBox<Pattern> pattern = Controls.choice(
                "pattern",
                List.of(Pattern.values()),
                Pattern.THREE,
                each -> desk.say(
                        switch (each) {
                            case THREE -> "guide.three";
                            case TWO_BY_TWELVE -> "guide.twelve";
                            case DAYS -> "guide.days";
                        }));
        GridPane table = new GridPane(8, 6);
        List<Supplier<Shift>> typed = new ArrayList<>();
        Runnable fill = () -> {
            table.getChildren().clear();
            typed.clear();
            shifts(pattern.getValue()).forEach(shift -> typed.add(shiftRow(table, typed.size(), shift)));
        };
        pattern.valueProperty().addListener((property, old, chosen) -> fill.run());
        fill.run();
        step(2, desk.say("part.shifts"), desk.say("guide.shiftsText"))
                .field(desk.say("guide.pattern"), pattern)
                .field("", table)
                .open(desk.say("guide.next"), () -> {
                    desk.edit(unit -> unit.edit()
                            .shifts(typed.stream().map(Supplier::get).toList())
                            .build());
                    Platform.runLater(this::needs);
                });
    }

    private Supplier<Shift> shiftRow(GridPane table, int row, Shift shift) {
        TextField code = Typed.field("code-" + row, shift.code().value());
        TextField name = new TextField(shift.name());
        TextField start = Typed.field("start-" + row, shift.start().toString());
        TextField end = Typed.field("end-" + row, shift.end().toString());
        table.addRow(row, code, name, start, new Label("–"), end);
        return () -> new Shift(
                new Code(code.getText().strip()),
                name.getText().strip(),
                Typed.time(name.getText(), start.getText()),
                Typed.time(name.getText(), end.getText()));
    }

    private void needs() {
        GridPane table = new GridPane(18, 6);
        table.addRow(
                0, new Label(), Controls.hint(desk.say("guide.weekdays")), Controls.hint(desk.say("guide.weekends")));
        List<Supplier<Need>> typed = new ArrayList<>();
        for (Shift shift : desk.unit().shifts()) {
            TextField week = Typed.field("week-" + typed.size(), shift.isNight() ? "1" : "2");
            TextField weekend = Typed.field("weekend-" + typed.size(), "1");
            table.addRow(
                    typed.size() + 1,
                    new Label(CodeWords.described(desk.words(), desk.unit(), shift.code())),
                    week,
                    weekend);
            typed.add(() -> new Need(
                    Need.Subject.of(shift.code()),
                    IntStream.range(0, 7)
                            .mapToObj(day ->
                                    Typed.whole(shift.name(), (day < 5 ? week : weekend).getText(), 0, Limits.PEOPLE))
                            .toList(),
                    List.of(),
                    List.of(),
                    null));
        }
        step(3, desk.say("place.NEEDS"), desk.say("guide.needsText"))
                .wide(table)
                .focusing(table.lookup("#week-0"))
                .open(desk.say("guide.next"), () -> {
                    desk.edit(unit -> unit.edit()
                            .demand(typed.stream().map(Supplier::get).toList())
                            .build());
                    Platform.runLater(this::people);
                });
    }

    private void people() {
        TextArea names = Controls.named("names", new TextArea());
        names.setPrefRowCount(10);
        Unit unit = desk.unit();
        long minutes = unit.usualNeeds().stream()
                .mapToLong(need -> need.min().stream().mapToLong(count -> count).sum()
                        * unit.shift(requireNonNull(need.subject().shift()))
                                .orElseThrow()
                                .paid()
                                .toMinutes())
                .sum();
        step(4, desk.say("place.TEAM"), desk.say("guide.peopleText", Duration.ofMinutes(minutes), (int)
                        Math.ceil(minutes / WorkingTime.FULL.weeklyMinutes(unit.accounting()))))
                .wide(names)
                .focusing(names)
                .open(desk.say("guide.finish"), () -> {
                    List<String> people = names.getText()
                            .lines()
                            .map(String::strip)
                            .filter(name -> !name.isEmpty())
                            .toList();
                    if (people.isEmpty()) {
                        throw new BadInput(Message.of("guide.nobody"));
                    }
                    desk.edit(current -> {
                        Unit staffed = TeamEdits.add(current, people, person -> person);
                        return CycleEdits.add(
                                staffed,
                                Cycle.toDesign(
                                        desk.say("cycles.defaultName", 1), CycleEdits.suggestedWeeks(people.size())),
                                staffed.ranks().keySet());
                    });
                    Platform.runLater(generate);
                });
    }
}
