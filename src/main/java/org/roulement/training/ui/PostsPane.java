package org.roulement.training.ui;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckComboBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.FindingWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Post;
import org.roulement.training.TrainingEdits;

/** The unit's posts, and the form for one. */
final class PostsPane extends VBox {
    private static final Post USUAL = new Post("", "", 1, 1, 10, 60, List.of(), List.of(15, 25, 90), 3, null);

    private final ItemTable<Post> table;

    PostsPane(UiContext desk) {
        super(8);
        table = new ItemTable<>(
                desk,
                "posts",
                post -> edit(desk, post),
                post -> desk.tryEdit(unit -> TrainingEdits.remove(unit, post)));
        table.column(
                desk.say("training.post"),
                190,
                post -> post.name().isEmpty() ? post.code() : post.code() + " · " + post.name());
        table.column(desk.say("post.holders"), 90, post -> String.valueOf(post.need()), Post::need);
        table.column(desk.say("post.traineesShort"), 100, post -> String.valueOf(post.trainees()), Post::trainees);
        table.column(desk.say("post.stay"), 120, post -> post.minDays() + " – " + post.maxDays(), Post::minDays);
        table.column(
                desk.say("post.wanted"), 170, post -> String.valueOf(post.competentWanted()), Post::competentWanted);
        table.column(desk.say("post.pace"), 190, post -> desk.words().text(post.daysToNextLevel()));
        table.column(
                desk.say("post.keyGroup"),
                200,
                post -> post.oneOf().isEmpty() ? "" : FindingWords.names(desk.words(), desk.unit(), post.oneOf()));
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.button("add-post", desk.say("post.add"), Feather.PLUS, () -> edit(desk, null)),
                                table.buttons()),
                        Controls.growing(table));
    }

    void show(Unit unit) {
        table.show(Post.allOf(unit));
    }

    static void edit(UiContext desk, @Nullable Post old) {
        Post post = requireNonNullElse(old, USUAL);
        TextField code = Typed.field("post-code", post.code());
        TextField name = Typed.field("post-name", post.name());
        TextField skill = Typed.field("post-skill", requireNonNullElse(post.skill(), ""));
        List.of(name, skill).forEach(field -> field.setMaxWidth(Double.MAX_VALUE));
        skill.promptTextProperty().bind(code.textProperty());
        PostFields figures = new PostFields(desk);
        figures.show(post);
        PaceFields pace = new PaceFields(desk, post.daysToNextLevel(), List.of());
        CheckComboBox<PersonId> keys = Controls.named(
                "key-group",
                new CheckComboBox<>(FXCollections.observableArrayList(
                        desk.unit().people().stream().map(Person::id).toList())));
        keys.setConverter(Controls.naming(desk.unit()::nameOf));
        keys.setPrefWidth(200);
        keys.setMaxWidth(Double.MAX_VALUE);
        post.oneOf().forEach(keys.getCheckModel()::check);
        figures.addTo(new Form(desk, desk.say(old == null ? "post.add" : "training.post"))
                        .width(660)
                        .field(desk.say("post.code"), code)
                        .field(desk.say("post.name"), name))
                .field(desk.say("post.pace"), pace)
                .field(desk.say("post.keyGroup"), keys)
                .field(desk.say("post.skill"), skill)
                .note(desk.say("post.hint"))
                .open(desk.say("form.apply"), () -> {
                    String typed = code.getText().strip();
                    if (typed.isEmpty()
                            || Post.allOf(desk.unit()).stream()
                                    .anyMatch(other ->
                                            !other.equals(old) && other.code().equals(typed))) {
                        throw new BadInput(Message.of("post.needsCode"));
                    }
                    Post read = figures.read(new Post(
                            typed,
                            name.getText().strip(),
                            0,
                            0,
                            0,
                            0,
                            List.copyOf(keys.getCheckModel().getCheckedItems()),
                            pace.days(),
                            0,
                            skill.getText().isBlank() ? null : skill.getText().strip()));
                    desk.edit(unit -> TrainingEdits.put(unit, old, read));
                });
    }
}
