package org.roulement.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.roulement.core.unit.Unit;
import org.roulement.cycles.search.CycleGenerator;
import org.roulement.cycles.search.CycleProposal;
import org.roulement.cycles.search.CycleRequest;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.io.files.Disk;
import org.roulement.planning.search.PlanningProposal;
import org.roulement.planning.search.RelaxRequest;
import org.roulement.planning.search.Relaxation;
import org.roulement.tasks.search.FewestPeople;

/**
 * One run of the window's solvers on a benchmark instance.
 *
 * @param verdict the word for how it ended, which is the same in every language
 * @param answer in the instance's own format; empty when there is none
 */
public record Trial(String verdict, String answer) {
    private static final Trial UNKNOWN = new Trial("unknown", "");

    public static Instance read(Path file) {
        Disk.checkReadable(file);
        return Disk.read(file, Instance::read);
    }

    /** With no answer there is no file, not even one from an earlier run. */
    public void write(Path file) {
        if (isAnswered()) {
            Disk.write(file, answer.getBytes(UTF_8));
        } else {
            Disk.about(file, () -> Files.deleteIfExists(file));
        }
    }

    /** With {@code plain}, by the one plain model that the solvers are measured against. */
    public static Trial of(Instance instance, Search search, boolean plain) {
        if (instance instanceof Jobs jobs) {
            return FewestPeople.of(jobs.unit(), Jobs.PERIOD, search)
                    .proposal()
                    .filter(crew -> crew.left().isEmpty())
                    .map(crew -> new Trial(String.valueOf(crew.people().size()), Jobs.answer(crew.unit())))
                    .orElse(UNKNOWN);
        }
        if (instance instanceof Ward ward) {
            return planned(ward.request(), search, plain)
                    .filter(proposal -> proposal.report().uncovered() == 0)
                    .map(proposal -> new Trial(String.valueOf(ward.value(proposal)), ward.answer(proposal.unit())))
                    .orElse(UNKNOWN);
        }
        return instance instanceof Roster roster
                ? roster(roster, search, plain)
                : rotation(((Rotation) instance).unit(), search, plain);
    }

    private static Trial roster(Roster roster, Search search, boolean plain) {
        return planned(roster.request(), search, plain)
                .map(proposal -> new Trial(String.valueOf(roster.value(proposal)), roster.answer(proposal.unit())))
                .orElse(UNKNOWN);
    }

    private static Optional<PlanningProposal> planned(RelaxRequest request, Search search, boolean plain) {
        return (plain
                        ? Relaxation.plain(request, search, proposal -> {})
                        : Relaxation.relax(request, search, proposal -> {}))
                .proposal()
                .filter(proposal -> proposal.report().broken() == 0);
    }

    /** Any cycle answers the question, so the generator is stopped at its first. */
    private static Trial rotation(Unit unit, Search search, boolean plain) {
        Outcome<CycleProposal> outcome = plain
                ? CycleGenerator.plain(unit, search)
                : CycleGenerator.solve(CycleRequest.design(unit), search, first -> search.stop());
        return outcome.proposal()
                .map(proposal -> new Trial("feasible", Rotation.answer(proposal.unit()) + "\n"))
                .orElse(
                        outcome instanceof Outcome.Impossible
                                ? new Trial(Rotation.NONE, Rotation.NONE + "\n")
                                : UNKNOWN);
    }

    public boolean isAnswered() {
        return !answer.isEmpty();
    }
}
