package org.roulement.planning.advice;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.roulement.engine.Outcome;
import org.roulement.io.text.RuleWords;
import org.roulement.io.text.Words;
import org.roulement.planning.search.Floor;
import org.roulement.planning.search.PlanningProposal;

/** What a search has proved of a proposal, in sentences. */
public final class ProofWords {
    private ProofWords() {}

    /** The bound, if there is one. */
    public static Optional<String> floor(Words words, Outcome<PlanningProposal> outcome) {
        return outcome.proposal()
                .map(PlanningProposal::floor)
                .filter(floor -> !floor.equals(Floor.NONE))
                .map(floor -> Stream.of(
                                floor.uncovered() > 0 ? words.say("proof.uncovered", floor.uncovered()) : "",
                                floor.changes() > 0 ? words.say("proof.changes", floor.changes()) : "")
                        .filter(said -> !said.isEmpty())
                        .collect(joining(" ")));
    }

    public static List<String> conflicts(Words words, PlanningProposal proposal) {
        RuleWords rules = new RuleWords(words, proposal.unit());
        return proposal.conflicts().stream()
                .map(conflict -> (conflict.person() == null
                                ? words.say(
                                        "proof.teamConflict", conflict.rules().size())
                                : words.say(
                                        "proof.conflict",
                                        proposal.unit().nameOf(conflict.person()),
                                        conflict.rules().size()))
                        + conflict.rules().stream()
                                .map(provision -> "\n• " + rules.sentence(provision))
                                .collect(joining()))
                .toList();
    }
}
