package org.roulement.cycles;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.roulement.core.rules.CycleNeeds;
import org.roulement.core.rules.check.ContractFit;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.work.Cycle;
import org.roulement.core.work.Need;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.Objective;
import org.roulement.engine.Outcome;
import org.roulement.io.text.OutcomeWords;
import org.roulement.io.text.Words;

/** A cycle, its people and the search for it, in words. */
public final class CycleWords {
    private CycleWords() {}

    /** "12 weeks", or "10 days". */
    public static String length(Words words, Cycle cycle) {
        return cycle.isWeekly() ? words.say("shape.weeks", cycle.weeks()) : words.say("shape.days", cycle.length());
    }

    /** The same, with how far apart the teams of a cycle in days are. */
    public static String shape(Words words, Cycle cycle) {
        return cycle.isWeekly()
                ? length(words, cycle)
                : words.say("shape.teams", length(words, cycle), cycle.lines(), cycle.apart());
    }

    /** How a search ended. It claims only the goals that are proved, and says that the others are not. */
    public static String ending(Words words, Outcome<CycleProposal> outcome) {
        List<Objective> proved = outcome.proposal().map(CycleProposal::proved).orElse(List.of());
        if (proved.isEmpty()) {
            return outcome.proposal().isPresent() ? words.say("outcome.found") : OutcomeWords.ofNoCycle(words, outcome);
        }
        return proved.get(0) == Objective.CHANGES
                ? words.say("outcome.bestMend")
                : words.say(
                        "outcome.proved",
                        words.list(
                                proved.stream()
                                        .map(goal -> words.say("proved." + goal))
                                        .toList(),
                                "list.and"));
    }

    /** "80 %", or nothing at full time. */
    public static String fraction(Words words, Person person) {
        BigDecimal fraction = person.contract().latest().fraction();
        return fraction.compareTo(BigDecimal.ONE) == 0 ? "" : words.say("quality.percent", fraction.movePointRight(2));
    }

    /** A name, with a part-timer's fraction. */
    public static String named(Words words, Person person) {
        return fraction(words, person).isEmpty() ? person.name() : person.name() + " (" + fraction(words, person) + ")";
    }

    /** What a cycle gives one person, beside what their contract asks. */
    public static String fit(Words words, ContractFit fit) {
        return words.say(
                "own.fit",
                named(words, fit.person()),
                fit.averageWeek(),
                Duration.ofMinutes(Math.round(fit.due() / fit.weeks())),
                fit.person().ownDays().size());
    }

    /** The needs that a cycle leaves to others, if there are any. */
    public static Optional<String> left(Words words, Unit unit, Cycle cycle) {
        return Optional.of(new CycleNeeds(unit).leftBy(cycle))
                .filter(needs -> !needs.isEmpty())
                .map(needs -> words.say(
                        "cycles.left", needs.stream().map(Need::subject).toList()));
    }
}
