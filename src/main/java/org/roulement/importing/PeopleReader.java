package org.roulement.importing;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Grid;
import org.roulement.importing.sheet.Values;

/** A list of people. Those whom the unit has are brought up to date; a blank cell changes nothing. */
record PeopleReader(Listing list) implements Table {
    /** A heading that fits two of them is the earlier one's. */
    private static final List<Column> COLUMNS = List.of(
            Column.FIRST_NAME,
            Column.NAME,
            Column.STAFF_NUMBER,
            Column.ID,
            Column.JOB,
            Column.GRADE,
            Column.PHONE,
            Column.FRACTION,
            Column.SKILLS,
            Column.CYCLE,
            Column.LINE,
            Column.SHIFTS,
            Column.FIRST_DAY,
            Column.FROM,
            Column.TO);

    static Optional<PeopleReader> find(Grid grid) {
        return Listing.find(grid, COLUMNS, Column.NAME).or(() -> bare(grid)).map(PeopleReader::new);
    }

    private static Optional<Listing> bare(Grid grid) {
        List<Integer> columns =
                grid.filled().map(Cell::column).distinct().limit(2).toList();
        return columns.size() == 1 && grid.filled().allMatch(cell -> cell.text().matches("\\p{L}[\\p{L} .'’-]{0,60}"))
                ? Optional.of(new Listing(grid, -1, Map.of(Column.NAME, columns.get(0))))
                : Optional.empty();
    }

    @Override
    public void read(Reading reading) {
        List<Integer> rows = list.rows(reading.dialogue);
        DateReader dates = new DateReader(
                reading.dialogue,
                rows.stream()
                        .flatMap(row -> Stream.of(Column.FIRST_DAY, Column.FROM, Column.TO)
                                .map(column -> list.cell(row, column)))
                        .toList());
        boolean datesSettled = reading.dialogue.isSettled();
        reading.people.newTable(rows.stream().map(this::named).toList());
        Set<List<Object>> ids = new HashSet<>();
        int read = 0;
        for (int row : rows) {
            for (Column column : List.of(Column.ID, Column.STAFF_NUMBER)) {
                Cell id = list.cell(row, column);
                if (!id.isBlank() && !ids.add(List.of(column, id.text()))) {
                    throw id.refusal("input.duplicate", id.text());
                }
            }
            Optional<PersonId> who = reading.people.ofRow(named(row));
            if (who.isPresent()) {
                list.cells(row).forEach(reading.dialogue::take);
                Person old = reading.unit.person(who.get()).orElseThrow();
                Person edited =
                        seated(reading.unit, row, skilled(reading, row, described(reading.unit, row, old), old.job()));
                // While it is open which comes first, the day or the month, dates out of order are no fault.
                reading.unit = datesSettled
                        ? new ContractRow(reading, list, row, dates).applied(old, edited)
                        : TeamEdits.replace(reading.unit, edited);
                read++;
            }
        }
        reading.dialogue.note("import.people", read);
    }

    private People.Row named(int row) {
        RowNumbers numbers = RowNumbers.of(list, row);
        return new People.Row(list.cell(row, Column.NAME), list.name(row), numbers);
    }

    private String firstFilled(int row, String otherwise, Column... columns) {
        return Arrays.stream(columns)
                .map(column -> list.cell(row, column).text())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(otherwise);
    }

    private Person described(Unit unit, int row, Person person) {
        String number = firstFilled(row, person.staffNumber(), Column.STAFF_NUMBER);
        return person.withStaffNumber(Values.sameNumber(number, person.staffNumber()) ? person.staffNumber() : number)
                .withJob(speltAs(unit.jobs(), firstFilled(row, person.job(), Column.JOB, Column.GRADE)))
                .withPhone(firstFilled(row, person.phone(), Column.PHONE));
    }

    private static String speltAs(List<String> known, String word) {
        return known.stream()
                .filter(each -> Values.plain(each).equals(Values.plain(word)))
                .findFirst()
                .orElse(word);
    }

    /** A grade is a skill too, unless it only repeats the job that they had. */
    private Person skilled(Reading reading, int row, Person person, String formerJob) {
        Cell shifts = list.cell(row, Column.SHIFTS);
        Person allowed = shifts.isBlank()
                ? person
                : person.withShifts(Arrays.stream(shifts.text()
                                .split(
                                        shifts.text().matches(".*[,;|/+].*") || reading.codes.knows(shifts)
                                                ? " ?[,;|/+] ?"
                                                : " ",
                                        -1))
                        .flatMap(code -> reading.codes.of(shifts.saying(code), Codes.Wanted.WORK).stream())
                        .filter(code -> !reading.unit.isRest(code))
                        .distinct()
                        .toList());
        List<String> known = reading.unit.skills();
        Cell grade = list.cell(row, Column.GRADE);
        List<String> grades = Values.list(grade).stream()
                .map(skill -> speltAs(known, skill))
                .filter(skill ->
                        person.skills().contains(skill) || !grade.plain().equals(Values.plain(formerJob)))
                .toList();
        Cell listed = list.cell(row, Column.SKILLS);
        boolean keeps =
                listed.isBlank() && (list.has(Column.SKILLS) || person.skills().containsAll(grades));
        List<String> skills = Stream.of(keeps ? person.skills() : List.<String>of(), grades, Values.list(listed))
                .flatMap(List::stream)
                .map(skill -> person.skills().contains(skill) ? skill : speltAs(known, skill))
                .distinct()
                .toList();
        Map<String, LocalDate> from = new HashMap<>(person.skillsFrom());
        from.keySet().retainAll(skills);
        return skills.isEmpty() ? allowed : allowed.withSkills(skills, from);
    }

    private Person seated(Unit unit, int row, Person person) {
        Cell named = list.cell(row, Column.CYCLE);
        Cell line = list.cell(row, Column.LINE);
        if (named.isBlank() && line.isBlank()) {
            return person;
        }
        String name = named.isBlank()
                ? requireNonNullElse(
                        person.cycle(),
                        unit.cycles().size() == 1 ? unit.cycles().get(0).name() : "")
                : named.text();
        Cycle cycle = unit.cycles().stream()
                .filter(each -> Values.plain(each.name()).equals(Values.plain(name)))
                .findFirst()
                .orElseThrow(() -> named.isBlank()
                        ? line.refusal("input.lineWithoutCycle")
                        : named.refusal("import.noSuchCycle", name));
        return line.isBlank() && person.follows(cycle)
                ? person
                : person.withSeat(new Seat(
                        cycle.name(),
                        line.isBlank() ? null : Values.whole(line, 1, cycle.lines()),
                        person.follows(cycle) ? person.ownDays() : List.of()));
    }
}
