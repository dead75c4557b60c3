package org.roulement.io.pages;

import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.roulement.core.unit.Unit;

/**
 * A kind of paper about a unit.
 *
 * @param id its word on the command line, such as {@code task-days}
 * @param feature the optional feature that a unit must use to be offered it, if any
 */
public record Document(String id, Subject subject, @Nullable String feature, BiConsumer<PrintJob, Pages> writer)
        implements Printable {
    /** What the manager chooses of it. */
    public enum Subject {
        PEOPLE_AND_DAYS,
        PEOPLE,
        DAYS
    }

    public static Document of(String id, BiConsumer<PrintJob, Pages> writer) {
        return new Document(id, Subject.PEOPLE_AND_DAYS, null, writer);
    }

    public Document about(Subject chosen) {
        return new Document(id, chosen, feature, writer);
    }

    public Document onlyWith(String name) {
        return new Document(id, subject, name, writer);
    }

    public boolean suits(Unit unit) {
        return feature == null || unit.uses(feature);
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
