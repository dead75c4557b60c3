package org.roulement.importing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.shell.Features;

/**
 * What a sheet can hold.
 *
 * @param word its name on the command line
 */
public record Kind(String word, Function<Grid, Optional<? extends Table>> finder) {
    public static final Kind CYCLE =
            new Kind("cycle", grid -> CycleReader.find(grid).or(() -> CycleReader.bare(grid)));
    public static final Kind PEOPLE = new Kind("people", PeopleReader::find);
    public static final Kind LEAVE = new Kind(
            "leave", grid -> LeaveReader.find(grid).<Table>map(list -> list).or(() -> PlanningReader.find(grid, true)));
    public static final Kind PLANNING = new Kind("planning", grid -> PlanningReader.find(grid, false));

    public static final Kind WISHES = new Kind("wishes", WishReader::find);

    /** Cycles come before their people, and people before their days. */
    private static final List<Kind> OWN = List.of(CYCLE, PEOPLE, LEAVE, PLANNING, WISHES);

    /** A feature that reads sheets of its own. */
    public interface Source {
        Kind sheetKind();
    }

    /** In the order that they are read. */
    public static List<Kind> all(Features features) {
        return Stream.concat(
                        OWN.stream(), features.offering(Source.class).stream().map(Source::sheetKind))
                .toList();
    }

    /** As the keys of its sentences spell it. */
    public String name() {
        return word.toUpperCase(Locale.ROOT);
    }

    Optional<? extends Table> find(Grid grid) {
        return finder.apply(grid);
    }

    /** What a sheet looks like: one kind, or those between which the manager must choose, or none. */
    static List<Kind> of(Grid grid, List<Kind> known) {
        List<Kind> added = Lists.without(
                known, kind -> OWN.contains(kind) || kind.find(grid).isEmpty());
        if (!added.isEmpty()) {
            return added;
        }
        if (WishReader.find(grid).isPresent()) {
            return List.of(WISHES);
        }
        Optional<PeopleReader> people = PeopleReader.find(grid);
        Optional<LeaveReader> leave = LeaveReader.find(grid);
        if (leave.filter(found -> Stream.of(Column.TO, Column.CODE, Column.PART, Column.START)
                        .anyMatch(found.list()::has))
                .isPresent()) {
            Listing list = leave.get().list();
            boolean ofPeople = Stream.of(Column.FRACTION, Column.GRADE, Column.SKILLS, Column.CYCLE)
                    .anyMatch(people.orElseThrow().list()::has);
            return Stream.of(Column.CODE, Column.STATUS, Column.PART).anyMatch(list::has)
                    ? List.of(LEAVE)
                    : ofPeople ? List.of(PEOPLE) : List.of(LEAVE, PEOPLE);
        }
        Optional<PlanningReader> planning = PlanningReader.find(grid, false);
        if (planning.filter(PlanningReader::isDated).isPresent()) {
            return List.of(PLANNING);
        }
        Optional<CycleReader> cycle = CycleReader.find(grid);
        boolean numberedDays = planning.filter(found -> cycle.isEmpty()
                        ? found.headers().get(0).columns().size() >= 28
                                && people.filter(list -> list.list().columns().size() > 2)
                                        .isEmpty()
                        : !found.headers().get(0).weekdayRows().isEmpty())
                .isPresent();
        if (cycle.isPresent()) {
            return numberedDays ? List.of(PLANNING, CYCLE) : List.of(CYCLE);
        }
        return numberedDays
                ? List.of(PLANNING)
                : people.isPresent()
                        ? List.of(PEOPLE)
                        : CycleReader.bare(grid)
                                .map(bare -> List.of(CYCLE, PLANNING))
                                .orElse(List.of());
    }
}
