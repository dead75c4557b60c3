package org.roulement.training.ui;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.roulement.core.base.Limits;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Gain;
import org.roulement.training.Post;
import org.roulement.training.Priorities;
import org.roulement.training.Scale;
import org.roulement.training.Training;
import org.roulement.training.TrainingEdits;
import org.roulement.training.check.PostSkill;
import org.roulement.training.check.TrainingCheck;

/** Where one person stands on one post. */
final class LevelForm {
    private LevelForm() {}

    /** A place among someone's other priorities: rank 0 for none. */
    private record Place(int rank, boolean shared) {}

    static void open(UiContext desk, TrainingCheck check, int person, int rank, int day) {
        Person who = check.unit().people().get(person);
        Post post = Post.allOf(check.unit()).get(rank);
        Training old = Training.of(desk.unit(), who);
        Scale scale = Scale.of(desk.unit());
        LocalDate date = check.period().date(day);
        int was = check.levels().level(person, rank, day);
        ComboBox<Integer> level =
                Controls.choice("level", scale.levels(), was, each -> scale.label(desk.words(), each));
        Priorities others = old.priorities().without(post.code());
        ComboBox<Place> priority = places(desk, old.priorities(), post);
        PaceFields pace = new PaceFields(desk, old.pace().getOrDefault(post.code(), List.of()), post.daysToNextLevel());
        Training.Stay here = old.stay() != null && old.stay().post().equals(post.code()) ? old.stay() : null;
        TextField days = Typed.field("stay-days", here == null ? "" : String.valueOf(here.days()));
        Form form = new Form(desk, who.name() + " · " + post.title())
                .width(680)
                .field(desk.say("training.levelOn", date), level);
        if (new PostSkill(check.unit(), who, post).isHeldOn(date)) {
            form.note(desk.say("training.skillNote", post.skillGained()));
        }
        form.field(desk.say("training.priority"), priority)
                .field(desk.say("training.ownPace"), pace)
                .field(desk.say("training.alreadyThere"), days)
                .note(desk.say("training.alreadyThereHint"))
                .open(desk.say("form.apply"), () -> {
                    Place place = priority.getValue();
                    Priorities priorities =
                            place.rank == 0 ? others : others.with(post.code(), place.rank, place.shared);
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

    private static ComboBox<Place> places(UiContext desk, Priorities priorities, Post post) {
        List<List<String>> others = priorities.without(post.code()).ranks();
        List<Place> places = new ArrayList<>(List.of(new Place(0, false)));
        for (int rank = 1; rank <= others.size(); rank++) {
            places.addAll(List.of(new Place(rank, false), new Place(rank, true)));
        }
        places.add(new Place(others.size() + 1, false));
        int now = priorities.rankOf(post.code());
        return Controls.choice(
                "priority",
                places,
                new Place(now, now > 0 && priorities.ranks().get(now - 1).size() > 1),
                place -> name(desk, place, others));
    }

    private static String name(UiContext desk, Place place, List<List<String>> others) {
        if (place.rank == 0) {
            return desk.say("training.noPriority");
        }
        if (place.rank > others.size()) {
            return desk.say("training.nthPriority", place.rank);
        }
        return desk.say(
                place.shared ? "training.equalPriority" : "training.aheadPriority",
                place.rank,
                others.get(place.rank - 1).stream()
                        .map(code -> TrainingEdits.post(desk.unit(), code).title())
                        .toList());
    }
}
