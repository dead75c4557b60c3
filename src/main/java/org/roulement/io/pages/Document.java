package org.roulement.io.pages;

import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.roulement.core.unit.Unit;

/**
 * A kind of paper about a unit.
 *
 * @param id its word on the command line, such as {@code task-days}
 * @param offered whether the window offers it for a unit
 * @param posted whether it shows colleagues the codes of one another's absences
 */
public record Document(
        String id, Subject subject, Predicate<Unit> offered, boolean posted, BiConsumer<PrintJob, Pages> writer)
        implements Printable {
    /** What the manager chooses of it. */
    public enum Subject {
        PEOPLE_AND_DAYS,
        PEOPLE,
        DAYS
    }

    public static Document of(String id, BiConsumer<PrintJob, Pages> writer) {
        return new Document(id, Subject.PEOPLE_AND_DAYS, unit -> true, false, writer);
    }

    public Document about(Subject chosen) {
        return new Document(id, chosen, offered, posted, writer);
    }

    public Document forTheWall() {
        return new Document(id, subject, offered, true, writer);
    }

    /** For the units that use an optional feature. */
    public Document onlyWith(String feature) {
        return onlyIf(unit -> unit.uses(feature));
    }

    public Document onlyIf(Predicate<Unit> test) {
        return new Document(id, subject, test, posted, writer);
    }

    public boolean suits(Unit unit) {
        return offered.test(unit);
    }

    @Override
    public String key() {
        return "document." + id.toUpperCase(Locale.ROOT).replace('-', '_');
    }

    @Override
    public void layOut(PrintJob job, Pages pages) {
        writer.accept(job, pages);
    }
}
