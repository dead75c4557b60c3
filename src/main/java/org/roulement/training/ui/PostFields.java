package org.roulement.training.ui;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.TextField;
import org.roulement.core.base.Limits;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Post;

/** The figures of a post, which a scenario may change too. */
final class PostFields {
    private final UiContext desk;
    private final Map<String, TextField> fields = new LinkedHashMap<>();

    PostFields(UiContext desk) {
        this.desk = desk;
        for (String key : List.of("post.need", "post.trainees", "post.minDays", "post.maxDays", "post.wanted")) {
            TextField field = Typed.field(key.replace('.', '-'), "");
            field.setMaxWidth(90);
            fields.put(key, field);
        }
    }

    void show(Post post) {
        Iterator<Integer> figures = List.of(
                        post.need(), post.trainees(), post.minDays(), post.maxDays(), post.competentWanted())
                .iterator();
        fields.values().forEach(field -> field.setText(String.valueOf(figures.next())));
    }

    void disable(boolean disabled) {
        fields.values().forEach(field -> field.setDisable(disabled));
    }

    Form addTo(Form form) {
        fields.forEach((key, field) -> form.field(desk.say(key), field));
        return form;
    }

    /** The rest of the post is that of the model. */
    Post read(Post model) {
        int least = whole("post.minDays", 0, Limits.STAY_DAYS);
        return new Post(
                model.code(),
                model.name(),
                whole("post.need", 0, Limits.PEOPLE),
                whole("post.trainees", 0, Limits.PEOPLE),
                least,
                whole("post.maxDays", Math.max(1, least), Limits.STAY_DAYS),
                model.oneOf(),
                model.daysToNextLevel(),
                whole("post.wanted", 1, Limits.PEOPLE),
                model.skill());
    }

    private int whole(String key, int least, int most) {
        return Typed.whole(desk.say(key), requireNonNull(fields.get(key)).getText(), least, most);
    }
}
