package org.roulement.io.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Absences;
import org.roulement.core.entry.Change;
import org.roulement.core.entry.Deviation;
import org.roulement.core.unit.Unit;
import org.roulement.io.json.Codec;
import org.roulement.io.json.Shape;

/**
 * What an edit did to one person's day.
 *
 * @param change the codes that showed, which are the same when only a pin or a hidden deviation changed
 */
public record CellEdit(Change change, State before, State after) {
    /** One side of the edit, as it is stored. */
    private record Side(
            Code shown, @Nullable Code absence, @Nullable Code code, Deviation.Author by, boolean pinned) {
        static final Codec<Side> JSON = Shape.of(Side.class)
                .key("shown", Codec.CODE)
                .optional("absence", Codec.CODE)
                .optional("code", Codec.CODE)
                .key("by", Codec.word(Deviation.Author.values()).or(Deviation.Author.HAND))
                .key("pinned", Codec.FLAG.or(false))
                .object();

        static Side of(Code shown, State state) {
            Deviation deviation = state.deviation;
            return deviation == null
                    ? new Side(shown, state.absence, null, Deviation.Author.HAND, false)
                    : new Side(shown, state.absence, deviation.code(), deviation.author(), deviation.pinned());
        }

        State state(PersonId person, LocalDate date) {
            return new State(absence, code == null ? null : new Deviation(person, date, code, by, pinned));
        }
    }

    private record Stored(PersonId person, LocalDate date, Side before, Side after) {}

    static final Codec<CellEdit> JSON = Shape.of(Stored.class)
            .key("person", Codec.PERSON)
            .key("date", Codec.DATE)
            .key("before", Side.JSON)
            .key("after", Side.JSON)
            .object()
            .as(
                    stored -> new CellEdit(
                            new Change(stored.person, stored.date, stored.before.shown, stored.after.shown),
                            stored.before.state(stored.person, stored.date),
                            stored.after.state(stored.person, stored.date)),
                    edit -> new Stored(
                            edit.change.person(),
                            edit.change.date(),
                            Side.of(edit.change.from(), edit.before),
                            Side.of(edit.change.to(), edit.after)));

    /** All that is stored of a cell. */
    public record State(@Nullable Code absence, @Nullable Deviation deviation) {
        public boolean isPinned() {
            return deviation != null && deviation.pinned();
        }
    }

    private record Key(PersonId person, LocalDate date) {}

    private Key key() {
        return new Key(change.person(), change.date());
    }

    /** In order of date. */
    static List<CellEdit> between(Unit before, Unit after) {
        Set<Key> keys = new HashSet<>();
        Lists.differing(before.deviations(), after.deviations())
                .forEach(deviation -> keys.add(new Key(deviation.person(), deviation.date())));
        Lists.differing(before.absences(), after.absences())
                .forEach(absence -> absence.dates().dates().forEach(date -> keys.add(new Key(absence.person(), date))));
        Function<Key, State> was = states(before, keys);
        Function<Key, State> now = states(after, keys);
        return keys.stream()
                .filter(key -> !was.apply(key).equals(now.apply(key)))
                .sorted(Comparator.comparing(Key::date)
                        .thenComparing(key -> key.person().value()))
                .map(key -> new CellEdit(
                        new Change(
                                key.person(),
                                key.date(),
                                shown(before, key, was.apply(key)),
                                shown(after, key, now.apply(key))),
                        was.apply(key),
                        now.apply(key)))
                .toList();
    }

    private static Function<Key, State> states(Unit unit, Set<Key> keys) {
        Set<PersonId> people = keys.stream().map(Key::person).collect(Collectors.toSet());
        Map<Key, Code> absences = new HashMap<>();
        Map<Key, Deviation> deviations = new HashMap<>();
        unit.absences().stream()
                .filter(absence -> absence.isWhole() && people.contains(absence.person()))
                .forEach(absence -> absence.dates()
                        .dates()
                        .forEach(date -> absences.put(new Key(absence.person(), date), absence.code())));
        unit.deviations().stream()
                .filter(deviation -> people.contains(deviation.person()))
                .forEach(deviation -> deviations.put(new Key(deviation.person(), deviation.date()), deviation));
        return key -> new State(absences.get(key), deviations.get(key));
    }

    private static Code shown(Unit unit, Key key, State state) {
        return state.absence() != null
                ? state.absence()
                : state.deviation() != null
                        ? state.deviation().code()
                        : unit.person(key.person())
                                .map(person -> Planning.cycleCode(unit, person, key.date()))
                                .orElse(Code.REST);
    }

    /** Those whose cells no longer hold what they left. */
    static List<CellEdit> overtaken(List<CellEdit> edits, Unit unit) {
        Function<Key, State> now =
                states(unit, edits.stream().map(CellEdit::key).collect(Collectors.toSet()));
        return Lists.without(edits, edit -> now.apply(edit.key()).equals(edit.after()));
    }

    /** Puts cells back as they were. Those of people who are gone go with them. */
    static Unit reverted(List<CellEdit> edits, Unit unit) {
        Set<PersonId> people = unit.ranks().keySet();
        Set<Key> keys = edits.stream().map(CellEdit::key).collect(Collectors.toSet());
        List<Deviation> deviations = new ArrayList<>(Lists.without(
                unit.deviations(), deviation -> keys.contains(new Key(deviation.person(), deviation.date()))));
        List<Absence> absences = unit.absences();
        for (CellEdit edit : edits) {
            DateRange day = DateRange.of(edit.change().date());
            Code absence = edit.before().absence();
            absences = absence == null
                    ? Absences.cut(absences, edit.change().person(), day)
                    : Absences.plus(absences, new Absence(edit.change().person(), day, absence));
            Optional.ofNullable(edit.before().deviation()).ifPresent(deviations::add);
        }
        return unit.edit()
                .absences(Lists.without(absences, absence -> !people.contains(absence.person())))
                .deviations(Lists.without(deviations, deviation -> !people.contains(deviation.person())))
                .build();
    }
}
