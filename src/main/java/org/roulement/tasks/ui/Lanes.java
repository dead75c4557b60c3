package org.roulement.tasks.ui;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.roulement.io.pages.Colour;

/**
 * What a {@link LanesView} shows: rows of blocks along some working days. Times are minutes from the first of them.
 *
 * @param days the name of each
 * @param from with {@code to}, the minutes that are in view
 */
public record Lanes(List<String> days, int from, int to, String figureHead, List<Lane> lanes) {
    public static final Lanes EMPTY = new Lanes(List.of(), 0, 1, "", List.of());

    /**
     * One row.
     *
     * @param share its load over its target; negative for no gauge
     */
    public record Lane(String head, List<Wash> washes, List<Block> blocks, String figure, double share) {}

    /** How a stretch behind the blocks is drawn. */
    public enum Tone {
        CLOSED,
        ALERT
    }

    /** A stretch behind the blocks. */
    public record Wash(int start, int end, Tone tone, String label) {}

    /** With no colour it is fixed, and cannot be dragged. */
    public record Block(
            String id,
            int start,
            int end,
            String label,
            @Nullable Colour colour,
            boolean pinned,
            boolean changed) {}
}
