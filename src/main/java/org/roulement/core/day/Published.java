package org.roulement.core.day;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roulement.core.base.Code;
import org.roulement.core.base.DateRange;
import org.roulement.core.base.Dated;
import org.roulement.core.base.PersonId;
import org.roulement.core.entry.Change;
import org.roulement.core.entry.Publication;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.ShiftTimes;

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

    public static Publication snapshot(Planning planning, LocalDate today) {
        List<Person> people = planning.unit().people();
        return new Publication(
                today,
                planning.period(),
                IntStream.range(0, people.size())
                        .boxed()
                        .collect(Collectors.toMap(
                                person -> people.get(person).id(),
                                person -> IntStream.range(0, planning.period().length())
                                        .mapToObj(
                                                day -> planning.day(person, day).label())
                                        .toList())),
                Map.of());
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

    /** How a day differs from what the team was told of it, in its codes or in its shift's times. */
    public Optional<Change> change(PersonId person, int day, Day now) {
        if (versions[day] == 0) {
            return Optional.empty();
        }
        LocalDate date = period.date(day);
        Publication told = all.get(versions[day] - 1);
        Code was = told.code(person, date);
        Dated<ShiftTimes> former = told.formerTimes().get(now.code());
        if (!was.equals(now.label())) {
            return Optional.of(new Change(person, date, was, now.label()));
        }
        return former == null || former.on(date).equals(now.due())
                ? Optional.empty()
                : Optional.of(new Change(person, date, was, was, former.on(date)));
    }

    /** Person by person, for a planning of the same period. */
    public List<Change> changes(Planning planning) {
        List<Change> changes = new ArrayList<>();
        for (int person : version() == 0 ? List.<Integer>of() : planning.unit().ranksByTeam()) {
            PersonId id = planning.unit().people().get(person).id();
            for (int day = 0; day < versions.length; day++) {
                change(id, day, planning.day(person, day)).ifPresent(changes::add);
            }
        }
        return changes;
    }
}
