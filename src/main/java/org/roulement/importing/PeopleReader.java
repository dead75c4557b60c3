package org.roulement.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.base.Validity;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Contract;
import org.roulement.core.team.Person;
import org.roulement.core.team.Seat;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;

/** A list of people. Those whom the unit has are brought up to date; a blank cell changes nothing. */
record PeopleReader(Listing list) implements Table {
    static Optional<PeopleReader> find(Grid grid) {
        return Listing.find(
                        grid,
                        Lists.without(List.of(Column.values()), Set.of(Column.CODE, Column.STATUS)::contains),
                        Column.NAME)
                .or(() -> bare(grid))
                .map(PeopleReader::new);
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
        DateReader dates = list.dates(reading.dialogue, rows);
        reading.people.newTable();
        Set<String> ids = new HashSet<>();
        int read = 0;
        for (int row : rows) {
            Cell id = list.cell(row, Column.ID);
            if (!id.isBlank() && !ids.add(id.text())) {
                throw id.refusal("input.duplicate", id.text());
            }
            Optional<PersonId> who = who(reading, row);
            if (who.isPresent()) {
                list.cells(row).forEach(reading.dialogue::take);
                Person person = seated(
                        reading.unit,
                        row,
                        skilled(reading, row, reading.unit.person(who.get()).orElseThrow()));
                reading.unit = TeamEdits.replace(
                        reading.unit,
                        person.withContract(contract(dates, row, person.contract(), reading.dialogue.isSettled())));
                read++;
            }
        }
        reading.dialogue.note("import.people", read);
    }

    private Optional<PersonId> who(Reading reading, int row) {
        Cell cell = list.cell(row, Column.NAME);
        String name = list.name(row);
        PersonId id = new PersonId(list.cell(row, Column.ID).text());
        Optional<Person> holder = reading.unit.person(id);
        if (holder.isPresent()) {
            return Optional.of(id);
        }
        // Two ids tell two people of one name apart, unless the unit had that name before.
        boolean newcomer = !id.value().isEmpty()
                && (!reading.people.knows(name) || reading.people.newcomers().contains(name));
        return newcomer ? Optional.of(reading.people.add(cell, name, id)) : reading.people.ofRow(cell, name);
    }

    private Person skilled(Reading reading, int row, Person person) {
        Cell shifts = list.cell(row, Column.SHIFTS);
        Person allowed = shifts.isBlank()
                ? person
                : person.withShifts(Arrays.stream(shifts.text()
                                .split(
                                        shifts.text().matches(".*[,;|/+].*") || reading.codes.knows(shifts)
                                                ? " ?[,;|/+] ?"
                                                : " ",
                                        -1))
                        .flatMap(code -> reading
                                .codes
                                .of(new Cell(shifts.sheet(), shifts.row(), shifts.column(), code), Codes.Wanted.WORK)
                                .stream())
                        .filter(code -> !code.isRest())
                        .distinct()
                        .toList());
        List<String> known = reading.unit.skills();
        List<String> skills = Values.list(list.cell(row, Column.SKILLS)).stream()
                .map(skill -> known.stream()
                        .filter(each -> Values.plain(each).equals(Values.plain(skill)))
                        .findFirst()
                        .orElse(skill))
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
                : person.withSeat(new Seat(cycle.name(), line.isBlank() ? null : Values.whole(line, 1, cycle.lines())));
    }

    /** While it is open which comes first, the day or the month, dates out of order are no fault. */
    private Contract contract(DateReader dates, int row, Contract old, boolean settled) {
        Cell fraction = list.cell(row, Column.FRACTION);
        Cell from = list.cell(row, Column.FROM);
        Cell to = list.cell(row, Column.TO);
        LocalDate first = from.isBlank() ? old.dates().from() : dates.date(from);
        LocalDate last = to.isBlank() ? old.dates().to() : dates.date(to);
        boolean reversed = first != null && last != null && last.isBefore(first);
        if (reversed && settled) {
            throw (to.isBlank() ? from : to)
                    .refusal("input.datesReversed", requireNonNull(first), requireNonNull(last));
        }
        return new Contract(
                fraction.isBlank() ? old.latest().fraction() : Values.fraction(fraction),
                old.latest().weeklyHours(),
                old.latest().yearHours(),
                reversed ? old.dates() : new Validity(first, last));
    }
}
