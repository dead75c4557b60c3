package org.roulement.training;

import org.roulement.core.unit.Unit;
import org.roulement.core.validation.Checks;

/**
 * What a unit chooses for all its posts.
 *
 * @param lastWeeks the weeks before someone's last day in which no plan trains them
 */
public record TrainingSettings(Scale scale, Weights weights, int lastWeeks) {
    public static final TrainingSettings USUAL = new TrainingSettings(Scale.USUAL, Weights.USUAL, 8);
    public static final int MOST_WEEKS = 104;

    public TrainingSettings withScale(Scale value) {
        return new TrainingSettings(value, weights, lastWeeks);
    }

    public TrainingSettings withWeights(Weights value) {
        return new TrainingSettings(scale, value, lastWeeks);
    }

    public Unit in(Unit unit) {
        return unit.with(TrainingBook.of(unit).withSettings(this));
    }

    void validate(String place) {
        if (!scale.names().isEmpty()) {
            Checks.require(
                    scale.top() >= Scale.FEWEST && scale.top() <= Scale.MOST,
                    place + ".levels",
                    "training.settings.count",
                    Scale.FEWEST,
                    Scale.MOST);
            Checks.each(place + ".levels", scale.names(), Checks::notBlank);
            Checks.distinct(place + ".levels", scale.names(), name -> name);
        }
        Checks.between(place + ".competentFrom", scale.competent(), 2, scale.top());
        weights.validate(place + ".weights");
        Checks.between(place + ".lastWeeks", lastWeeks, 0, MOST_WEEKS);
    }

    public static TrainingSettings of(Unit unit) {
        return TrainingBook.of(unit).settings();
    }
}
