package org.roulement.staffing.search;

import java.util.Arrays;
import java.util.List;

/**
 * A dense simplex for covering programmes of a few variables, which takes microseconds where a call to a solver takes
 * milliseconds. It works on the dual, so that other needs under the same costs start from the last basis.
 */
final class SmallSimplex {
    private static final double TOLERANCE = 1e-7;

    private final double[][] tableau;
    private final int[] basis;
    private final double[] gains;
    private final int rows;
    private final List<double[]> cover;
    private final double[] costs;

    /** For minimising {@code costs · x}, with each {@code cover[row] · x} at least that row's need. */
    SmallSimplex(List<double[]> cover, double[] costs) {
        this.cover = cover;
        this.costs = costs.clone();
        rows = cover.size();
        gains = new double[rows + costs.length + 1];
        tableau = new double[costs.length][gains.length];
        basis = new int[costs.length];
        for (int variable = 0; variable < costs.length; variable++) {
            for (int row = 0; row < rows; row++) {
                tableau[variable][row] = cover.get(row)[variable];
            }
            basis[variable] = rows + variable;
            tableau[variable][rows + variable] = 1;
            tableau[variable][gains.length - 1] = costs[variable];
        }
    }

    /** The least cost; infinite if the needs cannot be met. */
    double least(double[] needs) {
        Arrays.fill(gains, 0);
        System.arraycopy(needs, 0, gains, 0, rows);
        for (int line = 0; line < basis.length; line++) {
            subtract(gains, tableau[line], gains[basis[line]]);
        }
        int last = gains.length - 1;
        // The limit ends the rare cycling on a degenerate basis, whose cost is then a little low.
        for (int pivots = 0; pivots < 4 * gains.length; pivots++) {
            int entering = 0;
            for (int column = 1; column < last; column++) {
                entering = gains[column] > gains[entering] ? column : entering;
            }
            if (gains[entering] <= TOLERANCE) {
                break;
            }
            int leaving = leaving(entering);
            if (leaving < 0) {
                return Double.POSITIVE_INFINITY;
            }
            pivot(leaving, entering);
        }
        return -gains[last];
    }

    /** The cost of a cover in whole numbers: the least one rounded up, less what the needs can then do without. */
    double whole(double[] needs) {
        if (Double.isInfinite(least(needs))) {
            return Double.POSITIVE_INFINITY;
        }
        double[] counts = new double[costs.length];
        Arrays.setAll(counts, variable -> Math.ceil(-gains[rows + variable] - 1e-6));
        double[] spare = new double[rows];
        for (int row = 0; row < rows; row++) {
            spare[row] = -needs[row];
            for (int variable = 0; variable < counts.length; variable++) {
                spare[row] += cover.get(row)[variable] * counts[variable];
            }
        }
        double total = 0;
        for (int variable = 0; variable < counts.length; variable++) {
            boolean needed = counts[variable] < 1;
            for (int row = 0; row < rows && !needed; row++) {
                needed = spare[row] < cover.get(row)[variable] - TOLERANCE;
            }
            for (int row = 0; row < rows && !needed; row++) {
                spare[row] -= cover.get(row)[variable];
            }
            total += costs[variable] * (needed ? counts[variable] : counts[variable] - 1);
        }
        return total;
    }

    private int leaving(int entering) {
        int leaving = -1;
        double lowest = Double.POSITIVE_INFINITY;
        for (int line = 0; line < basis.length; line++) {
            double[] terms = tableau[line];
            if (terms[entering] > TOLERANCE && terms[terms.length - 1] < lowest * terms[entering]) {
                lowest = terms[terms.length - 1] / terms[entering];
                leaving = line;
            }
        }
        return leaving;
    }

    private void pivot(int leaving, int entering) {
        double[] pivot = tableau[leaving];
        double scale = 1 / pivot[entering];
        for (int column = 0; column < pivot.length; column++) {
            pivot[column] *= scale;
        }
        for (int line = 0; line < basis.length; line++) {
            if (line != leaving) {
                subtract(tableau[line], pivot, tableau[line][entering]);
            }
        }
        subtract(gains, pivot, gains[entering]);
        basis[leaving] = entering;
    }

    private static void subtract(double[] from, double[] terms, double times) {
        for (int column = 0; times != 0 && column < from.length; column++) {
            from[column] -= times * terms[column];
        }
    }
}
