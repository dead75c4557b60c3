package org.roulement.io.json;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.roulement.core.base.BadInput;
import org.roulement.core.base.Message;
import org.roulement.core.base.PersonId;
import org.roulement.core.unit.FeatureData;
import org.roulement.core.unit.Unit;

/**
 * The keys that the format sets aside for an optional feature. A build without the feature knows only these names, and
 * keeps what is under them as it found it.
 *
 * @param hasSwitch whether a unit can switch it on
 */
record Reserved(String feature, boolean hasSwitch, List<String> unitKeys, List<String> personKeys) {
    static final List<Reserved> ALL = List.of(
            new Reserved(
                    "staffing",
                    false,
                    List.of(
                            "workload",
                            "shiftDesign",
                            "allowances",
                            "skillWorkloads",
                            "pastCounts",
                            "activities",
                            "shiftCosts",
                            "whatIfs"),
                    List.of()),
            new Reserved(
                    "tasks",
                    true,
                    List.of(
                            "taskTerms",
                            "taskContracts",
                            "ownTaskTerms",
                            "taskPreferences",
                            "acts",
                            "rooms",
                            "projects",
                            "protocols",
                            "bookings",
                            "meetings",
                            "tasks"),
                    List.of()),
            new Reserved(
                    "training",
                    true,
                    List.of(
                            "posts",
                            "trainingPeriod",
                            "postings",
                            "levelsGained",
                            "trainingSettings",
                            "trainingScenarios"),
                    List.of("levels", "priorities", "daysToNextLevel", "post")));

    /** The JSON of a feature that this build lacks. */
    record Kept(String feature, ObjectNode ofUnit, Map<PersonId, ObjectNode> ofPeople) implements FeatureData {
        @Override
        public boolean isEmpty() {
            return ofUnit.isEmpty() && ofPeople.isEmpty();
        }

        @Override
        public boolean isInUse() {
            return false;
        }

        /** Only the feature could tell what is wrong in it. */
        @Override
        public void validate(Unit unit) {}

        @Override
        public Kept without(PersonId person) {
            if (ofPeople.containsKey(person)
                    || ofUnit.toString().contains(Codec.PERSON.write(person).toString())) {
                throw new BadInput(Message.of("input.inMissingFeature", feature));
            }
            return this;
        }
    }

    FeatureJson<Kept> kept() {
        return new FeatureJson<>(
                feature,
                Kept.class,
                Shape.of(Kept.class)
                        .spread("feature", Keys.of(List.of(), unit -> feature, (unit, name) -> {}))
                        .spread("ofUnit", asFound(unitKeys))
                        .spread("ofPeople", FeatureJson.ofEachPerson(asFound(personKeys))));
    }

    /** An empty list or object says nothing, and the upgrade from version 1 writes some for everyone. */
    private static Keys<ObjectNode> asFound(List<String> names) {
        return Keys.of(
                names,
                object -> {
                    ObjectNode found = JsonNodeFactory.instance.objectNode();
                    names.stream()
                            .filter(name -> object.get(name).isPresent()
                                    && (object.get(name).json().isValueNode()
                                            || !object.get(name).json().isEmpty()))
                            .forEach(name -> found.set(name, object.get(name).json()));
                    return found;
                },
                (object, found) -> object.setAll(found.deepCopy()));
    }
}
