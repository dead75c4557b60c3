package org.roulement.units;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Limits;
import org.roulement.core.base.Lists;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.EntryEdits;
import org.roulement.core.edit.PlanningEdits;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Shift;
import org.roulement.core.work.ShiftTimes;

/**
 * Someone who is in this unit and in another, under one staff number. Their shifts there are copied here as work that
 * covers no need, so that the law and the accounts see them.
 */
public final class Loan {
    private static final int DAYS_BACK = 62;
    private static final int DAYS_AHEAD = 183;

    private final Unit here;
    private final Unit there;
    private final Person person;
    private final Planning ours;
    private final Planning theirs;

    private Loan(Unit here, Person person, Unit there, Person twin, DateRange days) {
        this.here = here;
        this.there = there;
        this.person = person;
        ours = Planning.of(here, person, days);
        theirs = Planning.of(there, twin, days);
    }

    /** From two months back to six ahead, closed days aside. A copy of the unit itself lends nobody. */
    public static List<Loan> of(Unit here, Unit there, LocalDate today) {
        LocalDate first = Stream.of(
                        today.minusDays(DAYS_BACK),
                        here.start(),
                        requireNonNullElse(here.closedUntil(), LocalDate.MIN).plusDays(1))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        DateRange days =
                new DateRange(first, Collections.max(List.of(first, today)).plusDays(DAYS_AHEAD));
        return here.people().stream()
                .filter(person ->
                        !person.staffNumber().isBlank() && !here.name().equals(there.name()))
                .flatMap(person -> there.people().stream()
                        .filter(other -> other.staffNumber()
                                .strip()
                                .equals(person.staffNumber().strip()))
                        .limit(1)
                        .map(other -> new Loan(here, person, there, other, days)))
                .filter(loan -> loan.isCounted()
                        || loan.days().anyMatch(day -> loan.workThere(day).isPresent()))
                .toList();
    }

    /** Whether a unit may hold another's work, which saves reading the others' files where it does not. */
    public static boolean mayHold(Unit unit) {
        return unit.shifts().stream()
                .anyMatch(shift -> !shift.covers() && shift.name().contains(" · "));
    }

    public Person person() {
        return person;
    }

    public Unit there() {
        return there;
    }

    private IntStream days() {
        return IntStream.range(0, ours.period().length());
    }

    /** What the other unit holds of work elsewhere, ours included, covers no need there and is not sent back. */
    private Optional<Shift> workThere(int day) {
        Day held = theirs.day(0, day);
        return there.shift(held.code()).filter(shift -> held.work() != null && shift.covers());
    }

    private boolean isCopy(Shift shift) {
        return !shift.covers() && shift.name().startsWith(there.name() + " · ");
    }

    private boolean holdsCopy(int day) {
        return here.shift(ours.day(0, day).code()).filter(this::isCopy).isPresent();
    }

    /** Whether some of their work there is already counted here. */
    public boolean isCounted() {
        return days().anyMatch(this::holdsCopy);
    }

    private boolean isAway(int day) {
        return ours.day(0, day).absent()
                || !ours.day(0, day).away().isEmpty()
                || !ours.day(0, day).employed();
    }

    /** The days on which they work there while they are away here, which are left as they are. */
    public List<LocalDate> clashes() {
        return days().filter(day -> isAway(day)
                        && ours.day(0, day).employed()
                        && workThere(day).isPresent())
                .mapToObj(ours.period()::date)
                .toList();
    }

    private IntStream outdated() {
        return days().filter(day -> !isAway(day))
                .filter(day -> workThere(day).isEmpty()
                        ? holdsCopy(day)
                        : !holdsCopy(day)
                                || !requireNonNull(theirs.day(0, day).work())
                                        .parts()
                                        .equals(requireNonNull(ours.day(0, day).work())
                                                .parts()));
    }

    /** The days that {@link #counted} changes. */
    public List<LocalDate> differences() {
        return outdated().mapToObj(ours.period()::date).toList();
    }

    /** Those of them on which they lose a shift here. */
    public List<LocalDate> displaced() {
        return outdated()
                .filter(day -> ours.day(0, day).work() != null && !holdsCopy(day))
                .mapToObj(ours.period()::date)
                .toList();
    }

    /**
     * This unit with their work there as it now stands. A day that they no longer work there goes back to the cycle.
     */
    public Unit counted() {
        Unit unit = here;
        for (int day : outdated().toArray()) {
            LocalDate date = ours.period().date(day);
            Shift original = workThere(day).orElse(null);
            unit = original == null ? unit : withCopy(unit, original);
            Optional<Shift> copy = original == null ? Optional.empty() : copy(unit, original);
            unit = PlanningEdits.write(
                    unit,
                    Map.of(
                            new PersonDay(person.id(), date),
                            copy.map(Shift::code).orElse(ours.day(0, day).cycleCode())));
            ShiftTimes worked = theirs.day(0, day).work();
            unit = EntryEdits.realTime(
                    unit,
                    person.id(),
                    date,
                    worked == null
                                    || copy.isEmpty()
                                    || copy.get().times().on(date).parts().equals(worked.parts())
                            ? List.of()
                            : worked.slots());
        }
        return unit;
    }

    private String copyName(Shift original) {
        return there.name() + " · " + (original.name().isBlank() ? original.code() : original.name());
    }

    private Optional<Shift> copy(Unit unit, Shift original) {
        return unit.shifts().stream()
                .filter(shift -> isCopy(shift) && shift.name().equals(copyName(original)))
                .findFirst();
    }

    /** Its code is the other unit's initial and its own code there, such as C-M. */
    private Unit withCopy(Unit unit, Shift original) {
        Shift copy = copy(unit, original).orElseGet(() -> {
            String initial = there.name()
                    .codePoints()
                    .filter(Character::isLetterOrDigit)
                    .mapToObj(Character::toString)
                    .findFirst()
                    .orElse("X");
            String stem = (initial.toUpperCase(Locale.ROOT) + "-" + original.code()).replaceAll("[+/]", "");
            Code code = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> new Code(stem.substring(0, Math.min(stem.length(), Limits.CODE_LENGTH - 2))
                            + (number == 1 ? "" : number)))
                    .filter(each -> !unit.codes().contains(each))
                    .findFirst()
                    .orElseThrow();
            return new Shift(code, copyName(original), original.times(), false);
        });
        Unit with = unit.shifts().contains(copy)
                ? unit
                : unit.edit().shifts(Lists.plus(unit.shifts(), copy)).build();
        return with.withPeople(each -> !each.id().equals(person.id()) || each.mayWork(copy.code())
                ? each
                : each.withShifts(Lists.plus(requireNonNull(each.shifts()), copy.code())));
    }
}
