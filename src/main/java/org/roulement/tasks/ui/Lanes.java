package org.roulement.tasks.ui;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.io.pages.Colour;

/**
 * What a {@link LanesView} shows: rows of blocks along some working days. Times are minutes from the first of them.
 *
 * @param days the name of each
 * @param from with {@code to}, the minutes that are in view
 * @param toScale false where each day only holds its blocks in order, wide enough to be read, under its hours
 */
public record Lanes(List<String> days, int from, int to, boolean toScale, String figureHead, List<Lane> lanes) {
    public static final Lanes EMPTY = new Lanes(List.of(), 0, 1, true, "", List.of());

    /**
     * One row.
     *
     * @param share its load over its target; negative for no gauge
     */
    public record Lane(String head, List<Wash> washes, List<Block> blocks, String figure, double share) {}

    /** How a stretch behind the blocks is drawn. */
    public enum Tone {
        CLOSED,
        ALERT,
        /** Only its label, above the blocks. */
        HOURS
    }

    /** A stretch behind the blocks. */
    public record Wash(int start, int end, Tone tone, String label) {}

    /**
     * With no colour it is fixed, and cannot be dragged.
     *
     * @param brief the label of a narrow one
     */
    public record Block(
            String id,
            int start,
            int end,
            String label,
            String brief,
            @Nullable Colour colour,
            boolean pinned,
            boolean changed) {
        Block between(int from, int to) {
            return new Block(id, from, to, label, brief, colour, pinned, changed);
        }
    }
}
