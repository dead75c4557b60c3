package org.roulement.importing;

import java.util.Optional;
import org.roulement.core.base.PersonId;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Values;

/** The id and the staff number that a row gives beside a name. Either may be empty. */
record RowNumbers(String id, String staffNumber, boolean idColumn) {
    static final RowNumbers NONE = new RowNumbers("", "", false);

    /** What they say of someone who has the row's name, and not its numbers. */
    enum Verdict {
        SAME,
        UNSURE,
        OTHER
    }

    static RowNumbers of(Listing list, int row) {
        return new RowNumbers(
                list.cell(row, Column.ID).text(),
                list.cell(row, Column.STAFF_NUMBER).text(),
                list.has(Column.ID));
    }

    /** The id that a newcomer takes. */
    String first() {
        return id.isEmpty() ? staffNumber : id;
    }

    /** Whoever has the id, or else the staff number. A staff number may also be the id of someone who has no other. */
    Optional<Person> holder(Unit unit) {
        return unit.person(new PersonId(id))
                .or(() -> unit.people().stream()
                        .filter(person ->
                                !staffNumber.isEmpty() && Values.sameNumber(person.staffNumber(), staffNumber))
                        .findFirst())
                .or(() -> unit.people().stream()
                        .filter(person -> idColumn
                                ? !id.isEmpty() && Values.sameNumber(person.id().value(), id)
                                : !staffNumber.isEmpty()
                                        && person.staffNumber().isEmpty()
                                        && Values.sameNumber(person.id().value(), staffNumber))
                        .findFirst());
    }

    /** An id that Roulement made up, such as p03, cannot be set against a number of the hospital's. */
    Verdict on(Person person) {
        boolean numbered = isNumber(person.id().value());
        if (!staffNumber.isEmpty() && !person.staffNumber().isEmpty()) {
            return Verdict.OTHER;
        }
        if (!id.isEmpty()) {
            return Values.sameNumber(id, person.staffNumber())
                    ? Verdict.SAME
                    : numbered && isNumber(id) ? Verdict.OTHER : Verdict.UNSURE;
        }
        return !staffNumber.isEmpty() && numbered ? Verdict.UNSURE : Verdict.SAME;
    }

    private static boolean isNumber(String text) {
        return text.matches("\\d+");
    }
}
