package org.roulement.tasks;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.Checks;
import org.roulement.core.validation.Names;

/**
 * Checks a unit's task book. A skill that nobody holds any longer is no fault here: its tasks then say why they have no
 * one.
 */
public final class TaskValidator {
    private final TaskBook book;
    private final Names names;

    public TaskValidator(Unit unit, Names names) {
        book = TaskBook.of(unit);
        this.names = names;
    }

    public void validate() {
        Checks.each("projects", book.projects(), (place, project) -> {
            Checks.notBlank(place + ".name", project.name());
            Checks.require(
                    project.colour().matches("#\\p{XDigit}{6}"),
                    place + ".colour",
                    "input.notColour",
                    project.colour());
        });
        Checks.distinct("projects", book.projects(), Project::name);
        Checks.each("tasks", book.tasks(), this::task);
        Checks.distinct("tasks", book.tasks(), Task::id);
        Checks.each("acts", book.acts(), (place, act) -> {
            Checks.notBlank(place + ".name", act.name());
            Checks.between(place + ".minutes", act.minutes(), 1, TimeSlot.DAY);
        });
        Checks.distinct("acts", book.acts(), Act::name);
        Checks.each("rooms", book.rooms(), (place, room) -> {
            Checks.notBlank(place + ".name", room.name());
            Checks.between(place + ".places", room.places(), 1, Room.MOST_PLACES);
        });
        Checks.distinct("rooms", book.rooms(), Room::name);
        Checks.each("bookings", book.bookings(), (place, booking) -> {
            places(place, booking.room(), booking.places());
            Limits.checked(booking.dates());
            project(place, booking.project());
        });
        Checks.each("protocols", book.protocols(), this::protocol);
        Checks.distinct("protocols", book.protocols(), Protocol::name);
        Checks.each("meetings", book.meetings(), (place, meeting) -> {
            Checks.notBlank(place + ".name", meeting.name());
            names.person(place + ".person", meeting.person());
        });
        people();
    }

    private void people() {
        Checks.settings("taskTerms", book.terms());
        Set<PersonId> signed = new HashSet<>();
        Checks.each("taskContracts", book.contracts(), (place, contract) -> {
            Checks.notBlank(place + ".name", contract.name());
            Checks.settings(place + ".terms", contract.terms());
            Checks.each(place + ".people", contract.people(), (at, person) -> {
                names.person(at, person);
                Checks.require(signed.add(person), at, "contracts.twice", person.value());
            });
        });
        Checks.distinct("taskContracts", book.contracts(), TaskContract::name);
        book.preferences().forEach((person, preferences) -> {
            names.person("taskPreferences", person);
            preferences
                    .learns()
                    .forEach((skill, count) -> Checks.between(
                            "taskPreferences." + person + ".learns." + skill, count, 1, Preferences.MOST_LESSONS));
        });
        book.ownTerms().forEach((person, terms) -> {
            names.person("ownTaskTerms", person);
            Checks.settings("ownTaskTerms." + person, terms);
        });
    }

    private void task(String place, Task task) {
        Checks.notBlank(place + ".id", task.id());
        Checks.notBlank(place + ".name", task.name());
        Limits.checked(task.span().start().toLocalDate());
        project(place, task.project());
        if (task.person() != null) {
            names.person(place + ".person", task.person());
        }
        if (task.learner() != null) {
            names.person(place + ".learner", task.learner());
            Checks.require(!task.learner().equals(task.person()), place + ".learner", "tasks.ownLearner");
        }
    }

    private void protocol(String place, Protocol protocol) {
        Checks.notBlank(place + ".name", protocol.name());
        project(place, protocol.project());
        Checks.each(place + ".steps", protocol.steps(), (at, step) -> {
            Checks.notBlank(at + ".name", step.kind().name());
            Checks.between(at + ".day", step.day(), 1, Limits.PERIOD_DAYS);
        });
        Checks.each(place + ".stays", protocol.stays(), (at, stay) -> {
            places(at, stay.room(), stay.places());
            Checks.between(at + ".firstDay", stay.firstDay(), 1, Limits.PERIOD_DAYS);
            Checks.between(at + ".lastDay", stay.lastDay(), stay.firstDay(), Limits.PERIOD_DAYS);
        });
        ActGrid grid = protocol.grid();
        Checks.between(place + ".participants", grid.participants(), 1, ActGrid.MOST_PARTICIPANTS);
        Checks.between(place + ".apart", grid.apart(), 0, TimeSlot.DAY);
        Checks.each(place + ".acts", grid.rows(), (at, row) -> {
            Checks.between(at + ".day", row.day(), 1, Limits.PERIOD_DAYS);
            Checks.require(book.act(row.act()).isPresent(), at + ".act", "acts.unknown", row.act());
        });
        try {
            grid.steps(book::knownAct);
        } catch (BadInput bad) {
            throw bad.within(Message.of("acts.inProtocol", protocol.name())).within(place + ".acts");
        }
    }

    private void places(String place, String room, int places) {
        Checks.require(
                book.rooms().stream().anyMatch(known -> known.name().equals(room)),
                place + ".room",
                "rooms.unknown",
                room);
        Checks.between(place + ".places", places, 1, Room.MOST_PLACES);
    }

    private void project(String place, @Nullable String name) {
        if (name != null) {
            Checks.require(book.project(name).isPresent(), place + ".project", "input.unknownProject", name);
        }
    }
}
