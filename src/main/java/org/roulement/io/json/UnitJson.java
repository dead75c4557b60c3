package org.roulement.io.json;

import static org.roulement.io.json.Codec.DATE;
import static org.roulement.io.json.Codec.FLAG;
import static org.roulement.io.json.Codec.PERSON;
import static org.roulement.io.json.Codec.TEXT;
import static org.roulement.io.json.Codec.word;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.unit.Counter;
import org.roulement.core.unit.CycleGoal;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.PlanningGoal;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;

/** A unit as JSON, both ways and without loss. The SQLite file and the history hold this same JSON. */
public final class UnitJson {
    private static final int FORMAT = 2;

    private final List<FeatureJson<?>> features;
    private final Shape<Unit> shape;

    /** The data of any other feature is kept as it is found. */
    public UnitJson(List<FeatureJson<?>> known) {
        features = Reserved.ALL.stream()
                .<FeatureJson<?>>map(reserved -> known.stream()
                        .filter(json -> json.feature().equals(reserved.feature()))
                        .findFirst()
                        .orElseGet(reserved::kept))
                .toList();
        String[] switches = Reserved.ALL.stream()
                .filter(Reserved::hasSwitch)
                .map(Reserved::feature)
                .toArray(String[]::new);
        List<String> personKeys = Stream.concat(
                        PersonJson.SHAPE.names().stream(),
                        Reserved.ALL.stream().flatMap(reserved -> reserved.personKeys().stream()))
                .toList();
        shape = Shape.of(Unit.class)
                .key("name", TEXT)
                .key("timeZone", "zone", SettingsJson.ZONE)
                .optional("holidays", TEXT)
                .key("holidayChanges", SettingsJson.HOLIDAY_CHANGE.object().list())
                .key("start", DATE)
                .optional("law", TEXT)
                .optional("agreement", TEXT)
                .key("lawValues", SettingsJson.LAW_VALUES)
                .key("fridayNightInWeekend", FLAG.or(false))
                .key("accounts", "accounting", SettingsJson.ACCOUNTING)
                .key("grades", TEXT.list())
                .key("shifts", WorkJson.SHIFT.object().list().alwaysWritten())
                .key("rests", WorkJson.REST.object().list())
                .key("onCallKinds", WorkJson.ON_CALL_KIND.object().list())
                .key("groups", WorkJson.GROUP.object().list())
                .key(
                        "people",
                        Keys.of(personKeys, PersonJson.SHAPE::readFrom, PersonJson.SHAPE::writeTo)
                                .object()
                                .list()
                                .alwaysWritten())
                .key("cycles", CycleJson.SHAPE.object().list().alwaysWritten())
                .key("planningGoals", word(PlanningGoal.values()).list().or(List.of(PlanningGoal.values())))
                .key(
                        "cycleGoals",
                        word(CycleGoal.values())
                                .list()
                                .as(goals -> goals, CycleGoal::sought)
                                .or(List.of(CycleGoal.values())))
                .key("demand", WorkJson.NEED.object().list())
                .key("absenceKinds", SettingsJson.ABSENCE_KIND.list())
                .key("absences", EntryJson.ABSENCE.object().list())
                .key("campaigns", RequestJson.CAMPAIGN.object().list())
                .key("leaveRequests", RequestJson.LEAVE.object().list())
                .key("staffRequests", RequestJson.STAFF.object().list())
                .key("contacts", RequestJson.CONTACT.object().list())
                .key("outsideHelp", RequestJson.HELP.object().list())
                .key("rules", RuleJson.CODEC.list())
                .key("deviations", EntryJson.DEVIATION.object().list())
                .key(
                        "features",
                        "switchedOn",
                        Codec.of(node -> node.oneOf(switches, name -> name), TEXT::write)
                                .list())
                .spread("featureData", featureData())
                .key("notes", EntryJson.NOTE.object().list())
                .key("realTimes", EntryJson.REAL_TIME.object().list())
                .key("onCall", EntryJson.ON_CALL.object().list())
                .key("steadyRoles", TEXT.list())
                .key("holdings", EntryJson.HOLDING.object().list())
                .key("publications", EntryJson.PUBLICATION.object().list())
                .key("counters", SettingsJson.COUNTER.object().list().or(Counter.USUAL))
                .key("corrections", AccountJson.CORRECTION.object().list())
                .optional("closedUntil", DATE)
                .key("paid", AccountJson.PAID.object().list())
                .key("recounts", AccountJson.RECOUNT.object().list())
                .optional("identity", TEXT)
                .key("erasedIds", PERSON.list());
    }

    private Keys<Map<String, FeatureData>> featureData() {
        return Keys.of(
                Reserved.ALL.stream()
                        .flatMap(reserved -> reserved.unitKeys().stream())
                        .toList(),
                unit -> features.stream()
                        .collect(Collectors.toMap(
                                FeatureJson::feature, json -> json.keys().readFrom(unit))),
                (unit, data) -> features.forEach(json ->
                        Optional.ofNullable(data.get(json.feature())).ifPresent(held -> json.write(unit, held))));
    }

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and validates what it read. */
    public Unit read(byte[] bytes) {
        JsonNode tree = JsonText.parse(bytes);
        if (!tree.isObject() || !(tree.has("format") || tree.has("people") || tree.has("shifts"))) {
            throw new BadInput(Message.of("input.notUnit"));
        }
        Node node = new Node(tree, "");
        Node format = node.get("format");
        if (format.isPresent() && (format.whole() < 1 || format.whole() > FORMAT)) {
            throw format.refusal("input.otherFormat", format.whole(), FORMAT);
        }
        node.only(Stream.concat(Stream.of("format"), shape.names().stream()).toList());
        if (!format.isPresent()) {
            throw format.refusal("input.missing");
        }
        return UnitValidator.validated(shape.readFrom(node));
    }

    /** As format 1 if that can hold it, so that programs written for that format go on reading it. */
    public byte[] write(Unit unit) {
        boolean first = FirstFormat.holds(unit);
        ObjectNode tree = JsonNodeFactory.instance
                .objectNode()
                .put("format", first ? 1 : FORMAT)
                .setAll(tree(first ? unit.withoutBookkeeping() : unit));
        // Scripts count on finding shifts and cycles, except in a unit that is only about posts.
        if (tree.has("posts") && unit.shifts().isEmpty() && unit.cycles().isEmpty()) {
            tree.remove(List.of("shifts", "cycles"));
        }
        return JsonText.laidOut(tree);
    }

    /** Every key but the format's number. */
    public ObjectNode tree(Unit unit) {
        ObjectNode tree = JsonNodeFactory.instance.objectNode();
        shape.writeTo(tree, unit);
        return tree;
    }

    /** The unit of such a tree, which is still to be validated. */
    public Unit unit(ObjectNode tree) {
        return shape.readFrom(new Node(tree, "").only(shape.names()));
    }

    /** The keys of a unit that may differ from another's, without the cost of writing the others. */
    public ObjectNode differences(Unit unit, Unit other) {
        ObjectNode tree = JsonNodeFactory.instance.objectNode();
        // Features keep some of their data in the people's objects, so the two are written together.
        if (!unit.people().equals(other.people()) || !unit.featureData().equals(other.featureData())) {
            tree.setAll(tree(Unit.empty(unit.name(), unit.start())
                            .edit()
                            .people(unit.people())
                            .featureData(unit.featureData())
                            .build())
                    .remove(List.of("name", "start", "timeZone", "shifts", "cycles")));
        }
        shape.writeDifferences(
                tree,
                unit,
                other.edit()
                        .people(unit.people())
                        .featureData(unit.featureData())
                        .build());
        return tree;
    }
}
