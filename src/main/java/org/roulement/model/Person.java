package org.roulement.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member of the team.
 *
 * @param seat null for someone who follows no cycle
 * @param shifts the only shifts that they may work; null for all
 */
public record Person(
        PersonId id,
        String name,
        @Nullable Seat seat,
        List<String> skills,
        @Nullable List<Code> shifts,
        Training training) {
    public Person {
        skills = List.copyOf(skills);
        shifts = shifts == null ? null : List.copyOf(shifts);
    }

    public static Person named(PersonId id, String name) {
        return new Person(id, name, null, List.of(), null, Training.NONE);
    }

    public boolean follows(Cycle cycle) {
        return seat != null && seat.cycle().equals(cycle.name());
    }

    public @Nullable String cycle() {
        return seat == null ? null : seat.cycle();
    }

    public @Nullable Integer line() {
        return seat == null ? null : seat.line();
    }

    public boolean mayWork(Code shift) {
        return shifts == null || shifts.contains(shift);
    }

    public Person withName(String newName) {
        return new Person(id, newName, seat, skills, shifts, training);
    }

    public Person withSeat(@Nullable Seat newSeat) {
        return new Person(id, name, newSeat, skills, shifts, training);
    }

    public Person withSkills(List<String> newSkills) {
        return new Person(id, name, seat, newSkills, shifts, training);
    }

    public Person withShifts(@Nullable List<Code> newShifts) {
        return new Person(id, name, seat, skills, newShifts, training);
    }
}
