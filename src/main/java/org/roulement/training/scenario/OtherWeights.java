package org.roulement.training.scenario;

import org.roulement.core.unit.Unit;
import org.roulement.io.text.Words;
import org.roulement.training.TrainingSettings;
import org.roulement.training.Weights;

/** The plan weighs its wishes otherwise. */
public record OtherWeights(Weights weights) implements Event {
    @Override
    public Unit applied(Unit unit, Words words) {
        return TrainingSettings.of(unit).withWeights(weights).in(unit);
    }

    @Override
    public String described(Words words, Unit unit) {
        return words.say("event.weights", weights.stays(), weights.competence(), weights.priorities());
    }

    @Override
    public void validate(String place, Unit unit) {
        weights.validate(place);
    }
}
