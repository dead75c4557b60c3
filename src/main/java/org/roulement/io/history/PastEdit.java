package org.roulement.io.history;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Lists;
import org.roulement.core.entry.Absence;
import org.roulement.core.entry.Change;
import org.roulement.core.unit.Unit;
import org.roulement.io.json.Codec;
import org.roulement.io.json.JsonText;
import org.roulement.io.json.Node;
import org.roulement.io.json.Shape;
import org.roulement.io.json.UnitJson;

/** One edit of a unit, as the difference that it made. It can be taken back alone, whatever has come after it. */
public record PastEdit(Instant at, List<CellEdit> cells, List<PartEdit> parts) {
    private static final Codec<PastEdit> JSON = Shape.of(PastEdit.class)
            .key("at", Codec.TEXT.as(Instant::parse, Instant::toString))
            .key("cells", CellEdit.JSON.list())
            .key("parts", PartEdit.JSON.list())
            .object();

    public static PastEdit between(UnitJson json, Unit before, Unit after, Instant at) {
        // Only when another unit takes this one's place is there an identity to give back.
        Unit was = before.calendarSeed().equals(after.calendarSeed())
                ? withoutCells(before)
                : withoutCells(before)
                        .edit()
                        .identity(before.calendarSeed())
                        .erasedIds(before.erasedIds())
                        .build();
        Unit now = withoutCells(after);
        return new PastEdit(
                at,
                CellEdit.between(before, after),
                was.equals(now)
                        ? List.of()
                        : PartEdit.between(asStored(json.differences(was, now)), asStored(json.differences(now, was))));
    }

    /** An absence for part of a day stays, and is told as an item of its list. */
    private static Unit withoutCells(Unit unit) {
        return unit.withoutBookkeeping()
                .edit()
                .absences(Lists.without(unit.absences(), Absence::isWhole))
                .deviations(List.of())
                .build();
    }

    /** Read back from its text, so that its numbers compare as those of a stored edit do. */
    private static ObjectNode asStored(ObjectNode tree) {
        return (ObjectNode) JsonText.parse(JsonText.compact(tree));
    }

    /** Its cells that later edits have touched. */
    public List<Change> overtakenCells(Unit unit) {
        return CellEdit.overtaken(cells, unit).stream().map(CellEdit::change).toList();
    }

    public List<PartEdit> overtakenParts(UnitJson json, Unit unit) {
        ObjectNode tree = asStored(json.tree(withoutCells(unit)));
        return Lists.without(parts, part -> !part.isOvertaken(tree));
    }

    /** The result is still to be validated: a later edit may rest on this one. */
    public Unit reverted(UnitJson json, Unit unit) {
        ObjectNode tree = asStored(json.tree(withoutCells(unit)));
        parts.forEach(part -> part.revert(tree));
        Unit rest = json.unit(tree);
        Unit whole = CellEdit.reverted(
                cells,
                rest.edit()
                        .absences(Lists.without(unit.absences(), absence -> !absence.isWhole()))
                        .deviations(unit.deviations())
                        .identity(rest.identity() == null ? unit.identity() : rest.identity())
                        .erasedIds(Stream.concat(rest.erasedIds().stream(), unit.erasedIds().stream())
                                .distinct()
                                .toList())
                        .build());
        return whole.edit()
                .absences(Stream.concat(whole.absences().stream(), rest.absences().stream())
                        .toList())
                .build();
    }

    public String write() {
        return JsonText.compact(JSON.write(this));
    }

    /** Nothing for a text that another program has spoilt: the unit is whole without it. */
    public static Optional<PastEdit> read(String text) {
        try {
            return Optional.of(JSON.read(new Node(JsonText.parse(text), "")));
        } catch (BadInput | DateTimeParseException spoilt) {
            return Optional.empty();
        }
    }

    /** Whether it put another unit in this one's place. */
    public boolean replacedTheUnit() {
        return parts.stream().anyMatch(part -> part.key().equals("identity"));
    }
}
