package org.roulement.cycles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.rules.Source;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.rules.check.Finding;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;
import org.roulement.io.text.Words;

/**
 * A ready-made cycle, with the shifts that it was drawn for.
 *
 * @param classic false for one that the generator designed
 */
public record Template(String id, boolean classic, List<Shift> shifts, Cycle cycle) {
    /** How far a shift's start, and its length, may be from the template's and still stand for it. */
    private static final long NEAR_MINUTES = 150;

    public static List<Template> all() {
        try (InputStream in = requireNonNull(Template.class.getResourceAsStream("/templates/templates.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> read(line.split("\\s*\\|\\s*", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Template read(String[] fields) {
        List<Shift> shifts = Arrays.stream(fields[2].split(", ", -1))
                .map(shift -> shift.split("[ -]", -1))
                .map(parts -> new Shift(new Code(parts[0]), "", LocalTime.parse(parts[1]), LocalTime.parse(parts[2])))
                .toList();
        List<Code> days = fields[4]
                .replace(" ", "")
                .chars()
                .mapToObj(letter -> new Code(Character.toString(letter)))
                .toList();
        return new Template(
                fields[0],
                fields[1].equals("classic"),
                shifts,
                Cycle.inDays(fields[0], days.size(), Integer.parseInt(fields[3]))
                        .withDays(days));
    }

    /** For each of its shifts: the unit's closest, or else a new one. */
    public List<Shift> shiftsFor(Unit unit, Words words) {
        List<Shift> chosen = new ArrayList<>();
        for (Shift own : shifts) {
            chosen.add(unit.shifts().stream()
                    .filter(shift -> shift.covers() && !chosen.contains(shift) && distance(own, shift) <= NEAR_MINUTES)
                    .min(Comparator.comparingLong(shift -> distance(own, shift)))
                    .orElseGet(() -> asNew(own, unit, words)));
        }
        return chosen;
    }

    private static long distance(Shift one, Shift other) {
        return Math.max(
                Duration.between(one.start(), other.start()).abs().toMinutes(),
                one.clockLength().minus(other.clockLength()).abs().toMinutes());
    }

    /** One of its shifts, named, and under a code that the unit does not use yet. */
    public static Shift asNew(Shift own, Unit unit, Words words) {
        Code code = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> new Code(own.code() + (n == 1 ? "" : String.valueOf(n))))
                .filter(free ->
                        unit.codes().stream().noneMatch(used -> used.value().equalsIgnoreCase(free.value())))
                .findFirst()
                .orElseThrow();
        return new Shift(code, words.say("templateShift." + own.code()), own.start(), own.end());
    }

    /** Its cycle, with these shifts in place of its own. */
    public Cycle drawn(String name, List<Shift> chosen) {
        List<Code> own = shifts.stream().map(Shift::code).toList();
        return cycle.withName(name)
                .withDays(cycle.days().stream()
                        .map(code -> code.isRest()
                                ? code
                                : chosen.get(own.indexOf(code)).code())
                        .toList());
    }

    public static Unit withShifts(Unit unit, List<Shift> chosen) {
        return unit.edit()
                .shifts(Stream.concat(unit.shifts().stream(), chosen.stream())
                        .distinct()
                        .toList())
                .build();
    }

    /** The unit's law and shifts, with nothing else but this cycle and someone on each of its lines. */
    public Unit alone(Unit unit, List<Shift> chosen) {
        Unit bare = withShifts(unit, chosen)
                .edit()
                .cycles(List.of())
                .demand(List.of())
                .rules(List.of())
                .absences(List.of())
                .leaveRequests(List.of())
                .notes(List.of())
                .realTimes(List.of())
                .onCall(List.of())
                .publications(List.of())
                .corrections(List.of())
                .holdings(List.of())
                .paid(List.of())
                .recounts(List.of())
                .counters(Counter.USUAL)
                .deviations(List.of())
                .people(unit.newIds()
                        .limit(cycle.lines())
                        .map(person -> Person.named(person, person.value()))
                        .toList())
                .build();
        return CycleEdits.add(bare, drawn(id, chosen), bare.ranks().keySet());
    }

    /** The first breach of each article of the unit's law that it breaks. */
    public List<Finding> breaches(Unit unit, List<Shift> chosen) {
        Set<Source> seen = new HashSet<>();
        return CycleCheck.of(alone(unit, chosen)).findings().stream()
                .filter(finding -> finding.isBinding() && seen.add(finding.source()))
                .toList();
    }
}
