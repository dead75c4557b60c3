package org.roulement.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Touched;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.CodeWords;
import org.roulement.io.text.Words;

/**
 * The days whose absences, real times, on-call or shift are not what they were. Leave over a shift replaces nothing: it
 * lies on top.
 */
final class ReplacedDays {
    private final Words words;
    private final Unit before;
    private final Unit after;
    private final Map<Subject, Map<Swap, List<LocalDate>>> found = new LinkedHashMap<>();

    private enum Layer {
        ABSENCE("import.replacedAbsence"),
        REAL_TIMES("import.replacedTimes"),
        ON_CALL("import.replacedOnCall"),
        CELL("import.replacedCells");

        final String key;

        Layer(String key) {
            this.key = key;
        }
    }

    private record Subject(Layer layer, PersonId person) {}

    private record Swap(String was, String is) {}

    ReplacedDays(Words words, Unit before, Unit after) {
        this.words = words;
        this.before = before;
        this.after = after;
        Map<PersonId, SortedSet<LocalDate>> touched = new HashMap<>();
        BiConsumer<PersonId, LocalDate> touch = (person, date) ->
                touched.computeIfAbsent(person, first -> new TreeSet<>()).add(date);
        Lists.differing(before.deviations(), after.deviations())
                .forEach(entry -> touch.accept(entry.person(), entry.date()));
        Lists.differing(before.realTimes(), after.realTimes())
                .forEach(entry -> touch.accept(entry.person(), entry.date()));
        Lists.differing(before.onCall(), after.onCall()).forEach(entry -> touch.accept(entry.person(), entry.date()));
        // The order of absences counts, and so do the contract and the cycle that they lie on.
        Set<PersonId> people = Touched.ofEntries(before, after);
        Lists.minus(before.people(), after.people()).forEach(person -> people.add(person.id()));
        Stream.concat(before.absences().stream(), Lists.minus(after.absences(), before.absences()).stream())
                .filter(absence -> people.contains(absence.person()))
                .forEach(absence -> absence.dates().dates().forEach(date -> touch.accept(absence.person(), date)));
        before.realTimes().stream()
                .filter(entry -> people.contains(entry.person()))
                .forEach(entry -> touch.accept(entry.person(), entry.date()));
        before.onCall().stream()
                .filter(entry -> people.contains(entry.person()))
                .forEach(entry -> touch.accept(entry.person(), entry.date()));
        before.people().stream()
                .filter(person -> touched.containsKey(person.id()))
                .forEach(was -> after.person(was.id())
                        .ifPresent(is -> compare(was, is, requireNonNull(touched.get(was.id())))));
    }

    private void compare(Person then, Person now, SortedSet<LocalDate> dates) {
        DateRange span = new DateRange(dates.first(), dates.last());
        Planning earlier = Planning.of(before, then, span);
        Planning later = Planning.of(after, now, span);
        for (LocalDate date : dates) {
            Day was = earlier.day(0, span.indexOf(date));
            Day is = later.day(0, span.indexOf(date));
            BiConsumer<Layer, Swap> note = (layer, swap) -> found.computeIfAbsent(
                            new Subject(layer, then.id()), first -> new LinkedHashMap<>())
                    .computeIfAbsent(swap, first -> new ArrayList<>())
                    .add(date);
            if (was.codes().parts().stream()
                    .anyMatch(code -> before.absenceKind(code).isPresent() && !keepsAbsence(was, is, code))) {
                note.accept(Layer.ABSENCE, new Swap(shown(before, was), shown(after, is)));
            }
            if (was.source() == Day.Source.REAL_TIMES
                    && (is.source() != Day.Source.REAL_TIMES || !parts(was).equals(parts(is)))) {
                note.accept(Layer.REAL_TIMES, new Swap(words.text(parts(was)), shown(after, is)));
            }
            if (was.onCall() != null && !was.onCall().equals(is.onCall())) {
                note.accept(Layer.ON_CALL, new Swap(onCall(before, was), onCall(after, is)));
            }
            // A move to another cycle is said once, as a fact of the person.
            boolean moved = was.changedBy() == null && !was.cycleCode().equals(is.cycleCode());
            if (!moved
                    && was.employed()
                    && is.employed()
                    && !was.planned().equals(is.planned())
                    && (was.due() != null || was.status() == Day.Status.PLANNED)) {
                note.accept(
                        Layer.CELL,
                        new Swap(
                                CodeWords.name(words, before, was.planned()),
                                CodeWords.name(words, after, is.planned())));
            }
        }
    }

    private static List<Interval> parts(Day day) {
        return day.work() == null ? List.of() : day.work().parts();
    }

    private static boolean keepsAbsence(Day was, Day is, Code code) {
        return is.codes().parts().equals(List.of(code))
                || (!was.away().isEmpty()
                        && Interval.minus(taken(was, code), taken(is, code)).isEmpty());
    }

    private static List<Interval> taken(Day day, Code code) {
        return day.away().stream()
                .filter(part -> part.code().equals(code))
                .flatMap(part -> part.times().stream())
                .toList();
    }

    /** A part of a day has its times, since it may lose some and keep its code. */
    private String shown(Unit unit, Day day) {
        if (!day.employed() || (day.unplanned() && day.away().isEmpty())) {
            return words.say(day.employed() ? "print.unplanned" : "import.notEmployed");
        }
        return day.codes().parts().stream()
                .distinct()
                .map(code -> (CodeWords.name(words, unit, code) + " " + words.text(taken(day, code))).strip())
                .collect(joining(" / "));
    }

    private String onCall(Unit unit, Day day) {
        Day.Wait wait = day.onCall();
        return wait == null
                ? words.say("import.noOnCall")
                : CodeWords.name(words, unit, wait.code())
                        + (wait.calls().isEmpty()
                                ? ""
                                : " (" + words.say("print.calledOut") + " " + words.text(wait.calls()) + ")");
    }

    /** Absences, real times and on-call, which may be recorded nowhere else. */
    Stream<Message> entries() {
        return Stream.of(Layer.ABSENCE, Layer.REAL_TIMES, Layer.ON_CALL).flatMap(this::said);
    }

    Stream<Message> cells() {
        return said(Layer.CELL);
    }

    private Stream<Message> said(Layer layer) {
        return found.entrySet().stream()
                .filter(entry -> entry.getKey().layer() == layer)
                .map(entry -> Message.of(
                        layer.key,
                        Replaced.who(after, entry.getKey().person()),
                        entry.getValue().entrySet().stream()
                                .map(swap -> Message.of(
                                        "import.swap",
                                        swap.getKey().was(),
                                        swap.getKey().is(),
                                        Replaced.runs(swap.getValue())))
                                .toList()));
    }
}
