package org.roulement.training.ui;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.team.Person;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Gain;
import org.roulement.training.Post;
import org.roulement.training.Scale;
import org.roulement.training.Training;
import org.roulement.training.TrainingEdits;
import org.roulement.training.TrainingPlan;
import org.roulement.training.TrainingWords;
import org.roulement.training.check.Levels;
import org.roulement.training.check.TrainingCheck;

/** People by posts, with their levels at a date. A digit sets a level, and Enter or a double click opens its form. */
final class MatrixPane extends VBox {
    private final UiContext desk;
    private final SolverRun<?> run;
    private final TableView<Integer> table = Controls.named("matrix", new TableView<>());
    private final DateField date;
    private final Button confirm;
    private final Label hint = Controls.hint("");
    private TrainingCheck check;
    private List<Post> posts = List.of();

    MatrixPane(UiContext desk, TrainingCheck check, SolverRun<?> run) {
        super(8);
        this.desk = desk;
        this.check = check;
        this.run = run;
        date = new DateField(desk.words(), "matrix-date", desk.say("training.on"), null);
        confirm = Controls.button("confirm-skills", "", Feather.CHECK, () -> ConfirmForm.open(desk, this.check));
        date.valueProperty().addListener((property, old, value) -> draw());
        table.getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, "matrix");
        table.setFixedCellSize(30);
        table.setPlaceholder(Controls.hint(desk.say("training.noPeople")));
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                withSelected(this::open);
                event.consume();
            }
        });
        table.setOnKeyTyped(event -> {
            if (event.getCharacter().matches("[1-" + Scale.of(desk.unit()).top() + "]") && !event.isShortcutDown()) {
                withSelected((person, post) -> desk.tryEdit(unit -> TrainingEdits.setLevel(
                        unit,
                        new Gain(
                                unit.people().get(person).id(),
                                posts.get(post).code(),
                                Integer.parseInt(event.getCharacter()),
                                date()))));
            }
        });
        Button edit =
                Controls.button("edit-level", desk.say("table.edit"), Feather.EDIT_2, () -> withSelected(this::open));
        edit.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        getChildren()
                .addAll(
                        Controls.row(new Label(desk.say("training.on")), date, edit, Controls.spring(), confirm),
                        Controls.growing(table),
                        hint);
    }

    private void withSelected(BiConsumer<Integer, Integer> action) {
        table.getSelectionModel().getSelectedCells().stream()
                .findFirst()
                .filter(cell -> cell.getColumn() > 0 && run.allowsEdits())
                .ifPresent(cell -> action.accept(table.getItems().get(cell.getRow()), cell.getColumn() - 1));
    }

    private void open(int person, int post) {
        LevelForm.open(desk, check, person, post, day());
    }

    /** The one chosen, or the nearest in the plan. */
    LocalDate date() {
        return check.period().date(day());
    }

    private int day() {
        return check.dayNear(requireNonNullElse(date.getValue(), desk.today()));
    }

    /** The day whose team is shown. The last levels of a plan that is over are those of today's team. */
    private int teamDay() {
        return date().equals(check.period().last())
                ? Math.max(day(), check.period().indexOf(desk.today()))
                : day();
    }

    void show(TrainingCheck next) {
        check = next;
        if (!posts.equals(Post.allOf(next.unit()))) {
            posts = Post.allOf(next.unit());
            table.getColumns().clear();
            IntStream.range(-1, posts.size()).forEach(post -> table.getColumns().add(column(post)));
        }
        Scale scale = Scale.of(next.unit());
        hint.setText(desk.say("training.matrixHint", scale.top(), scale.label(desk.words(), scale.competent())));
        int waiting = TrainingEdits.unconfirmed(check).size();
        confirm.setText(desk.say("training.confirm", waiting));
        confirm.setDisable(waiting == 0 || !run.isIdle());
        date.setDisable(TrainingPlan.of(next.unit()).period() == null);
        draw();
    }

    private void draw() {
        date.setValue(date());
        List<Integer> people = check.postings().present(teamDay(), Levels.NEVER);
        if (!table.getItems().equals(people)) {
            table.getItems().setAll(people);
        }
        for (int post = 0; post < posts.size(); post++) {
            table.getColumns().get(post + 1).setText(head(post));
        }
        table.refresh();
    }

    private String head(int post) {
        List<Integer> competent = check.levels().competent(post, teamDay());
        long leaving = competent.stream()
                .filter(person ->
                        check.postings().lastDay(person) < check.period().length())
                .count();
        return posts.get(post).title() + "\n"
                + desk.say(
                        "training.ofWanted", competent.size(), posts.get(post).competentWanted())
                + (leaving == 0 ? "" : " · " + desk.say("training.ofThemLeaving", leaving));
    }

    /** That of the names is for post -1. */
    private TableColumn<Integer, Integer> column(int post) {
        TableColumn<Integer, Integer> column = new TableColumn<>();
        column.setPrefWidth(post < 0 ? 290 : 185);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setCellFactory(each -> new Cell(post));
        return column;
    }

    private final class Cell extends TableCell<Integer, Integer> {
        private final int post;

        Cell(int post) {
            this.post = post;
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !isEmpty()) {
                    withSelected(MatrixPane.this::open);
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Integer person, boolean empty) {
            super.updateItem(person, empty);
            getStyleClass().removeIf(style -> style.startsWith("level-"));
            setGraphic(null);
            if (empty || person == null || person >= check.unit().people().size() || post >= posts.size()) {
                setText(null);
                return;
            }
            Person who = check.unit().people().get(person);
            if (post < 0) {
                setText(new TrainingWords(desk.words(), check).nameAndContract(person, day()));
                return;
            }
            int level = check.levels().level(person, post, day());
            Scale scale = Scale.of(check.unit());
            int rank = Training.of(check.unit(), who)
                    .priorities()
                    .rankOf(posts.get(post).code());
            setText(scale.label(desk.words(), level));
            setContentDisplay(ContentDisplay.RIGHT);
            setGraphic(rank == 0 ? null : new Label(String.valueOf(rank), new FontIcon(Feather.STAR)));
            // The styles are those of the usual scale's levels.
            int look = level > scale.competent() ? 4 : level == scale.competent() ? 3 : Math.min(level, 2);
            getStyleClass().add("level-" + look);
        }
    }
}
