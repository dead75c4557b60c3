package org.roulement.training;

import org.roulement.core.validation.Checks;

/** How much each wish of a training plan counts against the others, from 0 for not at all to {@link #MOST}. */
public record Weights(int stays, int competence, int priorities) {
    public static final int NORMAL = 5;
    public static final int MOST = 10;
    public static final Weights USUAL = new Weights(NORMAL, NORMAL, NORMAL);

    public void validate(String place) {
        Checks.between(place + ".stays", stays, 0, MOST);
        Checks.between(place + ".competence", competence, 0, MOST);
        Checks.between(place + ".priorities", priorities, 0, MOST);
    }
}
