package org.roulement.training.ui;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Post;
import org.roulement.training.PostFigure;

/** The figures of a post and the days that it opens, which a scenario may change too. */
final class PostFields {
    private final UiContext desk;
    private final Map<PostFigure, TextField> fields = new EnumMap<>(PostFigure.class);
    private final Ticks<DayOfWeek> weekdays;

    PostFields(UiContext desk, Post post) {
        this.desk = desk;
        for (PostFigure figure : PostFigure.values()) {
            TextField field = Typed.field("post-" + figure.key, String.valueOf(figure.of(post)));
            field.setAccessibleText(desk.say(figure.label));
            fields.put(figure, field);
        }
        weekdays = WeekdayTicks.of(desk, post.opening().weekdays());
    }

    Form addTo(Form form) {
        return form.field(
                        desk.say(PostFigure.NEED.label),
                        Controls.row(
                                field(PostFigure.NEED),
                                new Label(desk.say("post.andTrainees")),
                                field(PostFigure.TRAINEES)))
                .field(desk.say(PostFigure.WANTED.label), field(PostFigure.WANTED))
                .field(
                        desk.say("post.stay"),
                        Controls.row(field(PostFigure.MIN_DAYS), new Label("–"), field(PostFigure.MAX_DAYS)))
                .field(desk.say("post.weekdays"), weekdays);
    }

    private TextField field(PostFigure figure) {
        return requireNonNull(fields.get(figure));
    }

    /** The rest of the post is that of the model. */
    Post read(Post model) {
        if (weekdays.ticked().isEmpty()) {
            throw new BadInput(Message.of("post.neverOpen"));
        }
        Post post = model.withOpening(model.opening().withWeekdays(weekdays.ticked()));
        for (PostFigure figure : PostFigure.values()) {
            int least = figure == PostFigure.MAX_DAYS ? Math.max(1, post.minDays()) : figure.least;
            post = figure.set(
                    post, Typed.whole(desk.say(figure.label), field(figure).getText(), least, figure.most));
        }
        return post;
    }
}
