package org.roulement.core.edit;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.day.Planning;
import org.roulement.core.entry.Note;
import org.roulement.core.entry.Publication;
import org.roulement.core.entry.RealTime;
import org.roulement.core.rules.LawPack;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.Unit;

/** Changes to notes, real times and publications. */
public final class EntryEdits {
    /** Décret 2002-9, art. 13: a month's planning is made known so many days ahead. */
    public static final int NOTICE_DAYS = 15;

    private EntryEdits() {}

    /** Sets the note on someone's day, or with nobody the day's label. A blank one removes it. */
    public static Unit note(Unit unit, @Nullable PersonId person, LocalDate date, String text) {
        List<Note> others =
                Lists.without(unit.notes(), note -> note.date().equals(date) && Objects.equals(note.person(), person));
        return unit.note(person, date).equals(text.strip())
                ? unit
                : unit.edit()
                        .notes(text.isBlank() ? others : Lists.plus(others, new Note(person, date, text.strip())))
                        .build();
    }

    /** With no times, the day goes back to those of its shift. */
    public static Unit realTime(Unit unit, PersonId person, LocalDate date, @Nullable TimeSlot time) {
        Planning.Cell cell = Planning.of(unit, unit.person(person).orElseThrow(), DateRange.of(date))
                .cell(0, 0);
        if (time != null && (cell.absent() || !cell.employed())) {
            throw new BadInput(Message.of(
                    cell.absent() ? "input.awayThatDay" : "input.outsideContract", unit.nameOf(person), date));
        }
        List<RealTime> others = Lists.without(
                unit.realTimes(),
                real -> real.person().equals(person) && real.date().equals(date));
        return unit.edit()
                .realTimes(time == null ? others : Lists.plus(others, new RealTime(person, date, time)))
                .build();
    }

    public static Unit publish(Unit unit, DateRange period, LocalDate today) {
        return unit.edit()
                .publications(Lists.plus(
                        unit.publications(),
                        Publication.of(Planning.of(CycleEdits.requireDesigned(unit), period), today)))
                .build();
    }

    /** Whether the unit's law wants more notice of the days that this would publish for the first time. */
    public static boolean isLate(Unit unit, DateRange period, LocalDate today) {
        return LawPack.noticeOf(unit).isPresent()
                && period.dates().stream()
                        .filter(date -> date.isBefore(today.plusDays(NOTICE_DAYS)))
                        .anyMatch(date -> unit.publications().stream()
                                .noneMatch(publication -> publication.period().contains(date)));
    }

    static Unit recoded(Unit unit, Code from, Code to) {
        return unit.edit()
                .publications(unit.publications().stream()
                        .map(publication -> publication.recoded(from, to))
                        .toList())
                .counters(unit.counters().stream()
                        .map(counter -> from.equals(counter.code())
                                ? Counter.of(to).between(counter.min(), counter.max())
                                : counter)
                        .toList())
                .build();
    }

    /** The published versions that keep a code from being removed. */
    static List<Message> uses(Unit unit, Code code) {
        return IntStream.range(0, unit.publications().size())
                .filter(index -> unit.publications().get(index).uses(code))
                .limit(3)
                .mapToObj(index -> Message.of("input.use.publication", index + 1))
                .toList();
    }

    static Unit without(Unit unit, Code code) {
        return unit.edit()
                .counters(Lists.without(unit.counters(), counter -> code.equals(counter.code())))
                .build();
    }

    static Unit without(Unit unit, PersonId person) {
        return unit.edit()
                .notes(Lists.without(unit.notes(), note -> person.equals(note.person())))
                .realTimes(Lists.without(unit.realTimes(), real -> real.person().equals(person)))
                .publications(unit.publications().stream()
                        .map(publication -> publication.without(person))
                        .toList())
                .build();
    }
}
