package org.roulement.training.ui;

import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.FindingWords;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.ItemTable;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Post;
import org.roulement.training.TrainingEdits;
import org.roulement.training.TrainingWords;

/** The unit's posts. */
final class PostsPane extends VBox {

    private final ItemTable<Post> table;

    PostsPane(UiContext desk) {
        super(8);
        table = new ItemTable<>(
                desk,
                "posts",
                post -> PostForm.open(desk, post),
                post -> desk.tryEdit(unit -> TrainingEdits.remove(unit, post)));
        table.column(
                desk.say("training.post"),
                190,
                post -> post.name().isEmpty() ? post.code() : post.code() + " · " + post.name());
        table.column(
                desk.say("post.weekdays"),
                130,
                post -> TrainingWords.weekdays(desk.words(), post.opening().weekdays()));
        table.column(desk.say("post.holders"), 90, post -> String.valueOf(post.need()), Post::need);
        table.column(desk.say("post.traineesShort"), 100, post -> String.valueOf(post.trainees()), Post::trainees);
        table.column(desk.say("post.stay"), 120, post -> post.minDays() + " – " + post.maxDays(), Post::minDays);
        table.column(
                desk.say("post.wanted"), 170, post -> String.valueOf(post.competentWanted()), Post::competentWanted);
        table.column(desk.say("post.pace"), 190, post -> desk.words().text(post.daysToNextLevel()));
        table.column(
                desk.say("post.inCharge"),
                200,
                post -> post.oneOf().isEmpty() ? "" : FindingWords.names(desk.words(), desk.unit(), post.oneOf()));
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.button(
                                        "add-post",
                                        desk.say("post.add"),
                                        Feather.PLUS,
                                        () -> PostForm.open(desk, null)),
                                table.buttons()),
                        Controls.growing(table));
    }

    void show(Unit unit) {
        table.show(Post.allOf(unit));
    }
}
