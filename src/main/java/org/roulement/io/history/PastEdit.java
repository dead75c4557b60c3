package org.roulement.io.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Change;
import org.roulement.core.unit.Unit;
import org.roulement.io.json.Fields;
import org.roulement.io.json.Node;
import org.roulement.io.json.UnitJson;
import org.roulement.io.json.UnitReader;

/** One edit of a unit, as the difference that it made. It can be taken back alone, whatever has come after it. */
public record PastEdit(Instant at, List<CellEdit> cells, List<PartEdit> parts) {
    public static PastEdit between(Unit before, Unit after, Instant at) {
        return new PastEdit(
                at,
                CellEdit.between(before, after),
                withoutCells(before).equals(withoutCells(after))
                        ? List.of()
                        : PartEdit.between(tree(before), tree(after)));
    }

    private static Unit withoutCells(Unit unit) {
        return unit.edit().absences(List.of()).deviations(List.of()).build();
    }

    /** Read back from its text, so that its numbers compare as those of a stored edit do. */
    private static ObjectNode tree(Unit unit) {
        return (ObjectNode) UnitJson.parse(UnitJson.write(withoutCells(unit)));
    }

    /** Its cells that later edits have touched. */
    public List<Change> overtakenCells(Unit unit) {
        return CellEdit.overtaken(cells, unit).stream().map(CellEdit::change).toList();
    }

    public List<PartEdit> overtakenParts(Unit unit) {
        ObjectNode tree = tree(unit);
        return Lists.without(parts, part -> !part.isOvertaken(tree));
    }

    /** The result is still to be validated: a later edit may rest on this one. */
    public Unit reverted(Unit unit) {
        ObjectNode tree = tree(unit);
        parts.forEach(part -> part.revert(tree));
        return CellEdit.reverted(
                cells,
                UnitReader.unit(new Node(tree, ""))
                        .edit()
                        .absences(unit.absences())
                        .deviations(unit.deviations())
                        .build());
    }

    public String write() {
        ObjectNode node = new Fields()
                .put("at", at)
                .put("cells", cells.stream().map(CellEdit::write).toList())
                .node();
        node.putArray("parts").addAll(parts.stream().map(PartEdit::write).toList());
        return node.toString();
    }

    /** Nothing for a text that another program has spoilt: the unit is whole without it. */
    public static Optional<PastEdit> read(String text) {
        try {
            JsonNode tree = UnitJson.parse(text.getBytes(UTF_8));
            Node node = new Node(tree, "");
            return Optional.of(new PastEdit(
                    Instant.parse(node.get("at").text()),
                    node.get("cells").list(CellEdit::read),
                    tree.path("parts").valueStream().map(PartEdit::read).toList()));
        } catch (BadInput | DateTimeParseException spoilt) {
            return Optional.empty();
        }
    }
}
