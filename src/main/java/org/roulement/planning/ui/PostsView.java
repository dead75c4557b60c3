package org.roulement.planning.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Side;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.Code;
import org.roulement.core.base.Lists;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.rules.Severity;
import org.roulement.core.rules.check.Headcount;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Need;
import org.roulement.core.work.OnCallKind;
import org.roulement.core.work.Shift;
import org.roulement.io.pages.CodeColours;
import org.roulement.io.text.CodeWords;
import org.roulement.shell.ui.grid.Marks;
import org.roulement.shell.ui.grid.Sheet;
import org.roulement.shell.ui.kit.AlertList;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.UiContext;

/** A week by shift: who holds each, each day. A name is dragged to another shift, or opens a menu of them. */
final class PostsView extends ScrollPane {
    private final UiContext desk;
    private final PlanningModel model;
    private final GridPane table = Controls.styled(new GridPane(), "posts");

    PostsView(UiContext desk, PlanningModel model) {
        this.desk = desk;
        this.model = model;
        setId("posts");
        setContent(table);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        table.getColumnConstraints().add(new ColumnConstraints(104));
        IntStream.range(0, 7)
                .forEach(day -> table.getColumnConstraints()
                        .add(new ColumnConstraints(40, 40, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true)));
    }

    void show(Picture picture) {
        Unit unit = picture.unit();
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        table.getChildren().clear();
        LocalDate monday = picture.period().first();
        List<Code> codes = Stream.of(
                        unit.shifts().stream()
                                .sorted(Comparator.comparingInt(
                                        shift -> shift.times().on(monday).span().start()))
                                .map(Shift::code),
                        unit.onCallKinds().stream().map(OnCallKind::code),
                        Stream.of(Code.REST))
                .flatMap(each -> each)
                .toList();
        boolean unplanned = picture.order.stream()
                .anyMatch(person -> IntStream.range(0, 7)
                        .anyMatch(day -> picture.shown.day(person, day).unplanned()));
        for (int day = 0; day < 7; day++) {
            LocalDate date = picture.period().date(day);
            VBox head = new VBox(Controls.heading(
                    desk.words().capitalised(desk.words().dates().brief(date))));
            Stream.concat(
                            PublicHolidays.of(unit).on(date).map(desk.words().dates()::holiday).stream(),
                            Stream.of(unit.note(null, date)))
                    .filter(text -> !text.isEmpty())
                    .forEach(text -> head.getChildren().add(Controls.styled(Controls.paragraph(text), "basis")));
            table.add(shaded(head, picture, day), day + 1, 0);
            for (Code code : codes) {
                table.add(shaded(post(picture, day, code), picture, day), day + 1, 1 + codes.indexOf(code));
            }
            table.add(shaded(away(picture, day), picture, day), day + 1, 1 + codes.size());
            if (unplanned) {
                table.add(
                        shaded(holders(new VBox(), picture, day, Day::unplanned), picture, day),
                        day + 1,
                        2 + codes.size());
            }
        }
        if (unplanned) {
            table.add(
                    Controls.styled(new VBox(Controls.paragraph(desk.say("days.unplanned"))), "post"),
                    0,
                    2 + codes.size());
        }
        for (Code code : codes) {
            table.add(
                    Controls.styled(
                            new VBox(
                                    3,
                                    Controls.chip(code, new CodeColours(unit)),
                                    Controls.paragraph(CodeWords.described(desk.words(), unit, code, monday))),
                            "post"),
                    0,
                    1 + codes.indexOf(code));
        }
        table.add(Controls.styled(new VBox(new Label(desk.say("print.away"))), "post"), 0, 1 + codes.size());
        // The keyboard follows a name to its new place.
        if (focused != null && focused.getId() != null && focused.getId().startsWith("post-")) {
            Optional.ofNullable(table.lookup("#" + focused.getId())).ifPresent(Node::requestFocus);
        }
    }

    private Node shaded(VBox box, Picture picture, int day) {
        return Controls.styled(
                box,
                "post",
                day >= 5
                                || PublicHolidays.of(picture.unit())
                                        .contains(picture.period().date(day))
                        ? "weekend"
                        : "plain");
    }

    private VBox away(Picture picture, int day) {
        return new VBox(picture.order.stream()
                .filter(person -> picture.shown.day(person, day).absent()
                        || !picture.shown.day(person, day).away().isEmpty())
                .map(person -> Controls.styled(
                        new Label(new CellCode(
                                                picture.shown
                                                        .day(person, day)
                                                        .codes()
                                                        .parts(),
                                                null)
                                        .joined() + " " + picture.person(person).name()),
                        "basis"))
                .toArray(Node[]::new));
    }

    private VBox post(Picture picture, int day, Code code) {
        VBox box = Controls.named("place-" + day + "-" + picture.unit().codes().indexOf(code), new VBox());
        if (!code.isRest()) {
            List<Headcount> counts = picture.report.headcounts().get(day).stream()
                    .filter(count -> count.cover().need().isFor(code))
                    .toList();
            HBox head = Controls.row(new VBox(counts.stream()
                    .map(count -> figure(count, counts.size() > 1))
                    .toArray(Node[]::new)));
            Button add = Controls.icon(
                    "post-add-" + day + "-" + picture.unit().codes().indexOf(code),
                    desk.say("posts.add"),
                    Feather.PLUS,
                    () -> {});
            add.setOnAction(event -> offer(add, candidates(picture, day, code)));
            head.getChildren().addAll(Controls.spring(), add);
            box.getChildren().add(head);
        }
        box.setUserData(new Post(day, code));
        if (picture.unit().onCallKind(code).isEmpty()) {
            return holders(box, picture, day, cell -> holds(cell, code));
        }
        days(picture, day)
                .filter(each -> holds(picture.cell(each), code))
                .forEach(each -> box.getChildren().add(waiting(picture, each)));
        return box;
    }

    /** A shift has a figure for each skill and role that it needs. */
    private Label figure(Headcount count, boolean amongOthers) {
        Sheet.Figure figure = Marks.figure(desk.words(), count);
        Need.Subject subject = count.cover().need().subject();
        String skill = subject.role() == null ? subject.skill() : subject.role();
        Label cover = Controls.styled(
                new Label(figure.text()
                        + (skill != null ? " " + skill : amongOthers ? " " + desk.say("posts.inAll") : "")),
                Styles.TEXT_BOLD,
                figure.alert() == null
                        ? Styles.TEXT_MUTED
                        : figure.alert() == Severity.WISH ? Styles.WARNING : Styles.DANGER);
        cover.setTooltip(new Tooltip(figure.tip()));
        return cover;
    }

    private static Stream<Picture.DayOf> days(Picture picture, int day) {
        return picture.order.stream().map(person -> new Picture.DayOf(person, day));
    }

    /** Every kind of rest is in the row of rest. */
    private static boolean holds(Day day, Code post) {
        return post.isRest()
                ? day.status() == Day.Status.PLANNED && day.due() == null
                : day.codes().codes().anyMatch(post::equals);
    }

    private VBox holders(VBox box, Picture picture, int day, Predicate<Day> held) {
        days(picture, day)
                .filter(each -> held.test(picture.cell(each)))
                .forEach(each -> box.getChildren().add(name(picture, each)));
        return box;
    }

    /** The tip tells the whole day. */
    private Button holder(String id, String text, Picture picture, Picture.DayOf day) {
        Button name = Controls.styled(
                Controls.button(id + day.day() + "-of-" + day.person(), text, null, () -> {}), Styles.FLAT, "holder");
        name.setMinWidth(0);
        name.setMaxWidth(Double.MAX_VALUE);
        String whole = String.join(
                "\n",
                DayWords.lines(
                        desk.words(),
                        picture.unit(),
                        picture.cell(day),
                        picture.dated(day).date()));
        name.setTooltip(new Tooltip(whole));
        name.setAccessibleHelp(whole);
        return name;
    }

    private Button waiting(Picture picture, Picture.DayOf day) {
        Button name = holder(
                "post-wait-",
                (picture.cell(day).calls().isEmpty() ? "" : "* ")
                        + picture.person(day.person()).name(),
                picture,
                day);
        name.setOnAction(event -> {
            if (model.allowsEdits()) {
                DayForms.onCall(desk, picture.dated(day));
            }
        });
        return name;
    }

    private record Post(int day, Code code) {}

    private Button name(Picture picture, Picture.DayOf day) {
        Day cell = picture.cell(day);
        String before = !cell.away().isEmpty()
                ? "½ "
                : cell.due() == null && !cell.code().isRest() ? cell.code() + " " : "";
        Button name = holder("post-", before + picture.person(day.person()).name(), picture, day);
        picture.role(day).ifPresent(role -> {
            name.setText(name.getText() + "\n(" + role + ")");
            name.getStyleClass().add(Styles.TEXT_BOLD);
        });
        name.pseudoClassStateChanged(Styles.STATE_ACCENT, picture.shown.departs(day.person(), day.day()));
        name.setOnAction(event -> offer(
                name,
                Stream.concat(
                                RoleItems.of(desk, model, day).stream(),
                                Lists.without(
                                                picture.unit().workCodes(),
                                                code -> !cell.unplanned() && code.equals(cell.code()))
                                        .stream()
                                        .map(code -> item(
                                                picture,
                                                day,
                                                code,
                                                CodeWords.described(
                                                        desk.words(),
                                                        picture.unit(),
                                                        code,
                                                        picture.dated(day).date()))))
                        .toList()));
        name.setOnDragDetected(event -> name.setCursor(Cursor.CLOSED_HAND));
        name.addEventHandler(MouseEvent.MOUSE_RELEASED, event -> {
            name.setCursor(null);
            table.getChildren().stream()
                    .filter(node -> node.contains(node.sceneToLocal(event.getSceneX(), event.getSceneY())))
                    .map(Node::getUserData)
                    .forEach(data -> {
                        if (data instanceof Post post && post.day() == day.day() && !holds(cell, post.code())) {
                            model.write(picture.dated(day), post.code());
                        }
                    });
        });
        return name;
    }

    /** Those who would break no rule come first. */
    private List<MenuItem> candidates(Picture picture, int day, Code code) {
        Map<Boolean, List<MenuItem>> items = days(picture, day)
                .filter(each -> picture.cell(each).employed()
                        && !picture.cell(each).absent()
                        && !holds(picture.cell(each), code))
                .map(each -> item(
                        picture,
                        each,
                        code,
                        picture.person(each.person()).name() + " ("
                                + (picture.cell(each).unplanned()
                                        ? desk.say("days.blank")
                                        : CodeWords.name(
                                                desk.words(),
                                                picture.unit(),
                                                picture.cell(each).label()))
                                + ")"))
                .collect(Collectors.partitioningBy(item -> item.getGraphic() == null));
        return Stream.of(true, false)
                .flatMap(lawful -> requireNonNull(items.get(lawful)).stream())
                .toList();
    }

    private MenuItem item(Picture picture, Picture.DayOf day, Code code, String text) {
        boolean lawful = !model.unlawful(day).contains(code);
        MenuItem item = Controls.item(
                "give-" + day.person() + "-" + picture.unit().codes().indexOf(code),
                lawful ? text : desk.say("posts.unlawful", text),
                () -> model.write(picture.dated(day), code));
        item.setGraphic(lawful ? null : AlertList.icon(Severity.BINDING));
        return item;
    }

    private static void offer(Node from, List<MenuItem> items) {
        new ContextMenu(items.toArray(MenuItem[]::new)).show(from, Side.BOTTOM, 0, 0);
    }
}
