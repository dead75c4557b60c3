package org.roulement.core.work;

import java.time.DayOfWeek;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Message;
import org.roulement.core.base.TimeSlot;

/**
 * How many people are needed on each weekday. Each list has seven numbers, Monday first, or none when left out.
 *
 * @param dates null for the usual need; else the days on which this replaces earlier ones with its subject
 */
public record Need(
        Subject subject,
        List<Integer> min,
        List<Integer> target,
        List<Integer> max,
        @Nullable DateRange dates) {
    /** The largest headcount, which no team reaches: as a maximum it sets no limit. */
    public static final int NO_LIMIT = 9_999;

    public Need {
        min = List.copyOf(min);
        target = List.copyOf(target);
        max = List.copyOf(max);
    }

    public int least(DayOfWeek day) {
        return on(day, min, 0);
    }

    public int wanted(DayOfWeek day) {
        return on(day, target, least(day));
    }

    public int most(DayOfWeek day) {
        return on(day, max, NO_LIMIT);
    }

    public boolean isRole() {
        return subject.role() != null;
    }

    public boolean isFor(Code shift) {
        return shift.equals(subject.shift());
    }

    public Need withShift(Code code) {
        return new Need(new Subject(code, null, subject.skill(), subject.role()), min, target, max, dates);
    }

    private static int on(DayOfWeek day, List<Integer> numbers, int otherwise) {
        return numbers.isEmpty() ? otherwise : numbers.get(day.getValue() - 1);
    }

    /**
     * Who is counted: those on one shift, or else those present through a time of day, whatever their shift.
     *
     * @param skill null for anyone
     * @param role a place within the shift that one person holds, and only one at a time; null for a plain count
     */
    public record Subject(
            @Nullable Code shift,
            @Nullable TimeSlot time,
            @Nullable String skill,
            @Nullable String role) {
        public Subject(@Nullable Code shift, @Nullable TimeSlot time, @Nullable String skill) {
            this(shift, time, skill, null);
        }

        public Subject {
            if (role != null && shift == null) {
                throw new BadInput(Message.of("input.roleWithoutShift"));
            }
            if ((shift == null) == (time == null)) {
                throw new BadInput(Message.of("input.shiftOrTime"));
            }
        }

        public static Subject of(Code shift) {
            return new Subject(shift, null, null);
        }

        public Subject withSkill(@Nullable String other) {
            return new Subject(shift, time, other, role);
        }

        @Override
        public String toString() {
            return (shift == null ? String.valueOf(time) : shift.value())
                    + (role != null ? " · " + role : skill == null ? "" : " (" + skill + ")");
        }
    }
}
