package org.roulement.shell;

import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Message;

/**
 * How far the edits of the open unit are from its file.
 *
 * @param waiting how many are not stored yet
 * @param late whether storing them has failed, or takes long enough to be worth a word
 * @param fault why it last failed, if it did
 * @param rescued whether this computer has a copy of them all
 */
public record Saving(int waiting, boolean late, @Nullable Message fault, boolean rescued) {
    public static final Saving DONE = new Saving(0, false, null, false);
    static final Message TWO_VERSIONS = Message.of("input.changedElsewhere");

    /**
     * Whether the file holds a version that this one does not come from. Nothing is stored until one of the two is
     * chosen.
     */
    public boolean hasTwoVersions() {
        return TWO_VERSIONS.equals(fault);
    }

    public boolean isDone() {
        return waiting == 0 && fault == null;
    }
}
