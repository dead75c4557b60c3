package org.roulement.staffing;

import java.time.Duration;
import java.time.LocalDate;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.Consumer;
import org.roulement.core.unit.Unit;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.io.text.Words;
import org.roulement.staffing.search.Designs;
import org.roulement.staffing.search.Hours;
import org.roulement.staffing.search.ShiftDesigner;
import org.roulement.staffing.search.ShiftRequest;
import org.roulement.staffing.team.Team;
import org.roulement.staffing.team.WorkingTeam;

/**
 * Designs shifts and cycles together. The cheapest shifts go to the cycle generator. If no team can work them on a
 * lawful cycle, the longest shift is shortened by bisection, or failing that the shortest is lengthened, and the
 * cheapest design that does have its cycles is kept.
 */
public final class JointDesigner {
    /** Each design has {@link ShiftDesigner#USUAL_TIME} of this, and most end after the first. */
    public static final Duration USUAL_TIME = Duration.ofSeconds(30);

    private static final int LENGTH_STEP = 30;

    /** A design has more time for each skill, up to so many. */
    private static final int MOST_SKILLS = 3;

    private final Unit unit;
    private final LocalDate today;
    private final Words words;
    private final Search search;
    private final Duration eachDesign;

    private JointDesigner(Unit unit, LocalDate today, Words words, Search search) {
        this.unit = unit;
        this.today = today;
        this.words = words;
        this.search = search;
        eachDesign = ShiftDesigner.USUAL_TIME
                .multipliedBy(search.remaining().toMillis())
                .dividedBy(USUAL_TIME.toMillis());
    }

    /** Tells the listener of the cheapest shifts as soon as it has them. */
    public static Outcome<StaffedDesign> design(
            Unit unit,
            ShiftRequest request,
            LocalDate today,
            Words words,
            Search search,
            Consumer<StaffedDesign> listener) {
        JointDesigner designer = new JointDesigner(unit, today, words, search);
        Outcome<Designs> cheapest = designer.shifts(request);
        cheapest.proposal().ifPresent(designs -> listener.accept(new StaffedDesign(designs, null, null)));
        Outcome<StaffedDesign> first = cheapest.map(designer::staffed);
        StaffedDesign found = first.proposal().orElse(null);
        if (found == null || found.hasCycles()) {
            return first;
        }
        IntSummaryStatistics lengths =
                found.design().shifts().stream().mapToInt(Hours::length).summaryStatistics();
        return designer.bisect(request, ShiftOption.LONGEST, lengths.getMax(), request.get(ShiftOption.SHORTEST))
                .or(() -> designer.bisect(
                        request,
                        ShiftOption.SHORTEST,
                        Math.max(lengths.getMin(), request.get(ShiftOption.SHORTEST)),
                        request.get(ShiftOption.LONGEST)))
                .orElse(new Outcome.Found<>(found))
                .map(kept -> kept.hasCycles() ? new StaffedDesign(kept.designs(), kept.team(), found.design()) : kept);
    }

    /** For shifts that were chosen by hand among the neighbours. */
    public static Outcome<StaffedDesign> staff(
            Unit unit, Designs designs, LocalDate today, Words words, Search search) {
        return new Outcome.Found<>(new JointDesigner(unit, today, words, search).staffed(designs));
    }

    private Outcome<Designs> shifts(ShiftRequest request) {
        return ShiftDesigner.design(
                request,
                search.part(eachDesign.multipliedBy(
                        Math.min(MOST_SKILLS, request.curve().parts().size()))));
    }

    private StaffedDesign staffed(Designs designs) {
        Team counted = Team.counted(StaffingEdits.withDesign(unit, designs.chosen(), words), today);
        Search time =
                search.part(eachDesign.multipliedBy(Math.max(1, counted.parts().size())));
        return new StaffedDesign(
                designs, WorkingTeam.any(counted, time, team -> {}).proposal().orElseThrow(), null);
    }

    /** Moves a limit on lengths from one that failed towards a last one, no further than it must. */
    private Optional<Outcome<StaffedDesign>> bisect(ShiftRequest request, ShiftOption limit, int failed, int last) {
        int step = Integer.signum(last - failed) * LENGTH_STEP;
        int near = 1;
        int far = -Math.floorDiv(-Math.abs(last - failed), LENGTH_STEP);
        Optional<Outcome<StaffedDesign>> best = Optional.empty();
        while (near <= far && !search.isOver()) {
            int middle = (near + far) / 2;
            int minutes = Math.abs(middle * step) < Math.abs(last - failed) ? failed + middle * step : last;
            Outcome<StaffedDesign> tried = shifts(request.with(limit, minutes)).map(this::staffed);
            boolean staffed = tried.proposal().filter(StaffedDesign::hasCycles).isPresent();
            best = staffed ? Optional.of(tried) : best;
            if (staffed || tried.proposal().isEmpty()) {
                far = middle - 1;
            } else {
                near = middle + 1;
            }
        }
        return best;
    }
}
