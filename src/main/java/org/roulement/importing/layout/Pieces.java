package org.roulement.importing.layout;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.DayPart;
import org.roulement.importing.sheet.Cell;
import org.roulement.importing.sheet.Column;
import org.roulement.importing.sheet.Hours;
import org.roulement.importing.sheet.Values;

/** The cells that make up someone's day, put together: a start with its end, and a code with its times. */
final class Pieces {
    private final Looks looks;
    private final List<Cell> cells = new ArrayList<>();
    private final List<Cell> starts = new ArrayList<>();
    private final List<Cell> ends = new ArrayList<>();
    private final List<Cell> others = new ArrayList<>();

    private final Set<DayPart.Half> away = EnumSet.noneOf(DayPart.Half.class);

    /** What a heading says of the cells under it, or beside it. */
    enum Part {
        START,
        END,
        ASIDE,
        ANY;

        static Part of(List<Cell> headings) {
            for (Cell heading : Lists.without(
                    headings, cell -> cell.text().length() < 2 && !cell.text().matches("[àÀhH]"))) {
                if (Column.START.heads(heading) || Column.END.heads(heading)) {
                    return Column.START.heads(heading) ? START : END;
                }
                if (Column.ASIDE.heads(heading) || Values.saysTotal(heading)) {
                    return ASIDE;
                }
            }
            return ANY;
        }
    }

    Pieces(Looks looks) {
        this.looks = looks;
    }

    void add(Cell cell, Part part) {
        if (cell.isBlank() || (part == Part.ASIDE && Hours.of(cell.text()).isEmpty())) {
            return;
        }
        cells.add(cell);
        Optional<String> time = part == Part.START || part == Part.END ? Hours.time(cell.text()) : Optional.empty();
        if (time.isPresent()) {
            (part == Part.START ? starts : ends).add(cell.saying(time.get()));
        } else if (others.stream().noneMatch(other -> other.text().equals(cell.text()))) {
            others.add(cell);
        }
    }

    /** Several words for one shift, such as its name and its times. */
    void addAsOne(List<Cell> said) {
        List<Cell> filled = Lists.without(said, Cell::isBlank);
        cells.addAll(filled);
        Optional<Cell> timed = filled.stream()
                .filter(cell -> Hours.of(cell.text()).isPresent())
                .findFirst();
        Optional<Cell> named = filled.stream()
                .filter(cell -> Hours.of(cell.text()).isEmpty())
                .min(Comparator.comparing(cell -> looks.of(cell) != Looks.Look.CODE));
        named.map(name -> timed.map(times -> name.saying(name.text() + " " + times.text()))
                        .orElse(name))
                .or(() -> timed)
                .ifPresent(others::add);
    }

    /** Notes that an absence stands under "Morning" or "Afternoon". */
    void awayFor(DayPart.Half half) {
        away.add(half);
    }

    List<Cell> cells() {
        return cells;
    }

    List<Cell> what() {
        if (!away.isEmpty() && others.size() == 2) {
            return List.of(others.get(0)
                    .saying(others.get(0).text() + "/" + others.get(1).text()));
        }
        if (away.size() == 1 && others.size() == 1) {
            String code = others.get(0).text();
            return List.of(others.get(0).saying(away.contains(DayPart.Half.FIRST_HALF) ? code + "/" : "/" + code));
        }
        // A formula with nothing to say gives 0.
        if (others.size() > 1) {
            others.removeIf(cell -> cell.text().equals("0"));
        }
        if (others.size() <= 1 && starts.isEmpty() && ends.isEmpty()) {
            return others;
        }
        List<Cell> words = new ArrayList<>(others);
        List<Cell> times = new ArrayList<>();
        for (int index = 0; index < Math.min(starts.size(), ends.size()); index++) {
            times.addAll(List.of(starts.get(index), ends.get(index)));
        }
        // With no heading to say so, two times are a start and an end, and a third is the length.
        List<Cell> loose = Lists.without(
                others,
                cell -> looks.of(cell) != Looks.Look.FIGURE
                        || cell.text().matches("\\d\\d?([.,]\\d+)?")
                        || Hours.time(cell.text()).isEmpty());
        times.addAll(loose.subList(0, loose.size() / 2 * 2));
        String slots = IntStream.range(0, times.size() / 2)
                .mapToObj(index -> times.get(2 * index).text() + "-"
                        + times.get(2 * index + 1).text())
                .filter(slot -> !slot.matches("[0:]+-[0:]+"))
                .collect(joining(" "));
        if (!times.isEmpty() || words.stream().anyMatch(cell -> looks.of(cell) != Looks.Look.FIGURE)) {
            words.removeIf(cell -> looks.of(cell) == Looks.Look.FIGURE);
        }
        if (!slots.isEmpty()) {
            words.removeIf(cell -> looks.of(cell) == Looks.Look.SIGN);
            boolean named = words.size() == 1
                    && Hours.of(words.get(0).text()).isEmpty()
                    && starts.size() + loose.size() / 2 == 1;
            return named
                    ? List.of(words.get(0).saying(words.get(0).text() + " " + slots))
                    : Lists.plus(words, times.get(0).saying(slots));
        }
        // A start with no end is asked about.
        return words.isEmpty() && times.isEmpty()
                ? Stream.concat(starts.stream(), ends.stream()).limit(1).toList()
                : words;
    }
}
