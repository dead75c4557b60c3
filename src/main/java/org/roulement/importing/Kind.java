package org.roulement.importing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.roulement.importing.sheet.Grid;
import org.roulement.shell.Features;

/**
 * What a sheet can hold.
 *
 * @param word its name on the command line
 */
public record Kind(String word, BiFunction<Grid, Reading, Optional<? extends Table>> finder) {
    public static final Kind CYCLE = new Kind(
            "cycle",
            (grid, reading) -> WeeklyReader.find(grid, reading)
                    .<Table>map(weeks -> weeks)
                    .or(() -> CycleReader.find(grid))
                    .or(() -> CycleReader.bare(grid)));
    public static final Kind PEOPLE = Kind.of("people", PeopleReader::find);
    public static final Kind LEAVE = new Kind(
            "leave",
            (grid, reading) -> LeaveReader.find(grid)
                    .<Table>map(list -> list)
                    .or(() -> PlanningReader.find(reading.tables(grid), true)));
    public static final Kind PLANNING =
            new Kind("planning", (grid, reading) -> PlanningReader.find(reading.tables(grid), false));
    public static final Kind WISHES = Kind.of("wishes", WishReader::find);

    /** Cycles come before their people, and people before their days. */
    static final List<Kind> OWN = List.of(CYCLE, PEOPLE, LEAVE, PLANNING, WISHES);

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

    /** One that is found by its headings alone. */
    public static Kind of(String word, Function<Grid, Optional<? extends Table>> finder) {
        return new Kind(word, (grid, reading) -> finder.apply(grid));
    }

    Optional<? extends Table> find(Grid grid, Reading reading) {
        return finder.apply(grid, reading);
    }
}
