package org.roulement.staffing.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.roulement.engine.sat.LinearProgram;

/**
 * The rows of a programme that keep a curve covered: one for each stretch in which nobody comes or goes.
 *
 * <p>With many shifts, each row but the first has the row before subtracted from it. A shift then shows only where it
 * starts and ends, and not in every row between.
 */
final class CoverRows {
    private final LinearProgram program;
    private final Curve curve;
    private final boolean subtracted;
    private final int[] cuts;
    private final int firstRow;

    CoverRows(LinearProgram program, Curve curve, IntStream events, boolean subtracted) {
        this.program = program;
        this.curve = curve;
        this.subtracted = subtracted;
        BitSet marked = new BitSet();
        IntStream.concat(events.map(minute -> minute % curve.length()), IntStream.of(0, curve.length()))
                .forEach(marked::set);
        cuts = marked.stream().toArray();
        int row = 0;
        for (int i = 0; i < size(); i++) {
            double need = need(i) - (subtracted && i > 0 ? need(i - 1) : 0);
            row = program.row(need, subtracted ? need : LinearProgram.UNLIMITED);
        }
        firstRow = row - size() + 1;
        for (int i = 0; subtracted && i < size(); i++) {
            addTo(i, i + 1, program.variable(LinearProgram.UNLIMITED, 0), -1);
        }
    }

    int size() {
        return cuts.length - 1;
    }

    int need(int stretch) {
        return curve.highest(cuts[stretch], cuts[stretch + 1]);
    }

    int length(int stretch) {
        return cuts[stretch + 1] - cuts[stretch];
    }

    /** Counts a variable from one minute to another, going round the end of the curve if need be. */
    void add(int from, int to, int variable, int sign) {
        int start = from % curve.length();
        int end = start + to - from;
        addTo(stretch(start), stretch(Math.min(end, curve.length())), variable, sign);
        if (end > curve.length()) {
            addTo(0, stretch(end - curve.length()), variable, sign);
        }
    }

    private int stretch(int minute) {
        return Arrays.binarySearch(cuts, minute);
    }

    /** The same, from one stretch up to another. */
    void addTo(int first, int end, int variable, int sign) {
        if (!subtracted) {
            IntStream.range(first, end).forEach(stretch -> program.add(firstRow + stretch, variable, sign));
            return;
        }
        program.add(firstRow + first, variable, sign);
        if (end < size()) {
            program.add(firstRow + end, variable, -sign);
        }
    }
}
