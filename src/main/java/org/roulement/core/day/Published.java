package org.roulement.core.day;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Change;
import org.roulement.core.entry.Publication;
import org.roulement.core.unit.Unit;

/** What the team was last told of each day of a period, and what has changed since. */
public final class Published {
    private final List<Publication> all;
    private final DateRange period;
    /** For each day; 0 where it was never published. */
    private final int[] versions;

    public Published(Unit unit, DateRange period) {
        this(unit, period, unit.publications().size());
    }

    /** As it was when a version came out. */
    public Published(Unit unit, DateRange period, int upToVersion) {
        all = unit.publications();
        this.period = period;
        versions = new int[period.length()];
        for (int version = 1; version <= upToVersion; version++) {
            for (LocalDate date : all.get(version - 1).period().datesIn(period)) {
                versions[period.indexOf(date)] = version;
            }
        }
    }

    public static Optional<LocalDate> lastDay(Unit unit) {
        return unit.publications().stream()
                .map(publication -> publication.period().last())
                .max(Comparator.naturalOrder());
    }

    /** The latest that has a day of the period, or 0. */
    public int version() {
        return Arrays.stream(versions).max().orElse(0);
    }

    public Publication latest() {
        return all.get(version() - 1);
    }

    public boolean isWhole() {
        return Arrays.stream(versions).allMatch(version -> version > 0);
    }

    public Optional<Code> code(PersonId person, int day) {
        return versions[day] == 0
                ? Optional.empty()
                : Optional.of(all.get(versions[day] - 1).code(person, period.date(day)));
    }

    /** Person by person, for a planning of the same period. */
    public List<Change> changes(Planning planning) {
        List<Change> changes = new ArrayList<>();
        for (int person : version() == 0 ? List.<Integer>of() : planning.unit().ranksByTeam()) {
            PersonId id = planning.unit().people().get(person).id();
            for (int day = 0; day < versions.length; day++) {
                Code now = planning.cell(person, day).code();
                Code was = code(id, day).orElse(now);
                if (!was.equals(now)) {
                    changes.add(new Change(id, period.date(day), was, now));
                }
            }
        }
        return changes;
    }
}
