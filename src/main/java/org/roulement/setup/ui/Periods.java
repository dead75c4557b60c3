package org.roulement.setup.ui;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Message;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.UiContext;

/**
 * The periods of a dated fact, beside the fields that edit one of them. With a date typed, the fields become a new
 * period and the others stay as they are. A fact that never changed shows only the link to that date.
 */
public final class Periods<T> extends VBox {
    private final UiContext desk;
    private final Fields<T> fields;
    private final Function<T, String> describe;
    private final VBox rows = new VBox(2);
    private final DateField from;
    private final HBox adding;
    private final Hyperlink add;
    private Dated<T> fact;
    /** The start of the period that the fields show; null for the first. */
    private @Nullable LocalDate shown;

    /** The controls that edit one value. */
    public interface Fields<T> {
        void show(T value);

        /** Throws {@link BadInput} for what cannot be read. */
        T read();
    }

    public Periods(
            UiContext desk, String id, String offer, Dated<T> fact, Fields<T> fields, Function<T, String> describe) {
        super(4);
        setId(id);
        this.desk = desk;
        this.fact = fact;
        this.fields = fields;
        this.describe = describe;
        from = new DateField(desk.words(), id + "-from", desk.say("periods.new"), null);
        adding = Controls.row(new Label(desk.say("periods.new")), from, Controls.hint(desk.say("periods.earlierStay")));
        add = Links.of(id + "-add", offer, () -> {
            offerDate(true);
            from.requestFocus();
        });
        getChildren().addAll(rows, adding, add);
        offerDate(false);
        show(fact.since());
    }

    /** The whole fact, with what is typed. */
    public Dated<T> edited() {
        T value = fields.read();
        LocalDate date = from.isBlank() ? shown : from.date();
        if (date == null) {
            return new Dated<>(value, fact.changes());
        }
        if (!from.isBlank() && value.equals(fact.on(date))) {
            throw new BadInput(Message.of("periods.same", date));
        }
        return new Dated<>(
                fact.first(),
                Stream.concat(fact.withoutChangeOn(date).changes().stream(), Stream.of(new Dated.Change<>(date, value)))
                        .sorted(Comparator.comparing(Dated.Change::from))
                        .toList());
    }

    private void offerDate(boolean open) {
        Controls.showIf(adding, open);
        Controls.showIf(add, !open);
    }

    private void show(@Nullable LocalDate start) {
        shown = start;
        fields.show(start == null ? fact.first() : fact.on(start));
        list();
    }

    private void list() {
        ToggleGroup group = new ToggleGroup();
        rows.getChildren().clear();
        Controls.showIf(rows, fact.since() != null);
        if (fact.since() != null) {
            rows.getChildren()
                    .add(row(
                            group,
                            null,
                            desk.say(
                                    "periods.until",
                                    fact.changes().get(0).from().minusDays(1),
                                    describe.apply(fact.first()))));
            fact.changes()
                    .forEach(change -> rows.getChildren()
                            .add(row(
                                    group,
                                    change.from(),
                                    desk.say("periods.from", change.from(), describe.apply(change.value())))));
        }
    }

    private Node row(ToggleGroup group, @Nullable LocalDate start, String text) {
        String id = getId() + "-" + rows.getChildren().size();
        RadioButton choice = Controls.named(id, new RadioButton(text));
        choice.setMnemonicParsing(false);
        choice.setToggleGroup(group);
        choice.setSelected(Objects.equals(start, shown));
        choice.selectedProperty().addListener((property, old, chosen) -> {
            if (chosen) {
                turnTo(start, id);
            }
        });
        HBox row = Controls.row(choice);
        row.setMinHeight(24);
        if (start != null) {
            row.getChildren().add(Links.of(id + "-remove", desk.say("table.remove"), () -> remove(start)));
        }
        return row;
    }

    /** Keeps what was typed for the period that is left. If that cannot be read, it stays in view. */
    private void turnTo(@Nullable LocalDate start, String id) {
        try {
            fact = edited();
            from.setValue(null);
            from.getEditor().clear();
            offerDate(false);
            show(start);
            rows.lookup("#" + id).requestFocus();
        } catch (BadInput bad) {
            desk.refuse(bad);
            list();
        }
    }

    private void remove(LocalDate start) {
        fact = fact.withoutChangeOn(start);
        if (start.equals(shown)) {
            show(fact.since());
        } else {
            list();
        }
    }

    /** The first change after a day, if there is one. */
    public static <T> Optional<Dated.Change<T>> next(Dated<T> fact, LocalDate day) {
        return fact.tidied().changes().stream()
                .filter(change -> change.from().isAfter(day))
                .findFirst();
    }
}
