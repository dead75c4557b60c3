package org.roulement.staffing.search;

import static org.roulement.core.base.TimeSlot.DAY;

import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roulement.core.base.Interval;
import org.roulement.core.base.Lists;
import org.roulement.engine.Outcome;
import org.roulement.engine.Search;
import org.roulement.engine.sat.LinearProgram;
import org.roulement.staffing.ShiftCosts;
import org.roulement.staffing.ShiftOption;

/**
 * A cost that no design within a cap on different shifts gets under: best-first branch and bound on a
 * {@link CapRelaxation}. It branches on how many shifts start, or end, before some time.
 */
final class CapBound {
    /** A design within this share of its bound is not worth a longer proof. */
    private static final double CLOSE = 0.025;

    private static final int ROOT_ROUNDS = 30;

    private record Limit(int total, int least, int most) {}

    private record Branch(double bound, List<Limit> limits) {}

    private CapBound() {}

    /** With a shortfall the cover need not be a staircase, and off the grid not every shift is known. */
    static boolean applies(ShiftRequest request) {
        return request.isExhaustive() && !request.options().isOn(ShiftOption.SHORTFALL);
    }

    /** Goes on until it is close to the cost of the best design so far, which another thread may lower. */
    static long of(ShiftRequest request, List<Hours> candidates, int cap, LongSupplier best, Search search) {
        double premiums = weekdayPremiums(request, candidates);
        PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingDouble(Branch::bound));
        open.add(new Branch(0, List.of()));
        try (CapRelaxation relaxation =
                new CapRelaxation(request.with(request.costs().everyDay()), candidates, cap)) {
            while (!open.isEmpty() && (open.element().bound() + premiums) * (1 + CLOSE) < best.getAsLong()) {
                Branch branch = open.element();
                IntStream.range(0, relaxation.totals()).forEach(total -> relaxation.limit(total, 0, 2 * cap));
                branch.limits().forEach(limit -> relaxation.limit(limit.total(), limit.least(), limit.most()));
                Outcome<LinearProgram.Values> outcome =
                        relaxation.solve(branch.limits().isEmpty() ? ROOT_ROUNDS : 1, search);
                if (outcome instanceof Outcome.NoAnswer) {
                    break;
                }
                open.remove();
                if (outcome.proposal().isPresent()
                        && !split(relaxation, branch, outcome.proposal().get(), cap, open)) {
                    break;
                }
            }
        }
        return open.isEmpty() ? 0 : (long) (open.element().bound() + premiums);
    }

    /** Splits where a fraction matters most, on a steep part of the curve. False if every total is whole. */
    private static boolean split(
            CapRelaxation relaxation, Branch branch, LinearProgram.Values values, int cap, Queue<Branch> open) {
        double bound = Math.max(branch.bound(), values.cost());
        IntToDoubleFunction fraction =
                total -> Math.abs(relaxation.total(total, values) - Math.rint(relaxation.total(total, values)));
        Optional<Integer> chosen = IntStream.range(0, relaxation.totals())
                .filter(total -> fraction.applyAsDouble(total) > 1e-4)
                .boxed()
                .max(Comparator.comparingDouble(
                        total -> fraction.applyAsDouble(total) * (1 + relaxation.slope(total))));
        if (chosen.isEmpty()) {
            open.add(new Branch(bound, branch.limits()));
            return false;
        }
        int total = chosen.get();
        Limit was = branch.limits().stream()
                .filter(limit -> limit.total() == total)
                .reduce(new Limit(total, 0, 2 * cap), (older, newer) -> newer);
        int below = (int) relaxation.total(total, values);
        Stream.of(new Limit(total, was.least(), below), new Limit(total, below + 1, was.most()))
                .forEach(limit -> open.add(new Branch(bound, Lists.plus(branch.limits(), limit))));
        return true;
    }

    /** The relaxation has one day, so the premiums of some weekdays are counted apart, on the bare need. */
    private static double weekdayPremiums(ShiftRequest request, List<Hours> candidates) {
        ShiftCosts costs = request.costs();
        ShiftCosts plain = costs.everyDay();
        double paidShare = candidates.stream()
                .mapToDouble(hours -> (double) request.paid(hours) / hours.length())
                .min()
                .orElse(0);
        return IntStream.range(0, request.curve().length())
                .mapToDouble(minute -> {
                    DayOfWeek day = DayOfWeek.of(1 + minute / DAY);
                    Interval one = new Interval(minute % DAY, minute % DAY + 1);
                    return paidShare * request.curve().at(minute) * (costs.ofTime(day, one) - plain.ofTime(day, one));
                })
                .sum();
    }
}
