package org.roulement.setup.ui.team;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.roulement.core.unit.Unit;
import org.roulement.setup.team.PastedTeam;
import org.roulement.setup.team.TeamCells;
import org.roulement.shell.ui.grid.At;
import org.roulement.shell.ui.kit.UiContext;

/** Copies and pastes between the team's grid and a spreadsheet. */
final class TeamClipboard {
    private final UiContext desk;
    private final TeamGrid grid;

    TeamClipboard(UiContext desk, TeamGrid grid) {
        this.desk = desk;
        this.grid = grid;
    }

    void copy() {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        grid.selection().stream()
                                .sorted(Comparator.comparingInt(At::column))
                                .collect(Collectors.groupingBy(
                                        At::row,
                                        TreeMap::new,
                                        Collectors.mapping(
                                                at -> grid.getItems()
                                                        .get(at.row())
                                                        .flatMap(person -> grid.field(at.column())
                                                                .map(field -> grid.text(field, person)))
                                                        .orElse(""),
                                                joining("\t"))))
                                .values()
                                .stream()
                                .collect(joining("\n"))));
    }

    /**
     * On the blank row, among the names, or when asked, it is a list of people. Elsewhere it is cells, and one fills
     * the selection.
     */
    void paste(boolean asPeople) {
        List<List<String>> cells = PastedTeam.cells(
                requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
        boolean one = cells.size() == 1 && cells.get(0).size() == 1;
        At corner = grid.selection().stream()
                .min(Comparator.comparingInt(At::row).thenComparingInt(At::column))
                .orElse(grid.focused());
        if (asPeople || grid.getItems().get(corner.row()).isEmpty() || (corner.column() == 0 && !one)) {
            PastedTeam team = PastedTeam.of(new TeamCells(desk.words(), desk.unit()), cells);
            Unit before = desk.unit();
            grid.change(unit -> team.addedTo(desk.words(), unit));
            if (!desk.unit().equals(before)) {
                desk.dialogs()
                        .tell(desk.say(
                                        "team.pasted",
                                        desk.unit().people().size()
                                                - before.people().size())
                                + (team.leftOut().isEmpty() ? "" : " " + desk.say("team.leftOut", team.leftOut())));
            }
            grid.requestFocus();
            return;
        }
        Map<At, String> written = new LinkedHashMap<>();
        if (one) {
            grid.selection().forEach(at -> written.put(at, cells.get(0).get(0)));
        }
        for (int row = 0; row < cells.size(); row++) {
            for (int column = 0; column < cells.get(row).size(); column++) {
                written.put(
                        new At(corner.row() + row, corner.column() + column),
                        cells.get(row).get(column));
            }
        }
        grid.write(written);
    }
}
