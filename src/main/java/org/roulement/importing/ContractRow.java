package org.roulement.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Dated;
import org.roulement.core.base.Message;
import org.roulement.core.base.Validity;
import org.roulement.core.edit.FromDate;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.WorkingTime;
import org.roulement.core.unit.Unit;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Values;

/**
 * The dates and the fraction on a row of a list of people. From is a newcomer's first day. For someone whom the unit
 * has, it is the day from which the row holds, and earlier days stay as they were.
 */
record ContractRow(Reading reading, Listing list, int row, DateReader dates) {

    /** The unit with a person as the row edits them, from its date. */
    Unit applied(Person old, Person edited) {
        boolean newcomer = reading.people.isNew(old.id());
        Validity was = old.contract().dates();
        LocalDate from = date(Column.FROM);
        LocalDate to = date(Column.TO);
        LocalDate given = newcomer && date(Column.FIRST_DAY) == null ? from : date(Column.FIRST_DAY);
        LocalDate first = given == null ? was.from() : given;
        // A date that is not after their beginning only tells when they came.
        LocalDate since = from != null && from.isAfter(requireNonNullElse(first, reading.unit.start())) ? from : null;
        requireInOrder(from, to);
        if (since != null && was.to() != null && since.isAfter(was.to().plusDays(to == null ? 0 : 1))) {
            throw cell(Column.FROM).refusal("input.outsideContract", old.name(), since);
        }
        Dated<WorkingTime> time = time(old, since);
        LocalDate last = to == null ? was.to() : to;
        if (to != null
                && !to.equals(was.to())
                && !newcomer
                && !cell(Column.FRACTION).isBlank()
                && since != null
                && endsFraction(old, to)) {
            LocalDate back = to.plusDays(1);
            time = withChangesAfter(
                            time.from(back, old.contract().on(back)),
                            back,
                            old.contract().time())
                    .tidied();
            last = was.to();
        }
        requireInOrder(first, last);
        return stored(old, edited.withContract(new Contract(time, new Validity(first, last))), since);
    }

    private static <T> Dated<T> withChangesAfter(Dated<T> fact, LocalDate date, Dated<T> later) {
        return new Dated<>(
                fact.first(),
                Stream.concat(
                                fact.changes().stream(),
                                later.changes().stream()
                                        .filter(change -> change.from().isAfter(date)))
                        .toList());
    }

    private Cell cell(Column column) {
        return list.cell(row, column);
    }

    private @Nullable LocalDate date(Column column) {
        return cell(column).isBlank() ? null : dates.date(cell(column));
    }

    private void requireInOrder(@Nullable LocalDate first, @Nullable LocalDate last) {
        if (first != null && last != null && last.isBefore(first)) {
            throw Stream.of(Column.TO, Column.FIRST_DAY, Column.FROM)
                    .map(this::cell)
                    .filter(cell -> !cell.isBlank())
                    .findFirst()
                    .orElseThrow()
                    .refusal("input.datesReversed", first, last);
        }
    }

    private boolean endsFraction(Person person, LocalDate to) {
        return !reading.dialogue
                .choose(new Question(
                        Question.Topic.UNTIL,
                        "",
                        cell(Column.TO).place(),
                        Message.of("ask.until", to, person.name()),
                        List.of(
                                Dialogue.choice("fraction", "ask.fractionEnds"),
                                Dialogue.choice("contract", "ask.contractEnds"))))
                .orElse("")
                .equals("contract");
    }

    /**
     * With no date it is their latest fraction. With one, it holds until their fraction next changes. All else in the
     * contract stays.
     */
    private Dated<WorkingTime> time(Person person, @Nullable LocalDate since) {
        Dated<WorkingTime> old = person.contract().time();
        if (cell(Column.FRACTION).isBlank()) {
            return old;
        }
        BigDecimal fraction = Values.fraction(cell(Column.FRACTION)).stripTrailingZeros();
        Dated<BigDecimal> fractions = old.map(WorkingTime::fraction).tidied();
        if (since == null
                && fractions.last().compareTo(fraction) != 0
                && fractions.values().anyMatch(each -> each.compareTo(fraction) == 0)) {
            reading.dialogue.note("import.keptFractions", person.name(), requireNonNull(fractions.since()));
            return old;
        }
        Dated<BigDecimal> wanted = since == null
                ? fractions.withLast(fraction)
                : withChangesAfter(fractions.from(since, fraction), since, fractions);
        return wanted.tidied().equals(fractions)
                ? old
                : new Dated<>(
                        old.first().withFraction(wanted.first()),
                        Stream.concat(
                                        old.changes().stream().map(Dated.Change::from),
                                        wanted.changes().stream().map(Dated.Change::from))
                                .distinct()
                                .sorted()
                                .map(date ->
                                        new Dated.Change<>(date, old.on(date).withFraction(wanted.on(date))))
                                .toList());
    }

    private Unit stored(Person old, Person edited, @Nullable LocalDate since) {
        Unit before = reading.unit;
        if (since != null && !reading.people.isNew(old.id())) {
            reading.dialogue.note("import.holdsFrom", old.name(), since);
        }
        if (since == null
                || reading.people.isNew(old.id())
                || (old.seats().equals(edited.seats()) && old.skills().equals(edited.skills()))) {
            return TeamEdits.replace(before, edited);
        }
        Unit dated = FromDate.applied(before, TeamEdits.replace(before, edited.withContract(old.contract())), since);
        return TeamEdits.replace(dated, dated.person(old.id()).orElseThrow().withContract(edited.contract()));
    }
}
