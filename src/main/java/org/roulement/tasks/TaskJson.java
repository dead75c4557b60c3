package org.roulement.tasks;

import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.MOMENT;
import static org.roulement.io.json.Codec.PERSON;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.TIME;
import static org.roulement.io.json.Codec.WHOLE;
import static org.roulement.io.json.Shape.DATES;
import static org.roulement.io.json.Shape.TIMES;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.IntSettings;
import org.roulement.io.json.Codec;
import org.roulement.io.json.FeatureJson;
import org.roulement.io.json.Keys;
import org.roulement.io.json.Shape;

/** The keys of tasks, and of all that goes with them. */
final class TaskJson {
    /** One skill is written as format 1 has it. */
    private record Skills(@Nullable String skill, List<String> skills) {
        static Skills of(List<String> all) {
            return all.size() == 1 ? new Skills(all.get(0), List.of()) : new Skills(null, all);
        }

        List<String> all() {
            return Stream.concat(Stream.ofNullable(skill), skills.stream()).toList();
        }
    }

    private static final Shape<Span> SPAN =
            Shape.of(Span.class).key("start", MOMENT).key("end", MOMENT);
    private static final Shape<Task.Kind> KIND = Shape.of(Task.Kind.class)
            .key("name", TEXT)
            .spread(
                    "skills",
                    Shape.of(Skills.class)
                            .optional("skill", TEXT)
                            .key("skills", TEXT.list())
                            .as(Skills::all, Skills::of))
            .optional("trade", TEXT);
    private static final Codec<IntSettings<TaskTerm>> TERMS =
            Keys.settings(TaskTerm.values()).object().or(IntSettings.usual());

    private static final Shape<Task> TASK = Shape.of(Task.class)
            .key("id", TEXT)
            .spread("kind", KIND)
            .spread("span", SPAN)
            .optional("project", TEXT)
            .optional("series", TEXT)
            .optional("person", PERSON)
            .key("pinned", FLAG.or(false))
            .optional("learner", PERSON);

    private static final Shape<Protocol.Step> STEP =
            Shape.of(Protocol.Step.class).key("day", WHOLE).spread("kind", KIND).spread("time", TIMES);
    private static final Shape<ActGrid.Row> ROW = Shape.of(ActGrid.Row.class)
            .key("day", WHOLE)
            .key("start", TIME)
            .key("act", TEXT)
            .key("groups", WHOLE.list());
    private static final Shape<ActGrid> GRID = Shape.of(ActGrid.class)
            .key("participants", WHOLE.or(1))
            .key("apart", WHOLE.or(0))
            .key("acts", "rows", ROW.object().list());
    private static final Shape<Protocol.Stay> STAY = Shape.of(Protocol.Stay.class)
            .key("room", TEXT)
            .key("places", WHOLE)
            .key("firstDay", WHOLE)
            .key("lastDay", WHOLE);
    private static final Shape<Protocol> PROTOCOL = Shape.of(Protocol.class)
            .key("name", TEXT)
            .optional("project", TEXT)
            .key("steps", STEP.object().list())
            .spread("grid", GRID)
            .key("stays", STAY.object().list());

    private static final Shape<Project> PROJECT =
            Shape.of(Project.class).key("name", TEXT).key("colour", TEXT);
    private static final Shape<Meeting> MEETING =
            Shape.of(Meeting.class).key("name", TEXT).spread("span", SPAN).key("person", PERSON);
    private static final Shape<Act> ACT =
            Shape.of(Act.class).spread("kind", KIND).key("minutes", WHOLE);
    private static final Shape<Room> ROOM =
            Shape.of(Room.class).key("name", TEXT).key("places", WHOLE);
    private static final Shape<Booking> BOOKING = Shape.of(Booking.class)
            .key("room", TEXT)
            .key("places", WHOLE)
            .spread("dates", DATES)
            .optional("project", TEXT)
            .optional("series", TEXT);
    private static final Shape<TaskContract> CONTRACT =
            Shape.of(TaskContract.class).key("name", TEXT).key("terms", TERMS).key("people", PERSON.list());
    private static final Shape<Preferences> PREFERENCES = Shape.of(Preferences.class)
            .key("likes", TEXT.list())
            .key("avoids", TEXT.list())
            .key("learns", WHOLE.map());

    static final FeatureJson<TaskBook> FORMAT = new FeatureJson<>(
            TaskBook.FEATURE,
            TaskBook.class,
            Shape.of(TaskBook.class)
                    .key("taskTerms", "terms", TERMS)
                    .key("taskContracts", "contracts", CONTRACT.object().list())
                    .key("ownTaskTerms", "ownTerms", TERMS.byPerson())
                    .key("taskPreferences", "preferences", PREFERENCES.object().byPerson())
                    .key("acts", ACT.object().list())
                    .key("rooms", ROOM.object().list())
                    .key("projects", PROJECT.object().list())
                    .key("protocols", PROTOCOL.object().list())
                    .key("bookings", BOOKING.object().list())
                    .key("meetings", MEETING.object().list())
                    .key("tasks", TASK.object().list()));

    private TaskJson() {}
}
