package org.roulement.training.ui;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.shell.ui.kit.Controls;
import org.roulement.shell.ui.kit.DateField;
import org.roulement.shell.ui.kit.Form;
import org.roulement.shell.ui.kit.PeriodFields;
import org.roulement.shell.ui.kit.Ticks;
import org.roulement.shell.ui.kit.Typed;
import org.roulement.shell.ui.kit.UiContext;
import org.roulement.training.Post;
import org.roulement.training.TrainingEdits;
import org.roulement.training.TrainingSettings;
import org.roulement.training.scenario.Arrival;
import org.roulement.training.scenario.Event;
import org.roulement.training.scenario.OtherWeights;
import org.roulement.training.scenario.PersonEvent;
import org.roulement.training.scenario.PostChange;

/** The forms for what may happen in a scenario. Each hands its event on, and stays open if that is refused. */
final class EventForms {
    private final UiContext desk;
    private final Unit unit;
    private final LocalDate likelyDate;
    private final Consumer<Event> onEntered;

    EventForms(UiContext desk, LocalDate likelyDate, Consumer<Event> onEntered) {
        this.desk = desk;
        this.likelyDate = likelyDate;
        this.onEntered = onEntered;
        unit = desk.unit();
    }

    /** A menu of the events that make sense in this unit. */
    MenuButton menu(String id, String label) {
        MenuButton menu = Controls.named(id, new MenuButton(label, new FontIcon(Feather.PLUS)));
        List<MenuItem> items = menu.getItems();
        List<PersonId> team = team();
        Post first = Post.allOf(unit).get(0);
        items.add(item(
                "event.menuArrival",
                new Arrival(1, likelyDate, seated().stream().findFirst().orElse(null), List.of())));
        if (!team.isEmpty()) {
            PersonId someone = team.get(0);
            items.add(item("event.menuLeaves", new PersonEvent.Leaves(someone, likelyDate)));
            items.add(item(
                    "event.menuAway",
                    new PersonEvent.Away(someone, new DateRange(likelyDate, likelyDate.plusMonths(3)))));
            items.add(item(
                    "event.menuPartTime",
                    new PersonEvent.WorksPartTime(someone, likelyDate, 80, List.of(DayOfWeek.WEDNESDAY))));
            seated().stream()
                    .findFirst()
                    .ifPresent(like ->
                            items.add(item("event.menuMoves", new PersonEvent.Moves(someone, likelyDate, like))));
            items.add(item("event.menuQualifies", new PersonEvent.Qualifies(someone, first.code(), likelyDate)));
        }
        items.add(item(
                "event.menuWeights", new OtherWeights(TrainingSettings.of(unit).weights())));
        items.add(new SeparatorMenuItem());
        Post.allOf(unit)
                .forEach(post -> items.add(Controls.item(
                        "event-post-" + post.code(),
                        desk.say("event.menuPost", post.title()),
                        () -> open(PostChange.between(post, post)))));
        return menu;
    }

    private MenuItem item(String key, Event likely) {
        return Controls.item(key.replace('.', '-'), desk.say(key) + "…", () -> open(likely));
    }

    void open(Event event) {
        if (event instanceof Arrival arrival) {
            arrival(arrival);
        } else if (event instanceof PostChange change) {
            post(change);
        } else if (event instanceof OtherWeights other) {
            WeightFields weights = new WeightFields(desk, other.weights());
            show(weights.addTo(form("event.menuWeights")), () -> new OtherWeights(weights.read()));
        } else if (event instanceof PersonEvent own) {
            personal(own, Controls.search("event-person", including(team(), own.person()), own.person(), unit::nameOf));
        }
    }

    private void personal(PersonEvent event, ComboBox<PersonId> who) {
        if (event instanceof PersonEvent.Leaves leaves) {
            DateField last = date("event.lastDay", leaves.lastDay());
            show(
                    form("event.menuLeaves", who).field(desk.say("event.lastDay"), last),
                    () -> new PersonEvent.Leaves(who.getValue(), last.date()));
        } else if (event instanceof PersonEvent.Away away) {
            PeriodFields dates = new PeriodFields(desk.words(), away.dates());
            show(
                    form("event.menuAway", who)
                            .field(desk.say("form.from"), dates)
                            .note(desk.say("event.awayHint", unit.sickness())),
                    () -> new PersonEvent.Away(who.getValue(), dates.period()));
        } else if (event instanceof PersonEvent.WorksPartTime partTime) {
            partTime(partTime, who);
        } else if (event instanceof PersonEvent.Moves moves) {
            DateField from = date("event.from", moves.from());
            ComboBox<PersonId> like =
                    Controls.search("event-like", including(seated(), moves.like()), moves.like(), this::withCycle);
            show(
                    form("event.menuMoves", who)
                            .field(desk.say("event.from"), from)
                            .field(desk.say("event.like"), like),
                    () -> new PersonEvent.Moves(who.getValue(), from.date(), like.getValue()));
        } else if (event instanceof PersonEvent.Qualifies qualifies) {
            DateField from = date("event.from", qualifies.from());
            ComboBox<Post> post = Controls.choice(
                    "event-post", Post.allOf(unit), TrainingEdits.post(unit, qualifies.post()), Post::title);
            show(
                    form("event.menuQualifies", who)
                            .field(desk.say("training.post"), post)
                            .field(desk.say("event.from"), from),
                    () -> new PersonEvent.Qualifies(
                            who.getValue(), post.getValue().code(), from.date()));
        }
    }

    private void partTime(PersonEvent.WorksPartTime old, ComboBox<PersonId> who) {
        DateField from = date("event.from", old.from());
        TextField percent = Typed.field("event-percent", String.valueOf(old.percent()));
        Ticks<DayOfWeek> daysOff = WeekdayTicks.of(desk, old.daysOff());
        show(
                form("event.menuPartTime", who)
                        .field(desk.say("event.from"), from)
                        .field(desk.say("event.percent"), percent)
                        .field(desk.say("event.neverWorks"), daysOff)
                        .note(desk.say("event.partTimeHint")),
                () -> new PersonEvent.WorksPartTime(
                        who.getValue(),
                        from.date(),
                        Typed.whole(desk.say("event.percent"), percent.getText(), 1, 100),
                        daysOff.ticked()));
    }

    private void arrival(Arrival old) {
        TextField count = Typed.field("event-count", String.valueOf(old.count()));
        DateField from = date("event.from", old.from());
        ComboBox<Optional<PersonId>> like =
                Controls.optional("event-like", seated(), old.like(), desk.say("event.noCycle"), this::withCycle);
        Ticks<Post> posts = new Ticks<>(
                "event-holds", Post.allOf(unit), post -> old.competentOn().contains(post.code()), Post::title);
        Form form =
                form("event.menuArrival").field(desk.say("event.count"), count).field(desk.say("event.from"), from);
        if (like.getItems().size() > 1) {
            form.field(desk.say("event.like"), like);
        }
        show(
                form.field(desk.say("event.competentOn"), posts),
                () -> new Arrival(
                        Typed.whole(desk.say("event.count"), count.getText(), 1, Arrival.MOST),
                        from.date(),
                        like.getValue().orElse(null),
                        posts.ticked().stream().map(Post::code).toList()));
    }

    private void post(PostChange old) {
        Post post = TrainingEdits.post(unit, old.post());
        PostFields fields = new PostFields(desk, old.changed(post));
        show(fields.addTo(new Form(desk, post.title()).width(780)).note(desk.say("event.postHint")), () -> {
            PostChange change = PostChange.between(post, fields.read(post));
            if (change.equals(PostChange.between(post, post))) {
                throw new BadInput(Message.of("event.nothingDiffers"));
            }
            return change;
        });
    }

    private List<PersonId> team() {
        return unit.people().stream()
                .filter(person -> person.contract()
                        .dates()
                        .within(new DateRange(desk.today(), LocalDate.MAX))
                        .isPresent())
                .map(Person::id)
                .toList();
    }

    private List<PersonId> seated() {
        return Lists.without(
                team(), id -> unit.person(id).orElseThrow().seats().latest().isEmpty());
    }

    private static List<PersonId> including(List<PersonId> people, PersonId chosen) {
        return people.contains(chosen) ? people : Lists.plus(people, chosen);
    }

    private String withCycle(PersonId id) {
        return unit.nameOf(id)
                + unit.person(id)
                        .flatMap(person -> person.seats().latest())
                        .map(seat -> " (" + seat.cycle() + ")")
                        .orElse("");
    }

    private DateField date(String key, LocalDate date) {
        return new DateField(desk.words(), "event-date", desk.say(key), date);
    }

    private Form form(String title) {
        return new Form(desk, desk.say(title)).width(700);
    }

    private Form form(String title, ComboBox<PersonId> who) {
        return form(title).field(desk.say("event.person"), who);
    }

    private void show(Form form, Supplier<Event> read) {
        form.open(desk.say("form.apply"), () -> onEntered.accept(read.get()));
    }
}
