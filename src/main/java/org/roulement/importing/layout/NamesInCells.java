package org.roulement.importing.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.importing.sheet.Area;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Values;
import org.roulement.importing.sheet.Vocabulary;

/** Reads a table whose cells name people: by post or by shift, or as a list with a row for each person and day. */
final class NamesInCells {
    private static final Pattern BETWEEN = Pattern.compile(" ?[;/&+] ?| (?:et|and|und|y|e|en) ");
    private static final Pattern NOBODY = Pattern.compile(
            "ferme|closed|geschlossen|cerrado|chiuso|gesloten|tb[acd]|vacant|vacancy|a pourvoir|n a|none|nobody|personne|x+"
                    + "|(jour )?ferie|(bank|public) holiday|feiertag|festivo|(\\w+ )?(feest|paas|pinkster|kerst|konings|hemelvaarts)dag");

    private static final int LONGEST_NAME = 8;

    private final Frame frame;
    private final Fields fields;
    private final ListedShifts listed;
    private final Set<String> alone = new HashSet<>();

    NamesInCells(Frame frame, Fields fields) {
        this.frame = frame;
        this.fields = fields;
        listed = new ListedShifts(frame, fields);
    }

    /**
     * Lanes past an empty one may be another table, and count only if they name the same people or she points at them.
     */
    List<Integer> posts(List<Integer> lanes) {
        List<Integer> labels = Labels.ofPosts(frame, lanes);
        List<Area> pointed = frame.pointed(frame.pointing.shifts(), false);
        List<Integer> kept = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        boolean apart = false;
        for (int row : lanes) {
            List<Cell> cells = frame.filled(row);
            apart = frame.isBlank(row) ? !kept.isEmpty() : apart;
            Cell label = labels.isEmpty() ? frame.heading(row) : frame.grid.cell(row, labels.get(0));
            boolean familiar = 2
                            * cells.stream()
                                    .filter(cell -> seen.contains(cell.plain()) || frame.looks.isPerson(cell.text()))
                                    .count()
                    > cells.size();
            boolean labelled = !label.isBlank() && !Column.NAME.heads(label);
            boolean dense = 2 * cells.size() > frame.line.count();
            if (apart && cells.stream().anyMatch(Values::saysTotal)) {
                break;
            }
            if (Frame.covers(pointed, row)
                    || (frame.looks.shareOfNames(cells) >= 0.5
                            && (apart
                                    ? labelled
                                            && (familiar
                                                    || frame.looks.of(label) == Looks.Look.CODE
                                                    || (dense && !frame.grid.isTurned()))
                                    : labelled || familiar || dense || kept.isEmpty() || !frame.grid.isTurned()))) {
                kept.add(row);
                cells.forEach(cell -> seen.add(cell.plain()));
                apart &= frame.grid.isTurned();
            }
        }
        return kept;
    }

    /** @param later for each lane, the days from the heading's date to its own */
    List<DayTable.Entry> entries(List<Integer> lanes, boolean labelled, Map<Integer, Integer> later) {
        List<Integer> labels = labelled ? Labels.ofPosts(frame, lanes) : List.of();
        lanes.stream()
                .flatMap(row -> frame.filled(row).stream())
                .flatMap(cell -> frame.grid.lines(cell).stream())
                .forEach(line -> {
                    List<String> pieces = List.of(line.split(" ?, ?", -1));
                    alone.addAll(pieces.size() > 2 ? pieces : List.of(line));
                });
        List<DayTable.Entry> entries = new ArrayList<>();
        List<Cell> label = List.of();
        for (int row : lanes) {
            List<Cell> own = Lists.without(frame.grid.cells(row, labels), Cell::isBlank);
            label = own.isEmpty() && lanes.contains(row - 1) ? label : own;
            for (Map.Entry<Integer, Integer> column : frame.listColumns(lanes).entrySet()) {
                Cell cell = frame.cell(row, column.getKey());
                for (String name : names(cell)) {
                    add(entries, cell, name, column, label, later.getOrDefault(row, 0));
                }
            }
        }
        return withoutRemarks(entries);
    }

    /** Among names that have capitals, words that have none anywhere are a remark, and so is a sentence. */
    private List<DayTable.Entry> withoutRemarks(List<DayTable.Entry> entries) {
        Set<String> capitalised = entries.stream()
                .map(entry -> entry.who().name())
                .filter(name -> !name.equals(name.toLowerCase(Locale.ROOT)))
                .map(Values::plain)
                .collect(Collectors.toSet());
        Predicate<DayTable.Entry> small =
                entry -> !capitalised.contains(Values.plain(entry.who().name()))
                        && !frame.looks.isPerson(entry.who().name());
        boolean rare = 20 * entries.stream().filter(small).count() < entries.size();
        return Lists.without(
                entries,
                entry -> (rare && small.test(entry)) || entry.who().name().split(" ", -1).length > LONGEST_NAME);
    }

    private void add(
            List<DayTable.Entry> entries,
            Cell cell,
            String written,
            Map.Entry<Integer, Integer> column,
            List<Cell> label,
            int later) {
        Optional<Hours> hours = Hours.of(written);
        String name = hours.map(Hours::words).orElse(written);
        Pieces pieces = listed.what(column.getKey());
        if (hours.isPresent()) {
            pieces = new Pieces(frame.looks);
            pieces.add(
                    cell.saying(hours.get().sure() ? hours.get().typed() : written.replace(name, "")), Pieces.Part.ANY);
        } else if (!fields.saysWhat()) {
            pieces.addAsOne(Stream.concat(fields.subheadings(column.getKey()).stream(), label.stream())
                    .toList());
        }
        List<Cell> what = pieces.what();
        if (name.isEmpty()
                || (what.isEmpty() && fields.saysWhat() && !frame.line.days().containsKey(column.getKey()))) {
            return;
        }
        DayTable.Who who = who(cell, name, column.getKey());
        for (int day = listed.length(column.getKey()) - 1; day >= 0; day--) {
            entries.add(new DayTable.Entry(
                    column.getValue(),
                    later + day,
                    who,
                    what.isEmpty() && fields.saysWhat() ? List.of(cell.saying("")) : what,
                    pieces.cells()));
        }
    }

    DayTable.Who who(Cell cell, String name, int column) {
        List<Cell> firstName = fields.lanes(Column.FIRST_NAME).stream()
                .map(row -> frame.cell(row, column))
                .toList();
        return new DayTable.Who(
                (name + " " + fields.text(Column.FIRST_NAME, column)).strip(),
                Stream.concat(Stream.of(cell), firstName.stream()).toList(),
                fields.text(Column.ID, column),
                fields.text(Column.STAFF_NUMBER, column),
                false);
    }

    /** "Martin, Anne" is one person, and "Anne, Bob" two if either stands alone somewhere, or in a longer list. */
    private List<String> names(Cell cell) {
        if (cell.isBlank() || Values.saysTotal(cell) || Column.NAME.heads(cell) || Titles.saysWeek(cell)) {
            return List.of();
        }
        boolean wrapped = frame.grid.lines(cell).size() > 1 && alone.contains(cell.text());
        if (wrapped || frame.looks.isPerson(cell.text())) {
            return List.of(cell.text());
        }
        return frame.grid.lines(cell).stream()
                .map(line -> Hours.of(line).isPresent() ? line : line.replaceAll(" ?\\([^)]*\\)|[*?]", ""))
                .flatMap(BETWEEN::splitAsStream)
                .flatMap(part -> Looks.areInitials(part.strip()) ? Arrays.stream(part.split(" ", -1)) : Stream.of(part))
                .flatMap(part -> {
                    List<String> pieces = List.of(part.split(" ?, ?", -1));
                    boolean several = pieces.size() > 2
                            || pieces.stream().anyMatch(each -> alone.contains(each) || frame.looks.isPerson(each))
                            || (!fields.saysWhat() && pieces.stream().allMatch(each -> each.contains(" ")));
                    return several ? pieces.stream() : Stream.of(part);
                })
                .map(String::strip)
                .filter(name -> !Values.plain(name).isEmpty()
                        && !Vocabulary.saysRest(name.length() > 2 ? name : "x")
                        && !NOBODY.matcher(Values.plain(name)).matches())
                .filter(name -> frame.looks.of(name) != Looks.Look.FIGURE
                        || !fields.lanes(Column.NAME).isEmpty())
                .toList();
    }
}
