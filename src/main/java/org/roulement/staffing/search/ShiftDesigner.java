package org.roulement.staffing.search;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Message;
import org.roulement.engine.Explanation;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.LinearProgram;
import org.roulement.staffing.ShiftOption;

/**
 * Designs the shifts that cover a curve at the least cost, or with the fewest paid hours, then with the fewest
 * different shifts.
 *
 * <p>The linear relaxation over every allowed shift gives the bound, and the shifts worth trying. It is reweighted to
 * use few of them, and rounded. Under a cap, sets of shifts are annealed while a second thread seeks a
 * {@link CapBound}. Small problems are then solved exactly.
 */
public final class ShiftDesigner {
    /** Enough for a week by quarter-hours with breaks. */
    public static final Duration USUAL_TIME = Duration.ofMillis(4500);
    /** The most head counts that are worth an exact search. */
    private static final int SMALL = 2500;

    private static final int REWEIGHTING_ROUNDS = 4;

    /** The largest set that is annealed. A larger one is near enough to the relaxation to be cut down from it. */
    private static final int FEW = 12;

    /** How many of the annealed sets are priced exactly. */
    private static final int FINALISTS = 4;

    private final ShiftRequest request;
    private final Search search;
    /** The time for the chosen design. The rest goes to the designs with one shift fewer or more. */
    private final Search main;

    private final List<Hours> candidates;
    private final int grid;
    private final int cap;
    private final ShiftSetSearch setSearch;
    private final List<Design> found = new CopyOnWriteArrayList<>();
    private List<Hours> promising = List.of();
    private long bound;
    private long cappedBound;
    private boolean proved;

    private ShiftDesigner(ShiftRequest request, Search search) {
        this.request = request;
        this.search = search;
        main = search.part(search.remaining().multipliedBy(4).dividedBy(5));
        candidates = request.candidates();
        grid = request.grid();
        cap = request.options().isOn(ShiftOption.MOST_SHIFTS)
                ? request.get(ShiftOption.MOST_SHIFTS)
                : Integer.MAX_VALUE;
        setSearch = new ShiftSetSearch(request, candidates);
    }

    /** If the options allow no cover, it says which is in the way. */
    public static Outcome<Designs> design(ShiftRequest request, Search search) {
        return new ShiftDesigner(request.checked(), search).run();
    }

    private Outcome<Designs> run() {
        IntervalCover intervals = new IntervalCover(request, candidates);
        if (intervals.gap().isPresent()) {
            return new Outcome.Impossible<>(BlockingOptions.of(request, search));
        }
        List<Hours> smallestSet = intervals.fewest();
        if (smallestSet.size() > cap) {
            return new Outcome.Impossible<>(new Explanation(
                    List.of(Message.of("design.cap", cap, smallestSet.size())), List.of(), false, List.of()));
        }
        Search bounding = search.part(search.remaining());
        CompletableFuture<Long> capped = cap < Integer.MAX_VALUE && CapBound.applies(request)
                ? CompletableFuture.supplyAsync(
                        () -> CapBound.of(
                                request,
                                candidates,
                                cap,
                                () -> best(cap).map(Design::cost).orElse(Long.MAX_VALUE),
                                bounding),
                        task -> new Thread(task, "bound").start())
                : CompletableFuture.completedFuture(0L);
        boolean possible = solve(smallestSet);
        long cost = best(cap).map(Design::cost).orElse(0L);
        if (!possible || proved || cost <= bound) {
            bounding.stop();
        }
        neighbours(smallestSet);
        cappedBound = Math.min(best(cap).map(Design::cost).orElse(0L), Math.max(capped.join(), proved ? cost : 0));
        return possible
                ? best(cap).map(this::outcome).orElseGet(Outcome.NoAnswer::new)
                : new Outcome.Impossible<>(BlockingOptions.of(request, search));
    }

    /** False if no design exists. Annealing does without the relaxation, should that take too long. */
    private boolean solve(List<Hours> smallestSet) {
        CoverModel all = new CoverModel(request, candidates, grid);
        Outcome<LinearProgram.Values> relaxed = all.program.relaxed(share(cap <= FEW ? 50 : 90));
        if (relaxed instanceof Outcome.Impossible) {
            return false;
        }
        bound = bareCost();
        relaxed.proposal().ifPresent(values -> solveUncapped(all, values));
        if (best(cap).isEmpty() || !best(cap).equals(best(Integer.MAX_VALUE))) {
            int most = promising.isEmpty() ? Math.max(smallestSet.size(), Math.min(cap, FEW)) : cap;
            proved = within(most, smallestSet, main) && most == cap;
        }
        return true;
    }

    private void neighbours(List<Hours> smallestSet) {
        // Fewer shifts may cost no more. That design is then the chosen one, and has a neighbour of its own.
        int tried = Integer.MAX_VALUE;
        while (chosenSize() < tried && chosenSize() > smallestSet.size()) {
            tried = chosenSize();
            within(tried - 1, smallestSet, brief(search.part(search.remaining().dividedBy(2))));
        }
        if (chosenSize() == cap && best(cap).orElseThrow().cost() > bound) {
            within(cap + 1, smallestSet, brief(search));
        }
    }

    private int chosenSize() {
        return best(cap).map(Design::size).orElse(0);
    }

    private Outcome<Designs> outcome(Design chosen) {
        int size = chosen.size();
        Designs designs = new Designs(
                chosen,
                request.isExhaustive() ? bound : bareCost(),
                request.isExhaustive() ? cappedBound : 0,
                best(size - 1).orElse(null),
                best(size + 1).filter(more -> more.cost() < chosen.cost()).orElse(null));
        return proved && request.isExhaustive() ? new Outcome.Best<>(designs) : new Outcome.Found<>(designs);
    }

    /** What the need alone would cost at plain rates: all that is certain without a relaxation of every shift. */
    private long bareCost() {
        long minutes = request.curve().total() * (100L - request.get(ShiftOption.SHORTFALL)) / 100;
        return request.costs().isSet()
                ? (long) (minutes * 100 * request.costs().hourly().doubleValue() / 60)
                : minutes;
    }

    private Search share(int percent) {
        return main.part(main.remaining().multipliedBy(percent).dividedBy(100));
    }

    /** A short time limit, for the designs that are only shown for comparison. */
    private static Search brief(Search search) {
        return search.part(Duration.ofSeconds(2));
    }

    private Optional<Design> best(int most) {
        return found.stream().filter(design -> design.size() <= most).min(Design.BEST_FIRST);
    }

    private boolean isSmall(List<Hours> shifts) {
        return shifts.size() * request.curve().days * request.curve().parts().size() <= SMALL;
    }

    private CoverModel model(List<Hours> shifts) {
        return new CoverModel(request, shifts, grid);
    }

    private boolean keep(Outcome<Design> outcome) {
        outcome.proposal().ifPresent(found::add);
        return outcome instanceof Outcome.Best;
    }

    /** Sets the bound, and seeks the best design with any number of different shifts. */
    private void solveUncapped(CoverModel all, LinearProgram.Values relaxed) {
        int unit = Math.max(
                1,
                candidates.stream()
                        .flatMapToInt(hours ->
                                IntStream.range(0, request.curve().days).map(day -> (int) request.cost(hours, day)))
                        .reduce(0, ShiftRequest::gcd));
        bound = unit * (long) Math.ceil(relaxed.cost() / unit - 1e-5);
        List<Hours> wide = List.copyOf(all.usage(relaxed).keySet());
        if (cap <= FEW && wide.size() / 4 > cap) {
            return;
        }
        List<Hours> tight = all.within(relaxed, 0);
        promising = reweighted(isSmall(tight) ? tight : wide, all.usage(relaxed));
        if (isBeyondCap()) {
            return;
        }
        model(promising).rounded(search).ifPresent(found::add);
        if (excess() > 0) {
            keep(model(promising).solve(share(25)));
        }
        if (excess() > 0) {
            model(tight).rounded(share(50)).ifPresent(found::add);
        }
        if (excess() > 0) {
            keep(model(wide).solve(share(30)));
        }
        List<Hours> useful = all.within(relaxed, (double) bound + excess() - relaxed.cost());
        if (excess() > 0 && isSmall(useful) && keep(model(useful).solve(share(40)))) {
            bound += excess();
        }
        best(Integer.MAX_VALUE)
                .ifPresent(design -> keep(model(design.shifts()).fewest(design).solve(share(15))));
        best(Integer.MAX_VALUE).filter(design -> isSmall(useful)).ifPresent(design -> {
            List<Hours> shifts = Stream.concat(useful.stream(), design.shifts().stream())
                    .distinct()
                    .toList();
            proved = keep(model(shifts).fewest(design).solve(share(design.size() > cap ? 30 : 100))) && excess() == 0;
        });
    }

    /** Whether the relaxation uses over twice the shifts allowed, so that a design with no cap is not worth seeking. */
    private boolean isBeyondCap() {
        return promising.size() / 2 > cap;
    }

    private long excess() {
        return best(Integer.MAX_VALUE).map(design -> design.cost() - bound).orElse((long) Integer.MAX_VALUE);
    }

    /**
     * Makes little-used shifts slightly dearer, again and again, so that among equal answers the relaxation takes few.
     */
    private List<Hours> reweighted(List<Hours> shifts, Map<Hours, Double> first) {
        Map<Hours, Double> usage = first;
        CoverModel model = model(shifts);
        Search reweighting = share(20);
        for (int round = 0; round < REWEIGHTING_ROUNDS; round++) {
            Map<Hours, Double> last = usage;
            usage = model.surcharged(hours -> 1e-3 / (0.5 + last.getOrDefault(hours, 0.0)))
                    .program
                    .relaxed(reweighting)
                    .proposal()
                    .map(model::usage)
                    .orElse(last);
        }
        return List.copyOf(usage.keySet());
    }

    /** Seeks the cheapest design with so many shifts at most, and says whether it is proved the best. */
    private boolean within(int most, List<Hours> smallestSet, Search time) {
        Search moving = time.part(time.remaining().multipliedBy(5).dividedBy(6));
        List<Hours> safe = best(most).map(Design::shifts).orElse(smallestSet);
        List<Hours> start = most <= FEW
                ? annealed(
                        most,
                        smallestSet,
                        moving.part(moving.remaining().multipliedBy(3).dividedBy(4)))
                : setSearch.thinned(
                        best(most + 1)
                                .map(Design::shifts)
                                .filter(shifts -> shifts.size() > most)
                                .orElse(promising),
                        most,
                        moving);
        for (List<Hours> shifts :
                List.of(setSearch.improved(setSearch.cheapest(Stream.of(start, safe), moving), moving), safe)) {
            model(shifts).rounded(search).ifPresent(found::add);
            if (keep(model(shifts).solve(time.part(time.remaining().dividedBy(2))))
                    || best(most)
                            .filter(design -> shifts.containsAll(design.shifts()))
                            .isPresent()) {
                break;
            }
        }
        if (!isSmall(candidates) || best(most).isEmpty()) {
            return false;
        }
        return keep(model(candidates).capped(most, best(most).get()).solve(time))
                && keep(model(candidates).fewest(best(most).orElseThrow()).solve(time));
    }

    /** Keeps a design for each of the sets that look cheapest, and returns the best one's. */
    private List<Hours> annealed(int most, List<Hours> smallestSet, Search time) {
        if (!smallestSet.isEmpty()) {
            new SetAnnealing(request, candidates, search.seed())
                    .sets(smallestSet, most, time).stream()
                            .limit(FINALISTS)
                            .forEach(shifts -> model(shifts).rounded(search).ifPresent(found::add));
        }
        return best(most).map(Design::shifts).orElse(smallestSet);
    }
}
