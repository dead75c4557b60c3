package org.roulement.setup.team;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.io.text.Words;

/**
 * People as they are copied from a spreadsheet: a row for each, with the columns in any order, and with or without
 * headings. A column is known by what it holds.
 *
 * @param leftOut the first value of each column that was not understood
 */
public record PastedTeam(List<Map<TeamField, String>> rows, List<String> leftOut) {
    private static final Pattern NAME = Pattern.compile(
            "(noms?|names?|surname|last name|full name|agents?|staff|person|personnel|salaries?|employees?)( (et |and )?(prenom|first name))?|prenom( et)? nom");
    private static final Pattern FIRST_NAME = Pattern.compile("prenoms?|first name|given name");
    private static final Pattern JOB = Pattern.compile("grade|job|metier|fonction|emploi|role|qualification|position");
    private static final Pattern SKILLS = Pattern.compile("competences?|skills?");

    /** The fields that take only certain values, the most particular first. */
    private static final List<TeamField> STRICT = List.of(
            TeamField.FRACTION,
            TeamField.SHIFTS,
            TeamField.CYCLE,
            TeamField.DAYS_OFF,
            TeamField.PHONE,
            TeamField.STAFF_NUMBER);

    /** The cells of a clipboard's text. */
    public static List<List<String>> cells(String text) {
        try {
            return CSVParser.parse(
                            text,
                            CSVFormat.TDF
                                    .builder()
                                    .setIgnoreEmptyLines(false)
                                    .setIgnoreSurroundingSpaces(false)
                                    .setTrailingData(true)
                                    .setLenientEof(true)
                                    .get())
                    .stream()
                    .map(row -> row.stream()
                            .map(cell -> cell.replaceAll("[\\h\\v]+", " ").strip())
                            .toList())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static PastedTeam of(TeamCells team, List<List<String>> cells) {
        List<List<String>> filled = Lists.without(cells, row -> row.stream().allMatch(String::isEmpty));
        int heading = IntStream.range(0, Math.min(3, filled.size()))
                .filter(row -> filled.get(row).stream()
                        .anyMatch(cell -> NAME.matcher(TeamCells.plain(cell)).matches()))
                .findFirst()
                .orElse(-1);
        List<List<String>> body = Lists.without(
                filled.subList(heading + 1, filled.size()),
                row -> row.stream()
                        .filter(cell -> !cell.isEmpty())
                        .limit(1)
                        .anyMatch(cell -> TeamCells.plain(cell).matches("total\\b.*")));
        List<Map<TeamField, String>> rows = body.stream()
                .<Map<TeamField, String>>map(row -> new EnumMap<>(TeamField.class))
                .toList();
        List<String> leftOut = new ArrayList<>();
        Set<TeamField> taken = EnumSet.noneOf(TeamField.class);
        for (int index = 0; index < body.stream().mapToInt(List::size).max().orElse(0); index++) {
            int column = index;
            List<String> values = body.stream().map(row -> at(row, column)).toList();
            List<String> given = Lists.without(values, String::isEmpty);
            Optional<TeamField> field = given.isEmpty()
                    ? Optional.empty()
                    : field(
                            team,
                            heading < 0 ? "" : TeamCells.plain(at(filled.get(heading), column)),
                            given,
                            taken,
                            rows);
            field.ifPresentOrElse(
                    found -> {
                        taken.add(found);
                        IntStream.range(0, values.size())
                                .filter(row -> !values.get(row).isEmpty())
                                .forEach(row -> rows.get(row)
                                        .merge(found, values.get(row), (first, more) -> first + " " + more));
                    },
                    () -> given.stream().limit(1).forEach(leftOut::add));
        }
        return new PastedTeam(Lists.without(rows, row -> !row.containsKey(TeamField.NAME)), leftOut);
    }

    private static String at(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }

    private static Optional<TeamField> field(
            TeamCells team,
            String heading,
            List<String> values,
            Set<TeamField> taken,
            List<Map<TeamField, String>> rows) {
        if (NAME.matcher(heading).matches() || FIRST_NAME.matcher(heading).matches()) {
            return Optional.of(TeamField.NAME);
        }
        if (SKILLS.matcher(heading).matches() || (JOB.matcher(heading).matches() && !taken.contains(TeamField.JOB))) {
            return Optional.of(SKILLS.matcher(heading).matches() ? TeamField.SKILLS : TeamField.JOB);
        }
        if (values.size() > 1
                && IntStream.range(0, values.size())
                        .allMatch(row -> values.get(row).equals(String.valueOf(row + 1)))) {
            return Optional.empty();
        }
        // A first column of words is the names, even if Mar and Sam are also weekdays.
        boolean names = !taken.contains(TeamField.NAME)
                && values.stream().noneMatch(value -> value.matches(".*\\d.*"))
                && Set.copyOf(values).size() * 2 > values.size();
        Optional<TeamField> strict = STRICT.stream()
                .filter(field -> !names && values.stream().allMatch(value -> team.fits(field, value)))
                .filter(field -> !taken.contains(field))
                .findFirst();
        if (strict.isPresent()
                || values.stream().noneMatch(value -> value.matches("\\p{L}.*"))
                || values.stream().anyMatch(value -> value.contains("@"))) {
            return strict;
        }
        boolean repeats = Set.copyOf(values).size() * 2 <= values.size()
                || team.unit().jobs().containsAll(values);
        if (!taken.contains(TeamField.NAME) && (!repeats || values.size() < 3)) {
            return Optional.of(TeamField.NAME);
        }
        boolean surnames = rows.stream()
                                .filter(row ->
                                        row.getOrDefault(TeamField.NAME, "").contains(" "))
                                .count()
                        * 2
                < rows.size();
        return heading.isEmpty() && !repeats && surnames && !taken.contains(TeamField.JOB)
                ? Optional.of(TeamField.NAME)
                : Optional.of(TeamField.JOB).filter(job -> !taken.contains(job));
    }

    /** Someone whom the unit has under the same name, and no other staff number, is brought up to date. */
    public Unit addedTo(Words words, Unit unit) {
        if (rows.isEmpty()) {
            throw new BadInput(Message.of("team.nothingToPaste"));
        }
        List<Person> known = new ArrayList<>(unit.people());
        Unit changed = unit;
        for (Map<TeamField, String> row : rows) {
            String name = requireNonNull(row.get(TeamField.NAME));
            Optional<Person> same = known.stream()
                    .filter(person -> TeamCells.plain(person.name()).equals(TeamCells.plain(name))
                            && (person.staffNumber().isEmpty()
                                    || person.staffNumber()
                                            .equals(row.getOrDefault(TeamField.STAFF_NUMBER, person.staffNumber()))))
                    .findFirst();
            same.ifPresent(known::remove);
            changed = same.isPresent() ? changed : TeamEdits.add(changed, List.of(name), person -> person);
            List<PersonId> who =
                    List.of(same.orElse(changed.people().get(changed.people().size() - 1))
                            .id());
            for (Map.Entry<TeamField, String> cell : row.entrySet()) {
                changed = TeamCells.typed(words, changed, cell.getKey(), who, cell.getValue());
            }
        }
        return changed;
    }
}
