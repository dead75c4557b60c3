package org.roulement.staffing;

import static java.util.Objects.requireNonNull;
import static org.roulement.core.base.TimeSlot.DAY;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.edit.ShiftEdits;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.core.work.Shift;
import org.roulement.cycles.search.RequiredPlaces;
import org.roulement.io.text.Words;
import org.roulement.staffing.search.Design;
import org.roulement.staffing.search.Hours;
import org.roulement.staffing.search.Sizing;
import org.roulement.staffing.search.TeamBounds;

/** Each step from a workload to a cycle, as a change to the unit. */
public final class StaffingEdits {
    private static final int STEP = 15;
    /** A peak no longer than this, where one shift overlaps the next, is a handover and no workload. */
    private static final int HANDOVER_STEPS = 4;

    private StaffingEdits() {}

    /** The people whom the least needs put at work. */
    public static Workload workloadOfNeeds(Unit unit) {
        int[] present = new int[7 * DAY / STEP];
        RequiredPlaces places = TeamBounds.places(unit);
        for (Shift shift : unit.shifts()) {
            for (DayOfWeek day : DayOfWeek.values()) {
                for (Interval part : shift.times().last().parts()) {
                    Interval inWeek = part.plus((day.getValue() - 1) * DAY);
                    for (int slot = inWeek.start() / STEP; slot < inWeek.end() / STEP; slot++) {
                        present[slot % present.length] += places.on(shift, day);
                    }
                }
            }
        }
        IntUnaryOperator lasting = from -> IntStream.rangeClosed(from, from + HANDOVER_STEPS)
                .map(slot -> present[Math.floorMod(slot, present.length)])
                .min()
                .orElseThrow();
        return Workload.of(STEP, (day, minute) -> {
            int slot = (day * DAY + minute) / STEP;
            return IntStream.rangeClosed(slot - HANDOVER_STEPS, slot)
                    .map(lasting)
                    .max()
                    .orElseThrow();
        });
    }

    /**
     * Makes a design's head counts the usual needs. A shift with the same times is kept, with what it needs by skill.
     * The others lose their usual needs, and go if nothing uses them.
     */
    public static Unit withDesign(Unit unit, Design design, Words words) {
        Unit next = unit;
        List<Code> designed = new ArrayList<>();
        for (Design.Line line : design.lines()) {
            Hours hours = line.hours();
            Optional<Shift> same = unit.shifts().stream()
                    .filter(shift -> shift.covers()
                            && shift.times().last().slots().equals(List.of(new TimeSlot(hours.from(), hours.to())))
                            && !shift.times().last().startsNextDay()
                            && shift.unpaidBreak().equals(design.unpaidBreak(line)))
                    .findFirst();
            Shift shift = same.isPresent() ? same.get() : named(next, hours, design.unpaidBreak(line), words);
            next = ShiftEdits.putNeed(
                    same.isPresent() ? next : ShiftEdits.add(next, shift),
                    null,
                    new Need(Need.Subject.of(shift.code()), line.people(), List.of(), List.of(), null));
            designed.add(shift.code());
        }
        for (Shift old : Lists.without(unit.shifts(), shift -> !shift.covers() || designed.contains(shift.code()))) {
            next = retired(next, old);
        }
        return next;
    }

    private static Unit retired(Unit unit, Shift shift) {
        Unit unneeded = unit.edit()
                .demand(Lists.without(unit.demand(), need -> need.dates() == null && need.isFor(shift.code())))
                .build();
        try {
            return unneeded.demand().stream().anyMatch(need -> need.isFor(shift.code()))
                    ? unneeded
                    : ShiftEdits.remove(unneeded, shift);
        } catch (BadInput inUse) {
            return unneeded;
        }
    }

    private static Shift named(Unit unit, Hours hours, Duration unpaidBreak, Words words) {
        Shift timed = new Shift(Code.REST, "", hours.from(), hours.to());
        String name = words.say(
                timed.isNight()
                        ? "design.night"
                        : hours.end() <= 16 * 60
                                ? "design.morning"
                                : hours.start() >= 12 * 60 ? "design.evening" : "design.day");
        Code code = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> new Code(name.charAt(0) + (n == 1 ? "" : String.valueOf(n))))
                .filter(each -> !unit.codes().contains(each)
                        && unit.groups().stream()
                                .noneMatch(group -> group.name().equals(each.value())))
                .findFirst()
                .orElseThrow();
        return new Shift(code, name + " " + hours.from(), hours.from(), hours.to(), unpaidBreak, true);
    }

    /**
     * Adds the cycle of a sizing. In a unit that has no cycle at work yet, those who have not left take the lines and
     * vacancies fill the rest. Otherwise it is a draft, to be applied from a date.
     */
    public static Unit withCycle(Unit unit, Sizing sizing, Words words, LocalDate today) {
        Cycle cycle =
                sizing.cycle().withName(CycleEdits.freeName(unit, words.say("sizing.cycleName", sizing.people())));
        Unit added = unit.edit().cycles(Lists.plus(unit.cycles(), cycle)).build();
        if (unit.cycles().stream()
                .anyMatch(each -> each.isDesigned() && !unit.membersOf(each).isEmpty())) {
            return added;
        }
        List<Person> people = new ArrayList<>(unit.people());
        Predicate<Person> stays = person -> person.contract().dates().to() == null
                || !today.isAfter(requireNonNull(person.contract().dates().to()));
        unit.newIds()
                .limit(Math.max(
                        0, sizing.people() - people.stream().filter(stays).count()))
                .forEach(id -> people.add(Person.named(
                        id,
                        words.say(
                                "sizing.vacancy", people.size() - unit.people().size() + 1))));
        Iterator<Person> lines = sizing.unit().people().iterator();
        people.replaceAll(person -> stays.test(person) && lines.hasNext()
                ? person.withSeat(new Seat(cycle.name(), lines.next().line()))
                : person);
        return added.edit().people(people).build();
    }
}
