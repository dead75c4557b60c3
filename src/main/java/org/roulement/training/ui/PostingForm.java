package org.roulement.training.ui;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import org.kordamp.ikonli.feather.Feather;
import org.roulement.core.base.DateRange;
import org.roulement.core.entry.Absence;
import org.roulement.core.team.Person;
import org.roulement.leave.ui.AbsenceForm;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.PeriodFields;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Post;
import org.roulement.training.Posting;
import org.roulement.training.Scale;
import org.roulement.training.TrainingEdits;
import org.roulement.training.TrainingPlan;
import org.roulement.training.check.Postings;
import org.roulement.training.check.Run;
import org.roulement.training.check.TrainingCheck;

/**
 * What can be done with some of a person's days: pin them to a post, free them, mark them away, or plan again from
 * there.
 */
final class PostingForm {
    private PostingForm() {}

    /** One day stands for the bar that it is in. */
    static void open(UiContext desk, TrainingCheck check, int person, DateRange picked, Consumer<LocalDate> onReplan) {
        int day = check.period().indexOf(picked.first());
        Optional<Run> run = Run.of(check, person, 0, check.period().length()).stream()
                .filter(each -> each.post() != Postings.NONE && each.first() <= day && day <= each.last())
                .findFirst();
        DateRange dates = run.filter(each -> picked.length() == 1)
                .map(each -> new DateRange(
                        check.period().date(each.first()), check.period().date(each.last())))
                .orElse(picked);
        Person who = check.unit().people().get(person);
        List<Post> posts = Post.allOf(check.unit());
        ComboBox<Post> post = Controls.choice(
                "post",
                posts,
                posts.get(run.map(Run::post).orElse(0)),
                each -> each.title() + " ("
                        + Scale.of(check.unit())
                                .label(desk.words(), check.levels().level(person, posts.indexOf(each), day))
                        + ")");
        PeriodFields period = new PeriodFields(desk.words(), dates);
        Form form = new Form(desk, who.name())
                .width(620)
                .field(desk.say("training.post"), post)
                .field(desk.say("form.from"), period)
                .note(desk.say("training.pinHint"));
        Button replan = Controls.button(
                "replan",
                desk.say("training.replanFrom", desk.words().dates().brief(picked.first())),
                Feather.ZAP,
                () -> {
                    form.close();
                    onReplan.accept(picked.first());
                });
        Button away = Controls.button("away", desk.say("training.away"), Feather.SUN, () -> {
            form.close();
            AbsenceForm.add(desk, new Absence(who.id(), picked, desk.unit().sickness()));
        });
        form.wide(Controls.row(replan, away));
        if (TrainingPlan.of(check.unit()).postings().stream()
                .anyMatch(pin -> pin.forced()
                        && pin.person().equals(who.id())
                        && pin.dates().overlaps(dates))) {
            form.ending(
                    "unpin",
                    desk.say("training.unpin"),
                    () -> desk.edit(unit -> TrainingEdits.unpin(unit, who.id(), period.period())));
        }
        form.open(
                desk.say("training.pin"),
                () -> desk.edit(unit -> TrainingPlan.of(unit)
                        .with(new Posting(who.id(), post.getValue().code(), period.period(), true))
                        .in(unit)));
    }
}
