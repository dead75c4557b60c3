package org.roulement.importing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.tasks.TaskReader;

/** What a sheet can hold. */
public enum Kind {
    CYCLE,
    PEOPLE,
    LEAVE,
    PLANNING,
    TASKS;

    Optional<? extends Table> find(Grid grid) {
        return switch (this) {
            case CYCLE -> CycleReader.find(grid).or(() -> CycleReader.bare(grid));
            case PEOPLE -> PeopleReader.find(grid);
            case LEAVE -> LeaveReader.find(grid).<Table>map(list -> list).or(() -> PlanningReader.find(grid, true));
            case PLANNING -> PlanningReader.find(grid, false);
            case TASKS -> TaskReader.find(grid);
        };
    }

    /** What a sheet looks like: one kind, or those between which the manager must choose, or none. */
    static List<Kind> of(Grid grid) {
        if (TaskReader.find(grid).isPresent()) {
            return List.of(TASKS);
        }
        Optional<PeopleReader> people = PeopleReader.find(grid);
        Optional<LeaveReader> leave = LeaveReader.find(grid);
        if (leave.filter(found -> found.list().has(Column.TO) || found.list().has(Column.CODE))
                .isPresent()) {
            Listing list = leave.get().list();
            boolean ofPeople = Stream.of(Column.FRACTION, Column.SKILLS, Column.CYCLE)
                    .anyMatch(people.orElseThrow().list()::has);
            return list.has(Column.CODE) || list.has(Column.STATUS)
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

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
