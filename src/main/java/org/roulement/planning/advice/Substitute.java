package org.roulement.planning.advice;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.core.accounts.Ledger;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Contact;
import org.roulement.core.entry.StaffRequest;
import org.roulement.core.team.Account;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;

/**
 * Someone to ring for a vacant shift.
 *
 * @param balance of hours, in minutes, on the day before it
 * @param last the latest call to them, about any day
 * @param tried whether they have been rung about this day, in vain
 */
public record Substitute(
        Replacements.Option option,
        Person person,
        boolean volunteer,
        double balance,
        @Nullable Contact last,
        boolean tried) {
    /**
     * In the order to ring them: volunteers first, and those who have been tried last. Otherwise the options keep their
     * order.
     */
    public static List<Substitute> of(Unit unit, LocalDate date, List<Replacements.Option> options) {
        return options.stream()
                .map(option -> of(unit, date, option))
                .sorted(Comparator.comparing(Substitute::tried).thenComparing(substitute -> !substitute.volunteer))
                .toList();
    }

    private static Substitute of(Unit unit, LocalDate date, Replacements.Option option) {
        Person person = unit.person(option.person()).orElseThrow();
        List<Contact> calls =
                Lists.without(unit.contacts(), contact -> !contact.person().equals(person.id()));
        return new Substitute(
                option,
                person,
                unit.staffRequests().stream()
                        .anyMatch(offer -> offer.kind() == StaffRequest.Kind.EXTRA
                                && offer.status() != StaffRequest.Status.DECLINED
                                && offer.person().equals(person.id())
                                && offer.dates().contains(date)),
                new Ledger(unit, person, date.getYear()).balance(Account.HOURS, date.minusDays(1)),
                calls.isEmpty() ? null : calls.get(calls.size() - 1),
                calls.stream()
                        .anyMatch(
                                contact -> contact.date().equals(date) && contact.answer() != Contact.Answer.ACCEPTED));
    }

    /** The unit with a call noted. One that is accepted is noted only where the manager keeps such notes. */
    public Unit called(Unit unit, ZonedDateTime now, LocalDate date, Contact.Answer answer) {
        return answer == Contact.Answer.ACCEPTED && unit.contacts().isEmpty()
                ? unit
                : unit.edit()
                        .contacts(Lists.plus(
                                unit.contacts(),
                                new Contact(
                                        person.id(),
                                        now.toLocalDateTime().truncatedTo(ChronoUnit.MINUTES),
                                        date,
                                        answer)))
                        .build();
    }
}
