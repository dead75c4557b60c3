package org.roulement.training.ui;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Gain;
import org.roulement.training.Post;
import org.roulement.training.Training;
import org.roulement.training.TrainingEdits;
import org.roulement.training.TrainingWords;
import org.roulement.training.check.TrainingCheck;

/** Where one person stands on one post. */
final class LevelForm {
    private LevelForm() {}

    static void open(UiContext desk, TrainingCheck check, int person, int rank, int day) {
        Person who = check.unit().people().get(person);
        Post post = Post.allOf(check.unit()).get(rank);
        Training old = Training.of(desk.unit(), who);
        LocalDate date = check.period().date(day);
        int was = check.levels().level(person, rank, day);
        ComboBox<Integer> level =
                Controls.choice("level", List.of(1, 2, 3, 4), was, each -> TrainingWords.level(desk.words(), each));
        List<String> others = Lists.without(old.priorities(), post.code()::equals);
        ComboBox<Integer> priority = Controls.choice(
                "priority",
                IntStream.rangeClosed(0, others.size() + 1).boxed().toList(),
                old.priorities().indexOf(post.code()) + 1,
                each -> each == 0 ? desk.say("training.noPriority") : desk.say("training.nthPriority", each));
        PaceFields pace = new PaceFields(desk, old.pace().getOrDefault(post.code(), List.of()), post.daysToNextLevel());
        Training.Stay here = old.stay() != null && old.stay().post().equals(post.code()) ? old.stay() : null;
        TextField days = Typed.field("stay-days", here == null ? "" : String.valueOf(here.days()));
        new Form(desk, who.name() + " · " + post.title())
                .width(640)
                .field(desk.say("training.levelOn", date), level)
                .field(desk.say("training.priority"), priority)
                .field(desk.say("training.ownPace"), pace)
                .field(desk.say("training.alreadyThere"), days)
                .note(desk.say("training.alreadyThereHint", check.period().first()))
                .open(desk.say("form.apply"), () -> {
                    List<String> priorities = new ArrayList<>(others);
                    if (priority.getValue() > 0) {
                        priorities.add(priority.getValue() - 1, post.code());
                    }
                    Map<String, List<Integer>> paces = new HashMap<>(old.pace());
                    paces.put(post.code(), pace.days());
                    paces.values().removeIf(List::isEmpty);
                    Training.Stay stay = !days.getText().isBlank()
                            ? new Training.Stay(
                                    post.code(),
                                    Typed.whole(desk.say("training.alreadyThere"), days.getText(), 0, Limits.STAY_DAYS))
                            : here == null ? old.stay() : null;
                    desk.edit(unit -> {
                        Unit next = TrainingEdits.withTraining(
                                unit, who.id(), training -> new Training(training.levels(), stay, priorities, paces));
                        return level.getValue() == was
                                ? next
                                : TrainingEdits.setLevel(next, new Gain(who.id(), post.code(), level.getValue(), date));
                    });
                });
    }
}
