package org.roulement.core.edit;

import static java.util.Objects.requireNonNullElse;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.TimeSlot;
import org.roulement.core.calendar.PublicHolidays;
import org.roulement.core.day.Day;
import org.roulement.core.day.Planning;
import org.roulement.core.day.Published;
import org.roulement.core.entry.Deviation;
import org.roulement.core.entry.Holding;
import org.roulement.core.entry.Note;
import org.roulement.core.entry.OnCall;
import org.roulement.core.entry.PersonDay;
import org.roulement.core.entry.RealTime;
import org.roulement.core.rules.LawPack;
import org.roulement.core.unit.CellCode;
import org.roulement.core.unit.CodeBook;
import org.roulement.core.unit.Unit;

/** Changes to notes, real times, on-call, publications and the closing of months. */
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
    public static Unit realTime(Unit unit, PersonId person, LocalDate date, List<TimeSlot> parts) {
        if (!parts.isEmpty()) {
            requirePresent(unit, person, date);
        }
        List<RealTime> others = Lists.without(
                unit.realTimes(),
                real -> real.person().equals(person) && real.date().equals(date));
        return unit.edit()
                .realTimes(parts.isEmpty() ? others : Lists.plus(others, new RealTime(person, date, parts)))
                .build();
    }

    /** Sets a day's on-call and its calls by hand. With no code, the day has none, whatever its cycle says. */
    public static Unit onCall(Unit unit, PersonId person, LocalDate date, @Nullable Code code, List<TimeSlot> calls) {
        if (code != null) {
            requirePresent(unit, person, date);
        }
        Code ofCycle = Planning.ofCycle(
                        unit, new CodeBook(unit), unit.person(person).orElseThrow(), date)
                .map(CellCode::onCall)
                .orElse(null);
        List<OnCall> others = Lists.without(
                unit.onCall(),
                each -> each.person().equals(person) && each.date().equals(date));
        return unit.edit()
                .onCall(
                        Objects.equals(code, ofCycle) && calls.isEmpty()
                                ? others
                                : Lists.plus(
                                        others,
                                        new OnCall(
                                                person,
                                                date,
                                                requireNonNullElse(code, Code.REST),
                                                calls,
                                                Deviation.Author.HAND)))
                .build();
    }

    /**
     * Gives someone a role for a day, or with none leaves the choice open again. Whoever had been given it gives way if
     * there is no room for both.
     */
    public static Unit hold(Unit unit, PersonDay day, @Nullable String role) {
        Code shift = Planning.dayOf(unit, day.person(), day.date()).code();
        DayOfWeek column = PublicHolidays.of(unit).contains(day.date())
                ? DayOfWeek.SUNDAY
                : day.date().getDayOfWeek();
        List<Holding> others = Lists.without(
                unit.holdings(),
                each -> each.person().equals(day.person()) && each.date().equals(day.date()));
        if (role == null) {
            return unit.edit().holdings(others).build();
        }
        int room = unit.needsOn(day.date()).stream()
                .filter(need -> need.isFor(shift) && role.equals(need.subject().role()))
                .mapToInt(need -> Math.max(need.least(column), need.wanted(column)))
                .sum();
        List<Holding> displaced = others.stream()
                .filter(each -> each.date().equals(day.date())
                        && each.role().equals(role)
                        && each.author() == Deviation.Author.HAND
                        && Planning.dayOf(unit, each.person(), each.date())
                                .code()
                                .equals(shift))
                .skip(Math.max(0, room - 1))
                .toList();
        return unit.edit()
                .holdings(Lists.plus(
                        Lists.minus(others, displaced),
                        new Holding(day.person(), day.date(), role, Deviation.Author.HAND)))
                .build();
    }

    private static void requirePresent(Unit unit, PersonId person, LocalDate date) {
        Day day = Planning.dayOf(unit, person, date);
        if (day.absent() || !day.employed()) {
            throw new BadInput(Message.of(
                    day.absent() ? "input.awayThatDay" : "input.outsideContract", unit.nameOf(person), date));
        }
    }

    /**
     * Closes every day up to a date, or with none reopens them all. An earlier date than before reopens the days after
     * it.
     */
    public static Unit closeUntil(Unit unit, @Nullable LocalDate last) {
        return unit.edit().closedUntil(last).build();
    }

    public static Unit publish(Unit unit, DateRange period, LocalDate today) {
        return unit.edit()
                .publications(Lists.plus(
                        unit.publications(),
                        Published.snapshot(Planning.of(CycleEdits.requireDesigned(unit), period), today)))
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

    static Unit without(Unit unit, PersonId person) {
        return unit.edit()
                .notes(Lists.without(unit.notes(), note -> person.equals(note.person())))
                .realTimes(Lists.without(unit.realTimes(), real -> real.person().equals(person)))
                .onCall(Lists.without(unit.onCall(), onCall -> onCall.person().equals(person)))
                .publications(unit.publications().stream()
                        .map(publication -> publication.without(person))
                        .toList())
                .holdings(Lists.without(
                        unit.holdings(), holding -> holding.person().equals(person)))
                .corrections(Lists.without(
                        unit.corrections(), correction -> correction.person().equals(person)))
                .recounts(Lists.without(
                        unit.recounts(), recount -> recount.person().equals(person)))
                .paid(unit.paid().stream().map(month -> month.without(person)).toList())
                .campaigns(unit.campaigns().stream()
                        .map(campaign -> campaign.without(person))
                        .toList())
                .staffRequests(Lists.without(unit.staffRequests(), request -> request.concerns(person)))
                .contacts(Lists.without(
                        unit.contacts(), contact -> contact.person().equals(person)))
                .build();
    }
}
