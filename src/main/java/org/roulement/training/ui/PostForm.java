package org.roulement.training.ui;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.controlsfx.control.CheckComboBox;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Opening;
import org.roulement.training.Post;
import org.roulement.training.Scale;
import org.roulement.training.TrainingEdits;

/** Adds a post, or changes one. */
final class PostForm {
    private static final List<Integer> USUAL_PACE = List.of(15, 25, 90);

    private final UiContext desk;
    private final @Nullable Post old;
    private final Post model;
    private final TextField code;
    private final TextField name;
    private final ComboBox<String> skill = Controls.named("post-skill", new ComboBox<>());
    private final TextField start;
    private final TextField end;
    private final TextField pause;
    private final PostFields figures;
    private final PaceFields pace;
    private final CheckComboBox<PersonId> inCharge;
    private final List<String> allJobs;
    private final Ticks<String> jobs;

    private PostForm(UiContext desk, @Nullable Post old) {
        this.desk = desk;
        this.old = old;
        Unit unit = desk.unit();
        model = requireNonNullElse(old, likely(unit));
        code = Typed.field("post-code", model.code());
        name = Controls.growing(Typed.field("post-name", model.name()));
        name.setMaxWidth(Double.MAX_VALUE);
        skill.setEditable(true);
        skill.getItems().setAll(unit.skills());
        skill.setValue(requireNonNullElse(model.skill(), ""));
        skill.setMaxWidth(Double.MAX_VALUE);
        skill.promptTextProperty().bind(code.textProperty());
        Optional<ShiftTimes> hours = Optional.ofNullable(model.opening().hours());
        start = Typed.field(
                "post-start",
                hours.map(times -> times.span().clock().start().toString()).orElse(""));
        end = Typed.field(
                "post-end",
                hours.map(times -> times.span().clock().end().toString()).orElse(""));
        pause = Typed.field(
                "post-break",
                hours.map(times -> String.valueOf(times.breakMinutes())).orElse(""));
        figures = new PostFields(desk, model);
        pace = new PaceFields(desk, model.daysToNextLevel(), List.of());
        inCharge = Controls.named(
                "in-charge",
                new CheckComboBox<>(FXCollections.observableArrayList(
                        unit.people().stream().map(Person::id).toList())));
        inCharge.setConverter(Controls.naming(unit::nameOf));
        inCharge.setPrefWidth(200);
        inCharge.setMaxWidth(Double.MAX_VALUE);
        model.oneOf().forEach(inCharge.getCheckModel()::check);
        allJobs = Stream.concat(unit.people().stream().map(Person::job), model.jobs().stream())
                .distinct()
                .toList();
        jobs = new Ticks<>(
                "post-job",
                allJobs,
                job -> model.jobs().isEmpty() || model.jobs().contains(job),
                job -> job.isEmpty() ? desk.say("post.noJob") : job);
    }

    /**
     * It opens as the last post does. The first is an office's if the unit has no shifts, since nothing else would then
     * give anyone a rest.
     */
    private static Post likely(Unit unit) {
        List<Post> posts = Post.allOf(unit);
        Opening first =
                unit.shifts().isEmpty() ? new Opening(Opening.MONDAY_TO_FRIDAY, Opening.OFFICE_HOURS) : Opening.ALWAYS;
        List<Integer> pace = IntStream.range(1, Scale.of(unit).top())
                .mapToObj(level -> USUAL_PACE.get(level >= Scale.of(unit).competent() ? 2 : Math.min(level - 1, 1)))
                .toList();
        return new Post(
                "",
                "",
                1,
                1,
                10,
                60,
                List.of(),
                pace,
                3,
                null,
                posts.isEmpty() ? first : posts.get(posts.size() - 1).opening(),
                List.of());
    }

    static void open(UiContext desk, @Nullable Post old) {
        new PostForm(desk, old).open();
    }

    private void open() {
        Form form = figures.addTo(new Form(desk, desk.say(old == null ? "post.add" : "training.post"))
                .width(780)
                .field(desk.say("post.code"), Controls.row(code, new Label(desk.say("post.name")), name)));
        // With a cycle for everyone, the hours are those of their shifts.
        if (model.opening().hours() != null
                || desk.unit().people().stream()
                        .anyMatch(person -> person.seats().latest().isEmpty())) {
            form.field(
                    desk.say("post.hours"),
                    Controls.row(start, new Label("–"), end, new Label(desk.say("post.break")), pause));
        }
        if (allJobs.size() > 1) {
            form.field(desk.say("post.jobs"), jobs);
        }
        form.field(desk.say("post.pace"), pace)
                .field(desk.say("post.inCharge"), inCharge)
                .field(desk.say("post.skill"), skill)
                .wide(Controls.hint(desk.say("post.hint")))
                .open(desk.say("form.apply"), () -> {
                    Post post = read();
                    desk.edit(unit -> TrainingEdits.put(unit, old, post));
                });
    }

    private Post read() {
        String typed = code.getText().strip();
        if (typed.isEmpty()
                || Post.allOf(desk.unit()).stream()
                        .anyMatch(other -> !other.equals(old) && other.code().equals(typed))) {
            throw new BadInput(Message.of("post.needsCode"));
        }
        if (allJobs.size() > 1 && jobs.ticked().isEmpty()) {
            throw new BadInput(Message.of("post.needsJob"));
        }
        String skillTyped = skill.getEditor().getText().strip();
        return figures.read(new Post(
                typed,
                name.getText().strip(),
                model.need(),
                model.trainees(),
                model.minDays(),
                model.maxDays(),
                List.copyOf(inCharge.getCheckModel().getCheckedItems()),
                pace.days(),
                model.wanted(),
                skillTyped.isEmpty() ? null : skillTyped,
                new Opening(model.opening().weekdays(), hours()),
                jobs.ticked().size() == allJobs.size() ? List.of() : jobs.ticked()));
    }

    private @Nullable ShiftTimes hours() {
        if (start.getText().isBlank() && end.getText().isBlank()) {
            return null;
        }
        String label = desk.say("post.hours");
        ShiftTimes whole = ShiftTimes.of(Typed.time(label, start.getText()), Typed.time(label, end.getText()), 0);
        return new ShiftTimes(
                whole.parts(),
                pause.getText().isBlank()
                        ? 0
                        : Typed.whole(desk.say("post.break"), pause.getText(), 0, whole.presence() - 1));
    }
}
