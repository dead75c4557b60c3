package org.roulement.planning.ui;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.DateRange;
import org.roulement.core.day.Planning;
import org.roulement.core.edit.CycleEdits;
import org.roulement.core.rules.check.PlanningCheck;
import org.roulement.core.rules.check.PlanningReport;
import org.roulement.engine.Outcome;
import org.roulement.io.text.OutcomeWords;
import org.roulement.planning.advice.OnCallAdvice;
import org.roulement.planning.advice.ProofWords;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;
import org.roulement.shell.ui.kit.SolverRun;
import org.roulement.shell.ui.kit.UiContext;

/** A request to adapt the planning, the search that it starts, and the proposal that comes of it. */
final class Adapting {
    private static final Duration TIME = Duration.ofSeconds(20);
    private static final Duration FOR_A_REPAIR = Duration.ofSeconds(5);
    private static final Duration LONGER = Duration.ofMinutes(2);

    private final UiContext desk;
    private final SolverRun<PlanningProposal> run;
    private @Nullable RelaxRequest request;
    private @Nullable PlanningReport before;

    Adapting(UiContext desk, Runnable onChange) {
        this.desk = desk;
        run = new SolverRun<>(desk, onChange);
    }

    SolverRun<PlanningProposal> run() {
        return run;
    }

    /** The one that the proposal answers. */
    RelaxRequest request() {
        return requireNonNull(request);
    }

    void start(RelaxRequest asked) {
        CycleEdits.requireDesigned(asked.unit());
        request = asked;
        before = PlanningCheck.of(asked.unit(), asked.period());
        if (!asked.days().overlaps(DateRange.of(desk.month().get()))) {
            desk.month().set(YearMonth.from(asked.days().first()));
        }
        run.start(
                asked.repairs() ? FOR_A_REPAIR : TIME, (search, listener) -> Relaxation.relax(asked, search, listener));
    }

    /** Goes on from the proposal, so that more time can only make it better. */
    void longer() {
        RelaxRequest onward =
                run.best().map(best -> request().startingFrom(best.unit())).orElse(request());
        run.start(LONGER, (search, listener) -> Relaxation.relax(onward, search, listener));
    }

    /** Takes another proposal, with the goals that led to it. */
    void choose(RelaxRequest asked, PlanningProposal proposal) {
        request = asked;
        run.hold(proposal);
    }

    boolean changesSomething() {
        return run.best()
                .filter(proposal -> !proposal.unit().equals(desk.unit()))
                .isPresent();
    }

    String figures() {
        return run.best().map(this::figures).orElse("");
    }

    private String figures(PlanningProposal proposal) {
        PlanningReport was = requireNonNull(before);
        PlanningReport now = proposal.report();
        Planning stored = Planning.of(desk.unit(), proposal.period());
        Planning proposed = Planning.of(proposal.unit(), proposal.period());
        int cells = stored.differences(proposed);
        int moved = proposal.unit().realTimes().size() - desk.unit().realTimes().size();
        long waits = OnCallAdvice.changes(stored, proposed).stream()
                .filter(change -> OnCallAdvice.given(proposal.unit(), change).isPresent())
                .count();
        return desk.say(
                        cells + moved == 0 ? "planning.noChange" : "planning.proposal",
                        desk.words().capitalised(desk.words().dates().range(proposal.period())),
                        cells,
                        now.uncovered(),
                        was.uncovered())
                + (waits == 0 ? "" : " " + desk.say("days.givesOnCall", waits))
                + (moved == 0 ? "" : " " + desk.say("proof.movedTimes", moved))
                + (now.broken() > was.broken()
                                || (now.broken() > 0 && run.outcome().isEmpty())
                        ? " " + desk.say("proof.notLawful")
                        : "")
                + (was.broken() + now.broken() == 0
                        ? ""
                        : " " + desk.say("planning.broken", now.broken(), was.broken()))
                + (now.uncovered() > was.uncovered() && now.broken() < was.broken()
                        ? " " + desk.say("planning.rulesFirst")
                        : "");
    }

    /**
     * A proof is about the cover and then the changes over a whole period, and is claimed only when that is what was
     * asked.
     */
    String ending() {
        return run.outcome()
                        .map(outcome ->
                                outcome instanceof Outcome.Best && !request().isUsual()
                                        ? desk.say("adapt.best")
                                        : OutcomeWords.ofPlanning(desk.words(), outcome)
                                                + ProofWords.floor(desk.words(), outcome)
                                                        .filter(said -> outcome instanceof Outcome.Found)
                                                        .map(said -> " " + said)
                                                        .orElse(""))
                        .orElse("")
                + run.best()
                        .flatMap(proposal -> ProofWords.conflicts(desk.words(), proposal).stream()
                                .findFirst())
                        .map(said -> "\n" + said)
                        .orElse("");
    }
}
