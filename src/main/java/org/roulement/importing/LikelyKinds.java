package org.roulement.importing;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.importing.layout.DayLine;
import org.roulement.importing.layout.DayTable;
import org.roulement.importing.layout.Titles;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Vocabulary;

/** What each sheet looks like: one kind, or those between which the manager must choose, or none. */
final class LikelyKinds {
    /** So many columns of the same few texts are days, whatever their headings. */
    private static final int GRID_COLUMNS = 5;

    private final List<Kind> known;
    private final Reading reading;
    private final IdentityHashMap<Grid, List<Kind>> found = new IdentityHashMap<>();

    LikelyKinds(List<Kind> known, Reading reading) {
        this.known = known;
        this.reading = reading;
    }

    List<Kind> of(Grid grid) {
        return found.computeIfAbsent(grid, this::judged);
    }

    private List<Kind> judged(Grid grid) {
        List<Kind> added = Lists.without(
                known,
                kind -> Kind.OWN.contains(kind) || kind.find(grid, reading).isEmpty());
        FoundTables tables = reading.tables(grid);
        boolean pointed = !tables.pointing.isEmpty();
        if (!added.isEmpty() && !pointed) {
            return added;
        }
        if (WishReader.find(grid).isPresent()) {
            return List.of(Kind.WISHES);
        }
        Optional<Listing> people = PeopleReader.find(grid).map(PeopleReader::list);
        Optional<DayTable> first = tables.filled.stream().findFirst();
        Optional<Listing> leave = LeaveReader.find(grid)
                .map(LeaveReader::list)
                .filter(list -> !pointed
                        && Stream.of(Column.TO, Column.CODE, Column.PART, Column.START)
                                .anyMatch(list::has))
                .filter(list -> first.filter(table -> table.form() != DayTable.Form.LIST
                                && table.line().count() >= 7
                                && !table.line().grid().isTurned())
                        .isEmpty());
        if (leave.isPresent()) {
            return ofDatedList(leave.get(), people.orElse(leave.get()), first);
        }
        Optional<CycleReader> cycle = CycleReader.find(grid);
        if (first.isPresent()
                && (pointed || first.get().form() != DayTable.Form.LIST || isOfDays(first.get(), people))) {
            List<Kind> kinds = ofTable(first.get(), tables, cycle);
            if (!kinds.isEmpty()) {
                return kinds;
            }
        }
        if (pointed
                ? cycle.isEmpty()
                : first.isEmpty()
                        && tables.all.stream()
                                .anyMatch(table -> table.line().hasMonths()
                                        && table.line().count() >= 3
                                        && !table.line().grid().isTurned())) {
            return List.of(Kind.PLANNING);
        }
        if (cycle.isPresent()) {
            return ofWeekdays(cycle);
        }
        return people.map(list -> hidesGrid(list) ? List.of(Kind.PLANNING, Kind.PEOPLE) : List.of(Kind.PEOPLE))
                .or(() -> CycleReader.bare(grid).map(bare -> List.of(Kind.CYCLE, Kind.PLANNING)))
                .orElse(List.of());
    }

    private static List<Kind> ofWeekdays(Optional<CycleReader> cycle) {
        return cycle.filter(CycleReader::looksDated).isPresent()
                ? List.of(Kind.PLANNING, Kind.CYCLE)
                : List.of(Kind.CYCLE);
    }

    /** Names beside dates may be leave, contracts or shifts. */
    private List<Kind> ofDatedList(Listing list, Listing people, Optional<DayTable> table) {
        boolean ofPeople =
                Stream.of(Column.FRACTION, Column.SKILLS, Column.CYCLE).anyMatch(people::has);
        List<Cell> reasons = Lists.without(list.column(Column.CODE).toList(), Cell::isBlank);
        Cell part = list.cell(list.header(), Column.PART);
        boolean ofLeave = 2
                                * reasons.stream()
                                        .filter(cell -> reading.codes.isAbsence(cell.text()))
                                        .count()
                        > reasons.size()
                || list.cell(list.header(), Column.CODE).plain().matches(".*(motif|absence|conge|reason|leave).*")
                || (!part.isBlank() && !Column.DUTY.heads(part) && !list.has(Column.START));
        if (!ofLeave
                && !ofPeople
                && table.filter(found -> found.form() == DayTable.Form.LIST && isWork(found, list))
                        .isPresent()) {
            return List.of(Kind.PLANNING);
        }
        if (Stream.of(Column.CODE, Column.STATUS, Column.PART).anyMatch(list::has)) {
            return List.of(Kind.LEAVE);
        }
        return ofPeople
                        || (people.has(Column.GRADE)
                                && table.filter(LikelyKinds::repeatsNames).isEmpty())
                ? List.of(Kind.PEOPLE)
                : List.of(Kind.LEAVE, Kind.PEOPLE, Kind.PLANNING);
    }

    private boolean isWork(DayTable table, Listing list) {
        boolean daily = Column.DATE.heads(list.cell(list.header(), Column.FROM)) || list.has(Column.START);
        boolean headed =
                table.headings().stream().anyMatch(cell -> Column.DUTY.heads(cell) && !Column.CODE.heads(cell));
        long work = table.entries().stream()
                .flatMap(entry -> entry.what().stream().limit(1))
                .filter(cell -> !cell.isBlank()
                        && !reading.codes.isAbsence(cell.text())
                        && (reading.codes.knows(cell.text())
                                || Hours.of(cell.text()).isPresent()
                                || reading.dialogue
                                        .given(Question.Topic.CODE.key(cell.text()))
                                        .flatMap(Hours::of)
                                        .isPresent()))
                .count();
        return (headed && (daily || repeatsNames(table)))
                || (daily && 2 * work > table.entries().size());
    }

    private static boolean repeatsNames(DayTable table) {
        return table.people().stream().map(DayTable.Who::name).distinct().count()
                < 0.8 * table.people().size();
    }

    /** A list of people may have a column of dates too. */
    private static boolean isOfDays(DayTable list, Optional<Listing> people) {
        DayLine line = list.line();
        return people.isEmpty()
                || repeatsNames(list)
                || !line.isNumbered()
                || (Column.DATE.heads(line.cell(line.firstColumn() - 1))
                        && Stream.of(Column.FRACTION, Column.SKILLS, Column.CYCLE)
                                .noneMatch(people.get()::has)
                        && (line.count() >= 3 || !list.entries().get(0).what().isEmpty()));
    }

    private List<Kind> ofTable(DayTable table, FoundTables tables, Optional<CycleReader> cycle) {
        DayLine line = table.line();
        Titles titles = tables.titles(table);
        boolean numberedWeeks = cycle.filter(CycleReader::isNumbered).isPresent();
        if (!line.isNumbered()) {
            boolean oneWeek = titles.dayOfWeek().isPresent()
                    && line.count() <= 7
                    && !numberedWeeks
                    && reading.dialogue.given(Question.Topic.WEEKS.key("")).isEmpty();
            boolean dated = reading.dialogue.given(Question.Topic.FROM.key("")).isPresent();
            return oneWeek || !line.hasWeekdays() || dated ? List.of(Kind.PLANNING) : ofWeekdays(cycle);
        }
        if (table.form() == DayTable.Form.LIST && table.entries().get(0).what().isEmpty()) {
            return List.of(Kind.PLANNING, Kind.LEAVE, Kind.PEOPLE);
        }
        if (line.hasMonths()
                || titles.month().isPresent()
                || !tables.pointing.days().isEmpty()) {
            return line.isWeekly() && numberedWeeks && table.form() == DayTable.Form.CALENDAR
                    ? List.of(Kind.PLANNING, Kind.CYCLE)
                    : List.of(Kind.PLANNING);
        }
        if (cycle.isPresent()) {
            return !line.hasWeekdays()
                    ? List.of()
                    : line.first().day() == 1 && line.count() % 7 == 0
                            ? List.of(Kind.PLANNING, Kind.CYCLE)
                            : List.of(Kind.PLANNING);
        }
        return line.grid().isTurned() && !line.hasWeekdays() && line.count() < 28
                ? List.of(Kind.PLANNING, Kind.PEOPLE)
                : List.of(Kind.PLANNING);
    }

    /** Whether much of what a list of people leaves out looks like a grid of codes, and not one of ticks. */
    private static boolean hidesGrid(Listing list) {
        List<Cell> others = list.grid()
                .filled()
                .filter(cell -> cell.row() > list.header()
                        && !list.columns().containsValue(cell.column())
                        && !Vocabulary.isTick(cell.text())
                        && !cell.plain().matches("|0|no?n?|false"))
                .toList();
        Map<String, Set<Integer>> columns = others.stream()
                .collect(Collectors.groupingBy(Cell::text, Collectors.mapping(Cell::column, Collectors.toSet())));
        List<Cell> repeated = Lists.without(
                others, cell -> requireNonNull(columns.get(cell.text())).size() < 2);
        return repeated.stream().map(Cell::column).distinct().count() >= GRID_COLUMNS
                && 2 * repeated.size() > others.size();
    }
}
