package org.roulement.core.edit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.roulement.core.base.Code;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Validity;
import org.roulement.core.team.FormerSkill;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seats;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Shift;

/**
 * Gives an edit a date. Forms and grids edit a fact's latest value, with no thought of time; this turns any such edit
 * into one that leaves every earlier day as it was. It knows each dated fact: a shift's times, a cycle's weeks, a
 * contract, a seat, a skill.
 */
public final class FromDate {
    private final Unit before;
    private final Unit after;
    private final LocalDate date;

    /** The cycles whose days change on the date. */
    private final Set<String> redrawn = new HashSet<>();

    private FromDate(Unit before, Unit after, LocalDate date) {
        this.before = before;
        this.after = after;
        this.date = date;
    }

    /** What has no date, such as the unit's weekly hours, is changed for all time. */
    public static Unit applied(Unit before, Unit after, LocalDate date) {
        return new FromDate(asRenamed(before, after), after, date).unit();
    }

    /** Whether an edit changes a fact that can have a date, or adds a person. */
    public static boolean applies(Unit before, Unit after) {
        return !before.shifts().equals(after.shifts())
                || !before.cycles().equals(after.cycles())
                || !before.people().equals(after.people());
    }

    /** The first of the month after the last day that is past, published or closed. */
    public static LocalDate nextSensible(Unit unit, LocalDate today) {
        return YearMonth.from(Reach.settledUntil(unit, today)).plusMonths(1).atDay(1);
    }

    /** A new code or a new name is no change of fact, so it holds for all time. */
    private static Unit asRenamed(Unit before, Unit after) {
        UnaryOperator<Code> renamed = Recoding.renaming(before, after);
        Unit result = before;
        for (Code code : before.codes()) {
            result = Recoding.applied(result, code, renamed.apply(code));
        }
        result = result.edit()
                .shifts(before.shifts().stream()
                        .map(shift ->
                                new Shift(renamed.apply(shift.code()), shift.name(), shift.times(), shift.covers()))
                        .toList())
                .build();
        for (int index = 0;
                before.cycles().size() == after.cycles().size()
                        && index < before.cycles().size();
                index++) {
            Cycle old = result.cycles().get(index);
            String name = after.cycles().get(index).name();
            if (after.cycle(old.name()).isEmpty() && before.cycle(name).isEmpty()) {
                result = result.withPeople(person ->
                                person.withSeats(person.seats().changing(old.name(), seat -> seat.withCycle(name))))
                        .edit()
                        .cycles(Lists.with(result.cycles(), index, old.withName(name)))
                        .build();
            }
        }
        return result;
    }

    private Unit unit() {
        List<Cycle> cycles =
                new ArrayList<>(after.cycles().stream().map(this::cycle).toList());
        List<Person> people = after.people().stream()
                .map(person -> before.person(person.id())
                        .map(old -> changed(old, person))
                        .orElseGet(() -> newcomer(person)))
                .toList();
        // A cycle that was removed still gives the days before the date.
        before.cycles().stream()
                .filter(old -> after.cycle(old.name()).isEmpty()
                        && people.stream()
                                .flatMap(person -> person.seats().all())
                                .anyMatch(seat -> seat.isOn(old.name())))
                .forEach(cycles::add);
        return after.edit()
                .cycles(cycles)
                .people(people)
                .shifts(after.shifts().stream()
                        .map(shift -> before.shift(shift.code())
                                .map(old -> shift.withTimes(dated(old.times(), shift.times())))
                                .orElse(shift))
                        .toList())
                .build();
    }

    private <T> Dated<T> dated(Dated<T> old, Dated<T> edited) {
        return old.equals(edited) ? old : old.editedFrom(date, edited).tidied();
    }

    /** A cycle that nobody had followed by then has no past to keep. */
    private Cycle cycle(Cycle cycle) {
        Optional<Cycle> old = before.cycle(cycle.name())
                .filter(each -> !each.patterns().equals(cycle.patterns())
                        && before.people().stream()
                                .flatMap(person -> person.seats().before(date).all())
                                .anyMatch(seat -> seat.isOn(each.name())));
        old.ifPresent(each -> redrawn.add(each.name()));
        return old.map(each -> cycle.withPatterns(dated(each.patterns(), cycle.patterns())))
                .orElse(cycle);
    }

    private Person newcomer(Person person) {
        Validity dates = person.contract().dates();
        boolean tooEarly = (dates.from() == null || dates.from().isBefore(date))
                && (dates.to() == null || !dates.to().isBefore(date));
        return tooEarly ? person.withContract(person.contract().withDates(new Validity(date, dates.to()))) : person;
    }

    private Person changed(Person old, Person person) {
        // Those on a redrawn cycle take their seat anew, even the same one, so that a later change of line starts there
        // too.
        boolean reseated = !old.seats().equals(person.seats())
                || person.seats()
                        .dated()
                        .on(date)
                        .filter(seat -> redrawn.contains(seat.cycle()))
                        .isPresent();
        return skills(old, person)
                .withContract(person.contract()
                        .withTime(dated(old.contract().time(), person.contract().time())))
                .withSeats(
                        reseated
                                ? new Seats(old.seats()
                                        .dated()
                                        .editedFrom(date, person.seats().dated()))
                                : person.seats());
    }

    private Person skills(Person old, Person person) {
        Map<String, LocalDate> from = new HashMap<>(person.skillsFrom());
        List<FormerSkill> former = new ArrayList<>(person.formerSkills());
        for (String skill : Lists.without(person.skills(), old.skills()::contains)) {
            from.merge(skill, date, (given, least) -> given.isAfter(least) ? given : least);
        }
        for (String skill : Lists.without(old.skills(), person.skills()::contains)) {
            if (old.holds(skill, date.minusDays(1)) && !person.holds(skill, date.minusDays(1))) {
                former.add(new FormerSkill(skill, new Validity(old.skillsFrom().get(skill), date.minusDays(1))));
            }
        }
        return person.withSkillsFrom(from).withFormerSkills(former);
    }
}
