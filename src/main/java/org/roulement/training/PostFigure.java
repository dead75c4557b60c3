package org.roulement.training;

import org.roulement.core.base.Limits;

/** The numbers that a post is given, for the forms and the scenarios that handle them all alike. */
public enum PostFigure {
    NEED("need", "post.need", 0, Limits.PEOPLE),
    TRAINEES("trainees", "post.trainees", 0, Limits.PEOPLE),
    WANTED("wanted", "post.wanted", 1, Limits.PEOPLE),
    MIN_DAYS("minDays", "post.minDays", 0, Limits.STAY_DAYS),
    MAX_DAYS("maxDays", "post.maxDays", 1, Limits.STAY_DAYS);

    /** Its key in the file. */
    public final String key;

    /** The key of its name in the translations. */
    public final String label;

    public final int least;
    public final int most;

    PostFigure(String key, String label, int least, int most) {
        this.key = key;
        this.label = label;
        this.least = least;
        this.most = most;
    }

    public int of(Post post) {
        return switch (this) {
            case NEED -> post.need();
            case TRAINEES -> post.trainees();
            case WANTED -> post.competentWanted();
            case MIN_DAYS -> post.minDays();
            case MAX_DAYS -> post.maxDays();
        };
    }

    public Post set(Post post, int value) {
        return switch (this) {
            case NEED -> post.withNeed(value);
            case TRAINEES -> post.withTrainees(value);
            case WANTED -> post.withWanted(value);
            case MIN_DAYS -> post.withMinDays(value);
            case MAX_DAYS -> post.withMaxDays(value);
        };
    }
}
