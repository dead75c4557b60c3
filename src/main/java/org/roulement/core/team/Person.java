package org.roulement.core.team;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Code;
import org.roulement.core.base.PersonId;
import org.roulement.core.work.Cycle;

/**
 * A member of the team.
 *
 * @param job such as nurse, which groups people on screen and on paper. It may be empty, as may the staff number and
 *     the phone
 * @param skillsFrom the first day of those skills that they have not always held
 * @param shifts the only shifts that they may work; null for all
 * @param opening what they have in hand at the unit's start, in hours or days
 * @param firstYear null if that year's leave is pro rata from the unit's start
 */
@RecordBuilder
public record Person(
        PersonId id,
        String name,
        String staffNumber,
        String job,
        String phone,
        Seats seats,
        List<String> skills,
        Map<String, LocalDate> skillsFrom,
        List<FormerSkill> formerSkills,
        @Nullable List<Code> shifts,
        Contract contract,
        Map<Account, BigDecimal> opening,
        @Nullable FirstYear firstYear)
        implements PersonBuilder.With {
    public Person {
        skills = List.copyOf(skills);
        formerSkills = List.copyOf(formerSkills);
        skillsFrom = Collections.unmodifiableMap(new TreeMap<>(skillsFrom));
        shifts = shifts == null ? null : List.copyOf(shifts);
        Map<Account, BigDecimal> plain = new TreeMap<>(opening);
        plain.replaceAll((account, amount) -> amount.stripTrailingZeros());
        opening = Collections.unmodifiableMap(plain);
    }

    public static Person named(PersonId id, String name) {
        return new Person(
                id,
                name,
                "",
                "",
                "",
                Seats.NONE,
                List.of(),
                Map.of(),
                List.of(),
                null,
                Contract.FULL_TIME,
                Map.of(),
                null);
    }

    /** The seat that they end up on; null for someone who follows no cycle. */
    public @Nullable Seat seat() {
        return seats.last();
    }

    public boolean follows(Cycle cycle) {
        return cycle.name().equals(cycle());
    }

    public @Nullable String cycle() {
        Seat seat = seat();
        return seat == null ? null : seat.cycle();
    }

    public @Nullable Integer line() {
        Seat seat = seat();
        return seat == null ? null : seat.line();
    }

    /** See {@link Seat#ownDays()}. */
    public List<Integer> ownDays() {
        Seat seat = seat();
        return seat == null ? List.of() : seat.ownDays();
    }

    public boolean mayWork(Code shift) {
        return shifts == null || shifts.contains(shift);
    }

    /** With no date, as on a cycle, a skill that is still to come counts. */
    public boolean holds(String skill, @Nullable LocalDate date) {
        if (date == null) {
            return skills.contains(skill);
        }
        return (skills.contains(skill) && !date.isBefore(skillsFrom.getOrDefault(skill, date)))
                || formerSkills.stream()
                        .anyMatch(former ->
                                former.skill().equals(skill) && former.dates().contains(date));
    }

    public Person withSeat(@Nullable Seat value) {
        return withSeats(seats.withLast(value));
    }

    public Person withSkills(List<String> value, Map<String, LocalDate> from) {
        return withSkills(value).withSkillsFrom(from);
    }

    public boolean hasDatedSkills() {
        return !skillsFrom.isEmpty() || !formerSkills.isEmpty();
    }

    public Set<String> skillsOn(LocalDate date) {
        return Stream.concat(skills.stream(), formerSkills.stream().map(FormerSkill::skill))
                .filter(skill -> holds(skill, date))
                .collect(Collectors.toSet());
    }
}
