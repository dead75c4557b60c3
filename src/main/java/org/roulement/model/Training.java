package org.roulement.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a person stands on the unit's posts.
 *
 * @param levels from 1 to 4, by post code; 1 when left out
 * @param stay the post that they are on when a training plan starts
 */
public record Training(
        Map<String, Integer> levels, @Nullable Stay stay) {
    public static final Training NONE = new Training(Map.of(), null);

    public Training {
        levels = Collections.unmodifiableMap(new LinkedHashMap<>(levels));
    }

    /** A post, and the days already spent on it. */
    public record Stay(String post, int days) {}
}
