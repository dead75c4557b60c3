package org.roulement.training.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.Checks;
import org.roulement.core.validation.UnitValidator;
import org.roulement.io.text.Words;
import org.roulement.training.TrainingBook;

/**
 * Things that might happen to a team, to plan its training under. It holds only what differs, so it follows later edits
 * of the unit.
 *
 * @param events in the order in which they are applied
 */
public record Scenario(String name, List<Event> events) {
    public Scenario {
        events = List.copyOf(events);
    }

    public static List<Scenario> allOf(Unit unit) {
        return TrainingBook.of(unit).scenarios();
    }

    public static Scenario named(Unit unit, String name) {
        List<String> names = allOf(unit).stream().map(Scenario::name).toList();
        if (!names.contains(name)) {
            throw new BadInput(
                    names.isEmpty() ? Message.of("scenario.noneStored") : Message.of("scenario.unknown", name, names));
        }
        return allOf(unit).get(names.indexOf(name));
    }

    /** The unit with this scenario added, or in the place of another. */
    public Unit storedIn(Unit unit, @Nullable Scenario old) {
        return unit.with(TrainingBook.of(unit)
                .withScenarios(old == null ? Lists.plus(allOf(unit), this) : Lists.replacing(allOf(unit), old, this)));
    }

    public Scenario withEvents(List<Event> value) {
        return new Scenario(name, value);
    }

    public Unit removedFrom(Unit unit) {
        return unit.with(TrainingBook.of(unit).withScenarios(Lists.without(allOf(unit), this::equals)));
    }

    /** The unit in which all of it has happened. It no longer holds the scenario, which would then happen twice. */
    public Unit adopted(Unit unit, Words words) {
        Unit next = removedFrom(unit);
        for (Event event : events) {
            next = event.applied(next, words);
        }
        return UnitValidator.validated(next);
    }

    public Scenario without(PersonId person) {
        return changed(event -> event.without(person));
    }

    /** With a post under a new code, or forgotten with none. */
    public Scenario recoded(String from, @Nullable String to) {
        return changed(event -> event.recoded(from, to));
    }

    private Scenario changed(Function<Event, Optional<Event>> change) {
        return new Scenario(
                name,
                events.stream().flatMap(event -> change.apply(event).stream()).toList());
    }

    public List<String> described(Words words, Unit unit) {
        return events.stream().map(event -> event.described(words, unit)).toList();
    }

    public void validate(String place, Unit unit) {
        Checks.notBlank(place + ".name", name);
        Checks.each(place + ".events", events, (at, event) -> event.validate(at, unit));
    }
}
