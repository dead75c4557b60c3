package org.roulement.training;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roulement.core.base.Lists;

/**
 * The posts that someone should learn.
 *
 * @param ranks the foremost first, each with the codes of the posts that share it
 */
public record Priorities(List<List<String>> ranks) {
    public static final Priorities NONE = new Priorities(List.of());

    public Priorities {
        ranks = ranks.stream().filter(rank -> !rank.isEmpty()).map(List::copyOf).toList();
    }

    /** From 1; 0 for a post that is no priority. */
    public int rankOf(String post) {
        return IntStream.range(0, ranks.size())
                        .filter(rank -> ranks.get(rank).contains(post))
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    public Priorities without(String post) {
        return new Priorities(
                ranks.stream().map(rank -> Lists.without(rank, post::equals)).toList());
    }

    /** With one more post at a rank, from 1: beside those that have it, or ahead of them. */
    public Priorities with(String post, int rank, boolean shared) {
        List<List<String>> changed = new ArrayList<>(ranks);
        if (shared) {
            changed.set(rank - 1, Lists.plus(ranks.get(rank - 1), post));
        } else {
            changed.add(rank - 1, List.of(post));
        }
        return new Priorities(changed);
    }

    Priorities recoded(String from, @Nullable String to) {
        return to == null
                ? without(from)
                : new Priorities(ranks.stream()
                        .map(rank -> Lists.replacing(rank, from, to))
                        .toList());
    }

    boolean hasEquals() {
        return ranks.stream().anyMatch(rank -> rank.size() > 1);
    }
}
